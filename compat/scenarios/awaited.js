import assert from 'node:assert/strict';
import { _, expectCall, inSequence, mock } from '@expectcall/core';
import { afterAll, beforeAll, describe, test, useFakeTimers } from './runner.js';

const log = () => {};
const error = new Error('down');

function transaction(finish = (rule) => rule.resolves(1)) {
  const db = mock();
  inSequence(() => {
    finish(expectCall(db).insert(_)).awaited();
    expectCall(db).commit();
  });
  return db;
}

const CODE = {
  'no await': (db) => [db.insert(1), db.commit()],
  'other awaits': async (db) => [db.insert(1), await null, await null, await null, db.commit()],
  'a catch': (db) => [db.insert(1).catch(log), db.commit()],
  forEach: (db) => [[1].forEach(async (row) => void (await db.insert(row))), db.commit()],
  await: async (db) => [assert.equal(await db.insert(1), 1), db.commit()],
  'a then': (db) => db.insert(1).then(() => db.commit()),
  'a helper': async (db) => [await (async () => db.insert(1))(), db.commit()],
  'Promise.all': async (db) => [await Promise.all([db.insert(1)]), db.commit()],
};
const run = (name) => async () => void (await CODE[name](transaction()));

async function awaitRejection() {
  const db = transaction((rule) => rule.rejects(error));
  await assert.rejects(db.insert(1), { message: 'down' });
  db.commit();
}

function dropRejection() {
  const db = mock();
  expectCall(db).insert(_).rejects(error).awaited();
  db.insert(1);
}

describe('under real timers', () => {
  test('no await => out-of-order, not-awaited', run('no await'));
  test('a promise with no subscriber => unmet, not-awaited', dropRejection);
  test('await => passes', run('await'));
  test('an awaited rejection => passes', awaitRejection);
});

describe('under fake timers', () => {
  let timers;
  beforeAll(() => {
    timers = useFakeTimers();
  });
  afterAll(() => timers.restore());

  test('no await, faked => out-of-order, not-awaited', run('no await'));
  test('other awaits between => out-of-order, not-awaited', run('other awaits'));
  test('a catch => out-of-order, not-awaited', run('a catch'));
  test('an async callback in forEach => out-of-order, not-awaited', run('forEach'));
  test('a promise with no subscriber, faked => unmet, not-awaited', dropRejection);
  test('await, faked => passes', run('await'));
  test('a then => passes', run('a then'));
  test('an async helper => passes', run('a helper'));
  test('Promise.all => passes', run('Promise.all'));
  test('an awaited rejection, faked => passes', awaitRejection);
});
