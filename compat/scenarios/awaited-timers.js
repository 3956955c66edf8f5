// needs: async-timers
import assert from 'node:assert/strict';
import { expectCall, mock } from '@expectcall/core';
import { test, useFakeTimers } from './runner.js';

test('fake timers run through awaited calls and the pauses between them => passes', async () => {
  const timers = useFakeTimers();
  try {
    const api = mock();
    expectCall(api).get().resolves('data').times(3).awaited();
    const retry = async () => {
      await api.get();
      await api.get();
      await new Promise((resolve) => setTimeout(resolve, 100));
      return api.get();
    };
    const work = retry();
    await timers.runAll();
    assert.equal(await work, 'data');
  } finally {
    timers.restore();
  }
});
