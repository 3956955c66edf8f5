// Jest, under the names that the scenarios use.
import { beforeAll, jest, test } from '@jest/globals';

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';

export const { each } = test;
export const useFakeTimers = () => ({
  advance: jest.useFakeTimers().advanceTimersByTime,
  runAll: () => jest.runAllTimersAsync(),
  restore: () => void jest.useRealTimers(),
});

export function testWith({ timeout, retries, concurrent, fails }, title, body) {
  // This holds for the whole file.
  if (retries) jest.retryTimes(retries);
  const base = concurrent ? test.concurrent : test;
  (fails ? base.failing : base)(title, body, timeout);
}

export const beforeAllWithin = (timeout, hook) => beforeAll(hook, timeout);
