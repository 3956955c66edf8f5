// needs: runner-mocks
import assert from 'node:assert/strict';
import * as core from '@expectcall/core';
import { swallow } from './careless.js';
import { afterEach, beforeAll, describe, test } from './runner.js';
import * as theirs from './runner-mocks.js';
import { second } from './second-core.cjs';

const { _, anyNumber, callsOf, expectCall, inSequence, mock, onCall, setMode, untilSatisfied } = core;
const { answer, answerOnce, argumentsOf, clearAll, fn, reset, resetAll, restoreAll, resultsOf, spyOn } =
  theirs;

/** The runner's arrays may come from another realm. */
const same = (actual, expected) => assert.equal(JSON.stringify(actual), JSON.stringify(expected));

describe("a runner's mock function", () => {
  test('meets a rule, and is still on record => passes', () => {
    const send = fn(() => 'own');
    expectCall(send)('ada').returns('ours');
    expectCall(send)('bob');
    same([send('ada'), send('bob')], ['ours', 'own']);
    same(argumentsOf(send), [['ada'], ['bob']]);
    same(resultsOf(send), ['ours', 'own']);
  });

  test('misses one => unmet', () => void expectCall(fn())('ada'));

  test('breaks one in silence => unexpected', () => {
    const mailer = { send: fn() };
    expectCall(mailer).send('ada').times(anyNumber());
    swallow(() => mailer.send('bob'));
  });

  test('can be strict => uninteresting', () => {
    const mailer = { send: fn() };
    setMode(mailer, 'strict');
    mailer.send();
  });

  test('keeps its place among our mocks => out-of-order', () => {
    const [db, send] = [mock(), fn()];
    inSequence(() => {
      expectCall(db).save();
      expectCall(send)();
    });
    swallow(send);
    db.save();
    send();
  });

  test('can be waited for => passes', async () => {
    const send = fn();
    expectCall(send)('ada');
    setTimeout(() => send('ada'));
    await untilSatisfied(send, { timeout: 60_000 });
  });

  test('has a history from before its first rule => passes', () => {
    const send = fn();
    send('ada');
    onCall(send)(_).returns(1);
    send('bob');
    same(
      callsOf(send).map(({ args }) => args),
      [['ada'], ['bob']],
    );
  });

  test('is one mock to two copies of the core => passes', () => {
    const mailer = { send: fn(), close: fn() };
    expectCall(mailer).send(1);
    second.expectCall(mailer.send)(2).returns('second');
    same([mailer.close(0), mailer.send(1), mailer.send(2)], [undefined, undefined, 'second']);
    same(
      second.callsOf(mailer).map(({ args }) => args[0]),
      [0, 1, 2],
    );
  });

  test('has the real method behind its stub => passes', () => {
    const clock = { now: () => 'real' };
    answer(spyOn(clock, 'now'), 'stubbed');
    onCall(clock).now().willOnce(core.callReal());
    same([clock.now(), clock.now()], ['real', 'stubbed']);
  });

  test('can be stubbed after a rule, for good => passes', () => {
    const send = fn();
    core.withMocks(() => {
      expectCall(send)().times(2);
      answer(send, 'always');
      answerOnce(send, 'once');
      same([send(), send()], ['once', 'always']);
      answerOnce(send, 'left over');
    });
    same([send(), send()], ['left over', 'always']);
  });
});

describe('a forbidden call', () => {
  function forbidden(prepare, change) {
    const mailer = { send: () => 'really sent' };
    const send = spyOn(mailer, 'send');
    prepare?.(send);
    expectCall(mailer).send().times(0);
    change?.(send);
    swallow(() => mailer.send());
  }

  test('with a Once value from before the rule => excess', () => forbidden((send) => answerOnce(send, 1)));
  test('with one from after it => excess', () => forbidden(undefined, (send) => answerOnce(send, 1)));
  test('after a reset => excess', () => forbidden(undefined, reset));
  test('after all are cleared => excess', () => forbidden(undefined, clearAll));
  test('after all are reset => excess', () => forbidden(undefined, resetAll));
  test('after all are restored => excess', () => forbidden(undefined, restoreAll));

  test('to our stub on their spy, after all are restored => excess', () => {
    const mailer = { send: () => 'really sent' };
    spyOn(mailer, 'send');
    expectCall(core.stub(mailer, 'send')).send('bob').times(0);
    expectCall(mailer).send('ada');
    restoreAll();
    assert.equal(mailer.send('ada'), undefined);
    swallow(() => mailer.send('bob'));
  });

  test('to a function that has taken its place => escaped', () => {
    const mailer = { send: fn() };
    expectCall(mailer).send().times(0);
    mailer.send = fn();
    mailer.send();
  });
});

describe('a reset in afterEach', () => {
  const remove = (path) => `removed ${path}`;
  const disk = { remove };
  afterEach(() => {
    resetAll();
    restoreAll();
    assert.equal(disk.remove, remove);
    assert.equal(disk.remove('temporary files'), 'removed temporary files');
  });

  test('leaves a right test green => passes', () => {
    expectCall(spyOn(disk, 'remove'))('a');
    assert.equal(disk.remove('a'), 'removed a');
  });

  test('also with our stub on their spy => passes', () => {
    spyOn(disk, 'remove');
    expectCall(core.stub(disk, 'remove')).remove('a');
    assert.equal(disk.remove('a'), undefined);
  });

  test('and a wrong one red => unmet', () => void expectCall(spyOn(disk, 'remove'))('a'));
});

describe('a rule from beforeAll', () => {
  const clock = { now: () => 1 };
  beforeAll(() => {
    spyOn(clock, 'now');
    expectCall(clock).now().returns(2).times(anyNumber());
  });
  afterEach(() => {
    resetAll();
    restoreAll();
  });

  test('holds in one test => passes', () => assert.equal(clock.now(), 2));
  test('and after its resets => passes', () => assert.equal(clock.now(), 2));
  test('and fails the test that breaks it => unexpected', () => swallow(() => clock.now('utc')));
});
