// Sorts objects by how they compare and print. It never asks `instanceof`, so that a value from
// another realm gets the same answer.
import { builtInName, constructorOf } from './classes';
import { FORMS, type Form, type Handling } from './forms';
import { ARRAY_KIND, KINDS } from './kinds';
import type { Kind } from './kinds/kind';
import { mockRegistry } from './mock-registry';
import { chainFrom, isObject, isRootPrototype } from './reading';

export { type Class, type ClosedClass, isInstance, type OpenClass } from './classes';
export { dropsPromise, isAsyncFunction, isThenable } from './promises';
export { attempt, chainFrom, fieldOf, isObject, isRootPrototype, ownValue, UNREAD } from './reading';

export interface Type {
  readonly kind: Kind;
  readonly form: Form;
  readonly handling: Handling;
  /** The class's name, for printing. */
  readonly name: string;
  /** The name of its kind. */
  readonly base: string;
  /** The same for objects of the same class: a built-in's name, or a user's prototype. */
  readonly id: unknown;
}

function toType(kind: Kind, name: string, base: string, id?: unknown): Type {
  const { form } = kind;
  return { kind, form, handling: FORMS[form], name, base, id: form === 'opaque' ? undefined : id };
}

const INSTANCE: Kind = { form: 'instance' };
const OPAQUE: Kind = { form: 'opaque' };

export const PLAIN: Type = toType({ form: 'plain' }, 'Object', 'Object', 'Object');
const ARRAY = toType(ARRAY_KIND, 'Array', 'Array', 'Array');
const MOCK = toType(OPAQUE, 'mock', 'mock');
const FUNCTION = toType(OPAQUE, 'Function', 'function');
const UNREADABLE = toType(OPAQUE, 'Object', 'unreadable');

const ENTRIES = Object.entries(KINDS);

function classify(prototype: object): Type {
  if (isRootPrototype(prototype)) return PLAIN;
  const name = constructorOf(prototype)?.name || 'Object';
  let hidesState = false;
  for (const link of chainFrom(prototype)) {
    if (isRootPrototype(link)) break;
    const builtIn = builtInName(link);
    const entry = ENTRIES.find(([base, kind]) => kind.recognises?.(link) ?? base === builtIn);
    if (entry) {
      const [base, kind] = entry;
      if (kind.subclasses === 'opaque' && hidesState) break;
      if (kind.subclasses === 'same') return toType(kind, base, base, base);
      return toType(kind, name, base, link === prototype ? base : (builtInName(prototype) ?? prototype));
    }
    hidesState ||= builtIn !== undefined;
  }
  return hidesState ? toType(OPAQUE, name, 'built-in') : toType(INSTANCE, name, 'Object', prototype);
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
    return tag === undefined ? type : toType(OPAQUE, typeof tag === 'string' ? tag : 'Object', 'built-in');
  } catch {
    return UNREADABLE;
  }
}

const PLAIN_TYPES = ENTRIES.filter(([, kind]) => kind.recognisesPlain).map(([base, kind]) =>
  toType(kind, base, base, base),
);

/** Like `typeOf`, but it also knows the kinds that are plain objects, which takes longer. */
export function exactTypeOf(value: object): Type {
  const type = typeOf(value);
  if (type !== PLAIN) return type;
  try {
    for (const plain of PLAIN_TYPES) if (plain.kind.recognisesPlain?.(value)) return plain;
  } catch {
    // It is compared as a plain object, which says what can't be read.
  }
  return PLAIN;
}

/** Whether it is the type of a user's class. */
export function isUserClass(type: Type): boolean {
  return type.kind === INSTANCE;
}

/** The name of a value's kind, such as 'Date' or 'Map'. */
export function baseOf(value: unknown): string | undefined {
  return isObject(value) ? typeOf(value).base : undefined;
}

/** What an object holds besides its fields: a length, entries, bytes or one primitive. It may throw. */
export function contentOf(value: object, type: Type): unknown {
  return type === PLAIN ? undefined : type.kind.read?.(value as never);
}

/** The keys of an object's fields. It may throw. */
export function keysOf(value: object, type: Type): PropertyKey[] {
  if (type !== PLAIN && type.kind.keys) return type.kind.keys(value);
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
  }
  return keys;
}
