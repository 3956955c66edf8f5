// The types of rules, as users see them. Nothing here exists at run time.
import type { Action, IsAsync, Received, Settled, Thenable } from '../actions/action';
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

type ResultOf<F> = F extends (...args: never) => infer R
  ? R
  : F extends abstract new (
        ...args: never[]
      ) => infer R
    ? R
    : never;

/** An async function can't make a library's own kind of promise, so a plain one passes for it. */
type PlainPromise<R> = R extends Thenable ? (Promise<never> extends R ? never : Promise<Settled<R>>) : never;

type ActionOrAsync<F> = F extends (this: infer This, ...args: infer A) => infer R
  ? Action<(this: This, ...args: A) => R | PlainPromise<R>>
  : Action<F>;

// These are named for the compiler's messages, in which they appear.
type NoPromiseSoUseReturns = { readonly '~returns': true };
type NoPromiseSoUseThrows = { readonly '~throws': true };
type NoPromiseToAwait = { readonly '~awaited': true };
type TheResultNeedsAValue = { readonly '~value': true };

/** `Yes` if the result of `F` may be a promise. With `F` on the left only, each rule is still an `Expectation`. */
type IfAsync<F, Yes, No> = F extends (...args: never) => infer R
  ? IsAsync<R> extends true
    ? Yes
    : unknown extends R
      ? Yes
      : No
  : No;

/** What the caller of `F` gets by waiting. The caller of `then` waits for the mock itself. */
type Outcome<F> = F extends (this: infer This extends Thenable, ...args: infer A) => infer R
  ? Settled<[A, ArgumentsOf<This['then']>] extends [ArgumentsOf<This['then']>, A] ? This : R>
  : Settled<ResultOf<F>>;

/** A value may be left out where `undefined` will do. */
type WithoutValue<V> = undefined extends V ? unknown : TheResultNeedsAValue;

/**
 * The short clauses. A rule takes one, in place of `willRepeatedly` or `willByDefault`.
 * The forms with no value are overloads, since a list that is computed stays unresolved in a generic helper.
 */
interface ShortClauses<F> {
  /** Returns this value, from each call that no `willOnce` serves. */
  returns(value: ResultOf<F> | PlainPromise<ResultOf<F>>): this;
  /** Returns `undefined`, from each call that no `willOnce` serves. */
  returns(this: WithoutValue<ResultOf<F>>): this;
  /** Returns a promise of this value, from each call that no `willOnce` serves. */
  resolves(value: IfAsync<F, Outcome<F> | PromiseLike<Outcome<F>>, NoPromiseSoUseReturns>): this;
  /** Returns a promise of `undefined`, from each call that no `willOnce` serves. */
  resolves(this: IfAsync<F, WithoutValue<Outcome<F>>, NoPromiseSoUseReturns>): this;
  /** Returns a rejected promise, from each call that no `willOnce` serves. */
  rejects(error: IfAsync<F, unknown, NoPromiseSoUseThrows>): this;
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
export interface Expectation<F = (...args: never[]) => unknown> extends AnyExpectation, ShortClauses<F> {
  /** Matches all arguments together, as one array: `.with(lt())`. */
  with(matcher: Expected<ArgumentsOf<F>>): this;
  /** How many calls it wants. Without this clause, the actions decide. */
  times(count: number | Cardinality): this;
  /** Puts it at the end of these sequences. */
  inSequence(...sequences: [Sequence, ...Sequence[]]): this;
  /** Allows its calls only once these expectations are satisfied. */
  after(...expectations: (AnyExpectation | Iterable<AnyExpectation>)[]): this;
  /** The action for one call. Chain it for consecutive calls. */
  willOnce(action: ActionOrAsync<F>): this;
  /** The action for all calls after those of `willOnce`. */
  willRepeatedly(action: ActionOrAsync<F>): this;
  /** Requires the caller to wait for each call's promise. Only then is it satisfied. */
  awaited(this: IfAsync<F, unknown, NoPromiseToAwait>): this;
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
export interface Default<F = (...args: never[]) => unknown> extends ShortClauses<F> {
  /** Matches all arguments together, as one array: `.with(lt())`. */
  with(matcher: Expected<ArgumentsOf<F>>): this;
  /** The action for one call. Once these are used up, a default with no `willByDefault` steps aside. */
  willOnce(action: ActionOrAsync<F>): this;
  /** The action for all calls after those of `willOnce`. */
  willByDefault(action: ActionOrAsync<F>): this;
}
