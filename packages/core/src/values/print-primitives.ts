// Primitives and keys, as they stand in messages.
import { clip, quote, tidy } from '../wording/text';
import { UNREAD } from './reading';

export const STRING_LIMIT = 120;
export const UNREADABLE = '[unreadable]';

const isIdentifier = (key: string) =>
  key.length <= STRING_LIMIT && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key);
const isIndex = (key: PropertyKey) => typeof key !== 'symbol' && /^(0|[1-9]\d{0,15})$/.test(String(key));

/** One step of a path: `.name`, `[0]` or `['odd key']`. */
export function printStep(key: PropertyKey): string {
  if (typeof key === 'string' && isIdentifier(key)) return `.${key}`;
  return `[${isIndex(key) ? String(key) : printPrimitive(key)}]`;
}

export function printKey(key: PropertyKey): string {
  if (typeof key === 'symbol') return `[${printPrimitive(key)}]`;
  return isIdentifier(String(key)) || isIndex(key) ? String(key) : printPrimitive(key);
}

export function printPrimitive(value: unknown): string {
  if (typeof value === 'string') {
    return value.length <= STRING_LIMIT
      ? quote(value)
      : `${quote(clip(value, STRING_LIMIT))} (${value.length} characters)`;
  }
  if (value === UNREAD) return UNREADABLE;
  if (typeof value === 'bigint') return `${clip(String(value), STRING_LIMIT)}n`;
  return Object.is(value, -0) ? '-0' : tidy(String(value));
}
