// The warnings for tests that pass and prove nothing.
import { inspect } from 'node:util';
import {
  _,
  allowLeak,
  anyArgs,
  callsOf,
  configure,
  expectCall,
  gt,
  hasFields,
  lt,
  matches,
  mock,
  niceMock,
  onCall,
  returns,
  setMode,
  spy,
  strictMock,
  verifyAndClearExpectations,
} from '@expectcall/core';
import { describe, expect, test, vi } from 'vitest';
import { kindsIn, kindsOf, linesFromHere, openFile, verdictOf, warningsOf } from '../outcomes';

const kindsWarned = (body) => warningsOf(body).map(({ kind }) => kind);

describe('.times(0) after the call', () => {
  test('warns once, with its line', () => {
    const relative = linesFromHere();
    const warnings = warningsOf(() => {
      const db = niceMock({ name: 'db' });
      db.drop('users');
      db.drop('posts');
      expectCall(db).drop(_).times(0);
    });
    expect(warnings.map(({ kind }) => kind)).toEqual(['forbidden-too-late']);
    expect(relative(warnings[0].message)).toMatchInlineSnapshot(`
      "Forbidden too late: db.drop(_)  (line +5)
        db.drop('users') came before it, and an expectation counts only the calls after it. Set it before the code under test runs, or after verifyAndClearExpectations() to allow the earlier call."
    `);
  });

  test.each([
    ['another call', (db) => [db.drop(1, 2), expectCall(db).drop(2, 1).times(0)]],
    [
      'a call that a later .with() rejects',
      (db) => [db.drop(2, 1), expectCall(db).drop(_, _).times(0).with(lt())],
    ],
    [
      'a call that an order puts before it',
      (db, drop = expectCall(db).drop()) => [db.drop(), expectCall(db).drop().times(0).after(drop)],
    ],
    ['a check point', (db) => [db.drop(), verifyAndClearExpectations(db), expectCall(db).drop().times(0)]],
  ])('is silent after %s', (_name, body) => {
    expect(kindsWarned(() => body(niceMock()))).toEqual([]);
  });

  test('warns of a call since the check point, and not of one in an earlier test', () => {
    const db = niceMock();
    const { test: run, warnings } = openFile();
    run(() => db.drop());
    run(() => expectCall(db).drop().times(0));
    expect(warnings).toEqual([]);
    run(() => [verifyAndClearExpectations(db), db.drop(), expectCall(db).drop().times(0)]);
    expect(warnings.map(({ kind }) => kind)).toEqual(['forbidden-too-late']);
  });
});

describe('a default that misses', () => {
  test('only on more arguments warns once, with its line', () => {
    const relative = linesFromHere();
    const warnings = warningsOf(() => {
      const users = niceMock({ name: 'users' });
      onCall(users).find(gt(0)).returns('ada');
      users.find(7, { cache: true });
      users.find(8, { cache: true });
    });
    expect(warnings.map(({ kind }) => kind)).toEqual(['default-missed']);
    expect(relative(warnings[0].message)).toMatchInlineSnapshot(`
      "Default missed: users.find(gt(0))  (line +3)
        users.find(7, { cache: true }) differs only in having more arguments. End the default's arguments with anyArgs."
    `);
  });

  test.each([
    ['on a value', (users) => users.find(8)],
    ['on a value, with more arguments', (users) => users.find(8, true)],
    ['on fewer arguments', (users) => users.find()],
    [
      'where another takes the call',
      (users) => [onCall(users).find(7, true).returns(2), users.find(7, true)],
    ],
    [
      'where an action takes the call',
      (users) => [expectCall(users).find(7, true).returns(2), users.find(7, true)],
    ],
    [
      'once it is used up',
      (users) => [onCall(users).find(1).willOnce(returns(2)), users.find(1), users.find(1, 1)],
    ],
  ])('%s is silent', (_name, body) => {
    const kinds = kindsWarned(() => {
      const users = niceMock();
      onCall(users).find(7).returns(1);
      body(users);
    });
    expect(kinds).toEqual([]);
  });
});

describe('a member of a strict mock that is read and never called', () => {
  test('warns once, with its line and both fixes', () => {
    const relative = linesFromHere();
    const warnings = warningsOf(() => {
      const config = strictMock({ name: 'config', deep: true });
      if (config.dryRun && config.dryRun) return config.log.level;
    });
    expect(warnings.map(({ kind }) => kind)).toEqual(['uncalled-member', 'uncalled-member']);
    expect(relative(warnings.map(({ message }) => message).join('\n'))).toMatchInlineSnapshot(`
      "Read but never called: config.dryRun  (line +3)
        It is a mock method, and so is truthy. If it is data, give it a value: mock({ props: { dryRun: … } })
        If it is a method that is only passed around: expectCall(config).dryRun(anyArgs).times(0)
      Read but never called: config.log.level  (line +3)
        It is a mock method, and so is truthy. If it is data, give it a value: onGet(config.log, 'level').returns(…)
        If it is a method that is only passed around: expectCall(config.log).level(anyArgs).times(0)"
    `);
  });

  test('warns in each test that shares the mock, and after a library has read it first', () => {
    const config = strictMock();
    const { test: run, warnings } = openFile();
    run(() => config.dryRun);
    run(() => [expect(config).toHaveProperty('dryRun'), config.dryRun]);
    expect(warnings).toHaveLength(2);
  });

  test.each([
    ['is in props', () => strictMock({ props: { dryRun: true } }).dryRun],
    ['is on a mock that is not strict', () => [mock().dryRun, niceMock().dryRun]],
    ['is forbidden', (db) => [db.close, expectCall(db).close(anyArgs).times(0), db.close]],
    ['has a default', (db) => onCall(db.count)().returns(1)],
    ['leads to a rule', (db) => [expectCall(db.user).count(), db.user.count()]],
    [
      'goes to our API',
      (db) => [callsOf(db.a), setMode(db.b, 'nice'), allowLeak(db.c), verifyAndClearExpectations(db.d)],
    ],
    ['goes to a matcher', (db) => matches(hasFields({ id: 1 }))(db)],
    ["goes to the runner's assertions", (db) => expect(db.close).not.toHaveBeenCalled()],
    [
      'is read by the runner',
      (db) => [expect(db).not.toEqual({}), expect(db).toHaveProperty('id'), vi.isMockFunction(db)],
    ],
    ['is probed', (db) => [JSON.stringify(db), inspect(db), `${db}`, db.then, db.__esModule, db.__v_raw]],
  ])('is silent if it %s', (_name, body) => {
    expect(kindsWarned(() => void body(strictMock({ deep: true })))).toEqual([]);
  });
});

describe('.times(0) on a misspelt member', () => {
  class Mailer {
    flush = () => {};
    send() {}
    sendAll() {}
    flash() {}
    get() {}
  }

  test.each([
    ['a class', () => niceMock(Mailer)],
    ['a subclass', () => niceMock(class extends Mailer {})],
    ['a delegate', () => niceMock({ delegate: new Mailer() })],
  ])('of %s suggests the nearest name', (_name, create) => {
    for (const [typed, meant] of Object.entries({
      sned: 'send',
      sendal: 'sendAll',
      Send: 'send',
      fluhs: 'flush',
    })) {
      const warnings = warningsOf(() => void expectCall(create())[typed]().times(0));
      expect(warnings).toEqual([
        {
          kind: 'unknown-member',
          message: expect.stringMatching(`empty-tests.test.ts:[^]*Did you mean ${meant}\\?`),
        },
      ]);
    }
  });

  test.each(['send', 'flush', 'set', 'abstractMethod'])('is silent for %s', (name) => {
    expect(kindsWarned(() => void expectCall(mock(Mailer))[name]().times(0))).toEqual([]);
    expect(kindsWarned(() => void expectCall(mock())[name]().times(0))).toEqual([]);
  });

  test('is a failure with any other count, which makes the same suggestion', () => {
    expect(verdictOf(() => void expectCall(mock(Mailer)).sned()).message).toContain('Did you mean send?');
  });
});

describe('failOnWarning', () => {
  const WARNINGS = {
    'Uninteresting call': () => mock().send(),
    'Too many actions': () => expectCall(mock()).send().times(0).returns(1),
    'Read but never called': () => strictMock().dryRun,
    'Forbidden too late': (db = niceMock()) => [db.drop(), expectCall(db).drop().times(0)],
    'Default missed': (db = niceMock()) => [onCall(db).find().returns(1), db.find(7)],
  };

  test.each(Object.entries(WARNINGS))('makes "%s" fail its test alone, and prints nothing', (start, body) => {
    const { test: run, open } = openFile({ failOnWarning: true, onWarning: undefined });
    const running = open();
    running.run(() => {
      expectCall(spy(console, 'warn')).warn(anyArgs).times(0);
      body();
    });
    const { mockError } = running.close();
    expect(kindsIn(mockError)).toEqual(['warning']);
    expect(mockError.message.startsWith(start)).toBe(true);
    expect(mockError.failures[0].location).toContain('empty-tests.test.ts');
    expect(run(() => {})).toEqual([]);
  });

  test('is off by default, holds whatever verbose says, and still tells onWarning', () => {
    const [body, onWarning] = [WARNINGS['Uninteresting call'], vi.fn()];
    expect(kindsOf(body)).toEqual([]);
    expect(kindsOf(body, { failOnWarning: true, verbose: 'error' })).toEqual(['warning']);
    expect(kindsOf(body, { failOnWarning: true, verbose: 'warning', onWarning })).toEqual(['warning']);
    expect(onWarning).toHaveBeenCalledOnce();
  });

  test('charges a late call to the block, and not to the running test', () => {
    const { test: run, file, end } = openFile();
    file.run(() => configure({ failOnWarning: true }));
    const made = [];
    run(() => made.push(niceMock()));
    expect(run(() => made[0].send())).toEqual([]);
    expect(end(file)).toEqual(['warning']);
  });
});
