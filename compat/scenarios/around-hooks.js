// needs: around-hooks
import { expectCall, mock } from '@expectcall/core';
import { aroundAll, aroundEach, describe, test } from 'vitest';

describe('around hooks', () => {
  const db = mock();
  aroundAll(async (runSuite) => {
    expectCall(db).close();
    await runSuite();
    db.close();
  });
  aroundEach(async (runTest) => {
    expectCall(db).query();
    expectCall(db).rollBack();
    await runTest();
    db.rollBack();
  });

  test("are inside the test's scope => passes", () => void db.query());
  test('and their rules are verified => unmet', () => {});
});
