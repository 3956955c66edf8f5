import { promisify } from 'node:util';
import {
  _,
  callReal,
  callsOf,
  doDefault,
  expectCall,
  mock,
  onCall,
  onGet,
  returns,
  spy,
  stub,
  withMocks,
} from '@expectcall/core';
import { expect, test } from 'vitest';
import { kindsOf, misuseOf, openFile } from '../outcomes';

function createDisk() {
  const ran = [];
  const disk = {
    remove: (path) => ran.push(path),
    read: async (path) => ran.push(path),
    exec: Object.assign((path) => ran.push(path), { [promisify.custom]: async (path) => ran.push(path) }),
    get free() {
      return ran.push('free');
    },
    set free(_bytes) {
      ran.push('set free');
    },
    File: class {
      constructor(path) {
        ran.push(path);
      }
    },
  };
  return { disk, ran };
}

test('a call that no rule gives an action runs nothing, until the scope ends', () => {
  const { disk, ran } = createDisk();
  const { remove } = disk;
  withMocks(() => {
    onCall(stub(disk, 'remove')).remove('a').willByDefault(returns(7));
    onCall(disk).remove('b').willByDefault(doDefault());
    expect(['a', 'b', 'c'].map((path) => disk.remove(path))).toEqual([7, undefined, undefined]);
    expect(callsOf(disk)).toHaveLength(3);
  });
  expect(ran).toEqual([]);
  expect(disk.remove).toBe(remove);
});

test('nor does a failed call that goes on', () => {
  const { disk, ran } = createDisk();
  const body = () => {
    expectCall(stub(disk)).remove(_).times(0);
    disk.remove('a');
  };
  expect(kindsOf(body, { failFast: false })).toEqual(['excess-call']);
  expect(ran).toEqual([]);
});

test('callReal() runs the real member', () => {
  const { disk, ran } = createDisk();
  withMocks(() => {
    expectCall(stub(disk)).remove('a').willOnce(callReal());
    expect(disk.remove('a')).toBe(1);
  });
  expect(ran).toEqual(['a']);
});

test('an async member resolves', async () => {
  const { disk, ran } = createDisk();
  await withMocks(() => expect(stub(disk).read('a')).resolves.toBeUndefined());
  expect(ran).toEqual([]);
});

test('the promisified form resolves, and is what callReal() runs', async () => {
  const { disk, ran } = createDisk();
  await withMocks(async () => {
    onCall(stub(disk)).exec('real').willByDefault(callReal());
    await expect(promisify(disk.exec)('a')).resolves.toBeUndefined();
    await expect(promisify(disk.exec)('real')).resolves.toBe(1);
  });
  expect(ran).toEqual(['real']);
});

test('constructors, getters and setters stay unrun too', () => {
  const { disk, ran } = createDisk();
  const { File } = disk;
  withMocks(() => {
    stub(disk, 'File', 'free');
    expect(new disk.File('a')).toBeInstanceOf(File);
    disk.free = 1;
    expect(disk.free).toBeUndefined();
    onGet(disk, 'free').willByDefault(returns(5));
    expect(disk.free).toBe(5);
  });
  expect(ran).toEqual([]);
});

test('a spy from an outer scope is a stub only inside', () => {
  const { disk, ran } = createDisk();
  withMocks(() => {
    spy(disk);
    withMocks(() => void stub(disk, 'remove').remove('inside'));
    disk.remove('outside');
  });
  expect(ran).toEqual(['outside']);
});

test('a spy on a stub leaves it a stub', () => {
  const { disk, ran } = createDisk();
  withMocks(() => {
    stub(disk);
    withMocks(() => void spy(disk).remove('a'));
  });
  expect(ran).toEqual([]);
});

test('concurrent tests each get what they asked for', () => {
  const { disk, ran } = createDisk();
  const { open, end } = openFile();
  const [stubbing, spying] = [open(), open()];
  stubbing.run(() => stub(disk, 'remove'));
  spying.run(() => spy(disk, 'remove'));
  stubbing.run(() => disk.remove('stubbed'));
  spying.run(() => disk.remove('spied'));
  end(spying);
  stubbing.run(() => disk.remove('still stubbed'));
  expect(ran).toEqual(['spied']);
});

test('a misuse speaks of stub()', () => {
  expect(misuseOf(() => stub(null))).toContain("stub(console, 'error')");
  expect(misuseOf(() => stub({ port: 80 }))).toContain("stub(object, 'key')");
  expect(misuseOf(() => stub(mock()))).toContain('without stub()');
});
