// The promise that a call to an `.awaited()` expectation returns. It knows whether anyone waits for it.
import { captureStack } from '../platform/frames';
import { timers } from '../platform/host';
import { shielded } from '../platform/shield';
import type { ExpectationRule, Wait } from '../rules/expectation';
import { notifyWatchers } from '../scopes/recording';

type Handler<T, R> = ((outcome: T) => R | PromiseLike<R>) | null | undefined;

/** `await` calls the `then` of a subclass, where it would go straight past that of a plain promise. */
class Watched<T> extends Promise<T> {
  #wait: Awaiting | undefined;

  static watch(promise: object, wait: Awaiting | undefined): void {
    if (#wait in promise) promise.#wait = wait;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise.
  override then<A = T, B = never>(onValue?: Handler<T, A>, onError?: Handler<unknown, B>): Promise<A | B> {
    const next = super.then(onValue, onError);
    const [hearsValue, hearsError] = [typeof onValue === 'function', typeof onError === 'function'];
    this.#wait?.subscribe(hearsValue, hearsError);
    // `.catch(log)` alone waits for no value, but whoever awaits its result does.
    if (!(hearsValue && hearsError)) Watched.watch(next, this.#wait);
    return next;
  }
}

/** It keeps its expectation unsatisfied from the call until the promise has settled, and has a subscriber. */
export class Awaiting implements Wait {
  readonly site = captureStack();
  private readonly hears = { value: false, error: false };
  private outcome: 'value' | 'error' | undefined;

  /** `onlookers` is how many subscriptions the mock itself makes, before the caller gets the promise. */
  constructor(
    private readonly rule: ExpectationRule,
    private onlookers: number,
  ) {
    rule.unawaited?.add(this);
    rule.settle();
  }

  get isSubscribed(): boolean {
    return this.hears[this.outcome ?? 'value'];
  }

  /** Runs the call's action, and gives a promise of its result. An action that throws leaves nothing to await. */
  promiseOf(act: () => unknown): Promise<unknown> {
    let result: unknown;
    try {
      result = act();
    } catch (error) {
      this.end();
      throw error;
    }
    const promise = new Watched((resolve, reject) => {
      const later = (outcome: 'value' | 'error', settle: (given: unknown) => void) => (given: unknown) =>
        timers.nextTurn(() => {
          this.outcome = outcome;
          settle(given);
          this.look();
        });
      Promise.resolve(result).then(later('value', resolve), later('error', reject));
    });
    // A rejection that nobody hears fails the expectation. Left unhandled, it could fail the next test too.
    promise.catch(() => {});
    Watched.watch(promise, this);
    return promise;
  }

  subscribe(hearsValue: boolean, hearsError: boolean): void {
    if (this.onlookers-- > 0) return;
    this.hears.value ||= hearsValue;
    this.hears.error ||= hearsError;
    this.look();
  }

  private look(): void {
    if (this.outcome && this.isSubscribed) shielded(() => this.end());
  }

  private end(): void {
    this.rule.unawaited?.delete(this);
    this.rule.settle();
    notifyWatchers();
  }
}
