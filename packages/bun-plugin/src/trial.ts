import type { RunnerScope } from '@expectcall/core/runner';
import { type Body, callStep } from './bun';
import { addDiff, isMockError, join, placeAt, tidyStack } from './errors';

/** The scope of a block, or of one attempt at a test, and how its steps have ended. */
export class Trial {
  /** Errors that Bun has been given. It prints each at once. */
  shown: unknown[] = [];
  /** Errors that are kept from Bun until the end, so that each failure is shown once. */
  readonly held: unknown[] = [];
  isOver = false;
  /** Where its test was declared. */
  protected site: Error | undefined;
  private unfinished = 0;

  constructor(public scope: RunnerScope) {}

  /** Runs a test's body or a hook in the scope. Returns what it threw, in a list. */
  async run(body: Body, args?: unknown[]): Promise<unknown[]> {
    this.unfinished++;
    try {
      await this.scope.run(callStep, undefined, [body, args]);
      return [];
    } catch (error) {
      tidyStack(error);
      return [error];
    } finally {
      this.unfinished--;
    }
  }

  show(error: unknown): never {
    this.shown.push(error);
    addDiff(error);
    throw error;
  }

  /** Verifies the scope, and throws what Bun has yet to see. A step that is still running has timed out. */
  end(timedOut = false): void {
    if (this.isOver) return;
    this.isOver = true;
    const { shown, held } = this;
    const { ownErrors, standIns, mockError, note } = this.scope.close({
      errors: [...shown, ...held],
      timedOut: timedOut || this.unfinished > 0,
      reported: shown.some(isMockError),
    });
    const errors = held
      .filter((error) => ownErrors.includes(error))
      .map((error) => standIns?.get(error) ?? error);
    if (mockError) placeAt(mockError, this.site);
    for (const error of [...errors, mockError]) addDiff(error);
    const parts = [...errors, ...[note, mockError].filter(Boolean)];
    if (parts.length > 0) throw join(parts);
  }

  /** Ends it with no verdict: it was skipped, or Bun has failed it and moved on. */
  drop(): void {
    this.isOver = true;
    this.scope.close({ timedOut: this.unfinished > 0 });
  }
}
