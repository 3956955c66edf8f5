import assert from 'node:assert/strict';
import { expectCall, MockError, mock, strictMock, untilSatisfied } from '@expectcall/core';
import { afterAll, beforeAll, describe, test, useFakeTimers } from './runner.js';

describe('under fake timers that outlast the test', () => {
  let timers;
  beforeAll(() => {
    timers = useFakeTimers();
  });
  afterAll(() => timers.restore());

  function remindAfter(elapsed) {
    const mailer = mock();
    expectCall(mailer).remind();
    setTimeout(() => mailer.remind(), 1000);
    timers.advance(elapsed);
  }

  test('a timer makes the call => passes', () => remindAfter(1000));

  test('a timer makes a call that fails => uninteresting', () => {
    const mailer = strictMock();
    setTimeout(() => mailer.remind(), 1000);
    timers.advance(1000);
  });

  test('untilSatisfied gives up in real time => passes', async () => {
    const mailer = mock();
    expectCall(mailer).remind();
    await assert.rejects(untilSatisfied({ timeout: 1 }), (error) => error instanceof MockError);
    mailer.remind();
  });

  test('a timer is not yet due => unmet', () => remindAfter(999));
});
