// Checks of what users pass in, for JavaScript users and for what types can't see.

import { shielded } from '../platform/shield';
import { isCount, type OptionCheck } from '../tree/checks';
import * as misuse from '../wording/misuse';
import { print } from './print';
import { dropsPromise, isObject, typeOf } from './types';

export { A_BOOLEAN, A_FUNCTION, A_STRING, AN_OBJECT, isCount, type OptionCheck, oneOf } from '../tree/checks';

export function demand(
  ok: boolean,
  name: string,
  wanted: string,
  value: unknown,
  example: string,
): asserts ok {
  if (!ok) throw shielded(() => misuse.wrongArgument(name, wanted, print(value), example));
}

export function demandCount(name: string, value: unknown, example = '2'): void {
  demand(isCount(value), `${name}()`, 'a whole number, 0 or more', value, `${name}(${example})`);
}

export function demandFunction(name: string, value: unknown, example: string): void {
  demand(typeof value === 'function', `${name}()`, 'a function', value, `${name}(${example})`);
}

export function demandClass(name: string, value: unknown, example: string): void {
  demand(
    typeof value === 'function' && isObject(value.prototype),
    `${name}()`,
    'a class',
    value,
    `${name}(${example})`,
  );
}

export function demandKey(name: string, key: unknown, example: string): void {
  const isKey = typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
  demand(isKey, `${name}()`, "a member's name", key, `${name}(${example})`);
}

/** The items of a list that a user passed, copied. */
export function demandList<T>(name: string, list: Iterable<T>, example = '[1, 2]'): T[] {
  return shielded(() => {
    const isList = isObject(list) && typeof list[Symbol.iterator] === 'function';
    demand(isList, `${name}()`, 'an array or another iterable', list, `${name}(${example})`);
    return [...list];
  });
}

/** A list of argument positions, copied. */
export function demandIndexes(name: string, list: Iterable<number>, example: string): number[] {
  const indexes = demandList(name, list, example);
  demand(
    shielded(() => indexes.every(isCount)),
    `${name}()`,
    'argument positions',
    list,
    `${name}(${example})`,
  );
  return indexes;
}

/** Checks an options object. An option that is `undefined` counts as not given. */
export function demandOptions(name: string, options: unknown, checks: Record<string, OptionCheck>): void {
  shielded(() => {
    const known = Object.keys(checks);
    const isPlain = isObject(options) && typeOf(options).form === 'plain';
    demand(isPlain, `${name}()`, 'its options as an object', options, `{ ${known[0]}: … }`);
    for (const [key, value] of Object.entries(options)) {
      if (!known.includes(key)) throw misuse.unknownOption(`${name}()`, print(key), known);
      demandOption(key, value, checks[key] as OptionCheck);
    }
  });
}

function demandOption(name: string, value: unknown, [wanted, test]: OptionCheck): void {
  if (value !== undefined && !test(value)) throw misuse.wrongOption(name, wanted, print(value));
}

/** A user's yes or no. A promise is always truthy, so it is refused. */
export function toAnswer(name: string, answer: unknown): boolean {
  if (dropsPromise(answer)) throw misuse.asyncMatcher(name);
  return Boolean(answer);
}
