// needs: jest
import { strictMock } from '@expectcall/core';
import { describe, testWith } from './runner.js';

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

/** A body whose first attempt makes a failed call that nobody awaits. */
function flaky(thenWaits) {
  let attempts = 0;
  return async () => {
    const isFirst = ++attempts === 1;
    if (isFirst) void (async () => strictMock().send())();
    if (!isFirst || thenWaits) await nextTurn();
  };
}

describe("an attempt's unhandled rejection spares the retry", () => {
  testWith({ retries: 1 }, 'if it comes during that attempt => passes', flaky(true));
});

describe('and also', () => {
  testWith({ retries: 1 }, 'if it comes during the retry => passes', flaky(false));
});
