// What a runner's `clearAllMocks()` does to our mocks: its assertions no longer see the calls before it.
import { shared, tick } from '../platform/shared';
import { originScope } from '../tree/context';
import type { Scope } from '../tree/scope';

const clearings = shared('clearings', () => new WeakMap<Scope, number>());

const testAround = (scope: Scope) => scope.closest(({ kind }) => kind !== 'withMocks');

/** For the test that asks. A runner also clears before each test, which must leave concurrent ones alone. */
export function clearRunnerView(): void {
  clearings.set(testAround(originScope()), tick());
}

/** The serial number up to which the runner has cleared a scope's calls. */
export function clearedUpTo(scope: Scope): number {
  return clearings.get(testAround(scope)) ?? 0;
}

/** Whether the runner has cleared its mocks during a test. */
export function wasCleared(scope: Scope): boolean {
  return clearings.has(scope);
}
