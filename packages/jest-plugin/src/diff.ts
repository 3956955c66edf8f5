// Jest's private way to its differ, which it hands only to a running matcher; running one would count as an
// assertion. `jest-diff` as a dependency would be a second copy, of another version, that ignores `--colors`.
import type { MatcherContext } from 'expect';
import { jestExpect } from './expect';

interface Diffable extends Error {
  actual?: string;
  expected?: string;
}

/** Moves a `MockError`'s `expected` and `actual` into its message as a diff, since Jest prints nothing else. */
export function addDiff(thrown: unknown): void {
  const error = thrown as Diffable | undefined;
  if (error?.name !== 'MockError' || error.actual === undefined) return;
  const matcher = jestExpect().anything() as unknown as { getMatcherContext(): MatcherContext };
  const { utils, expand = false } = matcher.getMatcherContext();
  const { message, stack, expected, actual } = error;
  error.message = `${message}\n\n${utils.diff(expected, actual, { expand })}`;
  error.stack = stack?.replace(message, () => error.message);
  delete error.actual;
  delete error.expected;
}
