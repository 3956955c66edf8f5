import assert from 'node:assert';
import { inspect } from 'node:util';
import {
  _,
  callsOf,
  expectCall,
  mock,
  mockFunction,
  niceMock,
  onCall,
  returns,
  spy,
  strictMock,
  throws,
  UsageError,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test, vi } from 'vitest';
import { swallow } from '../outcomes';

class Mailer {
  send() {}
  [inspect.custom]() {}
}

describe.each([
  ['a type', () => strictMock({ name: 'mailer' })],
  ['a class', () => strictMock(Mailer, { name: 'mailer' })],
  ['a type, deep', () => strictMock({ name: 'mailer', deep: true })],
  ['a function', () => mockFunction({ name: 'mailer', mode: 'strict' })],
])('a strict mock of %s', (_name, create) => {
  test('is awaited, printed, snapshotted and passed on, with no call recorded', async () => {
    await withMocks(async () => {
      const mailer = create();
      expect(await mailer).toBe(mailer);
      expect([`${mailer}`, inspect({ mailer })]).toEqual(['mailer', '{ mailer: mailer }']);
      expect(JSON.stringify({ mailer })).toBe(typeof mailer === 'function' ? '{}' : '{"mailer":{}}');
      expect(() => expect([mailer]).toEqual([1])).toThrow();
      expect(mailer).toMatchSnapshot();
      const queue = strictMock();
      expectCall(queue).add(mailer, { mailer });
      queue.add(mailer, { mailer });
      expect(callsOf(mailer)).toEqual([]);
    });
  });

  test('equals only itself to other libraries', () => {
    const [one, other] = [create(), create()];
    expect({ one }).toEqual({ one });
    expect(one).not.toEqual(other);
    expect(one).not.toEqual({});
    assert.notDeepStrictEqual(one, other);
    expect(Object.getPrototypeOf(one)).not.toBe(Object.prototype);
  });
});

describe("the runner's assertions on mock functions", () => {
  test.each([
    ['a method', () => niceMock().add],
    ['a deep method', () => niceMock({ deep: true }).math.add],
    ['a spy', () => spy({ add() {} }).add],
  ])('read %s', (_name, create) => {
    withMocks(() => {
      const add = create();
      const [self, error] = [{}, new Error()];
      expect(add).not.toHaveBeenCalled();
      onCall(add)(_, _).willOnce(throws(error)).willOnce(returns(7));
      swallow(() => add.call(self, 1, 2));
      add.call(self, 3, 4);
      expect(add).toHaveBeenCalledTimes(2);
      expect(add).toHaveBeenCalledWith(1, 2);
      expect(add).toHaveBeenLastCalledWith(3, 4);
      expect(add).toHaveReturnedWith(7);
      expect(add.mock).toMatchObject({
        lastCall: [3, 4],
        contexts: [self, self],
        results: [{ type: 'throw', value: error }, { type: 'return' }],
      });
      expect(() => expect(add).toHaveBeenCalledWith(5, 6)).toThrow(/\.add/);
      expect(() => expect(add).not.toHaveResolved()).toThrow(UsageError);
      add.mockClear();
      expect(add).not.toHaveBeenCalled();
    });
  });

  test('see the order of calls across mocks, and take no object for a function', () => {
    withMocks(() => {
      const db = niceMock();
      db.open();
      db.close();
      expect(db.open).toHaveBeenCalledBefore(db.close);
      expect([vi.isMockFunction(db.open), '_isMockFunction' in mock()]).toEqual([true, false]);
    });
  });
});
