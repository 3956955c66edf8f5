// A call to `then` is an `await`, as of a query builder.
import { anyArgs, expectCall, niceMock, onCall, resolves, withMocks } from '@expectcall/core';
import { expect, test } from 'vitest';

const error = new Error('down');

function queryWith(action) {
  const query = niceMock();
  onCall(query).then(anyArgs).willByDefault(action);
  return query;
}

test('an action that names no parameter settles the code that waits, and the chain goes on', () =>
  withMocks(async () => {
    const [found, down] = [queryWith(resolves(2)), queryWith(() => Promise.reject(error))];
    expect(await found.then((count) => count + 1)).toBe(3);
    expect(await down.then(undefined, ({ message }) => message)).toBe('down');
  }));

test('an outcome with no callback for it passes down the chain', () =>
  withMocks(async () => {
    expect(await queryWith(resolves(2)).then(null, () => 'caught')).toBe(2);
    await expect(queryWith(() => Promise.reject(error)).then(() => 1, null)).rejects.toBe(error);
  }));

test('an action that gives no promise has its result returned, and calls nobody back', () =>
  withMocks(() => expect(queryWith(() => 'plain').then(expect.unreachable)).toBe('plain')));

test('an action that names its callback is left to call it', () =>
  withMocks(async () => {
    expect(await queryWith(async (_done) => 'own').then(expect.unreachable)).toBe('own');
  }));

test.each([
  ['at once', async (...args) => args[0]('rows')],
  ['later', (...args) => Promise.resolve('rows').then(...args)],
  [
    'and then rejects',
    async (...args) => {
      args[0](await 'rows');
      throw error;
    },
  ],
])('the caller hears once from an action that calls back %s', (_when, action) =>
  withMocks(async () => {
    const heard = [];
    const hear = (outcome) => void heard.push(outcome);
    await Promise.allSettled([queryWith(action).then(hear, hear)]);
    expect(heard).toEqual(['rows']);
  }),
);

test('an action that passes its arguments on passes on a missing callback too', () =>
  withMocks(async () => {
    const query = queryWith((...args) => Promise.resolve('rows').then(...args));
    expect(await query.then(null, () => 'caught')).toBe('rows');
  }));

test('any other method gives its promise, and leaves a callback alone', () =>
  withMocks(async () => {
    const db = niceMock({ defaultAction: resolves('rows') });
    expect(await db.query(expect.unreachable)).toBe('rows');
  }));

test('with no action, the code that waits gets undefined', () =>
  withMocks(async () => {
    const query = niceMock();
    expectCall(query).then(anyArgs);
    expect(await query.then((rows) => [rows])).toEqual([undefined]);
  }));
