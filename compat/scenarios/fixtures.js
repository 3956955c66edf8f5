// needs: fixtures
import { expectCall, mock, strictMock } from '@expectcall/core';
import { test as base, beforeEach, describe, expect } from 'vitest';
import { swallow } from './careless.js';

const test = base.extend({
  db: async ({ task }, use) => {
    const db = mock({ name: task.type });
    expectCall(db).connect();
    expectCall(db).close();
    await use(db);
    db.close();
  },
  careless: async ({ task }, use) => {
    await use(null);
    swallow(() => strictMock({ name: task.type }).close());
  },
});

test("a fixture's rules and teardown are the test's => passes", ({ db }) => void db.connect());
test("a fixture's rule is verified => unmet", ({ db }) => void db);
test("a failed call in a fixture's teardown => uninteresting", ({ careless }) => void careless);

const automatic = base.extend({
  audit: [
    async ({ task }, use) => {
      expectCall(mock({ name: task.type })).log();
      await use(null);
    },
    { auto: true },
  ],
});

automatic("an automatic fixture's rule is the test's => unmet", () => {});

describe('clean-ups', () => {
  const db = mock();
  beforeEach(() => {
    expectCall(db).close().times(2);
    return () => db.close();
  });

  test('from beforeEach and onTestFinished count => passes', ({ onTestFinished }) => {
    onTestFinished(() => db.close());
  });
});

describe('onTestFailed', () => {
  let seen;

  test('is called for a mock failure => unmet', ({ onTestFailed }) => {
    onTestFailed(({ task }) => {
      seen = task.result.errors.map(({ name }) => name);
    });
    expectCall(mock()).send();
  });

  test('and sees it => passes', () => expect(seen).toEqual(['MockError']));
});

test("the context's own expect counts an expectation => passes", ({ expect }) => {
  expect.assertions(1);
  expectCall(mock()).send().times(0);
});

describe.concurrent('overlapping blocks', () => {
  const db = mock();
  const query = (id) => async () => {
    expectCall(db).query(id);
    await new Promise((resolve) => setTimeout(resolve));
    db.query(1);
  };

  describe('one', () => test('has its own rules => passes', query(1)));
  describe('another', () => test('and its own verdict => unexpected', query(2)));
});

const shared = base.extend({
  db: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const db = mock();
      expectCall(db).connect();
      await use(db);
    },
    { scope: 'file' },
  ],
});

shared("a file's fixture gives its rules to the first test that uses it => unmet", ({ db }) => void db);
shared('and none to the next => passes', ({ db }) => void db);
