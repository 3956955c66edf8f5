import { openScope, type RunnerScope } from '@expectcall/core/runner';
import type { Listener, Runnable, Suite } from './internals';

interface Open {
  scope: RunnerScope;
  /** What its hooks threw. For a test, only mock failures, which are kept from Mocha. */
  errors: unknown[];
  /** An error of its own that one of the test's hooks threw. */
  hookError?: unknown;
  timedOut?: boolean;
  skipped?: boolean;
  bodyReached?: boolean;
}

/** Gives each run, describe block and test a scope. `isRunning` says whether a suite has one. */
export function createScopes(): Listener & { isRunning(suite: Suite): boolean } {
  const open = new WeakMap<Suite | Runnable, Open>();
  const running = new WeakSet<Suite>();
  let loaded: Suite | undefined;

  // What a `--require` file sets must outlast the many runs of a parallel worker or of watch mode.
  let setUpExpects = false;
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
    open.set(node, { scope: openScope({ kind, name: node.title || 'the run', parent }), errors: [] });
  }

  function end(node: Suite | Runnable, errors: unknown[] = []): ReturnType<typeof close> {
    const state = open.get(node);
    open.delete(node);
    return close(state, errors);
  }

  /** An expectation can't wait for a last run that nothing announces, so the first run verifies it. */
  function endSetUp(): Error | undefined {
    if (!setUpExpects) return undefined;
    const { mockError } = setUp.close();
    setUpExpects = false;
    setUp = openSetUp();
    return mockError;
  }

  return {
    isRunning: (suite) => running.has(suite),

    filesLoading(root) {
      // The last files never ran: they failed to load, or `--grep` matched nothing in them.
      if (loaded && loaded !== root && !running.has(loaded)) end(loaded);
      loaded = root;
      start(root, 'block');
    },

    suiteStarting(suite) {
      running.add(suite);
      start(suite, 'block');
    },

    suiteEnding(suite, cutShort) {
      const { errors = [], skipped } = open.get(suite) ?? {};
      const { ownErrors, mockError } = end(suite, errors);
      // Mocha has shown the failures that escaped from the suite's hooks, and they explain what is unmet.
      const escaped = errors.length - ownErrors.length;
      const unshown = escaped === 0 || countFailedCalls(mockError) > escaped;
      const error = merge([unshown && mockError, !suite.parent && endSetUp()].filter(Boolean));
      return cutShort || skipped ? undefined : (error as Error | undefined);
    },

    testStarting: (test) => start(test, 'test'),

    run(runnable, begin, done) {
      const isHook = runnable.type === 'hook';
      const testOfHook = isHook ? runnable.ctx.currentTest : runnable;
      const test = testOfHook && open.get(testOfHook);
      const state = test ?? open.get(runnable.parent);
      if (!state) return begin(done);
      // A mock failure in `beforeEach` stops the test, as a failed hook does, but not the tests after it.
      const stopped = test && !test.bodyReached && test.errors.length > 0;
      if (test && !isHook) test.bodyReached = true;
      if (stopped) return done(isHook ? undefined : test.errors.shift());

      state.scope.run(() =>
        begin((error) => {
          const { name, code } = (error ?? {}) as { name?: unknown; code?: unknown };
          if (test && code === 'ERR_MOCHA_TIMEOUT') test.timedOut = true;
          if (runnable.pending) state.skipped = true;
          const keep = test && isHook && name === 'MockError';
          if (keep || (error && !test)) state.errors.push(error);
          else if (error && isHook) state.hookError = error;
          done(keep ? undefined : error);
        }),
      );
    },

    testEnding(test, error, stray) {
      const thrown = [...(error ? [error] : []), ...(open.get(test)?.errors ?? [])];
      const { ownErrors, mockError } = end(test, [...thrown, ...stray]);
      const own = thrown.filter((each) => ownErrors.includes(each));
      return {
        error: merge(mockError ? [...own, mockError] : own),
        stray: stray.filter((each) => ownErrors.includes(each)),
      };
    },

    testGone(test) {
      const { errors = [], hookError } = open.get(test) ?? {};
      const { mockError } = end(test, hookError ? [hookError, ...errors] : errors);
      return hookError && countFailedCalls(mockError) > 0 ? mockError : undefined;
    },
  };
}

function close(state: Open | undefined, errors: unknown[]) {
  return (
    state?.scope.close({ errors, timedOut: state.timedOut ?? false }) ?? {
      ownErrors: errors,
      mockError: undefined,
    }
  );
}

function countFailedCalls(error: { failures: readonly { kind: string }[] } | undefined): number {
  return error?.failures.filter(({ kind }) => kind !== 'unsatisfied').length ?? 0;
}

/** Mocha takes one error for a test, so the others follow the first one's stack, which it always prints. */
function merge(errors: unknown[]): unknown {
  if (errors.length < 2) return errors[0];
  const all = errors.map((error) =>
    typeof (error as Error).stack === 'string' ? (error as Error) : new Error(String(error)),
  );
  const first = all[0] as Error;
  // A copy, as the test's own error may be frozen or thrown again.
  return Object.assign(new Error(first.message), first, {
    name: first.name,
    stack: all.map(({ stack }) => stack).join('\n\n'),
  });
}
