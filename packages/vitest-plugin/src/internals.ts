// Vitest's private API in a worker: its lists of hooks, and whether a test has an `expect` of its own.
// The public hooks won't do. They set up automatic fixtures before they run, so those would miss the
// test's scope, and there is none that a setup file can put on every describe block.
import type { RunnerTestSuite as Suite, TestContext } from 'vitest';
import * as vitest from 'vitest';

type Proceed = () => Promise<void>;

/** A suite's hooks, as the runner calls them. The `around` hooks came with 4.1. */
export interface Hooks {
  beforeAll: ((suite: Suite) => unknown)[];
  beforeEach: ((context: TestContext) => unknown)[];
  afterEach: ((context: TestContext) => unknown)[];
  aroundAll?: ((proceed: Proceed, suite: Suite) => Promise<void>)[];
  aroundEach?: ((proceed: Proceed, context: TestContext) => Promise<void>)[];
}

interface Collector {
  on<Name extends keyof Hooks>(name: Name, hook: NonNullable<Hooks[Name]>[number]): void;
}

/** Reaches the hooks of the file that is being collected, and of any suite that has been. */
export interface HookAccess {
  getCurrentSuite(): Collector;
  getSuiteHooks(suite: Suite): Hooks;
}

/** Whether this Vitest has `aroundEach` and `aroundAll`. */
export const hasAroundHooks = 'aroundEach' in vitest;

/**
 * For Vitest before 4.1, where no hook or clean-up is sure to run once a hook has thrown. `check` is called as the
 * running suite gets its duration, just before it is reported, and fails it by throwing.
 */
export function afterSuite(suite: Suite, check: () => void): void {
  const result = suite.result as NonNullable<Suite['result']>;
  Object.defineProperty(result, 'duration', {
    configurable: true,
    set(value: number) {
      Object.defineProperty(result, 'duration', { value, writable: true, enumerable: true });
      try {
        check();
      } catch (error) {
        const { name, message, stack } = error as Error;
        result.errors = [...(result.errors ?? []), { name, message, stack }];
        result.state = 'fail';
      }
    },
  });
}

/** The `expect`s that count a test's assertions. Merely reading `context.expect` would switch the test to it. */
export function expectsOf(context: TestContext): vitest.ExpectStatic[] {
  return (context as { _local?: boolean })._local ? [vitest.expect, context.expect] : [vitest.expect];
}
