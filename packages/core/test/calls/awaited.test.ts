import {
  _,
  anyNumber,
  deferred,
  expectCall,
  inSequence,
  mock,
  untilSatisfied,
  withMocks,
} from '@expectcall/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { kindsIn, linesFromHere, thrownBy } from '../outcomes';

const { setTimeout } = globalThis;
const sleep = () => new Promise((resolve) => setTimeout(resolve, 10));
const log = () => {};
const error = new Error('down');

const outcomeOf = (body) => withMocks(body).then(log, (thrown) => thrown);

function transaction(code, finish = (rule) => rule.resolves(1)) {
  return outcomeOf(async () => {
    const db = mock({ name: 'db' });
    inSequence(() => {
      finish(expectCall(db).insert(_)).awaited();
      expectCall(db).commit();
    });
    await code(db);
  });
}

afterEach(() => void vi.useRealTimers());

describe.each([
  ['real', log],
  ['fake', vi.useFakeTimers],
])('under %s timers', (_name, setTimers) => {
  const idle = async () => {
    for (let count = 0; count < 50; count++) await null;
  };

  test.each([
    ['no await', (db) => [db.insert(1), db.commit()]],
    ['other awaits between', async (db) => [db.insert(1), await idle(), db.commit()]],
    ['a timer between', async (db) => [db.insert(1), await sleep(), db.commit()]],
    ['a catch', (db) => [db.insert(1).catch(log), db.commit()]],
    ['a catch and a timer', async (db) => [db.insert(1).catch(log), await sleep(), db.commit()]],
    ['a then that is not waited for', async (db) => [db.insert(1).then(log), await idle(), db.commit()]],
    [
      'forEach',
      async (db) => [[1].forEach(async (row) => void (await db.insert(row))), await idle(), db.commit()],
    ],
  ])('%s fails', async (_title, code) => {
    setTimers();
    const { failures, message } = await transaction(code);
    expect(failures[0].kind).toBe('unexpected-call');
    expect(message).toMatch(/the promise of the call at awaited\.test\.ts:\d+ was not awaited/);
  });

  const helper = async (db) => db.insert(1);

  test.each([
    ['await', async (db) => [expect(await db.insert(1)).toBe(1), db.commit()]],
    ['then', (db) => db.insert(1).then(() => db.commit())],
    ['finally', (db) => db.insert(1).finally(() => db.commit())],
    ['an async helper', async (db) => [await helper(db), db.commit()]],
    ['Promise.all', async (db) => [await Promise.all([db.insert(1), null]), db.commit()]],
    ['an awaited catch', async (db) => [await db.insert(1).catch(log), db.commit()]],
    [
      'an await after it has settled',
      async (db) => {
        const inserted = db.insert(1);
        await sleep();
        await inserted;
        db.commit();
      },
    ],
  ])('%s passes', async (_title, code) => {
    setTimers();
    expect(await transaction(code)).toBe(undefined);
  });

  test.each([
    ['awaited', async (db) => [await expect(db.insert(1)).rejects.toBe(error), db.commit()]],
    ['caught', (db) => db.insert(1).catch(() => db.commit())],
  ])('a rejection that is %s passes', async (_title, code) => {
    setTimers();
    expect(await transaction(code, (rule) => rule.rejects(error))).toBe(undefined);
  });
});

test.each(['resolves', 'rejects'])('a promise that %s with no subscriber is unmet', async (clause) => {
  const relative = linesFromHere();
  const failure = await outcomeOf(async () => {
    const db = mock({ name: 'db' });
    expectCall(db).insert(_)[clause](error).awaited();
    db.insert(1);
    await sleep();
  });
  expect(kindsIn(failure)).toEqual(['unsatisfied']);
  expect(relative(failure.message)).toBe(`Unmet expectation: db.insert(_)  (line +3)
  expected once, called once
  the promise of the call at line +4 was not awaited: nothing waited for its result. Await it, or return it.`);
});

test('each call must be awaited, whatever the count', async () => {
  const failure = await outcomeOf(async () => {
    const db = mock();
    expectCall(db).insert(_).times(anyNumber()).awaited();
    await db.insert(1);
    await db.insert(2);
    db.insert(3).then(log);
  });
  expect(failure.message).toContain('it had a subscriber, but was still pending');
});

test('an action that throws leaves nothing to await', async () => {
  const code = (db) => [expect(thrownBy(() => db.insert(1))).toBe(error), db.commit()];
  expect(await transaction(code, (rule) => rule.throws(error))).toBe(undefined);
});

test("it follows the action's own promise, and untilSatisfied follows it", () =>
  withMocks(async () => {
    const [db, reply, seen] = [mock(), deferred(), []];
    expectCall(db).insert(_).willOnce(reply).awaited();
    const waiting = untilSatisfied().then(() => seen.push('satisfied'));
    const inserted = db.insert(1);
    expect(inserted).toBeInstanceOf(Promise);
    inserted.then((id) => seen.push(id));
    await sleep();
    expect(seen).toEqual([]);
    reply.resolve(7);
    await waiting;
    expect(seen).toEqual([7, 'satisfied']);
  }));

test("on a runner's mock, the runner's own subscription is none, and the line is the caller's", async () => {
  const relative = linesFromHere();
  const failure = await outcomeOf(async () => {
    const save = vi.fn();
    expectCall(save)().awaited();
    save();
    await sleep();
  });
  expect(relative(failure.message)).toContain('the call at line +4 was not awaited: nothing waited');
});

test('a rejection is not awaited by a then that has no callback for it', async () => {
  const code = async (db) => {
    // The chain's own rejection is nobody's business here.
    Promise.prototype.then.call(db.insert(1).then(log), undefined, log);
    await sleep();
    db.commit();
  };
  const failure = await transaction(code, (rule) => rule.rejects(error));
  expect(failure.message).toContain('was not awaited');
});

test('untilSatisfied ends as soon as the last promise has been awaited', () =>
  withMocks(async () => {
    const db = mock();
    expectCall(db).insert(_).awaited();
    let isSatisfied = false;
    untilSatisfied(db).then(() => {
      isSatisfied = true;
    });
    await db.insert(1);
    await sleep();
    expect(isSatisfied).toBe(true);
  }));

describe("with the fake timers' async helpers", () => {
  const pause = (time) => new Promise((resolve) => globalThis.setTimeout(resolve, time, 'timeout'));

  test.each([
    ['runAllTimersAsync', () => vi.runAllTimersAsync()],
    ['advanceTimersByTimeAsync', () => vi.advanceTimersByTimeAsync(1000)],
  ])('%s gets through calls and pauses in any mix', (_name, advance) =>
    withMocks(async () => {
      vi.useFakeTimers();
      const api = mock();
      expectCall(api).get().resolves('data').times(5).awaited();
      const work = (async () => {
        for (const time of [100, 200]) [await api.get(), await api.get(), await pause(time)];
        return Promise.race([api.get(), pause(500)]);
      })();
      await advance();
      expect(await work).toBe('data');
    }),
  );
});

test('on then, the call is the waiting', () =>
  withMocks(async () => {
    const query = mock();
    expectCall(query).then(_, _).resolves([]).awaited();
    expect(await query).toEqual([]);
  }));
