// needs: bun-around-hooks
import { aroundEach, describe, test } from 'bun:test';
import { expectCall, mock } from '@expectcall/core';
import * as vitest from 'vitest';

describe('aroundEach', () => {
  const db = mock();
  aroundEach(async (runTest) => {
    expectCall(db).query();
    expectCall(db).rollBack();
    await runTest();
    db.rollBack();
  });

  test("is inside the test's scope => passes", () => void db.query());
  test('and its rules are verified => unmet', () => {});
});

const withDb = test.extend({
  db: async ({ task }, use) => {
    const db = mock({ name: task.type });
    expectCall(db).connect();
    expectCall(db).close();
    await use(db);
    db.close();
  },
});

withDb("a fixture's rules and teardown are the test's => passes", ({ db }) => void db.connect());
withDb("a fixture's rule is verified => unmet", ({ db }) => void db);

vitest.test("a test from 'vitest' is verified => unmet", () => void expectCall(mock()).close());
vitest.test('unless it skips itself => skipped', ({ skip }) => {
  expectCall(mock()).close();
  skip();
});
