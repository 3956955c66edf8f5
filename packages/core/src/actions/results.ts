import { construct } from '../platform/shield';
import { demand, demandClass, demandCount, demandList } from '../values/demand';
import type { Given, Result } from './action';
import { relay } from './assertions';

/**
 * Returns a value: the same one, not a copy, at each call.
 *
 * @example
 * expectCall(clock).now().willOnce(returns(1000));
 */
export function returns(): () => undefined;
export function returns<V, Wanted = unknown>(value: Given<Wanted, V>): () => Result<Wanted, V>;
export function returns(value?: unknown): () => unknown {
  return () => value;
}
export declare namespace returns {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}

/**
 * Returns the call's argument at a position.
 *
 * @example
 * onCall(translator).translate(_).willByDefault(returnsArg(0));
 */
export function returnsArg<I extends number>(index: I): <A extends unknown[]>(...args: A) => A[I] {
  demandCount('returnsArg', index, '0');
  return (...args) => args[index];
}

/**
 * Returns the object that the method was called on, for chained calls.
 *
 * @example
 * expectCall(response).status(404).willOnce(returnsThis());
 */
export function returnsThis(): <This>(this: This) => This {
  return function () {
    return this;
  };
}
export declare namespace returnsThis {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}

/**
 * Returns a new instance at each call.
 *
 * @example
 * onCall(factory).create().willByDefault(returnsNew(Widget, 'blue'));
 */
export function returnsNew<A extends unknown[], R>(
  type: new (...args: A) => R,
  ...args: NoInfer<A>
): () => R {
  demandClass('returnsNew', type, 'Map');
  return relay(() => construct(type, args));
}

/**
 * Returns the values in turn, and starts again after the last.
 *
 * @example
 * onCall(dice).roll().willByDefault(returnsRoundRobin([1, 3, 6]));
 */
export function returnsRoundRobin<R>(values: Iterable<R>): () => R {
  const list = demandList('returnsRoundRobin', values);
  demand(list.length > 0, 'returnsRoundRobin()', 'at least one value', values, 'returnsRoundRobin([1, 2])');
  let calls = 0;
  return () => list[calls++ % list.length] as R;
}

/**
 * Throws a value.
 *
 * @example
 * expectCall(files).read(_).willOnce(throws(new Error('disk full')));
 */
export function throws(error: unknown): () => never {
  return () => {
    throw error;
  };
}
export declare namespace throws {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}
