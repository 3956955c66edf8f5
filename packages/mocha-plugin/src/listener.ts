// Wraps the private methods that begin and end each part of a run. Root hooks won't do: they see no describe
// block and no module-level code, and can't put a test or a hook into an async context.
import { hideOwnFrames } from '@expectcall/core/runner';
import {
  asError,
  type Done,
  isLastUse,
  Mocha,
  marksOf,
  type Runnable,
  type Runner,
  type Suite,
} from './internals';
import { holdVerdicts, type Judge } from './verdicts';

/** Marks the root hook that stops a run of another copy of Mocha. */
export const GUARD = Symbol.for('expectcall.mocha-plugin.guard');

/** The points of a run that the plugin acts on. */
export interface Listener {
  filesLoading(root: Suite, isLastRun: boolean): void;
  suiteStarting(suite: Suite): void;
  /** After the suite's `after` hooks. Returns the error to fail it with. */
  suiteEnding(suite: Suite): unknown;
  /** Before the test's `beforeEach` hooks. */
  testStarting(test: Runnable): void;
  /** In place of running a test or hook: `start` does that. */
  run(runnable: Runnable, start: (done: Done) => void, done: Done): void;
  /** After the test's `afterEach` hooks. */
  testEnding: Judge;
  /**
   * The test was skipped, or a `beforeEach` hook failed, so it gets no verdict. Returns the failed calls that
   * may explain the hook's failure. Also follows `testEnding`.
   */
  testGone(test: Runnable): unknown;
}

/** Makes every run of this copy of Mocha report to `listener`. */
export function listen(listener: Listener): void {
  holdVerdicts(listener.testEnding);
  const runner = Mocha.Runner.prototype;
  const { fail, hook, hookDown, runTests } = runner;
  const { run } = Mocha.Runnable.prototype;
  const started = new WeakMap<Runner, Runnable | undefined>();
  // An uncaught error ends a test or hook at once, so Mocha blames it again when it does finish.
  const interrupted = new WeakSet<Runnable>();

  for (const name of ['loadFiles', 'loadFilesAsync'] as const) {
    const load = Mocha.prototype[name];
    Mocha.prototype[name] = function (...args) {
      listener.filesLoading(this.suite, isLastUse(this));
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

  runner.fail = function (runnable, thrown, force) {
    const error = asError(thrown);
    if (marksOf(error).code === 'ERR_MOCHA_MULTIPLE_DONE' && interrupted.delete(runnable)) return;
    if (!this.fullStackTrace) hideOwnFrames(error);
    fail.call(this, runnable, error, force);
  };

  runner.hook = function (name, done) {
    if (name !== 'beforeAll' && name !== 'afterAll') return hook.call(this, name, done);
    const { suite } = this;
    if (name === 'beforeAll') {
      dropGuards(suite);
      listener.suiteStarting(suite);
    }
    hook.call(this, name, (hookError) => {
      const error = name === 'afterAll' && listener.suiteEnding(suite);
      const wasCutShort = this._opts.dryRun || (suite.bail() && this.failures > 0);
      if (error && !wasCutShort) {
        failAsHook(this, `"after all" hook: verify mocks in "${suite.title || '{root}'}"`, suite, error);
      }
      done(hookError);
    });
  };

  function forgetTest(self: Runner, next?: Runnable): void {
    const test = started.get(self);
    started.set(self, next);
    const error = test && listener.testGone(test);
    if (error) failAsHook(self, `"after each" hook: verify mocks for "${test.title}"`, test.parent, error);
  }

  runner.hookDown = function (name, done) {
    forgetTest(this, this.test);
    listener.testStarting(this.test);
    hookDown.call(this, name, done);
  };

  runner.runTests = function (suite, done) {
    runTests.call(this, suite, (failedSuite) => {
      forgetTest(this);
      done(failedSuite);
    });
  };
}

/** This copy is the right one, and Mocha would blame a guard for a leak or a stray error that came before it. */
function dropGuards(suite: Suite): void {
  const hooks = suite.getHooks('beforeAll');
  hooks.splice(0, hooks.length, ...hooks.filter(({ fn }) => !(fn && GUARD in fn)));
}

/** Reports a failure that no test can carry, as Mocha fails only tests and hooks. */
function failAsHook(runner: Runner, title: string, parent: Suite, error: unknown): void {
  const hook = Object.assign(new Mocha.Hook(title, () => {}), { parent, ctx: parent.ctx, file: parent.file });
  runner.fail(hook, error);
}
