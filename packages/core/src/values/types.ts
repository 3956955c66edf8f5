// Sorts objects by how they compare and print. It goes by names and native code, never by
// `instanceof`, so that a value from another realm gets the same answer.
import { flags } from '../platform/shield';
import { mockRegistry } from './mock-registry';

/** `opaque` objects equal only themselves. `instance`s are held by reference; all others are copied. */
export type Form = 'plain' | 'array' | 'instance' | 'error' | 'map' | 'set' | 'bytes' | 'scalar' | 'opaque';

export interface Type {
  readonly form: Form;
  /** The class's name, for printing. */
  readonly name: string;
  /** The built-in class that gives it its form. */
  readonly base: string;
  /** The same for objects of the same class: a built-in's name, or a user's prototype. */
  readonly id: unknown;
}

const opaque = (name: string, base: string): Type => ({ form: 'opaque', name, base, id: undefined });

export const PLAIN: Type = { form: 'plain', name: 'Object', base: 'Object', id: 'Object' };
const ARRAY: Type = { form: 'array', name: 'Array', base: 'Array', id: 'Array' };
const MOCK = opaque('mock', 'mock');
const FUNCTION = opaque('Function', 'function');
const UNREADABLE = opaque('Object', 'unreadable');

interface Reader {
  form: Form;
  /** What the object holds besides its fields. It throws on an object that only poses as this class. */
  read(value: never): unknown;
  /** Which own keys are fields. Web classes keep their internals under symbols. */
  keys?: 'strings' | 'none';
}

const boxed: Reader = { form: 'scalar', read: (box: object) => box.valueOf() };
const buffer: Reader = {
  form: 'bytes',
  read: (bytes: ArrayBuffer) => new Uint8Array(bytes, 0, bytes.byteLength),
};

const READERS: Record<string, Reader> = Object.assign(Object.create(null), {
  Array: { form: 'array', read: (array: unknown[]) => array.length },
  Error: { form: 'error', read: () => undefined },
  Map: { form: 'map', read: (map: Map<unknown, unknown>) => [...map] },
  Set: { form: 'set', read: (set: Set<unknown>) => [...set] },
  TypedArray: { form: 'bytes', keys: 'none', read: (items: Uint8Array) => items.subarray() },
  ArrayBuffer: buffer,
  SharedArrayBuffer: buffer,
  DataView: {
    form: 'bytes',
    read: (view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
  },
  Date: { form: 'scalar', read: (date: Date) => date.getTime() },
  RegExp: { form: 'scalar', read: (pattern: RegExp) => `/${pattern.source}/${pattern.flags}` },
  URL: { form: 'scalar', keys: 'strings', read: (url: URL) => url.href },
  URLSearchParams: { form: 'scalar', keys: 'strings', read: String },
  Headers: {
    form: 'scalar',
    keys: 'strings',
    read: (headers: Iterable<unknown>) => JSON.stringify([...headers]),
  },
  String: { ...boxed, keys: 'none' },
  Number: boxed,
  Boolean: boxed,
  BigInt: boxed,
  Symbol: boxed,
} satisfies Record<string, Reader>);

function constructorOf(prototype: object): { name: string } | undefined {
  const { value } = Object.getOwnPropertyDescriptor(prototype, 'constructor') ?? {};
  return typeof value === 'function' && typeof value.name === 'string' ? value : undefined;
}

/** The name of the built-in class that this is the prototype of. Hosts write some of them in JavaScript. */
function builtInName(prototype: object): string | undefined {
  const type = constructorOf(prototype);
  if (!type) return undefined;
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  const isBuiltIn =
    (tag === type.name && (tag in globalThis || tag in READERS)) ||
    /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(type));
  return isBuiltIn ? type.name : undefined;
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

function classify(prototype: object): Type {
  if (isRootPrototype(prototype)) return PLAIN;
  const name = constructorOf(prototype)?.name || 'Object';
  let hidesState = 'nodeType' in prototype && 'cloneNode' in prototype;
  for (const link of chainFrom(prototype)) {
    const base = isRootPrototype(link) ? undefined : builtInName(link);
    if (base === undefined) continue;
    // Its built-in subclasses keep details that are no own properties.
    if (base === 'DOMException' && hidesState) break;
    const form = READERS[base]?.form;
    // Fake timers make dates of a subclass, which must equal real ones.
    if (base === 'Date') return { form: 'scalar', name: base, base, id: base };
    if (form) return { form, name, base, id: builtInName(prototype) ?? prototype };
    hidesState = true;
  }
  return hidesState ? opaque(name, 'built-in') : { form: 'instance', name, base: 'Object', id: prototype };
}

const classified = new WeakMap<object, Type>();

export function typeOf(value: object): Type {
  try {
    if (typeof value === 'function') return mockRegistry.has(value) ? MOCK : FUNCTION;
    const prototype = Object.getPrototypeOf(value);
    let type = prototype === Object.prototype || prototype === null ? PLAIN : undefined;
    if (!type) {
      if (prototype === Array.prototype && Array.isArray(value)) return ARRAY;
      if (mockRegistry.has(value)) return MOCK;
      type = classified.get(prototype) ?? classify(prototype);
      classified.set(prototype, type);
    }
    // `Math`, `Intl` and module namespaces look plain but for their tag. So does a proxy that answers to any key.
    const tag =
      type === PLAIN ? (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] : undefined;
    return tag === undefined ? type : opaque(typeof tag === 'string' ? tag : 'Object', 'built-in');
  } catch {
    return UNREADABLE;
  }
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** The built-in class that gives a value its form, such as 'Date' or 'Map'. */
export function baseOf(value: unknown): string | undefined {
  return isObject(value) ? typeOf(value).base : undefined;
}

/** What an object holds besides its fields: a length, entries, bytes or one primitive. It may throw. */
export function contentOf(value: object, type: Type): unknown {
  return type === PLAIN ? undefined : READERS[type.base]?.read(value as never);
}

/** The keys of an object's fields. It may throw. */
export function keysOf(value: object, type: Type): PropertyKey[] {
  if (type.form === 'error') {
    return [...new Set(['name', 'message', 'code', ...Reflect.ownKeys(value)])].filter(
      (key) => key !== 'stack',
    );
  }
  const only = type.form === 'bytes' || type.form === 'scalar' ? READERS[type.base]?.keys : undefined;
  if (only === 'none') return [];
  const keys: PropertyKey[] = Object.keys(value);
  if (only === 'strings') return keys;
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
  }
  return keys;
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

export type Class<T = unknown> = OpenClass<T> | ClosedClass<T>;

/** A class whose constructor is private or protected. */
export type ClosedClass<T> = {
  readonly prototype: T;
  readonly name: string;
  [Symbol.hasInstance](value: unknown): boolean;
};

export type OpenClass<T> = abstract new (...args: never[]) => T;

/** `instanceof`, which also knows a built-in class of another realm. */
export function isInstance(value: unknown, type: Class): boolean {
  if (!isObject(value)) return false;
  const found = attempt(() => {
    if (value instanceof type) return true;
    const name = builtInName(type.prototype);
    return (
      name !== undefined &&
      [...chainFrom(Object.getPrototypeOf(value))].some((link) => builtInName(link) === name)
    );
  });
  return found === true;
}

export function isAsyncFunction(value: unknown): boolean {
  return fieldOf(value, Symbol.toStringTag) === 'AsyncFunction';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && !mockRegistry.has(value) && typeof fieldOf(value, 'then') === 'function';
}

/** Whether a value is a promise that nobody will await. If so, its rejection is marked as handled. */
export function dropsPromise(value: unknown): boolean {
  if (!isThenable(value)) return false;
  value.then(undefined, () => {});
  return true;
}
