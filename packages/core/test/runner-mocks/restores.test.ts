// Our spies and rules, when another library restores its own spy on the same member.
import { _, callReal, expectCall, spy, stub } from '@expectcall/core';
import sinon from 'sinon';
import { afterEach, describe, expect, test } from 'vitest';
import { kindsOf, openFile, swallow } from '../outcomes';
import { MOCKERS, watched } from './libraries';

afterEach(() => sinon.restore());

/** Each spies on `remove`, and gives what restores it. */
const RESTORES = [
  ...MOCKERS.flatMap(([name, create]) => [
    [
      `${name}: mockRestore`,
      (disk) => {
        const fn = create().spyOn(disk, 'remove');
        return () => fn.mockRestore();
      },
    ],
    [
      `${name}: restoreAllMocks`,
      (disk) => {
        const runner = watched(create());
        runner.spyOn(disk, 'remove');
        return () => runner.restoreAllMocks();
      },
    ],
  ]),
  ['a sinon stub', (disk) => sinon.stub(disk, 'remove') && (() => sinon.restore())],
  ['a sinon fake', (disk) => sinon.replace(disk, 'remove', sinon.fake()) && (() => sinon.restore())],
];

class Disk {
  removed = [];
  remove(path) {
    return this.removed.push(path);
  }
}

describe.each(RESTORES)('%s', (_name, spyOn) => {
  const { remove } = Disk.prototype;

  test.each([
    ['an inherited member', () => new Disk()],
    ['an own member', () => ({ removed: [], remove })],
  ])('leaves our stub on %s, until the scope ends', (_title, create) => {
    const disk = create();
    const body = () => {
      const restore = spyOn(disk);
      expectCall(stub(disk, 'remove')).remove('forbidden').times(0);
      expectCall(disk).remove('faked');
      restore();
      disk.remove('faked');
      expectCall(disk).remove('real').willOnce(callReal());
      disk.remove('real');
      swallow(() => disk.remove('forbidden'));
    };
    expect(kindsOf(body)).toEqual(['excess-call']);
    expect(disk.removed).toEqual(['real']);
    expect(Object.getOwnPropertyDescriptors(disk).remove).toEqual(
      Object.getOwnPropertyDescriptors(create()).remove,
    );
  });

  test("leaves a rule on the library's own function", () => {
    const disk = { removed: [], remove };
    const body = () => {
      const restore = spyOn(disk);
      expectCall(disk).remove(_).times(0);
      restore();
      swallow(() => disk.remove('a'));
    };
    expect(kindsOf(body)).toEqual(['excess-call']);
    expect(disk.remove).toBe(remove);
  });

  test.each([
    ['our spy', (disk) => spy(disk, 'remove')],
    ['a rule', (disk) => disk],
  ])('in a teardown, takes %s away', (_title, target) => {
    const disk = new Disk();
    const { open, end } = openFile();
    const scope = open();
    scope.run(() => {
      const restore = spyOn(disk);
      expectCall(target(disk)).remove(_).times(0);
      scope.tearDown();
      restore();
      disk.remove('temporary files');
    });
    expect([end(scope), disk.removed, disk.remove]).toEqual([[], ['temporary files'], remove]);
  });
});
