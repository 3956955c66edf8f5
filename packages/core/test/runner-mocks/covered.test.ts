// A rule on a runner's spy, and then a spy or stub of ours over the same member.
import { expectCall, spy, stub } from '@expectcall/core';
import { ModuleMocker } from 'jest-mock';
import { expect, test } from 'vitest';
import { kindsOf, swallow } from '../outcomes';
import { watched } from './libraries';

test.each([
  ['a spy passes it on', spy, false, 1, []],
  ['a spy passes it on to be forbidden', spy, false, 0, ['excess-call']],
  ['a stub keeps it', stub, false, 0, ['misuse']],
  ['a spy that outlasts a restore keeps it', spy, true, 0, ['misuse']],
  ['a stub that outlasts a restore keeps it', stub, true, 0, ['misuse']],
])('the call is judged or reported where %s', (_name, cover, restores, times, kinds) => {
  const runner = watched(new ModuleMocker(globalThis));
  const found = kindsOf(() => {
    const files = { rm() {} };
    runner.spyOn(files, 'rm');
    expectCall(files).rm().times(times);
    cover(files, 'rm');
    if (restores) runner.restoreAllMocks();
    swallow(() => files.rm());
  });
  expect(found).toEqual(kinds);
});
