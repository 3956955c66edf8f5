// Looks into a user's value, whose getters and proxies may throw.
import { flags } from '../platform/shield';

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export const UNREAD: unique symbol = Symbol('unread');

/** The result of a read, or `UNREAD` where a getter or a proxy throws. */
export function attempt<T>(read: () => T): T | typeof UNREAD {
  try {
    return read();
  } catch {
    return UNREAD;
  }
}

/** A field of a value, or `UNREAD`. A getter is the user's code, so it runs with spies in force. */
export function fieldOf(value: unknown, key: PropertyKey): unknown {
  const wasShielded = flags.shielded;
  flags.shielded = false;
  try {
    return (value as Record<PropertyKey, unknown>)[key];
  } catch {
    return UNREAD;
  } finally {
    flags.shielded = wasShielded;
  }
}

/** An own data property. It runs no getter, but a proxy may throw. */
export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** A prototype and those above it. */
export function* chainFrom(prototype: object | null): Generator<object> {
  // A proxy can make the chain endless.
  for (
    let link = prototype, left = 100;
    link !== null && left > 0;
    link = Object.getPrototypeOf(link), left--
  ) {
    yield link;
  }
}

/** Some realm's `Object.prototype`, or the empty stand-in that parsers use for it. */
export function isRootPrototype(prototype: object): boolean {
  if (Object.getPrototypeOf(prototype) !== null) return false;
  return Object.hasOwn(prototype, 'isPrototypeOf') || Reflect.ownKeys(prototype).length === 0;
}
