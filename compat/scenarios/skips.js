// needs: run-time-skip
import assert from 'node:assert/strict';
import { expectCall, mock, spy } from '@expectcall/core';
import { beforeEach, describe, skipNow, test } from './runner.js';

const now = () => 1;
const clock = { now };

describe('a test that is skipped at run time', () => {
  test('by itself => skipped', function (...context) {
    spy(clock, 'now');
    expectCall(mock()).send('ada');
    skipNow(this, ...context);
  });

  describe('by beforeEach', () => {
    beforeEach(function (...context) {
      spy(clock, 'now');
      expectCall(mock()).send('ada');
      skipNow(this, ...context);
    });
    test('after it set a rule => skipped', () => {});
  });

  describe('afterwards', () => {
    test('leaves no spy or rule => passes', () => assert.equal(clock.now, now));
  });
});
