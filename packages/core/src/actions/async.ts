import { shared } from '../platform/shared';
import { shielded } from '../platform/shield';
import { demandList } from '../values/demand';
import type { IsAsync, Settled } from './action';

/** The mocked function's own kind of promise, such as an ORM's. Where that is unknown, a promise of `V`. */
type Promised<Wanted, V> = IsAsync<Wanted> extends true ? Wanted : [Promise<V>][Later<Wanted>];
/** An index that stays open during inference, which would otherwise compare the two promises at every use. */
type Later<T> = [T] extends [unknown] ? 0 : never;
type Resolution<Wanted, V> =
  IsAsync<Wanted> extends true ? NoInfer<Settled<Wanted> | PromiseLike<Settled<Wanted>>> : V | PromiseLike<V>;

/**
 * Returns a promise of a value.
 *
 * @example
 * expectCall(repo).find(7).willOnce(resolves({ id: 7 }));
 */
export function resolves(): () => Promise<undefined>;
export function resolves<V, Wanted = unknown>(
  value: Resolution<Wanted, V>,
): () => Promised<Wanted, NoInfer<V>>;
export function resolves(value?: unknown): () => Promise<unknown> {
  return async () => value;
}
export declare namespace resolves {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}

/**
 * Returns a rejected promise. It is made at the call, so an unused action rejects nothing.
 *
 * @example
 * expectCall(gateway).charge(_).willOnce(rejects(new Error('declined')));
 */
export function rejects<Wanted = unknown>(error: unknown): () => Promised<Wanted, never>;
export function rejects(error: unknown): () => Promise<never> {
  return async () => {
    throw error;
  };
}
export declare namespace rejects {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}

/**
 * Returns an async iterator over the values, a new one at each call.
 *
 * @example
 * expectCall(feed).pages().willOnce(yieldsAsync([firstPage, secondPage]));
 */
export function yieldsAsync<R>(values: Iterable<R>): () => AsyncGenerator<R, void, undefined> {
  const list = demandList('yieldsAsync', values);
  return async function* () {
    yield* list;
  };
}

/**
 * An action whose promise the test settles.
 *
 * @example
 * const reply: Deferred<User> = deferred();
 */
export interface Deferred<T> {
  (): Promise<T>;
  resolve(value: T | PromiseLike<T>): void;
  reject(error: unknown): void;
}

const pending = shared('deferred', () => new WeakSet<object>());

/** Whether an action is a `deferred()` that the test has not settled. */
export const isPending = (action: object): boolean => pending.has(action);

/**
 * Returns a promise that stays pending until the test settles it, before or after the call.
 * All calls get the same outcome.
 *
 * @example
 * const reply = deferred<User>();
 * expectCall(repo).find(7).willOnce(reply);
 * const page = render(repo); // Shows a spinner, until:
 * reply.resolve(ada);
 */
export function deferred<T = void>(): Deferred<T> {
  // Each call gets a promise of its own, which is unhandled only if that caller drops it.
  const action = (async () => await outcome) as Deferred<T>;
  const outcome = new Promise<T>((resolve, reject) => {
    action.resolve = resolve;
    action.reject = reject;
  });
  const settled = () => shielded(() => pending.delete(action));
  shielded(() => {
    pending.add(action);
    outcome.then(settled, settled);
  });
  return action;
}
export declare namespace deferred {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}
