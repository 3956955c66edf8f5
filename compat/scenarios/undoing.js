import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { _, allowLeak, configure, expectCall, mock, niceMock, setMode } from '@expectcall/core';
import { describe, test } from './runner.js';

describe('what a test sets', () => {
  const shared = niceMock({ props: { retries: 1 } });

  test('a mode => uninteresting', () => {
    setMode(shared, 'strict');
    shared.send();
  });
  test('the mode is undone => passes', () => void shared.send());

  test('an option => uninteresting', () => {
    configure({ defaultMode: 'strict' });
    mock().send();
  });
  test('the option is undone => passes', () => void mock().send());

  test('an allowed leak => passes', () => {
    allowLeak(shared);
    expectCall(shared).send();
  });
  test('the leak is no longer allowed => unmet', () => void expectCall(shared).send());

  test('a property => passes', () => {
    shared.retries = 2;
    assert.equal(shared.retries, 2);
  });
  test('the property is put back => passes', () => assert.equal(shared.retries, 1));
});

describe("an ended test's objects", () => {
  const shared = mock();
  const references = [];

  test('a mock, and an argument to a shared one => passes', () => {
    const own = mock();
    const argument = new (class Order {})();
    expectCall(own).save(argument);
    expectCall(shared).save(_, own);
    own.save(argument);
    shared.save(argument, own);
    references.push(new WeakRef(own), new WeakRef(argument));
  });

  test('can be collected => passes', async () => {
    setFlagsFromString('--expose-gc');
    // A WeakRef holds its target until the turn in which it was made has ended.
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    assert.deepEqual(
      references.map((reference) => reference.deref() === undefined),
      [true, true],
    );
  });
});
