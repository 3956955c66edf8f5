// What the core has to know about one library's mock functions.
import type { CallRecord } from '../../rules/call-record';
import type { Judge } from '../../tree/arrival';
import type { Member } from '../../tree/mocker';

export type Outcome = Pick<CallRecord, 'outcome' | 'result'>;

/** `F` is the part of the library's function that is used. */
export interface Kind<F extends object = object> {
  recognizes(fn: Record<PropertyKey, unknown>): boolean;
  nameOf(fn: F): string;
  /** Whether it has been told what to do, as far as that can be read. */
  behaves(fn: F): boolean;
  /** The arguments of each recorded call. */
  callsOf(fn: F): readonly unknown[][];
  /** For each of them, its place among the calls to all of the library's functions. */
  ordersOf(fn: F): readonly number[];
  outcomeOf(fn: F, index: number): Outcome;
  /** Has `judge` answer the function's calls, until the result is called. */
  tap(fn: F, judge: Judge): () => void;
  /** The methods that empty its record, or put the real member back. */
  controlsOf(fn: F): readonly Member[];
  /** The member whose place it took, if it knows. */
  memberOf?(fn: F): Member | undefined;
  /** The real function whose place it took, if it knows. */
  originalOf?(fn: F): unknown;
  /** Whether `mocker.run` holds its library's numbers. */
  readonly isCounted?: boolean;
  /** What a mocked class has made, if each of those has mock methods of its own. */
  instancesOf?(fn: F): readonly unknown[];
  /** Whether the runner's `clearAllMocks()` empties its record. */
  readonly isClearedWithAll?: boolean;
  /** Whether it subscribes to each promise that it returns. */
  readonly watchesPromises?: boolean;
  /** Its own fields that may hold another mock function. */
  readonly links?: readonly PropertyKey[];
}
