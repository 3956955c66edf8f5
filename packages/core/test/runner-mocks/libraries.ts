// The real libraries whose mock functions take rules.
import { watchMocker } from '@expectcall/core/runner';
import { ModuleMocker } from 'jest-mock';
import { ModuleMocker as ModuleMocker29 } from 'jest-mock-29';
import { vi } from 'vitest';
import * as spy3 from 'vitest-spy-3';
import * as spy4 from 'vitest-spy-4';

/** What `vi` makes of this version's package. */
function vitest3() {
  const each = (method) => () => {
    for (const fn of [...spy3.mocks].reverse()) fn[method]();
  };
  spy3.mocks.clear();
  return {
    fn: spy3.fn,
    spyOn: spy3.spyOn,
    clearAllMocks: each('mockClear'),
    resetAllMocks: each('mockReset'),
    restoreAllMocks: each('mockRestore'),
  };
}

/** As a plugin does. */
export function watched(mocker) {
  watchMocker(mocker);
  return mocker;
}

/** Each makes an object with the methods of `jest` or `vi`. */
export const MOCKERS = Object.entries({
  'Jest 29': () => new ModuleMocker29(globalThis),
  'Jest 30': () => new ModuleMocker(globalThis),
  'Vitest 3': vitest3,
  'Vitest 4': () => ({ ...spy4 }),
  'Vitest 5': () => ({ ...vi }),
});
