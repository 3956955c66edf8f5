// Writes expected data as code, for a hint that must run as printed.
import { quote } from '../wording/text';
import { printKey, printPrimitive, STRING_LIMIT } from './print-primitives';
import { isObject, keysOf, PLAIN, typeOf } from './types';

const PART_LIMIT = 40;

/** What has no short literal becomes the wildcard. It may throw. */
export function sourceOfFields(owner: object, keys: readonly string[]): string {
  let left = PART_LIMIT;
  const fields = (object: object, names: readonly string[]) =>
    `{ ${names.map((key) => `${printKey(key)}: ${part(object, key)}`).join(', ')} }`;

  function part(object: object, key: string): string {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    const value: unknown = descriptor?.value;
    if (descriptor?.get || typeof value === 'symbol') return '_';
    if (!isObject(value)) return String(value).length > STRING_LIMIT ? '_' : printPrimitive(value);
    const type = typeOf(value);
    if (type.base === 'Date') return `new Date(${quote(String((value as Date).toJSON()))})`;
    const names = type === PLAIN || type.id === 'Array' ? keysOf(value, type) : undefined;
    const isShort = (name: PropertyKey) => typeof name === 'string' && name.length <= STRING_LIMIT;
    if (!names || names.length > left || !names.every(isShort)) return '_';
    left -= names.length;
    if (type === PLAIN) return names.length > 0 ? fields(value, names as string[]) : '{}';
    const isDense = names.length === (value as unknown[]).length;
    return isDense ? `[${names.map((name) => part(value, name as string)).join(', ')}]` : '_';
  }

  return fields(owner, keys.slice(0, PART_LIMIT));
}
