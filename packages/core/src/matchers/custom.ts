import { A_FUNCTION, A_STRING, demand, demandOptions } from '../values/demand';
import { tidy } from '../wording/text';
import { ask, derive, matcher } from './matcher';
import type { Matcher } from './types';

/**
 * What `defineMatcher` takes.
 *
 * @example
 * const even: MatcherDefinition<number> = { description: 'is even', test: (n) => n % 2 === 0 };
 */
export interface MatcherDefinition<T> {
  /** A verb phrase: "is divisible by 3". */
  description: string;
  /** The opposite phrase. Without it, one is made from `description`. */
  negation?: string | undefined;
  test: (value: T) => boolean;
  /** A verb phrase about one value: "leaves 1". */
  explain?: ((value: T) => string) | undefined;
}

/**
 * Makes a matcher that nests, composes and explains itself like a built-in one.
 *
 * @example
 * const divisibleBy = (n: number) =>
 *   defineMatcher<number>({ description: `is divisible by ${n}`, test: (value) => value % n === 0 });
 */
export function defineMatcher<T>(definition: MatcherDefinition<T>): Matcher<T> {
  demandOptions('defineMatcher', definition, {
    description: A_STRING,
    negation: A_STRING,
    test: A_FUNCTION,
    explain: A_FUNCTION,
  });
  const { description, negation, test, explain } = definition;
  const example = "defineMatcher({ description: 'is even', test: (n) => n % 2 === 0 })";
  demand(
    description !== undefined && test !== undefined,
    'defineMatcher()',
    'a description and a test',
    definition,
    example,
  );
  const opposite = () =>
    description.startsWith('is ') ? `isn't ${description.slice(3)}` : `fails the test "${description}"`;
  return matcher({
    test: (value) => ask('The test of defineMatcher()', test, value),
    describe: (negated) => tidy(negated ? (negation ?? opposite()) : description),
    source: () => `<${tidy(description)}>`,
    note: (value) => explain && tidy(String(derive(explain, value)), 500),
  });
}
