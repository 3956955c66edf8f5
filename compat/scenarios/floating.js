// needs: jest
// outside: uninteresting, uninteresting
// Before 30.5, Jest charges an unhandled rejection to whatever is running when Node tells of it.
import { expectCall, mock, strictMock, withMocks } from '@expectcall/core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, test } from './runner.js';

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));
const failUnawaited = () => void (async () => strictMock().send())();
const leaveUnmet = () => withMocks(async () => void expectCall(mock()).close());

failUnawaited();
test("one at module level is the file's => passes", nextTurn);

describe('one in beforeAll', () => {
  beforeAll(() => {
    failUnawaited();
    return nextTurn();
  });
  test("is the block's => passes", () => {});
});

test('one just before a beforeAll => uninteresting', failUnawaited);
describe('beforeAll', () => {
  beforeAll(nextTurn);
  test('spares that block => passes', () => {});
});

test('one just before a beforeEach => uninteresting', failUnawaited);
describe('beforeEach', () => {
  beforeEach(nextTurn);
  test('spares that test => passes', () => {});
});

describe('afterEach', () => {
  afterEach(nextTurn);
  afterEach(nextTurn);
  test("one before the test's own hooks is shown once => uninteresting", failUnawaited);
});

describe('afterAll', () => {
  afterAll(nextTurn);
  test('one just before an afterAll => uninteresting', failUnawaited);
});

describe('a failure that no test has recorded', () => {
  test('is not lost => unmet', async () => {
    void leaveUnmet();
    await nextTurn();
  });

  test('unless it is handled after all => passes', async () => {
    const verified = leaveUnmet();
    await nextTurn();
    await verified.catch(() => {});
    await nextTurn();
  });
});

test("one in the file's last test => uninteresting", failUnawaited);
