import assert from 'node:assert/strict';
import {
  _,
  expectCall,
  expectThat,
  gt,
  inSequence,
  MockError,
  mock,
  returns,
  strictMock,
  withMocks,
} from '@expectcall/core';
import { swallow } from './careless.js';
import { describe, each, test } from './runner.js';

describe('an expectation', () => {
  test('that is met => passes', async () => {
    const mailer = mock();
    expectCall(mailer).send('ada').willOnce(returns('sent'));
    await null;
    assert.equal(mailer.send('ada'), 'sent');
  });

  test('that is never met => unmet', () => {
    expectCall(mock()).send('ada');
  });

  test('leaves the next test alone => passes', () => {});

  test('set after an await => unmet', async () => {
    await new Promise((resolve) => setTimeout(resolve));
    expectCall(mock()).send('ada');
  });

  test('twice unmet => unmet, unmet', () => {
    expectCall(mock()).send('ada');
    expectCall(mock()).close();
  });

  test('that is never finished => misuse', () => {
    expectCall(mock()).send;
  });

  each([
    ['in the first row of a table => passes', 1],
    ['in the second row => unmet', 0],
    ['in the third row => excess', 2],
  ])('%s', (_title, calls) => {
    const mailer = mock();
    expectCall(mailer).send(_);
    for (let call = 0; call < calls; call++) mailer.send('ada');
  });
});

describe('a failed call', () => {
  function mailerFor(name) {
    const mailer = mock();
    expectCall(mailer).send(name);
    mailer.send(name);
    return mailer;
  }

  test('that escapes => unexpected', () => {
    mailerFor('ada').send('bob');
  });

  test('that escapes as a rejection => unexpected', async () => {
    await null;
    mailerFor('ada').send('bob');
  });

  test('that is swallowed => unexpected', () => {
    swallow(() => mailerFor('ada').send('bob'));
  });

  test('swallowed, and then one that escapes => excess, unexpected', () => {
    const mailer = mailerFor('ada');
    swallow(() => mailer.send('ada'));
    mailer.send('bob');
  });

  test('out of order => out-of-order', () => {
    const db = mock();
    inSequence(() => {
      expectCall(db).begin();
      expectCall(db).commit();
    });
    swallow(() => db.commit());
    db.begin();
    db.commit();
  });

  test('on a strict mock => uninteresting', () => {
    swallow(() => strictMock().send('ada'));
  });

  test('is none on a naggy mock => passes', () => {
    mock().send('ada');
  });

  test('is reported also when it is the cause of an own error => own, uninteresting', () => {
    try {
      strictMock().send('ada');
    } catch (cause) {
      throw new Error('own failure', { cause });
    }
  });

  test('stands beside an error of the test itself => own, unexpected', () => {
    swallow(() => mailerFor('ada').send('bob'));
    throw new Error('own failure');
  });
});

describe('the rest', () => {
  test('an own error shrinks unmet expectations to a line => own, unverified', () => {
    expectCall(mock()).send('ada');
    expectCall(mock()).close();
    throw new Error('own failure');
  });

  test('expectThat records and goes on => mismatch, mismatch', () => {
    expectThat(1, gt(2));
    expectThat(3, gt(4));
  });

  test('withMocks throws into the test => unmet', () => {
    withMocks(() => void expectCall(mock()).send('ada'));
  });

  test('withMocks keeps its failures to itself => passes', async () => {
    await assert.rejects(
      withMocks(async () => swallow(() => strictMock().send('ada'))),
      (error) => error instanceof MockError,
    );
  });
});
