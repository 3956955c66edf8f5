// needs: runner-mocks, concurrency
import assert from 'node:assert/strict';
import { expectCall } from '@expectcall/core';
import { swallow } from './careless.js';
import { gate } from './gate.js';
import { describe, testWith } from './runner.js';
import { fn } from './runner-mocks.js';

const concurrent = (title, body) => testWith({ concurrent: true }, title, body);

describe("overlapping tests on one of the runner's mocks", () => {
  const send = fn();
  const rulesSet = gate();
  let arrived = 0;
  async function overlap(name, calls) {
    expectCall(send)(name).returns(name);
    if (++arrived === 3) rulesSet.open();
    await rulesSet.opened;
    const results = [];
    for (const call of calls) swallow(() => results.push(send(call)));
    assert.ok(results.every((result) => result === name));
  }

  concurrent('one meets its rule => passes', () => overlap('ada', ['ada']));
  concurrent('one does not => unmet', () => overlap('bob', []));
  concurrent("one can't meet another's => unexpected", () => overlap('eve', ['eve', 'bob']));
});
