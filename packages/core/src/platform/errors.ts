import { recordCalls } from './deno';
import { captureStack, userFrames } from './frames';
import { branded } from './shared';
import { shielded } from './shield';

const BRAND = Symbol.for('expectcall.error');

/**
 * One thing that went wrong in a test, as plain data.
 *
 * @example
 * const unmet = error.failures.filter((failure) => failure.kind === 'unsatisfied');
 */
export interface Failure {
  kind:
    | 'unexpected-call'
    | 'excess-call'
    | 'uninteresting-call'
    | 'unsatisfied'
    | 'mismatch'
    | 'misuse'
    | 'warning';
  message: string;
  /** The text given to the expectation's `.description()`. */
  description?: string;
  /** `file:line` of the failed call or assertion, or of the rule that is unmet or misused. */
  location?: string;
}

/** Gives an error its name, brand and stack. Runners print `stack`, so the message goes there too. */
function finish(error: Error, name: string, frames: readonly string[]): void {
  hide(error, 'name', name);
  hide(error, BRAND, name);
  recordCalls(error, frames);
  hide(error, 'stack', [`${name}: ${error.message}`, ...frames].join('\n'));
}

/** Not enumerable, since runners and Node print an error's enumerable properties under its message. */
export function hide(error: Error, key: PropertyKey, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

/**
 * Reports a test's failures. Plugins hand it to the runner, and `withMocks` throws it.
 *
 * @example
 * try {
 *   withMocks(() => void expectCall(mailer).send(_));
 * } catch (error) {
 *   if (error instanceof MockError) console.log(error.failures[0]?.kind); // 'unsatisfied'
 * }
 */
export class MockError extends Error {
  /** Earliest first. */
  declare readonly failures: readonly Failure[];
  /** The printed value that the first failure got, where a diff helps. */
  declare readonly actual?: string;
  /** The printed value that the first failure wanted, where a diff helps. */
  declare readonly expected?: string;
  /** True where `actual` and `expected` are set. Vitest and Mocha read it. */
  declare readonly showDiff?: boolean;

  /** @internal */
  constructor(message: string, failures: readonly Failure[], frames: readonly string[]) {
    super(message);
    hide(this, 'failures', failures);
    finish(this, 'MockError', frames);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return branded(value, BRAND) === 'MockError';
  }
}

/**
 * A misuse of expectcall. Its message shows the fix.
 *
 * @example
 * expect(() => expectCall(realMailer)).toThrow(UsageError);
 */
export class UsageError extends Error {
  constructor(message: string) {
    super(message);
    shielded(() => finish(this, 'UsageError', userFrames(captureStack())));
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return branded(value, BRAND) === 'UsageError';
  }
}

/** Marks a `UsageError` as recorded, so that it is not reported again if it escapes. */
export function attachFailure(error: UsageError, failure: Failure): UsageError {
  hide(error, 'failures', [failure]);
  return error;
}
