import assert from 'node:assert/strict';
import { expectCall, mock, onCall, returns, strictMock } from '@expectcall/core';
import { swallow } from './careless.js';
import { afterEach, beforeEach, describe, test } from './runner.js';

let leftOpen;

afterEach(() => {
  leftOpen?.close();
  leftOpen = undefined;
});

describe('afterEach', () => {
  describe('in the block', () => {
    let db;
    afterEach(async () => {
      await null;
      db.close();
    });

    test('makes the expected call => passes', () => {
      db = mock();
      expectCall(db).close();
    });

    test('makes a call that fails => uninteresting', () => {
      db = strictMock();
    });

    test('runs again for the next test => passes', () => {
      db = mock();
      expectCall(db).close();
    });
  });

  test('at the top of the file makes the expected call => passes', () => {
    leftOpen = mock();
    expectCall(leftOpen).close();
  });

  describe('that sets a rule', () => {
    afterEach(() => void expectCall(mock()).close());
    test('gives it to the test => unmet', () => {});
  });
});

describe('a rule from beforeEach', () => {
  const db = mock();
  let round = 0;
  beforeEach(async () => {
    await null;
    expectCall(db).connect();
    if (++round === 1) onCall(db).version().willByDefault(returns(7));
  });

  test('is met by the test => passes', () => {
    db.connect();
    assert.equal(db.version(), 7);
  });

  test('is not met => unmet', () => {});

  test('is gone in the next test => passes', () => {
    db.connect();
    assert.equal(db.version(), undefined);
  });
});

describe('a failed call in beforeEach', () => {
  const steps = [() => strictMock().connect(), () => swallow(() => strictMock().connect()), () => {}];
  beforeEach(() => void steps.shift()());

  test('escapes => uninteresting', () => {});
  test('is swallowed => uninteresting', () => {});
  test('does not stop the block => passes', () => {});
});

describe('an error in beforeEach that follows from a swallowed failure', () => {
  beforeEach(() => {
    swallow(() => strictMock().connect());
    throw new Error('own failure');
  });

  test('is shown with it => own, uninteresting', () => {});
});
