import assert from 'node:assert/strict';
import { spy, strictMock } from '@expectcall/core';
import { beforeAll, describe, test } from './runner.js';

const now = () => 1;
const clock = { now };

describe('a failure that escapes from beforeAll', () => {
  beforeAll(() => {
    spy(clock, 'now');
    strictMock().connect();
  });
  test('stops the block, as any error does => uninteresting', () => {});
});

describe('the block after it', () => {
  test('finds its spy undone => passes', () => assert.equal(clock.now, now));
});
