import assert from 'node:assert/strict';
import { expectCall, mock } from '@expectcall/core';
import { gate } from './gate.js';
import { beforeAllWithin, describe, test } from './runner.js';

const db = mock();
const resume = gate();
const done = gate();

describe('a beforeAll that times out', () => {
  beforeAllWithin(20, async () => {
    await resume.opened;
    expectCall(db).migrate();
    done.open('went on');
  });
  test('stops its block => timeout', () => {});
});

describe('a later block', () => {
  test('is not given the rule that it goes on to set => passes', async () => {
    resume.open();
    assert.equal(await done.opened, 'went on');
  });
});
