import { checkMatcher } from '@expectcall/core/runner';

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
