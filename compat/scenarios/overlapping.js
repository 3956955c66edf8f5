// needs: jest
// Jest 29 to 30.1 start concurrent tests with the file, so they overlap serial tests and any block's hooks.
// Later versions run them in turn, so no test here can wait for another.
import { expectCall, mock } from '@expectcall/core';
import { beforeAll, beforeEach, describe, test } from './runner.js';

const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

describe("a block's rule that is set while one of its tests runs", () => {
  const db = mock();
  beforeAll(() => wait(1).then(() => void expectCall(db).open()));

  test.concurrent("is not that test's => passes", () => wait(10));
  test('and holds for the others => passes', () => wait(30).then(() => void db.open()));
});

describe('a rule from beforeEach', () => {
  const db = mock();
  beforeEach(() => wait(60));
  beforeEach(() => void expectCall(db).open());

  test('belongs to the serial test => unmet', () => {});
  test.concurrent('not to one that has ended => passes', () => wait(50));
  test.concurrent('nor to one that started last => passes', () => wait(150));
});
