const STORE = Symbol.for('expectcall.shared');

const host: typeof globalThis & { [STORE]?: Record<string, unknown> } = globalThis;
if (!host[STORE]) Object.defineProperty(host, STORE, { value: {} });
const store = host[STORE] as Record<string, unknown>;

/**
 * The one value under `name` for every copy of the core in this realm (ESM and CJS, or a copy loaded
 * after `resetModules`). Objects pass freely between copies, so the core tells them apart by
 * `Symbol.for` brands, never by `instanceof`, and has `#private` fields only in a class that is shared.
 */
export function shared<T>(name: string, create: () => T): T {
  store[name] ??= create();
  return store[name] as T;
}

/** What a value carries under a brand of ours, if it does. Safe on proxies that answer to any key. */
export function branded<T>(value: unknown, brand: symbol): T | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    return hasOwn(value, brand) ? (value as Record<symbol, T>)[brand] : undefined;
  } catch {
    return undefined;
  }
}

const { hasOwn } = Object;

const clock = shared('clock', () => ({ now: 0 }));

/** A rising number that puts all rules and calls in one order. */
export function tick(): number {
  return ++clock.now;
}
