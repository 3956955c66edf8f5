import { type Expected, UsageError, watchMocker } from '@expectcall/core/runner';
import { exported, isRefused, native, runtime, state } from './bun';
import { extendExpect } from './expect';
import { createScopes } from './scopes';
import { wrapModule } from './wrap';

declare module 'bun:test' {
  interface Matchers<T> {
    /**
     * Checks the value against an expectcall matcher, and fails with the matcher's explanation.
     *
     * @example expect(order.cents).toSatisfyMatcher(allOf(gt(0), lt(500)));
     */
    toSatisfyMatcher(matcher: Expected<Awaited<T>>): void;
  }
}

function cannotAttach(reason: string): UsageError {
  return new UsageError(
    `@expectcall/bun-plugin can't attach: ${reason}.\n` +
      'It needs Bun 1.3.5 or later, and these lines in bunfig.toml:\n' +
      '  [test]\n' +
      '  preload = ["@expectcall/bun-plugin"]',
  );
}

function attach(): void {
  if (!runtime) throw cannotAttach('it was loaded outside Bun');
  if (runtime.semver.satisfies(runtime.version, '<1.3.5'))
    throw cannotAttach(`this is Bun ${runtime.version}`);
  if (state.attachedFor === runtime.main) return;
  // Only a preload may declare a hook and no block.
  const isPreload =
    !isRefused(() => native.beforeAll(() => {})) && isRefused(() => native.describe.skip('', () => {}));
  if (!isPreload && state.attachedFor !== undefined) return;
  if (!isPreload) throw cannotAttach('it was not preloaded by `bun test`');

  state.attachedFor = runtime.main;
  for (const api of [exported, native.jest, native.vi, native.mock]) watchMocker(api);
  extendExpect();
  wrapModule(createScopes());
}

attach();
