import { _, callsOf, expectCall, onCall, returns, withMocks } from '@expectcall/core';
import sinon from 'sinon';
import { afterEach, expect, test } from 'vitest';
import { kindsOf, swallow, verdictOf } from '../outcomes';

afterEach(() => sinon.restore());

test('withArgs and onCall answer the calls that have no action, and all are judged', () => {
  const fn = sinon.stub().returns('any');
  fn.withArgs('a').returns('a');
  withMocks(() => {
    expectCall(fn)(_).times(4);
    onCall(fn)('ours').willByDefault(returns('ours'));
    fn.onCall(1).returns('second');
    expect(['a', 'b', 'ours', 'c'].map((key) => fn(key))).toEqual(['a', 'second', 'ours', 'any']);
  });
  sinon.assert.callCount(fn, 4);
  sinon.assert.calledOnce(fn.withArgs('a'));
  expect(fn.returnValues).toEqual(['a', 'second', 'ours', 'any']);
});

test.each(['reset', 'resetHistory', 'resetBehavior'])('calls are still judged after sinon.%s()', (reset) => {
  const fn = sinon.stub();
  const body = () => {
    expectCall(fn)().times(0);
    sinon[reset]();
    swallow(fn);
    sinon[reset]();
  };
  expect(kindsOf(body)).toEqual(['excess-call']);
});

test('a spy and a fake take rules too', () => {
  const maths = { double: (n) => n * 2 };
  sinon.spy(maths, 'double');
  const fake = sinon.fake.returns(1);
  withMocks(() => {
    expectCall(maths).double(2);
    expectCall(fake)().willOnce(returns(5));
    expect([maths.double(2), fake()]).toEqual([4, 5]);
  });
  expect(fake()).toBe(1);
});

test('a constructor runs, unless an action answers', () => {
  class Client {
    constructor(host) {
      this.host = host;
    }
  }
  const net = { Client };
  sinon.spy(net, 'Client');
  withMocks(() => {
    expectCall(net).Client('a');
    expectCall(net).Client('b').willOnce(returns(undefined));
    const made = [new net.Client('a'), new net.Client('b')];
    expect(made.map((each) => each instanceof Client && each.host)).toEqual(['a', undefined]);
  });
  sinon.assert.calledWithNew(net.Client);
});

test('a stub that is restored early still has its rules, until the scope ends', () => {
  const real = () => {};
  const disk = { remove: real };
  const error = verdictOf(() => {
    expectCall(sinon.stub(disk, 'remove'))(_).times(0);
    sinon.restore();
    swallow(() => disk.remove('a'));
  });
  expect(error.message).toContain("remove('a')");
  expect(disk.remove).toBe(real);
});

test('a call to a stub that has taken its place fails the test', () => {
  const disk = { remove() {} };
  const body = () => {
    sinon.stub(disk, 'remove');
    expectCall(disk).remove(_).times(0);
    sinon.restore();
    sinon.stub(disk, 'remove');
    disk.remove('a');
  };
  expect(kindsOf(body)).toEqual(['misuse']);
});

test('so does a second restore that we could not see', () => {
  const disk = { remove() {} };
  sinon.stub(disk, 'remove').restore();
  const error = verdictOf(() => {
    expectCall(sinon.stub(disk, 'remove'))(_).times(0);
    sinon.restore();
    disk.remove('a');
  });
  expect(error.message).toMatch(/^Calls may have got past the rules on remove: .*\n\nAn older spy/);
});

test('a stub instance is a holder, and callsOf has its calls from before any rule', () => {
  class Db {
    open() {}
    close() {}
  }
  const db = sinon.createStubInstance(Db);
  const error = new Error('closed');
  db.close.throws(error);
  swallow(db.close);
  db.open(1);
  expect(callsOf(db)).toEqual([
    { mock: db, method: 'close', args: [], result: undefined, thrown: error },
    { mock: db, method: 'open', args: [1], result: undefined },
  ]);
  expect(verdictOf(() => void expectCall(db).open()).message).toContain('Db.open()');
});

test('afterwards the stub has no trace of us', () => {
  const fn = sinon.stub({ send() {} }, 'send');
  const before = Object.getOwnPropertyDescriptors(fn);
  withMocks(() => void expectCall(fn)().times(0));
  expect(Object.getOwnPropertyDescriptors(fn)).toEqual(before);
});
