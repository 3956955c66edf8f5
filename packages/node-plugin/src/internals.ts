// The private classes of node:test. Its public hooks won't do: they can't put a test into an async context,
// see nothing of what it threw, and come after the verdict on an expected failure.
import { AsyncResource, createHook } from 'node:async_hooks';
import { after } from 'node:test';

export type Body = (this: unknown, ...args: unknown[]) => unknown;

/** How Node holds an error. Reporters show its `cause`. */
export interface TestFailure extends Error {
  code?: string;
  failureType?: string;
}

/** What a test's body and hooks are called with. */
interface RunArgs {
  ctx: object;
}

/** A test, a suite, a hook, or the root, which stands for the file. */
export interface Test {
  name: string;
  /** Null for the root and for hooks. */
  parent: Test | null;
  root: Test;
  subtests: Test[];
  reportedType?: string;
  hookType?: string;
  parentTest?: Test;
  loc?: { file: string; line: number; column: number } | undefined;
  buildPhaseFinished?: boolean;
  startTime: bigint | null;
  passed: boolean;
  skipped: boolean;
  filtered?: boolean;
  cancelled: boolean;
  error: TestFailure | null;
  /** `t.mock`, once it has been used. */
  mock: { reset(): void } | null;
  createSubtest(kind: unknown, name: string, options: object, body: Body, overrides: object): Test;
  fail(error: TestFailure): void;
  getRunArgs(): RunArgs;
  postRun(...args: unknown[]): void;
  runHook(name: string, args: RunArgs): Promise<void>;
  runInAsyncScope(body: Body, context: object, ...args: unknown[]): unknown;
}

const METHODS = ['createSubtest', 'fail', 'getRunArgs', 'postRun', 'runHook'] as const;
const FIELDS = ['parent', 'root', 'subtests', 'startTime', 'passed', 'skipped', 'cancelled', 'error', 'mock'];

/** The methods that the plugin uses and this version of Node lacks. */
export function missingMethods(prototype: Test): string[] {
  return METHODS.filter((name) => typeof prototype[name] !== 'function').map((name) => `Test#${name}`);
}

/** The same for fields, which only a test that is fully built has. */
export function missingFields(test: Test): string[] {
  return FIELDS.filter((name) => !(name in test)).map((name) => `Test#${name}`);
}

export const isSuite = (test: Test): boolean => test.reportedType === 'suite';

export const isBlock = (test: Test): boolean => isSuite(test) || !test.parent;

/** In the process that starts the others, each file is such a test. It runs none of the user's code. */
export const isChildProcess = (test: Test): boolean => test.constructor.name === 'FileTest';

/** Whether a test has passed in a way that takes running its body. */
export const hasPassedByRunning = (test: Test): boolean =>
  test.passed && !test.error && !test.skipped && !test.filtered && !isBlock(test) && !isChildProcess(test);

/** Whether Node stopped waiting for the test's body or one of its hooks, which may go on. */
export function wasAbandoned({ cancelled, error }: Test): boolean {
  const { failureType, cause } = error ?? {};
  if (failureType === 'hookFailed') return typeof cause === 'string' && cause.startsWith('test timed out');
  return cancelled || failureType === 'uncaughtException' || failureType === 'unhandledRejection';
}

/** Calls `listener` with the class's prototype as the next test, suite or hook is being built. */
export function onFirstTest(listener: (prototype: Test, first: Test) => void): void {
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test') return;
      let prototype = Object.getPrototypeOf(resource);
      while (prototype && Object.getPrototypeOf(prototype) !== AsyncResource.prototype) {
        prototype = Object.getPrototypeOf(prototype);
      }
      // Anyone may give a resource that type.
      if (prototype?.constructor.name !== 'Test') return;
      hook.disable();
      listener(prototype, resource as Test);
    },
  }).enable();
}

/**
 * Has Node build a hook, if its runner is up already. Otherwise that would start it, and a worker or a forked
 * process, which inherit `--import`, would print a test report.
 */
export function provokeTest(): void {
  if (process.listeners('beforeExit').some(({ name }) => name === 'exitHandler')) after(() => {});
}
