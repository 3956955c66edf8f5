import { getEventListeners } from 'node:events';
import {
  allowLeak,
  expectCall,
  mock,
  mockFunction,
  untilSatisfied,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { afterEach, expect, test, vi } from 'vitest';
import { kindsIn, openFile, swallow } from '../outcomes';

const forever = { timeout: Number.POSITIVE_INFINITY };

/** Says, once pending promises have run, which of the waits have ended. */
function watch(...waits) {
  const states = waits.map(() => 'waiting');
  for (const [index, wait] of waits.entries()) {
    wait.then(
      () => states.splice(index, 1, 'done'),
      (error) => states.splice(index, 1, kindsIn(error).join()),
    );
  }
  return () => new Promise((resolve) => setImmediate(() => resolve([...states])));
}

afterEach(() => vi.useRealTimers());

test('waits for an expectation, a mock, or the whole scope', async () => {
  await withMocks(async () => {
    const [db, mailer, leaky] = [mock(), mock(), mock()];
    const opened = expectCall(db).open().times(2);
    expectCall(db).close();
    expectCall(mailer).send();
    expectCall(leaky).never();
    allowLeak(leaky);
    const states = watch(
      untilSatisfied(opened, forever),
      untilSatisfied(db, forever),
      untilSatisfied(forever),
    );
    db.open();
    expect(await states()).toEqual(['waiting', 'waiting', 'waiting']);
    db.open();
    expect(await states()).toEqual(['done', 'waiting', 'waiting']);
    db.close();
    expect(await states()).toEqual(['done', 'done', 'waiting']);
    expectCall(mailer).flush();
    mailer.send();
    expect(await states()).toEqual(['done', 'done', 'waiting']);
    mailer.flush();
    expect(await states()).toEqual(['done', 'done', 'done']);
    await untilSatisfied();
  });
});

test('rejects at once on a failure, which is reported once', async () => {
  const error = await withMocks(async () => {
    const fn = mockFunction();
    expectCall(fn)(1);
    setImmediate(() => swallow(() => fn(2)));
    await untilSatisfied(fn, forever);
  }).catch((thrown) => thrown);
  expect([kindsIn(error), 'cause' in error]).toEqual([['unexpected-call', 'unsatisfied'], false]);
});

test('rejects when a check point finds the expectation unmet', async () => {
  const { open, end } = openFile();
  const running = open();
  const states = running.run(() => {
    const fn = mockFunction();
    expectCall(fn)();
    const wait = untilSatisfied(fn, forever);
    swallow(() => verifyAndClear(fn));
    return watch(wait);
  });
  expect([await states(), end(running)]).toEqual([['unsatisfied'], ['unsatisfied']]);
});

test('times out in real time under fake timers, and is reported once', async () => {
  vi.useFakeTimers();
  const running = openFile().open();
  const error = await running
    .run(() => untilSatisfied(expectCall(mock()).send(), { timeout: 1 }))
    .catch((thrown) => thrown);
  expect(kindsIn(error)).toEqual(['unsatisfied']);
  expect(running.close({ errors: [error] })).toEqual({ ownErrors: [error], mockError: undefined });
});

test.each([
  [false, ['unsatisfied']],
  [true, []],
])('a timeout that is caught leaves the verdict to verification (called later: %s)', async (calls, kinds) => {
  const verdict = withMocks(async () => {
    const fn = mockFunction();
    expectCall(fn)();
    await expect(untilSatisfied({ timeout: 0 })).rejects.toThrow('gave up after 0 ms');
    if (calls) fn();
  });
  expect(await verdict.then(() => [], kindsIn)).toEqual(kinds);
});

test('ends with the reason of its signal, and lets go of the signal', async () => {
  await withMocks(async () => {
    const fn = mockFunction();
    const controller = new AbortController();
    const { signal } = controller;
    expectCall(fn)();
    const met = untilSatisfied({ ...forever, signal });
    fn();
    await met;
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    expectCall(fn)(1);
    const aborted = untilSatisfied({ ...forever, signal });
    controller.abort('stop');
    await expect(aborted).rejects.toBe('stop');
    await expect(untilSatisfied({ signal })).rejects.toBe('stop');
    fn(1);
  });
});

test('a wait that nobody awaits leaves no timer behind', () => {
  const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length;
  const before = timers();
  const kinds = openFile().test(() => {
    void untilSatisfied(expectCall(mock()).send());
    expect(timers()).toBe(before + 1);
  });
  expect([kinds, timers()]).toEqual([['unsatisfied'], before]);
});
