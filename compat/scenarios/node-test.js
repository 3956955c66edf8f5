// needs: node:test
import assert from 'node:assert/strict';
import { describe, it, test } from 'node:test';
import {
  _,
  callsOf,
  expectCall,
  mock,
  onCall,
  returns,
  spy,
  strictMock,
  untilSatisfied,
} from '@expectcall/core';
import { swallow } from './careless.js';
import { gate } from './gate.js';

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

test('a parent whose rules its subtests meet => passes', async (t) => {
  const db = mock();
  expectCall(db).query().times(2);
  onCall(db).version().willByDefault(returns(7));
  await t.test('one overrides a default => passes', () => {
    db.query();
    onCall(db).version().willByDefault(returns(8));
    assert.equal(db.version(), 8);
  });
  await t.test('the next finds it again => passes', async (inner) => {
    await inner.test('also a level down => passes', () => void db.query());
    assert.equal(db.version(), 7);
  });
});

test('a parent with a broken subtest => subtests', async (t) => {
  await t.test('which is verified by itself => unmet', () => void expectCall(mock()).close());
  await t.test('and spares the next => passes', () => {});
});

test("a parent's own rule => unmet", async (t) => {
  expectCall(mock()).close();
  await t.test('spares its subtest => passes', () => {});
});

test('a rule that a parent sets while its subtest runs => unmet', async (t) => {
  const running = t.test("is not that subtest's => passes", nextTurn);
  expectCall(mock()).close();
  await running;
});

test('a parent with hooks for its subtests => subtests', async (t) => {
  const db = mock();
  t.before(() => void expectCall(db).open());
  t.beforeEach(() => void expectCall(db).query());
  t.after(() => void db.open());
  await t.test('one meets the rule of beforeEach => passes', () => void db.query());
  await t.test('one does not => unmet', () => {});
});

test('a parent that times out => timeout', { timeout: 20 }, async (t) => {
  setTimeout(() => {}, 21);
  await t.test("doesn't take its subtest's failures => cancelled, uninteresting", { timeout: 1e6 }, () => {
    swallow(() => strictMock().close());
    return new Promise(() => {});
  });
});

describe('t.after', () => {
  it('makes the expected call => passes', (t) => {
    const db = mock();
    expectCall(db).close();
    t.after(() => nextTurn().then(() => db.close()));
  });
  it('sets a rule => unmet', (t) => t.after(() => void expectCall(mock()).close()));
  it('makes a call that fails => uninteresting', (t) => t.after(() => strictMock().close()));
  it('makes one after an own error, which Node would drop => own, uninteresting', (t) => {
    t.after(() => strictMock().close());
    throw new Error('own failure');
  });
});

describe('the hooks of concurrent tests', { concurrency: true }, () => {
  const db = mock();
  const secondDone = gate();
  test.beforeEach(async (t) => {
    await nextTurn();
    expectCall(db).close(t.name);
  });
  test.afterEach((t) => {
    if (t.name.startsWith('close')) db.close(t.name);
    else secondDone.open();
  });

  it('close for one => passes', () => secondDone.opened);
  it('and not for the other => unmet', () => {});
});

describe('todo', () => {
  it('as an option => skipped', { todo: true }, () => void expectCall(mock()).close());
  it('at run time => skipped', (t) => {
    t.todo();
    strictMock().close();
  });
});

describe('t.plan', () => {
  function expectAndCall() {
    const db = mock();
    expectCall(db).close();
    db.close();
  }

  it('counts only what goes through t => passes', (t) => {
    t.plan(1);
    expectAndCall();
    t.assert.ok(true);
  });
  it('that is missed is shown with the rules => no-assertions, unverified', (t) => {
    t.plan(1);
    expectCall(mock()).close();
  });
  it('that is met hides no rule => unmet', (t) => {
    t.plan(1);
    expectCall(mock()).close();
    t.assert.ok(true);
  });
});

describe('t.mock.timers', () => {
  const real = setTimeout;

  it('fire the expected call => passes', (t) => {
    t.mock.timers.enable();
    const mailer = mock();
    expectCall(mailer).remind();
    expectCall(spy(globalThis, 'setTimeout')).setTimeout(_, 1000);
    setTimeout(() => mailer.remind(), 1000);
    t.mock.timers.tick(1000);
    assert.equal(callsOf(mailer).length, 1);
  });
  it('and a spy over them are both undone => passes', () => assert.equal(setTimeout, real));

  it('over a spy => passes', (t) => {
    spy(globalThis, 'setTimeout');
    t.mock.timers.enable();
  });
  it('are undone with it => passes', () => assert.equal(setTimeout, real));

  it("don't stop untilSatisfied's clock => passes", async (t) => {
    t.mock.timers.enable();
    const mailer = mock();
    expectCall(mailer).remind();
    await assert.rejects(untilSatisfied({ timeout: 1 }), { name: 'MockError' });
    mailer.remind();
  });
});

describe('t.mock', () => {
  const clock = { now: () => 1 };

  it('fn meets a rule, and keeps its record => passes', (t) => {
    const send = t.mock.fn(() => 'own');
    expectCall(send)('ada').returns('ours');
    assert.equal(send('ada'), 'ours');
    assert.equal(send.mock.callCount(), 1);
  });
  it('fn misses one => unmet', (t) => void expectCall(t.mock.fn())('ada'));
  it('method breaks one => excess', (t) => {
    t.mock.method(clock, 'now');
    expectCall(clock).now().times(0);
    swallow(() => clock.now());
  });
  it('and is restored => passes', () => assert.equal(clock.now.mock, undefined));
});

describe('a test that throws', () => {
  it('a frozen error => own, unverified', () => {
    expectCall(mock()).close();
    throw Object.freeze(new Error('own failure'));
  });
  it('a string => own, unverified', () => {
    expectCall(mock()).close();
    throw 'Error: own failure';
  });
});
