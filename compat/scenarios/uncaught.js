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

  test('in a promise that is rejected as the test ends => uninteresting', () => {
    void (async () => strictMock().send('eve'))();
  });

  test('leaves the next test alone => passes', nextTurn);
});

describe('a failed call in a promise that tests share', () => {
  let connection;
  const connect = () => {
    connection ??= (async () => strictMock().connect())();
    return connection;
  };

  test('fails the test that made it => uninteresting', connect);
  test('and one that awaits it later => uninteresting', connect);
});
