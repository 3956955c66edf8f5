// needs: bun
import { afterEach, beforeEach, describe, expect, it, onTestFinished, test } from 'bun:test';
import { expectCall, mock, onCall, returns, strictMock } from '@expectcall/core';
import { swallow } from './careless.js';
import { gate } from './gate.js';

const leaveUnmet = () => void expectCall(mock()).close();

describe('each way to declare a test', () => {
  it('it => unmet', leaveUnmet);
  require('bun:test').test.failing('require => passes', leaveUnmet);
  test.if(true).serial('a chain => unmet', leaveUnmet);
  test.failingIf(true)('failingIf => passes', leaveUnmet);
  test.failingIf(false)('failingIf, with false => unmet', leaveUnmet);
  test.failing.each([1])('failing.each => passes', leaveUnmet);
  test.each([[7]])('each, with done => unmet', (row, done) => {
    expect(row).toBe(7);
    setTimeout(() => done(leaveUnmet()));
  });
  test.todo('todo => skipped');

  describe.each([7])('describe.each, async', async (row) => {
    await Bun.sleep(1);
    const db = mock();
    beforeEach(() => void expectCall(db).query(row));
    test('has its hooks => passes', () => void db.query(7));
  });
});

describe('a hook that the test adds', () => {
  function closeIn(hook) {
    const db = mock();
    expectCall(db).close();
    hook(() => void db.close());
  }

  test('onTestFinished makes the expected call => passes', () => closeIn(onTestFinished));
  test('afterEach makes the expected call => passes', () => closeIn(afterEach));
  test('makes a call that fails => uninteresting', () => onTestFinished(() => void strictMock().close()));
  test.failing('meets the rule of a test that should fail => did-not-fail', () => closeIn(onTestFinished));
});

describe('test.failing waits for afterEach', () => {
  const db = mock();
  let runs = 0;
  afterEach(() => {
    runs++;
    db.close();
  });

  test.failing('which meets its rule => did-not-fail', () => void expectCall(db).close());
  test.failing('or breaks it => passes', () => void expectCall(db).close().times(0));
  test('and runs once for each => passes', () => {
    expectCall(db).close();
    expect(runs).toBe(2);
  });
});

describe('an error in afterEach', () => {
  afterEach(() => {
    throw new Error('own failure');
  });
  test('is shown with the failed calls => own, uninteresting', () => swallow(() => strictMock().close()));
});

describe('a time-out in afterEach', () => {
  const db = mock();
  describe('fails its test', () => {
    afterEach(() => new Promise(() => {}), 20);
    test('that set a default => timeout', () => void onCall(db).version().willByDefault(returns(7)));
  });
  test('and leaves nothing behind => passes', () => expect(db.version()).toBeUndefined());
});

describe.concurrent('the hooks of concurrent tests', () => {
  const db = mock();
  const secondDone = gate();
  beforeEach(async () => {
    await Bun.sleep(1);
    expectCall(db).query();
    expectCall(db).close();
  });
  afterEach(() => void db.close());

  test('are met by one => passes', async () => {
    await secondDone.opened;
    db.query();
  });
  test('and not by the other => unmet', () => void setTimeout(secondDone.open, 1));
});
