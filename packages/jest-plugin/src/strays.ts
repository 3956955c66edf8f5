import { setImmediate } from 'node:timers/promises';
import type { Verdict } from '@expectcall/core/runner';
import { type Run, takeUncaught, type Uncaught } from './circus';

type MockError = NonNullable<Verdict['mockError']>;

/**
 * The failed calls that escape to the process, from a timer or a floating promise. Jest charges them to
 * whatever is running when Node tells of them, which may be another test or a later attempt. The scope that
 * owns each has recorded it, so they are taken from Jest, which gets back only those that nothing reported.
 */
export class Strays {
  private readonly verdicts = new Set<unknown>();
  private readonly reported = new WeakSet<object>();
  private taken: (Uncaught & { origin: unknown })[] = [];
  private isWatching = false;

  constructor(private readonly run: Run) {}

  /** Notes an error that has decided a test or block. */
  noteVerdict(error: MockError): void {
    this.verdicts.add(error);
    for (const failure of error.failures) this.reported.add(failure);
  }

  /** Starts to listen, after Jest's own listeners. */
  watch(): void {
    if (this.isWatching) return;
    this.isWatching = true;
    this.take();
    this.listen('on');
  }

  /** For the end of the file. */
  async settle(): Promise<void> {
    // Node tells of a rejection at its next turn. Once Jest has stopped listening, that ends the process.
    if (this.verdicts.size > 0) await setImmediate();
    this.listen('off');
    for (const { error, putBack } of this.taken) {
      if (!failuresOf(error).every((failure) => this.reported.has(failure))) putBack();
    }
  }

  private listen(method: 'on' | 'off'): void {
    const { parentProcess } = this.run;
    parentProcess[method]('uncaughtException', this.take);
    parentProcess[method]('unhandledRejection', this.take);
    parentProcess[method]('rejectionHandled', this.forget);
  }

  /** For a rejection, `origin` is the promise. */
  private readonly take = (_error?: unknown, origin?: unknown): void => {
    const isStray = (error: unknown): boolean => failuresOf(error).length > 0 && !this.verdicts.has(error);
    this.taken.push(...takeUncaught(this.run, isStray).map((uncaught) => ({ ...uncaught, origin })));
  };

  private readonly forget = (handled: Promise<unknown>): void => {
    this.taken = this.taken.filter(({ origin }) => origin !== handled);
  };
}

function failuresOf(thrown: unknown): readonly object[] {
  const error = thrown as Partial<Pick<MockError, 'failures'> & Error> | undefined;
  const isOurs = error?.name === 'MockError' || error?.name === 'UsageError';
  return isOurs && Array.isArray(error.failures) ? error.failures : [];
}
