// Every use of Mocha's private API. Root hooks won't do: a throw from `afterEach` passes the test, fails
// the hook and aborts the run, and `this.test.error()` counts a test as both passed and failed. So a test's
// verdict is held back until its `afterEach` hooks have run, and Mocha's own pass over them is a replay.
import { hideOwnFrames } from '@expectcall/core/runner';
import imported from 'mocha';

type Done = (error?: unknown) => void;
type HooksDone = (error?: unknown, suite?: Suite) => void;

/** A describe block. The one with no parent is the whole run. */
export interface Suite {
  title: string;
  parent?: Suite | undefined;
  file?: string | undefined;
  ctx: { currentTest?: Runnable | undefined };
  bail(): boolean;
}

/** A test or a hook. Each retry of a test is a new one. */
export interface Runnable extends Pick<Suite, 'title' | 'file' | 'ctx'> {
  type: 'test' | 'hook';
  parent: Suite;
  pending: boolean;
  state?: string | undefined;
  err?: unknown;
  currentRetry(): number;
  retries(): number;
  run(done: Done): void;
}

interface Runner {
  suite: Suite;
  test: Runnable;
  failures: number;
  fullStackTrace?: boolean;
  _abort: boolean;
  _opts: { dryRun?: boolean };
  fail(runnable: Runnable, error: unknown, force?: boolean): void;
  hook(name: string, done: Done): void;
  hookDown(name: string, done: HooksDone): void;
  hookUp(name: string, done: HooksDone): void;
  runTest(done: Done): void;
  runTests(suite: Suite, done: (suite?: Suite) => void): void;
}

interface Internals {
  prototype: { suite: Suite; loadFiles(): unknown; loadFilesAsync(): unknown };
  Runner: { prototype: Runner; immediately(callback: () => void): void };
  Runnable: { prototype: Runnable };
  Hook: new (title: string, body: () => void) => Runnable;
}

/** The points of a run that the plugin acts on. */
export interface Listener {
  filesLoading(root: Suite): void;
  suiteStarting(suite: Suite): void;
  /** After the suite's `after` hooks. Returns the error to fail it with. `cutShort`: its tests had no chance to run. */
  suiteEnding(suite: Suite, cutShort: boolean): unknown;
  /** Before the test's `beforeEach` hooks. */
  testStarting(test: Runnable): void;
  /** In place of running a test or hook: `start` does that. */
  run(runnable: Runnable, start: (done: Done) => void, done: Done): void;
  /** After the test's `afterEach` hooks. Returns its verdict, and which of `stray` are still to be shown. */
  testEnding(test: Runnable, error: unknown, stray: unknown[]): { error: unknown; stray: unknown[] };
  /**
   * The test was skipped, or a `beforeEach` hook failed, so it gets no verdict. Returns the failed calls that may
   * explain the hook's failure. Also follows `testEnding`.
   */
  testGone(test: Runnable): Error | undefined;
}

// Under `require`, Mocha 12 is a module namespace around the class.
const Mocha = ((imported as { default?: unknown }).default ?? imported) as Internals;

/** The methods that the plugin wraps and this copy of Mocha lacks. */
export function missingInternals(): string[] {
  const names = ['fail', 'hook', 'hookDown', 'hookUp', 'runTest', 'runTests'] as const;
  return names
    .filter((name) => typeof Mocha.Runner?.prototype[name] !== 'function')
    .map((name) => `Runner#${name}`);
}

/** Makes every run of this copy of Mocha report to `listener`. */
export function listen(listener: Listener): void {
  const runner = Mocha.Runner.prototype;
  const { fail, hook, hookDown, hookUp, runTest, runTests } = runner;
  const { run } = Mocha.Runnable.prototype;
  // An uncaught error ends a test or hook at once, so Mocha blames it again when it does finish.
  const interrupted = new WeakSet<Runnable>();
  const started = new WeakMap<Runner, Runnable>();
  // What failed during a teardown, and what each pass over the hooks ended with, for the replay.
  const heldFailures = new WeakMap<Runner, Parameters<Runner['fail']>[]>();
  const replays = new WeakMap<Runner, (() => Parameters<HooksDone>)[]>();

  for (const name of ['loadFiles', 'loadFilesAsync'] as const) {
    const load = Mocha.prototype[name];
    Mocha.prototype[name] = function (...args) {
      listener.filesLoading(this.suite);
      return load.apply(this, args);
    };
  }

  Mocha.Runnable.prototype.run = function (done) {
    const start = (finished: Done): void =>
      run.call(this, (error) => {
        const { name, uncaught } = marksOf(error);
        if (uncaught && name === 'MockError') interrupted.add(this);
        finished(error);
      });
    listener.run(this, start, done);
  };

  runner.hook = function (name, done) {
    const { suite } = this;
    if (name === 'beforeAll') listener.suiteStarting(suite);
    hook.call(this, name, (hookError) => {
      if (name === 'afterAll') {
        const error = listener.suiteEnding(
          suite,
          Boolean(this._opts.dryRun || (suite.bail() && this.failures)),
        );
        if (error)
          this.fail(
            verificationHook(`"after all" hook: verify mocks in "${suite.title || '{root}'}"`, suite),
            error,
          );
      }
      done(hookError);
    });
  };

  function forgetTest(self: Runner): void {
    const test = started.get(self);
    const error = test && listener.testGone(test);
    if (error)
      self.fail(verificationHook(`"after each" hook: verify mocks for "${test.title}"`, test.parent), error);
    started.delete(self);
    replays.delete(self);
  }

  runner.hookDown = function (name, done) {
    forgetTest(this);
    started.set(this, this.test);
    listener.testStarting(this.test);
    hookDown.call(this, name, done);
  };

  runner.runTests = function (suite, done) {
    runTests.call(this, suite, (failedSuite) => {
      forgetTest(this);
      done(failedSuite);
    });
  };

  runner.fail = function (...args) {
    const [runnable, error] = args;
    if (marksOf(error).code === 'ERR_MOCHA_MULTIPLE_DONE' && interrupted.delete(runnable)) return;
    if (!this.fullStackTrace) hideOwnFrames(error);
    const held = heldFailures.get(this);
    if (held) held.push(args);
    else fail.apply(this, args);
  };

  runner.hookUp = function (name, done) {
    const replay = replays.get(this)?.shift();
    if (!replay) return hookUp.call(this, name, done);
    const result = replay();
    Mocha.Runner.immediately(() => done(...result));
  };

  /** Runs the `afterEach` hooks as Mocha does: after one fails, it goes on with the suites around it. */
  function tearDown(self: Runner, done: (passes: Parameters<HooksDone>[]) => void): void {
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
    const { test } = this;
    runTest.call(this, (bodyError) => {
      if (test.pending) return done(bodyError);
      // Hooks read the outcome from `this.currentTest`.
      const before = { state: test.state, err: test.err, pending: false };
      if (!bodyError) test.state = 'passed';
      else if (test.currentRetry() >= test.retries()) {
        // A runner that nobody hears, as `fail` is what turns any thrown value into an error.
        const emit = (_event: string, _test: Runnable, err: unknown) => Object.assign(test, { err });
        fail.call({ fullStackTrace: true, emit } as never, test, bodyError);
      }
      const held: Parameters<Runner['fail']>[] = [];
      heldFailures.set(this, held);
      const wasAborted = this._abort;

      tearDown(this, (passes) => {
        heldFailures.delete(this);
        const { pending } = test;
        Object.assign(test, before);
        const { error, stray } = listener.testEnding(
          test,
          bodyError,
          held.map(([, thrown]) => thrown),
        );
        // Mocha gives up when an uncaught error follows a pass. This one is part of the test's verdict now,
        // and giving up would lose it if the test is to be retried.
        if (held.length > 0 && stray.length === 0) this._abort = wasAborted;
        const replayFailures = (): void => {
          for (const args of held.splice(0)) if (stray.includes(args[1])) this.fail(...args);
          test.pending = pending;
        };
        replays.set(
          this,
          passes.map((pass) => () => {
            replayFailures();
            return pass;
          }),
        );
        done(error);
      });
    });
  };
}

/** What Mocha and the core put on an error to tell its kind. Anything can be thrown. */
export function marksOf(error: unknown): { name?: unknown; code?: unknown; uncaught?: unknown } {
  return error ?? {};
}

/** Carries a failure that no test can, as Mocha fails only tests and hooks. */
function verificationHook(title: string, suite: Suite): Runnable {
  return Object.assign(new Mocha.Hook(title, () => {}), { parent: suite, ctx: suite.ctx, file: suite.file });
}
