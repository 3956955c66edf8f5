import { mock as tracker } from 'node:test';
import { _, callsOf, expectCall, onCall, withMocks } from '@expectcall/core';
import { afterEach, expect, test } from 'vitest';
import { kindsOf, swallow } from '../outcomes';
import { watched } from './libraries';

watched(Object.getPrototypeOf(tracker));
afterEach(() => tracker.reset());

test('each way to give an implementation answers the calls with no action, and all are judged', () => {
  const fn = tracker.fn(
    () => 'original',
    () => 'first two',
    { times: 2 },
  );
  fn.mock.mockImplementationOnce(() => 'once');
  withMocks(() => {
    expectCall(fn)(_).times(5);
    onCall(fn)('ours').returns('ours');
    expect([1, 2, 3, 'ours'].map((arg) => fn(arg))).toEqual(['once', 'first two', 'original', 'ours']);
    fn.mock.mockImplementation(() => 'changed');
    expect(fn(4)).toBe('changed');
  });
  expect(fn(5)).toBe('changed');
  expect(fn.mock.calls.map(({ result }) => result).slice(2)).toEqual([
    'original',
    'ours',
    'changed',
    'changed',
  ]);
});

test.each([
  ['resetCalls', (fn) => fn.mock.resetCalls()],
  ['restore', (fn) => fn.mock.restore()],
  ['restoreAll', () => tracker.restoreAll()],
  ['reset', () => tracker.reset()],
])('calls are still judged after %s', (_title, change) => {
  const send = () => 'real';
  const mailer = { send };
  const body = (make) => () => {
    const fn = make();
    expectCall(fn)().times(1);
    mailer.send();
    change(fn);
    swallow(() => mailer.send());
  };
  expect(kindsOf(body(() => tracker.method(mailer, 'send')))).toEqual(['excess-call']);
  tracker.reset();
  expect(mailer.send).toBe(send);
  expect(kindsOf(body(() => Object.assign(mailer, { send: tracker.fn() }).send))).toEqual(['excess-call']);
});

test('a class is constructed, and is on record as itself', () => {
  class Client {
    constructor(host) {
      this.host = host;
    }
  }
  const Mocked = tracker.fn(Client);
  withMocks(() => {
    expectCall(Mocked)('a');
    expect(new Mocked('a')).toEqual(new Client('a'));
  });
  expect(Mocked.mock.calls[0].target).toBe(Client);
});

test('callsOf has the calls from before any rule, in order', () => {
  const db = { open: tracker.fn(), close: tracker.fn(() => 'closed') };
  db.close();
  db.open(1);
  expect(callsOf(db)).toEqual([
    { mock: db, method: 'close', args: [], result: 'closed' },
    { mock: db, method: 'open', args: [1], result: undefined },
  ]);
});
