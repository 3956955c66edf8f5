// Which scope a call is charged to.
import {
  callsOf,
  expectCall,
  mock,
  niceMock,
  onCall,
  spy,
  strictMock,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';
import { describe, expect, test } from 'vitest';
import { kindsIn, kindsOf, openFile, swallow } from '../outcomes';

describe('a call from none of the tests that overlap', () => {
  test("counts for the test that made the mock, though the rule is its block's", () => {
    const { file, open, end } = openFile();
    const [owner, other] = [open(), open()];
    const db = owner.run(() => mock());
    file.run(() => [expectCall(db).save(1).times(0), swallow(() => db.save(1))]);
    expect([end(owner), end(other), end(file)]).toEqual([['excess-call'], [], []]);
  });

  test('counts for no inner block, which is not a test', () => {
    const { file, open, end } = openFile();
    const block = openScope({ kind: 'block', name: 'block', parent: file });
    const db = block.run(() => strictMock());
    open('inside', block);
    open('beside');
    file.run(() => swallow(db.save));
    expect([end(block), end(file)]).toEqual([[], ['uninteresting-call']]);
  });

  test('counts for no test that has ended', () => {
    const { file, open, end } = openFile();
    const earlier = open();
    const db = earlier.run(() => mock());
    earlier.close();
    const running = [open(), open()];
    file.run(() => [expectCall(db).save().times(0), swallow(db.save)]);
    expect([...running.map((scope) => end(scope)), end(file)]).toEqual([[], [], ['excess-call']]);
  });
});

test('a call from a test counts for the withMocks body in it that made the mock, whoever has a default', async () => {
  const { open, end } = openFile();
  const running = open();
  const gate = Promise.withResolvers();
  const made = [];
  const body = running.run(() => withMocks(() => made.push(strictMock()) && gate.promise));
  running.run(() => [onCall(made[0]).save().returns(1), swallow(made[0].save)]);
  gate.resolve();
  expect([await body.catch(kindsIn), end(running)]).toEqual([['uninteresting-call'], []]);
});

test('a mock that a withMocks body shares with its test has one history, in order', async () => {
  const running = openFile().open();
  const gate = Promise.withResolvers();
  const db = running.run(() => niceMock());
  running.run(() => db.save(1));
  const body = running.run(() => withMocks(() => [db.save(2), gate.promise][1]));
  running.run(() => {
    db.save(3);
    expect(db.save.mock.calls).toEqual([[1], [2], [3]]);
    expect(callsOf(db).map(({ args }) => args[0])).toEqual([1, 2, 3]);
  });
  gate.resolve();
  await body;
});

test("the rules on a spied class's static methods belong to the object that holds the class", () => {
  const kinds = kindsOf(() => {
    const sdk = { Client: Object.assign(class {}, { connect() {} }) };
    spy(sdk, 'Client');
    expectCall(spy(sdk.Client, 'connect')).connect();
    expect(() => verifyAndClear(sdk)).toThrow('Unmet expectation');
  });
  expect(kinds).toEqual(['unsatisfied']);
});

test("what a block's default sets belongs to the test that called, among those that overlap", () => {
  const { file, open, end } = openFile();
  const db = file.run(() => niceMock());
  file.run(() =>
    onCall(db)
      .open()
      .willByDefault(() => void expectCall(db).close()),
  );
  const [caller, other] = [open(), open()];
  caller.run(() => db.open());
  expect([end(caller), end(other), end(file)]).toEqual([['unsatisfied'], [], []]);
});

test('a failure inside an action still names the earlier test whose work made the call', () => {
  const { file, open } = openFile();
  const db = file.run(() => strictMock());
  const earlier = open('earlier');
  earlier.close();
  const running = open();
  running.run(() =>
    expectCall(db)
      .open()
      .willOnce(() => db.close()),
  );
  expect(() => earlier.run(() => db.open())).toThrow("the earlier test 'earlier'");
});

test('a test sees a rule that its block sets later, on a method that it has rules on itself', () => {
  const { file, open } = openFile();
  const db = file.run(() => mock());
  const [running] = [open(), open()];
  running.run(() => expectCall(db).find(1).returns('test'));
  file.run(() => expectCall(db).find(2).returns('block'));
  expect(running.run(() => [db.find(1), db.find(2)])).toEqual(['test', 'block']);
});
