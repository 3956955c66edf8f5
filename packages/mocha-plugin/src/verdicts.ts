// Holds a test's verdict back until its `afterEach` hooks have run; Mocha's own pass over them is a replay.
// A root hook won't do: a throw from `afterEach` passes the test, fails the hook and aborts the run, and
// `this.test.error()` counts a test as both passed and failed.
import { asError, type HooksDone, Mocha, type Runnable, type Runner } from './internals';

/** Given what the body threw and the `stray` errors of its teardown, returns those to report. */
export type Judge = (
  test: Runnable,
  error: unknown,
  stray: unknown[],
) => { error: unknown; stray: unknown[] };

type Failure = Parameters<Runner['fail']>;
type Pass = Parameters<HooksDone>;

/** What is kept of a run's latest test, from the end of its body on. */
interface Hold {
  /** The failures of its teardown, while that is running. */
  failures: Failure[] | undefined;
  /** The test, until Mocha has asked for its leaks. */
  checkedForLeaks: Runnable | undefined;
  /** The outcomes of its `afterEach` hooks that Mocha has yet to be told. */
  passes: Pass[];
  /** The failures that are reported with the first of those. */
  strays: Failure[];
  test: Runnable;
  pending: boolean;
}

/** Lets `judge` decide each test that has run, in every run of this copy of Mocha. */
export function holdVerdicts(judge: Judge): void {
  const runner = Mocha.Runner.prototype;
  const { checkGlobals, fail, hookUp, runTest } = runner;
  const holds = new WeakMap<Runner, Hold>();

  runner.fail = function (...args) {
    const held = holds.get(this)?.failures;
    if (!held) return fail.apply(this, args);
    held.push(args);
    if (args[0] === this.test) this.test.state = 'failed';
  };

  // `--check-leaks` looks as a test is reported, when its hooks may have added or removed globals by now.
  runner.checkGlobals = function (runnable) {
    const hold = holds.get(this);
    if (hold?.checkedForLeaks === runnable) hold.checkedForLeaks = undefined;
    else checkGlobals.call(this, runnable);
  };

  runner.hookUp = function (name, done) {
    const hold = holds.get(this);
    const pass = hold?.passes.pop();
    if (!hold || !pass) return hookUp.call(this, name, done);
    if (hold.strays.length > 0) for (const args of hold.strays.splice(0)) this.fail(...args);
    hold.test.pending = hold.pending;
    done(pass[0], pass[1]);
  };

  /**
   * Runs the `afterEach` hooks as Mocha does: after one fails, it goes on with the suites around it.
   * The outcome of the first pass comes last.
   */
  function tearDown(self: Runner, done: (passes: Pass[]) => void): void {
    const { suite } = self;
    hookUp.call(self, 'afterEach', (error, failedSuite) => {
      if (!failedSuite?.parent) return done([[error, failedSuite]]);
      self.suite = failedSuite.parent;
      tearDown(self, (passes) => {
        self.suite = suite;
        done([...passes, [error, failedSuite]]);
      });
    });
  }

  runner.runTest = function (done) {
    const { test, _abort: wasAborted } = this;
    runTest.call(this, (bodyError) => {
      if (test.pending) return done(bodyError);
      const { state, err } = test;
      const isRetried = bodyError && test.currentRetry() < test.retries();
      // Hooks read the outcome from `this.currentTest`.
      if (!bodyError) test.state = 'passed';
      else if (!isRetried) Object.assign(test, { state: 'failed', err: asError(bodyError) });
      const held: Failure[] = [];
      const hold: Hold = {
        failures: held,
        checkedForLeaks: test,
        passes: [],
        strays: held,
        test,
        pending: false,
      };
      holds.set(this, hold);
      if (!isRetried) checkGlobals.call(this, test);

      tearDown(this, (passes) => {
        hold.failures = undefined;
        hold.pending = test.pending;
        test.state = state;
        test.err = err;
        test.pending = false;
        const { error, stray } = judge(test, bodyError, held.map(thrownOf));
        if (held.length > 0) {
          // Mocha gives up when an uncaught error follows a pass. This one is part of the test's verdict now,
          // and giving up would lose it if the test is to be retried.
          if (stray.length === 0) this._abort = wasAborted;
          hold.strays = held.filter((args) => stray.includes(thrownOf(args)));
        }
        hold.passes = passes;
        done(error);
      });
    });
  };
}

const thrownOf = ([, error]: Failure): unknown => error;
