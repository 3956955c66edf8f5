// Global teardown comes after the run, and under `--parallel` global set-up is in a process that has no run.
// No hook or reporter is left to verify them, so their two entry points are wrapped, and the process's exit does.
import type { RunnerScope } from '@expectcall/core/runner';
import { Mocha } from './internals';

export function verifyGlobalFixtures(open: () => RunnerScope): void {
  let scope: RunnerScope | undefined;

  function verify(): void {
    const mockError = scope?.close().mockError;
    if (!mockError) return;
    console.error(`In a global fixture: ${mockError.stack}`);
    // Mocha's own listener would overwrite `process.exitCode`.
    process.exit(1);
  }

  for (const name of ['runGlobalSetup', 'runGlobalTeardown'] as const) {
    const original = Mocha.prototype[name];
    Mocha.prototype[name] = function (...args) {
      if (name === 'runGlobalSetup' && !this.options.parallel) return original.apply(this, args);
      if (!scope) process.once('exit', verify);
      scope ??= open();
      return scope.run(original, this, args);
    };
  }
}
