import assert from 'node:assert/strict';
import { allowLeak, configure, expectCall, mock, niceMock, setMode } from '@expectcall/core';
import { describe, test } from './runner.js';

describe('what a test sets', () => {
  const shared = niceMock({ props: { retries: 1 } });

  test('a mode => uninteresting', () => {
    setMode(shared, 'strict');
    shared.send();
  });
  test('the mode is undone => passes', () => void shared.send());

  test('an option => uninteresting', () => {
    configure({ defaultMode: 'strict' });
    mock().send();
  });
  test('the option is undone => passes', () => void mock().send());

  test('an allowed leak => passes', () => {
    allowLeak(shared);
    expectCall(shared).send();
  });
  test('the leak is no longer allowed => unmet', () => void expectCall(shared).send());

  test('a property => passes', () => {
    shared.retries = 2;
    assert.equal(shared.retries, 2);
  });
  test('the property is put back => passes', () => assert.equal(shared.retries, 1));
});
