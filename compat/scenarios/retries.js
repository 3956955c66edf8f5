import assert from 'node:assert/strict';
import { callsOf, expectCall, mock, spy } from '@expectcall/core';
import { swallow } from './careless.js';
import { afterAll, describe, testWith } from './runner.js';

describe('a retry', () => {
  const mailer = mock();
  const now = () => 1;
  const clock = { now };
  let attempts = 0;
  afterAll(() => assert.equal(attempts, 3));

  testWith({ retries: 2 }, 'starts clean => passes', () => {
    attempts++;
    assert.equal(callsOf(mailer).length, 0);
    assert.equal(clock.now, now);
    spy(clock, 'now');
    expectCall(mailer).send('ada');
    if (attempts > 1) mailer.send('ada');
    if (attempts === 2) swallow(() => mailer.send('bob'));
  });

  testWith({ retries: 2 }, 'is verified like the first attempt => unmet', () => {
    expectCall(mailer).send('ada');
  });
});
