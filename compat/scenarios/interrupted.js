// needs: interruption
import assert from 'node:assert/strict';
import { _, expectCall, mock, returns, strictMock } from '@expectcall/core';
import { gate } from './gate.js';
import { describe, test, testWith } from './runner.js';

describe('a test that an uncaught error ends', () => {
  const mailer = mock();
  const resume = gate();
  const done = gate();

  test('while its body waits => uninteresting', async () => {
    const strict = strictMock();
    setTimeout(() => strict.send('ada'));
    await resume.opened;
    done.open(mailer.send('ada'));
  });

  test("can't go on to take the next test's rule => passes", async () => {
    expectCall(mailer).send(_).willOnce(returns('mine'));
    resume.open();
    assert.equal(await done.opened, undefined);
    assert.equal(mailer.send('bob'), 'mine');
  });
});

describe('an uncaught failure just after the body has passed', () => {
  testWith({ retries: 1 }, 'is not lost in a retry => uninteresting', () => {
    const strict = strictMock();
    process.nextTick(() => strict.send('ada'));
  });

  test('does not end the run => passes', () => {});
});
