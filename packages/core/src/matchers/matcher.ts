// What all matchers are built from.

import { NODE_INSPECT } from '../platform/host';
import { shared } from '../platform/shared';
import { exposed, flags, muted, shielded } from '../platform/shield';
import { toAnswer } from '../values/demand';
import { demandDepth } from '../values/nesting';
import { printTemplate } from '../values/print';
import { heightWith, PATTERN, type Pattern, type Template } from '../values/template';
import { clip, listed } from '../wording/text';
import type { Matcher } from './types';

const ASYMMETRIC = Symbol.for('jest.asymmetricMatcher');

/** The object that users hold. Its methods are those that Jest and Vitest look for in an asymmetric matcher. */
class MatcherObject {
  readonly [PATTERN]: Pattern;

  constructor(pattern: Pattern) {
    this[PATTERN] = pattern;
  }

  get $$typeof(): symbol {
    return ASYMMETRIC;
  }

  asymmetricMatch(value: unknown): boolean {
    return shielded(() => this[PATTERN].test(value));
  }

  toString(): string {
    return muted(() => this[PATTERN].source());
  }

  toAsymmetricMatcher(): string {
    return this.toString();
  }

  [NODE_INSPECT](): string {
    return this.toString();
  }
}

export interface Spec extends Omit<Pattern, 'is' | 'height'> {
  /** The templates that its test goes on to. */
  readonly operands?: readonly Template[];
}

export function matcher<T>(spec: Spec): Matcher<T> {
  let height: number | undefined;
  const { operands = [] } = spec;
  // By index, as spies are in force here, and one may be on the arrays' iterator.
  for (let index = 0; index < operands.length; index++) height = heightWith(height, operands[index], 1);
  if (height) demandDepth(height);
  // The rest of `Matcher<T>` exists only in types.
  return new MatcherObject({ is: 'pattern', height: height ?? 0, ...spec }) as unknown as Matcher<T>;
}

type Written = Template | readonly Template[];

/** A matcher's source text. An array among the operands prints as one. */
export function written(name: string, ...operands: Written[]): () => string {
  return writtenOut(name, operands);
}

/** The same, for any number of operands. */
export function writtenOut(name: string, operands: readonly Written[]): () => string {
  return () => clip(`${name}(${listed(operands, printOperand)})`, 300);
}

function printOperand(operand: Written): string {
  return Array.isArray(operand) ? `[${listed(operand, printTemplate)}]` : printTemplate(operand as Template);
}

export const is = (negated: boolean): string => (negated ? "isn't" : 'is');
export const has = (negated: boolean): string => (negated ? "doesn't have" : 'has');

const explaining = shared('explaining', () => ({
  results: undefined as Map<unknown, Map<unknown, unknown>> | undefined,
}));

/** Runs a test and its explanation, so that users' callbacks run once between them. */
export function asOneUse<T>(body: () => T): T {
  const before = explaining.results;
  explaining.results = new Map();
  try {
    return shielded(body);
  } finally {
    explaining.results = before;
  }
}

/** A `Map` takes -0 for 0, and a callback may not. */
const NEGATIVE_ZERO = Symbol('-0');

/** Runs a user's callback on a value that is being matched. Only an explanation reuses an answer. */
export function derive<R>(callback: (value: never) => R, value: unknown): R {
  const { results } = explaining;
  const known = results?.get(callback);
  const key = results && Object.is(value, -0) ? NEGATIVE_ZERO : value;
  if (flags.muted && known?.has(key)) return known.get(key) as R;
  const result = exposed(() => callback(value as never));
  results?.set(callback, (known ?? new Map()).set(key, result));
  return result;
}

/** Runs a user's predicate. */
export function ask(name: string, predicate: (value: never) => unknown, value: unknown): boolean {
  return toAnswer(name, derive(predicate, value));
}
