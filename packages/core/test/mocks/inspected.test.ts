// Mocks in the hands of real libraries that look at what they are given.
import { PassThrough, Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import {
  _,
  anyArgs,
  callReal,
  callsOf,
  captor,
  deferred,
  doAll,
  expectCall,
  invokeArgument,
  mock,
  niceMock,
  onCall,
  resolves,
  returnsThis,
  saveArg,
  spy,
  strictMock,
  stub,
  withMocks,
} from '@expectcall/core';
import mongoose from 'mongoose';
import { describe, expect, test, vi } from 'vitest';
import { isReactive, isRef, markRaw, reactive, ref, shallowRef, toRaw, unref } from 'vue';
import { kindsOf, quietly, warningsOf } from '../outcomes';

const rows = [{ id: 7 }];
const error = new Error('down');

describe.each([
  ['a type', () => niceMock()],
  ['a deep type', () => niceMock({ deep: true })],
  ["Mongoose's Query", () => niceMock(mongoose.Query)],
])('awaiting a mock of %s', (_name, create) => {
  test.each([
    ['.resolves()', (rule) => rule.resolves(rows)],
    ['resolves() in doAll()', (rule) => rule.willOnce(doAll(saveArg(0, captor()), resolves(rows)))],
    ['an async function', (rule) => rule.willOnce(async () => rows)],
    ['invokeArgument()', (rule) => rule.willOnce(invokeArgument(0, rows))],
    [
      'an action that passes the callbacks on',
      (rule) => rule.willOnce((...args) => Promise.resolve(rows).then(...args)),
    ],
    [
      'an action that calls back later',
      (rule) => rule.willOnce(async (done) => void setTimeout(done, 1, rows)),
    ],
  ])('gives what %s says, once', (_title, finish) =>
    withMocks(async () => {
      const [query, other, seen] = [create(), create(), vi.fn(() => 'next')];
      finish(expectCall(query).then(anyArgs));
      finish(onCall(other).then(anyArgs));
      expect(await query).toBe(rows);
      await new Promise((resolve) => other.then((value) => resolve(seen(value))));
      await new Promise((resolve) => setTimeout(resolve, 5));
      expect(seen.mock.calls).toEqual([[rows]]);
    }),
  );

  test('rejects, chains, waits for a deferred(), and gives undefined with no action', () =>
    withMocks(async () => {
      const [query, reply] = [create(), deferred()];
      onCall(query).then(anyArgs).rejects(error);
      await expect(async () => await query).rejects.toThrow(error);
      await expect(query.then(() => 1)).rejects.toBe(error);
      expect(await query.then(undefined, () => 'caught')).toBe('caught');
      onCall(query).then(anyArgs).willOnce(reply);
      const length = query.then(({ length }) => length);
      reply.resolve(rows);
      expect(await length).toBe(1);
      expectCall(query).then(anyArgs);
      onCall(query).then(anyArgs).resolves();
      expect(await query).toBe(undefined);
    }));
});

test('a class with a then settles with no rule, also at the end of a chain', async () => {
  expect(await niceMock(mongoose.Query)).toBe(undefined);
  expect(await niceMock(mongoose.Query, { defaultAction: returnsThis() }).sort().limit(1)).toBe(undefined);
  expect(await niceMock(mongoose.Query, { defaultAction: resolves(rows) })).toBe(rows);
});

test('a stub of a thenable settles with no rule', () =>
  withMocks(async () => {
    expect(await stub(new mongoose.Query(), 'then')).toBe(undefined);
  }));

test("a delegate's own then is left to settle the caller", () =>
  withMocks(async () => {
    const query = niceMock({ delegate: Promise.resolve(rows) });
    expectCall(query).then(anyArgs).willOnce(callReal());
    expect(await query).toBe(rows);
  }));

test.each([false, true])('Vue leaves a strict mock as it is, with deep: %s', (deep) => {
  const warnings = warningsOf(() => {
    const api = strictMock({ deep });
    for (const same of [toRaw(api), ref(api).value, shallowRef(api).value, unref(api), reactive({ api }).api])
      expect(same === api).toBe(true);
    expect([isRef(api), isReactive(api), markRaw(api) === api]).toEqual([false, false, true]);
    expect(callsOf(api)).toEqual([]);
  });
  expect(warnings).toEqual([]);
});

describe("Node's streams", () => {
  test('pipeline writes to a mock of a stream', () =>
    withMocks(async () => {
      const stream = new PassThrough({ encoding: 'utf8' });
      const sink = niceMock({ delegate: stream });
      await pipeline(Readable.from(['tea']), sink);
      expect(stream.read()).toBe('tea');
    }));

  test('pipeline reads from one, and finished waits for one', () =>
    withMocks(async () => {
      const [source, sink] = [niceMock({ delegate: Readable.from(['tea']) }), new PassThrough()];
      await Promise.all([pipeline(source, sink), finished(source)]);
      expect(`${sink.read()}`).toBe('tea');
    }));
});

test('a name that may be a real method stays one', () => {
  const job = niceMock();
  for (const name of ['schedule', 'closed', 'destroyed', 'subscribe']) job[name]();
  expect(callsOf(job)).toHaveLength(4);
});

test('a deep member may be named calls, and is no Jasmine spy', () => {
  quietly(() => {
    const phone = mock({ deep: true });
    expectCall(phone.api.calls).create({ to: _ }).returns('queued');
    expectCall(phone).api.calls('CA1');
    expect(phone.api.calls.create({ to: '112' })).toBe('queued');
    phone.api.calls('CA1');
    expect(phone.api.calls.all).toBe(undefined);
    onCall(phone.api.calls).all().returns(rows);
    expect(phone.api.calls.all()).toBe(rows);
  });
});

describe('the language disposes of a mock', () => {
  // A compiler would rewrite the syntax.
  const use = new Function('resource', '{ using held = resource; }');
  const useAsync = new Function('resource', 'return (async () => { await using held = resource; })()');

  test.each([
    ['using', use],
    [
      'DisposableStack',
      (resource) => [new DisposableStack()].map((stack) => [stack.use(resource), stack.dispose()]),
    ],
  ])('with %s', (_name, dispose) => {
    const run = (times) => () => {
      const file = strictMock();
      expectCall(file)[Symbol.dispose]().times(times);
      dispose(file);
      expect(file[Symbol.dispose]).toHaveBeenCalledTimes(1);
      expect(callsOf(file[Symbol.dispose])).toHaveLength(1);
    };
    expect([kindsOf(run(1)), kindsOf(run(2))]).toEqual([[], ['unsatisfied']]);
  });

  test('and of an object that is spied on', () => {
    withMocks(() => {
      const file = spy({ [Symbol.dispose]() {} });
      expectCall(file)[Symbol.dispose]();
      use(file);
    });
  });

  test('with await using', () =>
    withMocks(async () => {
      const file = strictMock();
      expectCall(file)[Symbol.asyncDispose]().resolves().awaited();
      await useAsync(file);
    }));
});
