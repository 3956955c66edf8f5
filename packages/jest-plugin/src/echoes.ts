import type { Verdict } from '@expectcall/core/runner';
import { type Held, isUncaught, nodesOf, type Run, type Test, thrownOf } from './circus';

type MockError = NonNullable<Verdict['mockError']>;

/**
 * Node tells of an unhandled rejection only at its next turn, when the test that made the failed call may
 * have been reported. Jest would then show the call again: 30 with that test, 29 with whichever is running.
 * Only such echoes are dropped. A test that throws an earlier test's error has failed.
 */
export class Echoes {
  private readonly failures = new WeakSet<object>();
  private readonly settled = new Set<Held>();

  /** Notes an error that has decided a test or block. */
  add(error: MockError): void {
    this.settled.add(error);
    for (const failure of error.failures) this.failures.add(failure);
  }

  /** For a test that is ending. Circus skips the body after any error, and a test that never ran must not pass. */
  dropFromTest(test: Test, bodyRan: boolean): void {
    if (bodyRan) test.errors = test.errors.filter((held) => !(isUncaught(held) && this.isEcho(held)));
    for (const held of test.errors) this.settled.add(held);
  }

  /** For those that came after their test had ended. */
  dropFromRun(run: Run): void {
    run.unhandledErrors = run.unhandledErrors.filter((held) => !(isUncaught(held) && this.isEcho(held)));
    for (const node of nodesOf(run.rootDescribeBlock)) {
      if (node.type === 'test') node.errors = node.errors.filter((held) => !this.isEcho(held));
    }
  }

  private isEcho(held: Held): boolean {
    const error = thrownOf(held) as MockError | undefined;
    if (error?.name !== 'MockError' || !Array.isArray(error.failures) || this.settled.has(held)) return false;
    return error.failures.every((failure) => this.failures.has(failure));
  }
}
