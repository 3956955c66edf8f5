// Vitest, under the names that the scenarios use.
import { beforeAll, test, vi } from 'vitest';

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';

export const each = (rows) => test.each(rows);
export const skipNow = (_self, context) => context.skip();
export const useFakeTimers = () => ({
  advance: vi.useFakeTimers().advanceTimersByTime,
  runAll: () => vi.runAllTimersAsync(),
  restore: () => void vi.useRealTimers(),
});

export function testWith({ retries, ...options }, title, body) {
  test(title, { ...options, retry: retries }, body);
}

export const beforeAllWithin = (timeout, hook) => beforeAll(hook, timeout);
