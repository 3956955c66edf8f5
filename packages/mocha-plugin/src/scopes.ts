import { type Ending, openScope, type RunnerScope, type Verdict } from '@expectcall/core/runner';
import type { Outlasting } from './exit';
import { marksOf, type Runnable, type Suite } from './internals';
import type { Listener } from './listener';
import { merge } from './merge';

interface Open {
  scope: RunnerScope;
  /** What its hooks threw, and Mocha reports as theirs. */
  hookErrors: unknown[];
  /** The mock failures that a test's hooks threw. They are kept from Mocha, which would stop the block. */
  kept: unknown[];
  timedOut?: boolean;
  skipped?: boolean;
  bodyReached?: boolean;
}

/** Gives each run, describe block and test a scope. `isRunning` says whether a suite has one. */
export function createScopes(): Listener & Outlasting & { isRunning(suite: Suite): boolean } {
  const open = new WeakMap<Suite | Runnable, Open>();
  const running = new WeakSet<Suite>();
  let loaded: Suite | undefined;

  // What a `--require` file sets must outlast the many runs of a parallel worker or of watch mode.
  let setUpExpects = false;
  let isLastRun = false;
  const openSetUp = (): RunnerScope =>
    openScope({
      kind: 'block',
      name: 'the set-up files',
      onAssertion: () => {
        setUpExpects = true;
      },
    });
  let setUp = openSetUp();

  function start(node: Suite | Runnable, kind: 'block' | 'test'): void {
    if (open.has(node)) return;
    const parent = node.parent ? open.get(node.parent)?.scope : setUp;
    const scope = openScope({ kind, name: node.title || 'the run', parent });
    open.set(node, { scope, hookErrors: [], kept: [] });
  }

  function take(node: Suite | Runnable): Open | undefined {
    const state = open.get(node);
    if (state) open.delete(node);
    return state;
  }

  /** Ends a block, or a test that gets no verdict. Returns the failures that Mocha has not shown. */
  function endWithoutVerdict(state: Open | undefined): unknown {
    if (!state) return undefined;
    const { scope, hookErrors, timedOut, skipped } = state;
    const { mockError } = close(scope, { errors: hookErrors, reported: true, timedOut });
    return skipped ? undefined : mockError;
  }

  /** An expectation can't wait for a last run that nothing announces, so the first run verifies it. */
  function endSetUp(): unknown {
    if (!setUpExpects && !isLastRun) return undefined;
    const { mockError } = close(setUp, {});
    setUpExpects = false;
    setUp = openSetUp();
    return mockError;
  }

  return {
    isRunning: (suite) => running.has(suite),

    openFixtures: () => openScope({ kind: 'block', name: 'the global fixtures', parent: setUp }),

    // Its expectations were for a run, which this process may not have had. An error leaves them out.
    abandonSetUp: () => close(setUp, { errors: ['abandoned'], reported: true }).mockError,

    filesLoading(root, isLast) {
      isLastRun = isLast;
      // The last files never ran: they failed to load, or `--grep` matched nothing in them.
      if (loaded && loaded !== root && !running.has(loaded)) take(loaded)?.scope.close();
      loaded = root;
      start(root, 'block');
    },

    suiteStarting(suite) {
      running.add(suite);
      start(suite, 'block');
    },

    suiteEnding: (suite) =>
      merge([endWithoutVerdict(take(suite)), !suite.parent && endSetUp()].filter(Boolean)),

    testStarting: (test) => start(test, 'test'),

    run(runnable, begin, done) {
      const isHook = runnable.type === 'hook';
      const testOfHook = isHook ? runnable.ctx.currentTest : runnable;
      const test = testOfHook && open.get(testOfHook);
      const state = test ?? open.get(runnable.parent);
      if (!state) return begin(done);
      // A mock failure in `beforeEach` stops the test, as a failed hook does, but not the tests after it.
      const stopped = test && !test.bodyReached && test.kept.length > 0;
      if (test?.bodyReached && isHook) test.scope.tearDown();
      if (test && !isHook) test.bodyReached = true;
      if (stopped) return done(isHook ? undefined : test.kept.shift());

      state.scope.run(() =>
        begin((error) => {
          const { name, code, uncaught } = marksOf(error);
          // After an uncaught error too, Mocha moves on while the body is still running.
          if (code === 'ERR_MOCHA_TIMEOUT' || uncaught) state.timedOut = true;
          if (runnable.pending) state.skipped = true;
          const keep = test && isHook && name === 'MockError';
          if (error && isHook) (keep ? state.kept : state.hookErrors).push(error);
          const passedOn = keep ? undefined : error;
          // The rest of the run goes on from here, and must not pass for a timed-out test's leftover work.
          if (state.timedOut) setUp.run(() => done(passedOn));
          else done(passedOn);
        }),
      );
    },

    testEnding(test, error, stray) {
      const state = take(test);
      if (!state) return { error, stray };
      const thrown = error ? [error, ...state.kept] : state.kept;
      const errors = stray.length > 0 ? [...thrown, ...stray] : thrown;
      const { ownErrors, mockError, note, standIns } = close(state.scope, {
        errors,
        timedOut: state.timedOut,
      });
      if (errors.length === 0) return { error: mockError, stray };
      const isOwn = (each: unknown): boolean => ownErrors.includes(each);
      const own = thrown.filter(isOwn).map((each) => standIns?.get(each) ?? each);
      if (note && own.length > 0) own.push(Object.assign(new Error(note), { stack: note }));
      return { error: merge(mockError ? [...own, mockError] : own), stray: stray.filter(isOwn) };
    },

    testGone: (test) => endWithoutVerdict(take(test)),
  };
}

/** A throw from here would stop Mocha with no report and exit code 0, so it fails the test or block instead. */
function close(scope: RunnerScope, ending: Ending): Verdict {
  try {
    return scope.close(ending);
  } catch (fault) {
    return { ownErrors: [...(ending.errors ?? [])], mockError: fault as Verdict['mockError'] };
  }
}
