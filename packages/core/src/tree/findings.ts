// What the engine finds in a scope, as plain data.
import type { Failure, MockError } from '../platform/errors';
import type { Frame } from '../platform/frames';

/** A failure with what its error needs. It holds only text, so it keeps no mock or argument alive. */
export interface Report {
  readonly failure: Failure;
  readonly frames: readonly string[];
  /** Where it happened, if the message doesn't say so. The stack shows that for the first failure only. */
  readonly place: Frame | undefined;
  readonly diff: { readonly actual: string; readonly expected: string } | undefined;
  /** The serial numbers of the expectations that the message shows. */
  readonly shows: readonly number[];
  /** The message of an error that it is about. Where that error fails the test by itself, it says enough. */
  readonly quotes?: string;
  /** Whether it only passes an earlier failure on, as a logged error does. It is then not spelled out. */
  readonly isEcho?: boolean;
}

/**
 * Something that is likely a mistake, but fails no test.
 *
 * @example
 * const warnings: Warning[] = [];
 * configure({ onWarning: (warning) => warnings.push(warning) });
 */
export interface Warning {
  kind:
    | 'uninteresting-call'
    | 'actions-ran-out'
    | 'too-many-actions'
    | 'too-few-actions'
    | 'late'
    | 'forbidden-too-late'
    | 'default-missed'
    | 'uncalled-member'
    | 'unknown-member';
  message: string;
}

/**
 * How a scope's body ended.
 *
 * @example
 * const ending: Ending = { errors: test.errors, timedOut: test.timedOut };
 */
export interface Ending {
  /** What it threw, and whatever else the runner has charged it with. */
  errors?: readonly unknown[] | undefined;
  /** Whether the runner gave up on it. What it goes on to do is then late. */
  timedOut?: boolean | undefined;
  /**
   * Whether the runner has shown `errors` already, and can't take them back. If there are any,
   * `mockError` then holds only the failed calls that are not among them.
   */
  reported?: boolean | undefined;
}

/**
 * What to report for a scope.
 *
 * @example
 * const { ownErrors, mockError }: Verdict = scope.close({ errors });
 */
export interface Verdict {
  /** The errors that were passed in, but for those that `mockError` reports. */
  ownErrors: unknown[];
  /** All failures as one error, if there are any. */
  mockError: MockError | undefined;
  /** What the test's mocks may have had to do with `ownErrors` or its time-out. Show it after them. */
  note?: string;
  /** For each of `ownErrors` that repeats a failure of `mockError`: a copy without it, to show in its place. */
  standIns?: ReadonlyMap<unknown, unknown>;
}
