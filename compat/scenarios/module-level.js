// outside: unmet
import assert from 'node:assert/strict';
import { callsOf, expectCall, mock, onCall, returns } from '@expectcall/core';
import { describe, test } from './runner.js';

const db = mock();
onCall(db).version().willByDefault(returns(7));
expectCall(db).connect();
expectCall(db).neverCalled();

describe('a describe body', () => {
  expectCall(db).close();

  test('a default is overridden for one test => passes', () => {
    db.connect();
    onCall(db).version().willByDefault(returns(8));
    assert.equal(db.version(), 8);
  });
});

describe('a later block', () => {
  test('the mock starts clean, and keeps its defaults => passes', () => {
    assert.equal(callsOf(db).length, 0);
    assert.equal(db.version(), 7);
  });

  test("what a describe body set is the file's => passes", () => void db.close());
});
