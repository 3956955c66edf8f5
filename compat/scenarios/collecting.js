import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { _, expectCall, mock } from '@expectcall/core';
import { describe, test } from './runner.js';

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
