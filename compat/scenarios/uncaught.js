import { strictMock } from '@expectcall/core';
import { describe, test } from './runner.js';

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

describe('a failed call that nothing catches', () => {
  test('in a timer => uninteresting', async () => {
    const mailer = strictMock();
    setTimeout(() => mailer.send('ada'));
    await nextTurn();
  });

  test('in a floating promise => uninteresting', async () => {
    const mailer = strictMock();
    void Promise.resolve().then(() => mailer.send('bob'));
    await nextTurn();
  });

  test('leaves the next test alone => passes', nextTurn);
});
