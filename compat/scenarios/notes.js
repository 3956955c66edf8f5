import assert from 'node:assert/strict';
import {
  _,
  anyArgs,
  configure,
  expectCall,
  invokeArgument,
  niceMock,
  onCall,
  spy,
  withMocks,
} from '@expectcall/core';
import { describe, test, testWith } from './runner.js';

/** Gives what the engine throws the words by which the contract knows an error of the test's own. */
const failing = (body) => async () => {
  try {
    await body();
  } catch ({ message }) {
    throw new Error(`own failure: ${message}`);
  }
};

function missDefault() {
  const users = niceMock({ name: 'users' });
  onCall(users).find({ id: 'U1' }).resolves({});
  return users.find({ id: 'u1' });
}

const SHARED = Object.freeze(new Error('own failure'));

describe('a test that fails by itself', () => {
  test(
    'after a default missed => own, note, missed-default',
    failing(async () => (await missDefault()).email),
  );

  test(
    'after a call with no action => own, note, no-action',
    failing(() => niceMock().find(7).email),
  );

  test(
    'after a member was only read => own, note, merely-read',
    failing(() => niceMock().user.findMany()),
  );

  test(
    'after a callback never ran => own, note, unrun-callback, unverified',
    failing(() => {
      const db = niceMock();
      expectCall(db).insert(_);
      db.transaction(() => db.insert(1));
      assert.fail();
    }),
  );

  testWith({ timeout: 50 }, 'by waiting for a callback => timeout, note, unrun-callback', async () => {
    await new Promise((resolve) => niceMock().once('end', resolve));
  });

  test(
    'in the real member behind a spy => own, note, missed-default',
    failing(() => {
      const json = spy({ parse: JSON.parse });
      onCall(json).parse('a').returns({});
      json.parse('b');
    }),
  );

  test(
    'after a library took a mock for something else => own, note, mistaken',
    failing(() => assert.fail(niceMock().schedule(() => {}))),
  );

  test('inside withMocks => own, note, missed-default', () =>
    withMocks(failing(async () => (await missDefault()).email)));

  test('with a frozen error that tests share => own, note, missed-default', () => {
    missDefault();
    throw SHARED;
  });

  test('with that error and no mock => own', () => {
    throw SHARED;
  });
});

describe('a note is left out', () => {
  test(
    'after a log line => own',
    failing(() => assert.equal(niceMock().info('x'), 2)),
  );

  test(
    'where each call had its action => own',
    failing(() => {
      const db = niceMock();
      onCall(db).transaction(anyArgs).willByDefault(invokeArgument(0));
      onCall(db).find(7).returns(1);
      db.transaction(() => assert.equal(db.find(7), 2));
    }),
  );

  test('of a test that passes => passes', () => void missDefault());
});

test('a warning under failOnWarning => warning', () => {
  configure({ failOnWarning: true });
  const users = niceMock();
  onCall(users).find(7).returns(1);
  users.find(7, true);
});

test('leaves the next test alone => passes', () => {});
