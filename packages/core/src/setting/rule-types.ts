// The types of rules, as users see them. Nothing here exists at run time.
import type { Action, Received } from '../actions/action';
import type { Expected } from '../matchers/types';
import type { Cardinality } from '../rules/cardinality';
import type { Sequence } from './ordering';

type ArgumentsOf<F> = F extends (...args: infer A) => unknown
  ? Received<A>
  : F extends abstract new (
        ...args: infer A
      ) => unknown
    ? Received<A>
    : never;

type ResultOf<F> = F extends (...args: never[]) => infer R
  ? R
  : F extends abstract new (
        ...args: never[]
      ) => infer R
    ? R
    : never;

/** These two are named for the compiler's messages. */
type NoPromiseSoUseReturns = { readonly '~returns': true };
type NoPromiseSoUseThrows = { readonly '~throws': true };

/** What the promises among the results `R` resolve to. */
type Resolved<R> = unknown extends R ? unknown : R extends PromiseLike<infer V> ? V | PromiseLike<V> : never;
type IsAsync<R> = unknown extends R
  ? true
  : [Extract<R, PromiseLike<unknown>>] extends [never]
    ? false
    : true;

/** A value may be left out where `undefined` will do. */
type Value<V> = undefined extends V ? [value?: V] : [value: V];

/** The short clauses. A rule takes one, in place of `willRepeatedly` or `willByDefault`. */
interface ShortClauses<R> {
  /** Returns this value, from each call that no `willOnce` serves. */
  returns(...value: Value<unknown extends R ? unknown : R>): this;
  /** Returns a promise of this value, from each call that no `willOnce` serves. */
  resolves(...value: IsAsync<R> extends true ? Value<Resolved<R>> : [NoPromiseSoUseReturns]): this;
  /** Returns a rejected promise, from each call that no `willOnce` serves. */
  rejects(error: IsAsync<R> extends true ? unknown : NoPromiseSoUseThrows): this;
  /** Throws, from each call that no `willOnce` serves. */
  throws(error: unknown): this;
}

/** An expectation on any function. */
export type AnyExpectation = {
  /** @hidden For the type checker only. */
  readonly '~expectation': true;
};

/**
 * An expectation on the function `F`, with its clauses.
 *
 * @example
 * const opened: Expectation<File['open']> = expectCall(file).open();
 */
export interface Expectation<F = (...args: never[]) => unknown>
  extends AnyExpectation,
    ShortClauses<ResultOf<F>> {
  /** Matches all arguments together, as one array: `.with(lt())`. */
  with(matcher: Expected<ArgumentsOf<F>>): this;
  /** How many calls it wants. Without this clause, the actions decide. */
  times(count: number | Cardinality): this;
  /** Puts it at the end of these sequences. */
  inSequence(...sequences: [Sequence, ...Sequence[]]): this;
  /** Allows its calls only once these expectations are satisfied. */
  after(...expectations: (AnyExpectation | Iterable<AnyExpectation>)[]): this;
  /** The action for one call. Chain it for consecutive calls. */
  willOnce(action: Action<F>): this;
  /** The action for all calls after those of `willOnce`. */
  willRepeatedly(action: Action<F>): this;
  /** Requires the caller to wait for each call's promise. Only then is it satisfied. */
  awaited(): this;
  /** Lets older expectations take calls once this one has had all of its own. */
  retiresOnSaturation(): this;
  /** Names it in failure messages. */
  description(text: string): this;
}

/**
 * A default for the function `F`, with its clauses.
 *
 * @example
 * const time: Default<Clock['now']> = onCall(clock).now();
 */
export interface Default<F = (...args: never[]) => unknown> extends ShortClauses<ResultOf<F>> {
  /** Matches all arguments together, as one array: `.with(lt())`. */
  with(matcher: Expected<ArgumentsOf<F>>): this;
  /** The action for one call. Once these are used up, a default with no `willByDefault` steps aside. */
  willOnce(action: Action<F>): this;
  /** The action for all calls after those of `willOnce`. */
  willByDefault(action: Action<F>): this;
}
