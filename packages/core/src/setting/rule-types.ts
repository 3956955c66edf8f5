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
export interface Expectation<F = (...args: never[]) => unknown> extends AnyExpectation {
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
export interface Default<F = (...args: never[]) => unknown> {
  /** Matches all arguments together, as one array: `.with(lt())`. */
  with(matcher: Expected<ArgumentsOf<F>>): this;
  /** The action for one call. Once these are used up, a default with no `willByDefault` steps aside. */
  willOnce(action: Action<F>): this;
  /** The action for all calls after those of `willOnce`. */
  willByDefault(action: Action<F>): this;
}
