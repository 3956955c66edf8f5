import { checkMatcher } from '@expectcall/core/runner';
import type { MatcherContext } from 'expect';

type Globals = typeof import('@jest/globals');

/**
 * Jest's `expect`, which doesn't exist yet while `setupFiles` run. Jest's own `require` answers to this
 * name, whether or not the package is installed, and whatever `injectGlobals` says. It throws outside Jest.
 */
export function jestExpect(): Globals['expect'] {
  return (require('@jest/globals') as Globals).expect;
}

/** Adds `toSatisfyMatcher` to `expect`. */
export function addMatcher(): void {
  jestExpect().extend({
    toSatisfyMatcher(received: unknown, matcher: unknown) {
      const { pass, message } = checkMatcher(matcher, received);
      const hint = (): string => this.utils.matcherHint('toSatisfyMatcher', undefined, 'matcher', this);
      return { pass, message: () => `${hint()}\n\n${message()}` };
    },
  });
}

/** Counts one assertion towards `expect.hasAssertions()` and `expect.assertions(n)`. */
export function countAssertion(): void {
  const expect = jestExpect();
  expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
}

/** Puts Jest's diff of `error.expected` and `error.actual` into the message, as Jest prints nothing else. */
export function withDiff<E extends Error & { actual?: string; expected?: string }>(error: E): E {
  if (error.actual === undefined || error.expected === undefined) return error;
  // Private: Jest hands its differ only to a running matcher, and running one would count as an assertion.
  // `jest-diff` as a dependency would be a second copy, of another version, that ignores `--colors`.
  const matcher = jestExpect().anything() as unknown as { getMatcherContext(): MatcherContext };
  const { utils, expand } = matcher.getMatcherContext();
  const { message, stack } = error;
  error.message = `${message}\n\n${utils.diff(error.expected, error.actual, { expand: expand ?? false })}`;
  error.stack = stack?.replace(message, () => error.message);
  return error;
}
