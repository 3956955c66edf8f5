import { environmentVariable } from '../platform/host';
import type { Warning } from './findings';

/**
 * What a mock does with a call to a method that has no expectation: nothing, warn, or fail the test.
 *
 * @example
 * const mode: Mode = process.env.CI ? 'strict' : 'naggy';
 */
export type Mode = 'nice' | 'naggy' | 'strict';

/**
 * What `configure` and `withMocks` take.
 *
 * @example
 * const likeGoogleMock: Options = { failFast: false };
 */
export interface Options {
  /** The mode of mocks that name none. By default `'naggy'`. */
  defaultMode?: Mode | undefined;
  /** Whether a failure is also thrown where it is found. By default `true`. */
  failFast?: boolean | undefined;
  /** `'info'` traces every rule and call, `'error'` silences warnings. By default `EXPECTCALL_VERBOSE`, or `'warning'`. */
  verbose?: 'info' | 'warning' | 'error' | undefined;
  /** Receives warnings in place of `console.warn`. */
  onWarning?: ((warning: Warning) => void) | undefined;
  /** Whether a warning fails the test that owns it. By default `false`. */
  failOnWarning?: boolean | undefined;
  /** How many calls are kept for each method. By default 10,000. */
  historyLimit?: number | undefined;
  /** More names that mocks made from a type don't have, such as a framework's optional hooks. */
  absentMembers?: readonly string[] | undefined;
}

export type Settings = Readonly<
  { [K in Exclude<keyof Options, 'onWarning'>]-?: NonNullable<Options[K]> } & Pick<Options, 'onWarning'>
>;

export const verboseByDefault = () => environmentVariable('EXPECTCALL_VERBOSE') || 'warning';

export function defaultSettings(): Settings {
  return {
    defaultMode: 'naggy',
    failFast: true,
    verbose: verboseByDefault() as Settings['verbose'],
    onWarning: undefined,
    failOnWarning: false,
    historyLimit: 10_000,
    absentMembers: [],
  };
}
