import assert from 'node:assert/strict';
import { _, expectCall, onCall, returns, spy } from '@expectcall/core';
import { afterEach, beforeAll, describe, test, testWith, useFakeTimers } from './runner.js';

describe('a spy', () => {
  const now = () => 1;
  const clock = { now };
  function stopClock() {
    onCall(spy(clock, 'now')).now().willByDefault(returns(2));
    assert.equal(clock.now(), 2);
  }
  const isUndone = () => assert.equal(clock.now, now);

  test('in a test that passes => passes', stopClock);
  test('is undone after the pass => passes', isUndone);

  test('in a test that fails => own', () => {
    stopClock();
    throw new Error('own failure');
  });
  test('is undone after the failure => passes', isUndone);

  testWith({ timeout: 20 }, 'in a test that times out => timeout', () => {
    stopClock();
    return new Promise(() => {});
  });
  test('is undone after the time-out => passes', isUndone);

  describe('from beforeAll', () => {
    beforeAll(stopClock);
    test('holds for one test => passes', () => assert.equal(clock.now(), 2));
    test('and for the next => passes', () => assert.equal(clock.now(), 2));
  });

  describe('after that block', () => {
    test('is undone after the block => passes', isUndone);
  });
});

describe('a spy on setTimeout', () => {
  let timers;
  afterEach(() => {
    timers?.restore();
    timers = undefined;
  });

  test('under fake timers => passes', () => {
    timers = useFakeTimers();
    expectCall(spy(globalThis, 'setTimeout')).setTimeout(_, 60_000);
    let fired = false;
    setTimeout(() => {
      fired = true;
    }, 60_000);
    timers.advance(60_000);
    assert.ok(fired);
  });

  test('leaves working timers => passes', () => new Promise((resolve) => setTimeout(resolve)));
});
