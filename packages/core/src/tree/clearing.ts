// What a runner's `clearAllMocks()` does to our mocks: its assertions no longer see the calls before it.
import { shared, tick } from '../platform/shared';
import { originScope } from './context';
import type { Scope } from './scope';

const clearings = shared('clearings', () => new WeakMap<Scope, number>());

/** When the runner last cleared between two tests, or in the teardown of one. */
const between = shared('clearedBetween', () => ({ at: Number.NaN }));

const testAround = (scope: Scope) => scope.closest(({ kind }) => kind !== 'withMocks');

/** For the test that asks. A runner also clears before each test, which must leave concurrent ones alone. */
export function clearRunnerView(): void {
  const [scope, now] = [testAround(originScope()), tick()];
  clearings.set(scope, now);
  if (scope.kind !== 'test' || !scope.isOpen || scope.isTearingDown) between.at = now;
}

/** The serial number up to which the runner has cleared a scope's calls. */
export function clearedUpTo(scope: Scope): number {
  return clearings.get(testAround(scope)) ?? 0;
}

/** Whether the runner has cleared its mocks during a test or just before it, and no other test is running. */
export function wasCleared(test: Scope): boolean {
  return test.parent?.children.length === 1 && (clearings.has(test) || test.openedAt === between.at + 1);
}
