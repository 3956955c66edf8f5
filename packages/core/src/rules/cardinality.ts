import { branded } from '../platform/shared';
import { shielded } from '../platform/shield';
import { A_FUNCTION, A_STRING, demand, demandCount, demandOptions, isCount } from '../values/demand';
import { rejectFactory } from '../values/template';
import * as misuse from '../wording/misuse';

const COUNTS = Symbol.for('expectcall.counts');

/**
 * How many calls an expectation wants.
 *
 * @example
 * const attempts: Cardinality = between(1, 3);
 */
export interface Cardinality {
  /** @hidden For the type checker only. */
  readonly '~cardinality': true;
}

/**
 * What `defineCardinality` takes.
 *
 * @example
 * const inPairs: CardinalityDefinition = {
 *   description: 'an even number of times',
 *   isSatisfiedBy: (count) => count % 2 === 0,
 *   isSaturatedBy: () => false,
 * };
 */
export interface CardinalityDefinition {
  /** It follows the word "expected": "an even number of times". */
  description: string;
  /** Whether a test may end after this many calls. */
  isSatisfiedBy: (count: number) => boolean;
  /** Whether one more call would be too many. */
  isSaturatedBy: (count: number) => boolean;
}

/** The inside of a cardinality. The bounds of a custom one are the widest possible. */
export interface Counts {
  readonly min: number;
  readonly max: number;
  readonly custom?: CardinalityDefinition;
}

function wrap(counts: Counts): Cardinality {
  // The rest of `Cardinality` exists only in types.
  return { [COUNTS]: counts } as unknown as Cardinality;
}

/** The counts that the argument of `.times()` stands for. */
export function toCounts(times: unknown): Counts {
  if (isCount(times)) return { min: times, max: times };
  rejectFactory(times);
  const counts = branded<Counts>(times, COUNTS);
  demand(
    counts !== undefined,
    '.times()',
    'a whole number, 0 or more, or a cardinality',
    times,
    '.times(atLeast(2))',
  );
  return counts;
}

/**
 * Wants exactly this many calls, as a plain number does.
 *
 * @example
 * expectCall(mailer).send(_).times(exactly(2));
 */
export function exactly(count: number): Cardinality {
  demandCount('exactly', count);
  return wrap({ min: count, max: count });
}

/**
 * Wants this many calls or more.
 *
 * @example
 * expectCall(clock).now().times(atLeast(1));
 */
export function atLeast(count: number): Cardinality {
  demandCount('atLeast', count);
  return wrap({ min: count, max: Infinity });
}

/**
 * Wants this many calls or fewer, also none.
 *
 * @example
 * expectCall(cache).refresh().times(atMost(1));
 */
export function atMost(count: number): Cardinality {
  demandCount('atMost', count);
  return wrap({ min: 0, max: count });
}

/**
 * Wants from `min` to `max` calls, both included.
 *
 * @example
 * expectCall(gateway).charge(_).times(between(1, 3));
 */
export function between(min: number, max: number): Cardinality {
  demand(isCount(min), 'between()', 'whole numbers, 0 or more', min, 'between(1, 3)');
  demand(isCount(max), 'between()', 'whole numbers, 0 or more', max, 'between(1, 3)');
  if (min > max) throw shielded(() => misuse.invertedCount(min, max));
  return wrap({ min, max });
}

/**
 * Allows any number of calls, also none.
 *
 * @example
 * expectCall(logger).debug(anyArgs).times(anyNumber());
 */
export function anyNumber(): Cardinality {
  return wrap({ min: 0, max: Infinity });
}

/**
 * Makes a cardinality of your own.
 *
 * @example
 * const inPairs = defineCardinality({
 *   description: 'an even number of times',
 *   isSatisfiedBy: (count) => count % 2 === 0,
 *   isSaturatedBy: () => false,
 * });
 */
export function defineCardinality(definition: CardinalityDefinition): Cardinality {
  demandOptions('defineCardinality', definition, {
    description: A_STRING,
    isSatisfiedBy: A_FUNCTION,
    isSaturatedBy: A_FUNCTION,
  });
  const { description, isSatisfiedBy, isSaturatedBy } = definition;
  demand(
    description !== undefined && isSatisfiedBy !== undefined && isSaturatedBy !== undefined,
    'defineCardinality()',
    'a description, isSatisfiedBy and isSaturatedBy',
    definition,
    "defineCardinality({ description: 'in pairs', isSatisfiedBy: (n) => n % 2 === 0, isSaturatedBy: () => false })",
  );
  return wrap({ min: 0, max: Infinity, custom: { description, isSatisfiedBy, isSaturatedBy } });
}
