// Checks the options that users give.
import { A_BOOLEAN, A_FUNCTION, isCount, type OptionCheck, oneOf } from './checks';
import { demandOptions } from './engine';
import { type Options, type Settings, verboseByDefault } from './settings';

export const A_MODE = oneOf('nice', 'naggy', 'strict');

const CHECKS: Record<keyof Options, OptionCheck> = {
  defaultMode: A_MODE,
  failFast: A_BOOLEAN,
  verbose: oneOf('info', 'warning', 'error'),
  onWarning: A_FUNCTION,
  failOnWarning: A_BOOLEAN,
  historyLimit: ['a whole number, 0 or more, or Infinity', (value) => isCount(value) || value === Infinity],
  absentMembers: [
    'an array of strings',
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  ],
};

/** For each entry point, as it loads. */
export function checkEnvironment(): void {
  const given = { EXPECTCALL_VERBOSE: verboseByDefault() };
  if (given.EXPECTCALL_VERBOSE !== 'warning')
    demandOptions('The environment', given, { EXPECTCALL_VERBOSE: CHECKS.verbose });
}

/** The options that are given, checked and copied. */
export function toSettings(name: string, options: Options): Partial<Settings> {
  demandOptions(name, options, CHECKS);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]));
}
