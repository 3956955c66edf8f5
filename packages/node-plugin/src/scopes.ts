import { hideOwnFrames, openScope, type RunnerScope } from '@expectcall/core/runner';
import { hasPassedByRunning, isBlock, type Test, wasAbandoned } from './internals';
import type { Listener } from './listener';
import { type Outcome, report, reportBlock, thrownBy } from './verdicts';

/** Gives the file, and each suite and test in it, a scope. `onMissed` is told of a test that ran outside one. */
export function createScopes(onMissed: () => void): Listener & { exiting(code: number): void } {
  const file = openScope({ kind: 'block', name: 'the test file' });
  const open = new WeakMap<Test, RunnerScope>();
  const closed = new WeakMap<Test, Outcome | undefined>();
  /** The tests that ran and were not skipped, and all that is around them. */
  const ran = new WeakSet<Test>();
  const failuresOf = new WeakMap<Test, readonly unknown[]>();

  function scopeOf(test: Test): RunnerScope {
    if (!test.parent) return file;
    const scope =
      open.get(test) ??
      openScope({ kind: isBlock(test) ? 'block' : 'test', name: test.name, parent: scopeOf(test.parent) });
    open.set(test, scope);
    return scope;
  }

  function close(test: Test, isCutShort: boolean): void {
    if (closed.has(test)) return;
    // Node is about to cancel the subtests that are still running. Their failures must stay theirs.
    for (const subtest of test.subtests) close(subtest, true);
    const scope = test.parent ? open.get(test) : file;
    if (scope && !isBlock(test) && !test.skipped) {
      for (let around: Test | null = test; around; around = around.parent) ran.add(around);
    }
    // Node would do this after the scope has closed, and put back a spy that lies under one of its own mocks.
    scope?.tearDown();
    test.mock?.reset();
    const errors = thrownBy(test);
    for (const error of errors) hideOwnFrames(error);
    closed.set(test, scope && verify(scope, errors, isCutShort || wasAbandoned(test)));
  }

  return {
    run: (owner, body, self, args) => scopeOf(owner).run(body, self, args),

    tearingDown: (owner) => open.get(owner)?.tearDown(),

    ending(test) {
      if (hasPassedByRunning(test) && !open.has(test)) onMissed();
      close(test, false);
      const outcome = closed.get(test);
      // Node ends a cancelled test a second time when its body is done.
      closed.set(test, undefined);
      if (outcome?.mockError) failuresOf.set(test, outcome.mockError.failures);
      const wasLeftOut = isBlock(test)
        ? test.subtests.length > 0 && !ran.has(test) && !test.error
        : test.skipped;
      if (!outcome || wasLeftOut) return;
      if (isBlock(test)) reportBlock(test, outcome);
      else report(test, outcome);
    },

    isEcho: (owner, error) =>
      (error as Outcome['mockError'])?.failures?.every((failure) =>
        failuresOf.get(owner)?.includes(failure),
      ) ?? false,

    // For a process that has no tests, or that exits before Node ends its run.
    exiting(code) {
      const { mockError } = file.close();
      if (!mockError || code !== 0) return;
      console.error(mockError.stack);
      process.exitCode = 1;
    },
  };
}

/** A throw from here would stop the run, so it fails the test or suite instead. */
function verify(scope: RunnerScope, errors: unknown[], timedOut: boolean): Outcome {
  try {
    return { errors, ...scope.close({ errors, timedOut }) };
  } catch (fault) {
    return { errors, ownErrors: errors, mockError: fault as Outcome['mockError'] };
  }
}
