import { hideOwnFrames, openScope, type RunnerScope } from '@expectcall/core/runner';
import type { RunnerTask, RunnerTestSuite as Suite, TestContext } from 'vitest';
import { afterSuite, expectsOf, type HookAccess, hasAroundHooks } from './internals';
import { dropFailures, noteEntry } from './reported';

const TIMED_OUT = /^(Test|Hook|The \w+ phase of "\w+" hook) timed out /;
/** Or `hookTimeout` would hold for a test that has no hooks of its own. */
const NO_TIME_LIMIT = 0;
/** Without Node's async context, as in a page, the core can't tell the calls of overlapping tests apart. */
const mayOverlap = globalThis.process?.getBuiltinModule !== undefined;

/** Gives each test and describe block of the file being collected a scope inside `file`. */
export function verifyFile(file: RunnerScope, { getCurrentSuite, getSuiteHooks }: HookAccess): void {
  const blocks = new Map<Suite, RunnerScope>();
  const tests = new WeakMap<RunnerTask, RunnerScope>();
  const parentOf = (task: RunnerTask): RunnerScope => (task.suite && blocks.get(task.suite)) ?? file;

  function openBlock(suite: Suite): RunnerScope {
    const scope =
      suite === suite.file ? file : openScope({ kind: 'block', name: suite.name, parent: parentOf(suite) });
    blocks.set(suite, scope);
    // Each hook costs every test below it, and a test's own suite has its hooks run first.
    if (suite.tasks.some(({ type }) => type !== 'suite')) {
      const { afterEach } = getSuiteHooks(suite);
      // At both ends, since the order in which hooks run is an option.
      if (afterEach.push(endBody) > 1) afterEach.unshift(endBody);
    }
    for (const child of suite.tasks) {
      if (!mayOverlap) child.concurrent = false;
      if (child.type !== 'suite') continue;
      const hooks = getSuiteHooks(child);
      if (hooks.aroundAll) hooks.aroundAll.unshift(aroundBlock);
      else hooks.beforeAll.unshift(beforeBlock);
    }
    return scope;
  }

  function openTest(context: TestContext): { scope: RunnerScope; verify(): void } {
    const { task } = context;
    const scope = openScope({
      kind: 'test',
      name: task.name,
      parent: parentOf(task),
      onAssertion() {
        for (const expect of expectsOf(context))
          expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
      },
    });
    tests.set(task, scope);
    const earlierErrors = task.result?.errors?.length ?? 0;
    return { scope, verify: () => verify(scope, task, earlierErrors) };
  }

  function endBody({ task }: TestContext): void {
    tests.get(task)?.tearDown();
  }

  async function aroundBlock(proceed: () => Promise<void>, suite: Suite): Promise<void> {
    const scope = openBlock(suite);
    await scope.run(proceed);
    verify(scope, suite);
  }

  async function aroundTest(proceed: () => Promise<void>, context: TestContext): Promise<void> {
    const test = openTest(context);
    // Verifying here lets `onTestFailed` see the failure, but comes before the end of the user's `aroundEach`.
    if (countAroundEach(context.task.suite ?? context.task.file) === 1)
      context.onTestFinished(test.verify, NO_TIME_LIMIT);
    await test.scope.run(proceed);
    test.verify();
  }

  function countAroundEach(suite: Suite): number {
    const outer = suite === suite.file ? 0 : countAroundEach(suite.suite ?? suite.file);
    return outer + (getSuiteHooks(suite).aroundEach?.length ?? 0);
  }

  // Before 4.1, Vitest calls the first hook synchronously, so a scope entered there holds for all that follows.
  function beforeBlock(suite: Suite): void {
    const scope = openBlock(suite);
    scope.enter();
    afterSuite(suite, () => verify(scope, suite));
  }

  function beforeTest(context: TestContext): void {
    const test = openTest(context);
    test.scope.enter();
    context.onTestFinished(test.verify, NO_TIME_LIMIT);
  }

  const collector = getCurrentSuite();
  if (hasAroundHooks) {
    collector.on('aroundAll', aroundBlock);
    collector.on('aroundEach', aroundTest);
  } else {
    collector.on('beforeAll', beforeBlock);
    collector.on('beforeEach', beforeTest);
  }
}

/** Closes `scope`, and throws its failures in place of those that escaped. A retry keeps `earlierErrors`. */
function verify(scope: RunnerScope, task: RunnerTask, earlierErrors = 0): void {
  const { result } = task;
  const errors = result?.errors?.slice(earlierErrors) ?? [];
  const timedOut = errors.some(({ message }) => TIMED_OUT.test(message));
  const { ownErrors, mockError, note, standIns } = scope.close({ errors, timedOut });
  for (const error of mockError ? [...errors, mockError] : errors) dropFailures(error);
  // What is thrown under an action or a spy has our frames in the middle of its stack.
  for (const error of ownErrors) hideOwnFrames(error);
  if (result?.state === 'skip' || (result as { pending?: boolean } | undefined)?.pending) return;
  if (mockError || note) {
    const shown = ownErrors.map((error) => standIns?.get(error) ?? error) as typeof errors;
    // A retry's condition looks at the last error, which must stay the last.
    const hasCondition = (task as { retry?: { condition?: unknown } }).retry?.condition !== undefined;
    if (note) shown.splice(hasCondition && !mockError ? -1 : shown.length, 0, noteEntry(note));
    result?.errors?.splice(earlierErrors, errors.length, ...shown);
  }
  if (mockError) throw mockError;
}
