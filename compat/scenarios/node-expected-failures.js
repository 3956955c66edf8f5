// needs: node:test, expected-failures
import { test } from 'node:test';
import { expectCall, mock } from '@expectcall/core';

test('a pattern that the failure matches => passes', { expectFailure: /Unmet expectation/ }, () => {
  expectCall(mock()).close();
});

test('a rule that t.after meets is no failure => did-not-fail', { expectFailure: true }, (t) => {
  const db = mock();
  expectCall(db).close();
  t.after(() => void db.close());
});
