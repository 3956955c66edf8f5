import { checkMatcher } from '@expectcall/core/runner';
import { native, runtime } from './bun';

/** Bun's asymmetric matchers, each with an argument that it accepts. */
const ASYMMETRIC = {
  any: Object,
  anything: undefined,
  arrayContaining: [],
  closeTo: 0,
  objectContaining: {},
  stringContaining: '',
  stringMatching: '',
};

/** Adds `toSatisfyMatcher` to `expect`, and lets Bun's own matchers stand in a rule. */
export function extendExpect(): void {
  const { expect } = native;
  expect.extend({
    toSatisfyMatcher(received: unknown, matcher: unknown) {
      const { pass, message } = checkMatcher(matcher, received);
      // Bun would throw a plain error, by which an action's failed assertion can't be known.
      const fail = (): never => {
        throw Object.defineProperty(new Error(message()), 'name', { value: 'AssertionError' });
      };
      return { pass, message: fail };
    },
    // Only a matcher is given Bun's equality. Used as an asymmetric one, it counts as no assertion.
    expectcallEquals(
      this: { equals(a: unknown, b: unknown): boolean },
      received: unknown,
      expected: unknown,
    ) {
      return { pass: this.equals(received, expected), message: () => '' };
    },
  });

  // The methods by which Jest's are known, which these lack.
  const methods = {
    asymmetricMatch(value: unknown) {
      return expect.expectcallEquals(this).asymmetricMatch(value);
    },
    toAsymmetricMatcher() {
      return runtime.inspect(this);
    },
  };
  for (const [name, sample] of Object.entries(ASYMMETRIC)) {
    const prototype = Object.getPrototypeOf(expect[name]?.(sample) ?? methods);
    if (prototype === Object.prototype || 'asymmetricMatch' in prototype) continue;
    for (const [key, value] of Object.entries(methods)) {
      Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
    }
  }
}

/** Counts one assertion towards `expect.hasAssertions()` and `expect.assertions(n)`, by making one. */
export function countAssertion(): void {
  native.expect(true).toBe(true);
}
