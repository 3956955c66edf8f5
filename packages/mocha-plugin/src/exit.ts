// Global teardown comes after the run, and under `--parallel` global set-up is in a process that has no run.
// No hook or reporter is left to verify them, so their two entry points are wrapped, and the process's exit does.
// The same goes for the set-up files, unless a run is known to be the last thing that needs them.
import type { RunnerScope } from '@expectcall/core/runner';
import { Mocha } from './internals';

/** The scopes that outlast a run. */
export interface Outlasting {
  openFixtures(): RunnerScope;
  /** Ends the scope of the set-up files, and returns its failed calls. */
  abandonSetUp(): unknown;
}

export function verifyAtExit({ openFixtures, abandonSetUp }: Outlasting): void {
  let fixtures: RunnerScope | undefined;

  process.once('exit', (code) => {
    const found = {
      'a global fixture': fixtures?.close().mockError,
      // A file that failed to load has shown its error, and the main process speaks for its workers.
      'a set-up file': !code && !process.env.MOCHA_WORKER_ID && abandonSetUp(),
    };
    const failures = Object.entries(found).filter(([, error]) => error);
    for (const [place, error] of failures) console.error(`In ${place}: ${(error as Error).stack}`);
    // Mocha's own listener would overwrite `process.exitCode`.
    if (failures.length > 0) process.exit(1);
  });

  for (const name of ['runGlobalSetup', 'runGlobalTeardown'] as const) {
    const original = Mocha.prototype[name];
    Mocha.prototype[name] = function (...args) {
      if (name === 'runGlobalSetup' && !this.options.parallel) return original.apply(this, args);
      fixtures ??= openFixtures();
      return fixtures.run(original, this, args);
    };
  }
}
