import { branded } from '../platform/shared';
import { shielded } from '../platform/shield';
import { demand, demandCount, demandKey, demandList } from '../values/demand';
import { baseOf, isObject, keysOf, PLAIN } from '../values/types';
import * as misuse from '../wording/misuse';
import { argumentAt } from './action';

/**
 * Sets a property of an object.
 *
 * @example
 * expectCall(socket).close().willOnce(assign(state, 'isOpen', false));
 */
export function assign<T extends object, K extends keyof T>(object: T, key: K, value: T[K]): () => void {
  demand(isObject(object), 'assign()', 'an object', object, "assign(state, 'isOpen', false)");
  demandKey('assign', key, "state, 'isOpen', false");
  return () => {
    object[key] = value;
  };
}

const CAPTURED = Symbol.for('expectcall.captured');

/**
 * Holds the arguments that `saveArg` gives it.
 *
 * @example
 * const sent: Captor<Mail> = captor();
 */
export interface Captor<T> {
  /** The latest one. Reading it before there is one is a `UsageError`. */
  readonly value: T;
  /** All of them, earliest first. */
  readonly values: readonly T[];
}

/**
 * Makes a place for `saveArg` to keep arguments in.
 *
 * @example
 * const sent = captor<Mail>();
 * expectCall(mailer).send(_).willOnce(doAll(saveArg(0, sent), resolves()));
 */
export function captor<T>(): Captor<T> {
  const values: T[] = [];
  const result = {
    values,
    get value() {
      if (values.length === 0) throw shielded(misuse.emptyCaptor);
      return values[values.length - 1] as T;
    },
  };
  return shielded(() =>
    Object.defineProperties(result, { [CAPTURED]: { value: values }, value: { enumerable: false } }),
  );
}

/** A parameter list whose argument `I` is a `T`. */
type WithArgument<I extends number, T, Before extends unknown[] = []> = number extends I
  ? unknown[]
  : Before['length'] extends I
    ? [...Before, T, ...unknown[]]
    : WithArgument<I, T, [...Before, unknown]>;

/**
 * Keeps the call's argument at a position in a captor: the caller's own object, not a copy.
 *
 * @example
 * const listener = captor<() => void>();
 * expectCall(button).onClick(_).willOnce(saveArg(0, listener));
 */
export function saveArg<I extends number, T>(
  index: I,
  into: Captor<T>,
): (...args: WithArgument<I, T | undefined>) => void {
  demandCount('saveArg', index, '0, captor()');
  const values = branded<unknown[]>(into, CAPTURED);
  demand(values !== undefined, 'saveArg()', 'a captor', into, 'saveArg(0, captor())');
  return (...args: unknown[]) => {
    values[values.length] = args[index];
  };
}

type ArgumentOf<A, I> = unknown[] extends A
  ? unknown
  : A extends readonly unknown[]
    ? NonNullable<A[I & number]>
    : never;

/**
 * Sets fields of the object that the caller passed at a position.
 *
 * @example
 * expectCall(repo).insert(_).willOnce(setArgFields(0, { id: 7 }));
 */
export function setArgFields<A extends unknown[], I extends number>(
  index: I,
  fields: NoInfer<unknown extends ArgumentOf<A, I> ? object : Partial<ArgumentOf<A, I> & object>>,
): (...args: A) => void {
  demandCount('setArgFields', index, '0, { id: 7 }');
  demand(isObject(fields), 'setArgFields()', 'an object', fields, 'setArgFields(0, { id: 7 })');
  const source: Record<PropertyKey, unknown> = { ...fields };
  const keys = shielded(() => keysOf(source, PLAIN));
  return (...args) => {
    const target = argumentAt<typeof source>('setArgFields', args, index, 'an object', isObject);
    for (const key of keys) target[key] = source[key];
  };
}

type ItemOf<T> = unknown extends T
  ? unknown
  : T extends ArrayLike<infer E>
    ? E
    : T extends ArrayBufferLike | DataView
      ? number
      : never;

/** A view that writes to an array or any kind of buffer. */
function writable(value: unknown): Record<number, unknown> & { length: number } {
  const base = baseOf(value);
  if (base === 'Array' || base === 'TypedArray') return value as unknown[];
  if (base !== 'DataView') return new Uint8Array(value as ArrayBuffer);
  const { buffer, byteOffset, byteLength } = value as DataView;
  return new Uint8Array(buffer, byteOffset, byteLength);
}

const BUFFERS = new Set<unknown>(['TypedArray', 'DataView', 'ArrayBuffer', 'SharedArrayBuffer']);

/**
 * Writes values to the start of the array or buffer that the caller passed at a position.
 * An array grows as needed; a buffer that is too small is a misuse.
 *
 * @example
 * expectCall(file).read(_).willOnce(doAll(setArrayArgument(0, [104, 105]), returns(2)));
 */
export function setArrayArgument<A extends unknown[], I extends number>(
  index: I,
  values: Iterable<NoInfer<ItemOf<ArgumentOf<A, I>>>>,
): (...args: A) => void {
  demandCount('setArrayArgument', index, '0, [1, 2]');
  const list = demandList('setArrayArgument', values, '0, [1, 2]');
  const hasRoom = (value: unknown) =>
    baseOf(value) === 'Array' || (BUFFERS.has(baseOf(value)) && writable(value).length >= list.length);
  return (...args) => {
    const wanted = `an array, or a buffer with room for ${list.length}`;
    const target = argumentAt('setArrayArgument', args, index, wanted, hasRoom);
    shielded(() => Object.assign(writable(target), list));
  };
}
