// Bun, under the names that the scenarios use.
import { beforeAll, jest, test } from 'bun:test';

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'bun:test';

export const each = (rows) => test.each(rows);
export const skipNow = undefined;

export function useFakeTimers() {
  jest.useFakeTimers();
  return {
    advance: (milliseconds) => void jest.advanceTimersByTime(milliseconds),
    restore: () => void jest.useRealTimers(),
  };
}

let lastTurn = Promise.resolve();

/** Before 1.5, Bun parts a test's errors from its line if several concurrent tests end at once. */
const endingAlone = (body) => async () => {
  try {
    await body();
  } finally {
    lastTurn = lastTurn.then(() => new Promise((resolve) => setTimeout(resolve, 1)));
    await lastTurn;
  }
};

export function testWith({ timeout, retries, concurrent, fails }, title, body) {
  const base = concurrent ? test.concurrent : test;
  (fails ? base.failing : base)(title, concurrent ? endingAlone(body) : body, { timeout, retry: retries });
}

export const beforeAllWithin = (timeout, hook) => beforeAll(hook, timeout);
