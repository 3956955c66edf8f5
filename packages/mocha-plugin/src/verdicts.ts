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

/** Lets `judge` decide each test that has run, in every run of this copy of Mocha. */
export function holdVerdicts(judge: Judge): void {
  const runner = Mocha.Runner.prototype;
  const { checkGlobals, fail, hookUp, runTest } = runner;
  const heldFailures = new WeakMap<Runner, Failure[]>();
  const replays = new WeakMap<Runner, (() => Pass)[]>();
  const checkedForLeaks = new WeakSet<Runnable>();

  runner.fail = function (...args) {
    const held = heldFailures.get(this);
    if (!held) return fail.apply(this, args);
    held.push(args);
    if (args[0] === this.test) this.test.state = 'failed';
  };

  // `--check-leaks` looks as a test is reported, when its hooks may have added or removed globals by now.
  runner.checkGlobals = function (runnable) {
    if (!checkedForLeaks.delete(runnable)) checkGlobals.call(this, runnable);
  };

  runner.hookUp = function (name, done) {
    const replay = replays.get(this)?.shift();
    if (replay) done(...replay());
    else hookUp.call(this, name, done);
  };

  /** Runs the `afterEach` hooks as Mocha does: after one fails, it goes on with the suites around it. */
  function tearDown(self: Runner, done: (passes: Pass[]) => void): void {
    const { suite } = self;
    hookUp.call(self, 'afterEach', (error, failedSuite) => {
      if (!failedSuite?.parent) return done([[error, failedSuite]]);
      self.suite = failedSuite.parent;
      tearDown(self, (passes) => {
        self.suite = suite;
        done([[error, failedSuite], ...passes]);
      });
    });
  }

  runner.runTest = function (done) {
    const { test, _abort: wasAborted } = this;
    runTest.call(this, (bodyError) => {
      if (test.pending) return done(bodyError);
      const before = { state: test.state, err: test.err, pending: false };
      const isRetried = bodyError && test.currentRetry() < test.retries();
      // Hooks read the outcome from `this.currentTest`.
      if (!bodyError) test.state = 'passed';
      else if (!isRetried) Object.assign(test, { state: 'failed', err: asError(bodyError) });
      const held: Failure[] = [];
      heldFailures.set(this, held);
      if (!isRetried) this.checkGlobals(test);
      checkedForLeaks.add(test);

      tearDown(this, (passes) => {
        heldFailures.delete(this);
        const { pending } = test;
        Object.assign(test, before);
        const thrown = held.map(([, error]) => error);
        const { error, stray } = judge(test, bodyError, thrown);
        // Mocha gives up when an uncaught error follows a pass. This one is part of the test's verdict now,
        // and giving up would lose it if the test is to be retried.
        if (held.length > 0 && stray.length === 0) this._abort = wasAborted;
        const replay = (pass: Pass): Pass => {
          for (const args of held.splice(0)) if (stray.includes(args[1])) this.fail(...args);
          test.pending = pending;
          return pass;
        };
        const steps = passes.map((pass) => () => replay(pass));
        replays.set(this, steps);
        done(error);
      });
    });
  };
}
