import { UsageError } from '@expectcall/core/runner';
import { verifyAtExit } from './exit';
import { missingInternals, type Runnable } from './internals';
import { GUARD, listen } from './listener';
import { createScopes } from './scopes';

type Scopes = ReturnType<typeof createScopes>;

const LOADED = Symbol.for('expectcall.mocha-plugin');

function cannotAttach(reason: string): UsageError {
  return new UsageError(
    `@expectcall/mocha-plugin can't attach: ${reason}.\n` +
      'It needs one copy of Mocha 10, 11 or 12, started with:\n' +
      '  --require @expectcall/mocha-plugin',
  );
}

function attach(): Scopes {
  const missing = missingInternals();
  if (missing.length > 0) throw cannotAttach(`this version of Mocha has no ${missing.join(', ')}`);
  const scopes = createScopes();
  listen(scopes);
  verifyAtExit(scopes);
  Object.defineProperty(globalThis, LOADED, { value: scopes });
  return scopes;
}

const scopes = (globalThis as { [LOADED]?: Scopes })[LOADED] ?? attach();

/**
 * The root hooks that Mocha picks up from `--require @expectcall/mocha-plugin`. Pass them yourself only
 * when you start Mocha from code.
 *
 * @example new Mocha({ rootHooks: mochaHooks });
 */
export const mochaHooks: { beforeAll(): void } = {
  beforeAll: function expectcall(this: { test: Runnable }) {
    if (!scopes.isRunning(this.test.parent)) {
      throw cannotAttach('the tests are run by another copy of Mocha than the one that the plugin imports');
    }
  },
};
Object.defineProperty(mochaHooks.beforeAll, GUARD, { value: true });
