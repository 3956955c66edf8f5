// outside: unmet, uninteresting, excess, unexpected
import assert from 'node:assert/strict';
import { expectCall, mock, onCall, returns, strictMock } from '@expectcall/core';
import { swallow } from './careless.js';
import { afterAll, beforeAll, describe, test } from './runner.js';

const db = mock();

describe('an expectation from beforeAll that is met', () => {
  beforeAll(async () => {
    await null;
    expectCall(db).query().times(2);
    expectCall(db).close();
    onCall(db).version().willByDefault(returns(7));
  });
  afterAll(() => void db.close());

  test('by one test => passes', () => void db.query());

  describe('inner', () => {
    beforeAll(() => void onCall(db).version().willByDefault(returns(8)));

    test('and by one in an inner block => passes', () => {
      db.query();
      assert.equal(db.version(), 8);
    });
  });

  describe('beside it', () => {
    test("the inner block's rules are gone => passes", () => assert.equal(db.version(), 7));
  });
});

describe('an expectation from beforeAll that is not met', () => {
  beforeAll(() => void expectCall(db).query());
  test('fails the block and not its test => passes', () => {});
});

describe('a later block', () => {
  beforeAll(() => void expectCall(db).migrate().times(0));

  test('sees no rule of the earlier ones => passes', () => {
    db.query();
    db.query();
    assert.equal(db.version(), undefined);
  });

  test("a call against the block's rule is charged to the test => excess", () => swallow(() => db.migrate()));
});

describe('a swallowed failure in beforeAll', () => {
  beforeAll(() => swallow(() => strictMock().connect()));
  test('fails the block too => passes', () => {});
});

describe('a failure that escapes from afterAll', () => {
  afterAll(() => {
    expectCall(db).query(1);
    db.query(1);
    swallow(() => db.query(1));
    db.query(2);
  });
  test('is shown once, as is one that was swallowed => passes', () => {});
});

describe.skip('a skipped block', () => {
  beforeAll(() => void expectCall(db).query());
  test('has no rules => skipped', () => {});
});
