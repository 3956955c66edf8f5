// needs: block-retries
import { expectCall, mock } from '@expectcall/core';
import { beforeAll, describe, jest, test } from '@jest/globals';

jest.retryTimes(1, { entireDescribe: true });

const db = mock();
let attempts = 0;
expectCall(db).connect().times(2);

beforeAll(() => {
  db.connect();
  if (++attempts === 1) expectCall(db).drop().times(0);
});

describe('a block that is retried whole', () => {
  test("starts clean, but for the file's rules => passes", () => void db.drop());
});
