import { checkMatcher, type Expected } from '@expectcall/core/runner';

declare global {
  namespace Chai {
    interface Assertion {
      /**
       * Checks the value against an expectcall matcher, and fails with the matcher's explanation.
       * Chai doesn't keep the value's type, so name it to have the matcher checked against it.
       *
       * @example expect(order.cents).to.satisfyMatcher<number>(allOf(gt(0), lt(500)));
       */
      satisfyMatcher<T = never>(matcher: [T] extends [never] ? unknown : Expected<NoInfer<T>>): Assertion;
    }
  }
}

/** The part of Chai that the plugin uses, so that its types need no `@types/chai`. */
interface ChaiLike {
  Assertion: { addMethod(name: string, method: (this: object, matcher: unknown) => void): void };
  AssertionError: new (message: string, properties?: undefined, from?: () => void) => Error;
}

/**
 * A Chai plugin that adds `satisfyMatcher`.
 *
 * @example
 * chai.use(chaiExpectcall);
 * expect('ch_1').to.satisfyMatcher(startsWith('ch_'));
 */
export function chaiExpectcall(chai: object, utils: { flag(assertion: object, key: string): unknown }): void {
  const { Assertion, AssertionError } = chai as ChaiLike;
  Assertion.addMethod('satisfyMatcher', function (matcher) {
    const flag = (key: string): unknown => utils.flag(this, key);
    const { pass, message } = checkMatcher(matcher, flag('object'));
    if (pass !== Boolean(flag('negate'))) return;
    // Not `this.assert`, which would expand a `#{this}` in the user's own text.
    const prefix = flag('message') ? `${flag('message')}: ` : '';
    throw new AssertionError(prefix + message(), undefined, flag('ssfi') as () => void);
  });
}
