// The kinds of object that are more than their fields. A new kind is one entry in `KINDS`.
import { tidy } from '../wording/text';
import type { Form } from './forms';
import { printPrimitive } from './print-primitives';

export interface Kind {
  /** Knows it by a prototype. Without this, it is the built-in class that the entry is named for. */
  recognises?(prototype: object, builtIn: string | undefined): boolean;
  /** Subclasses are classes apart, unless they count as `same`, or the built-in ones are `opaque`. */
  readonly subclasses?: 'same' | 'opaque';
  /** How it is copied and compared. */
  readonly form: Form;
  /** What it holds besides its fields, as its form wants it. It throws on an object that only poses as one. */
  read?(value: never): unknown;
  /** The keys of its fields, if they are not its own enumerable ones. */
  keys?(value: object): PropertyKey[];
  /** How it prints, if not as its class's name and its members. */
  show?(content: never, name: string): string;
}

const noKeys = () => [];
/** Web classes keep their internals under symbols. */
const stringKeys = (value: object) => Object.keys(value);

const scalar = (read: (value: never) => unknown): Kind => ({
  form: 'scalar',
  read,
  show: (content, name) => `${name}(${printPrimitive(content)})`,
});
const boxed = scalar((box: object) => box.valueOf());
const buffer: Kind = {
  form: 'bytes',
  read: (bytes: ArrayBuffer) => new Uint8Array(bytes, 0, bytes.byteLength),
};
const error: Kind = {
  form: 'error',
  keys: (value) =>
    [...new Set(['name', 'message', 'code', ...Reflect.ownKeys(value)])].filter((key) => key !== 'stack'),
};

export const ARRAY_KIND: Kind = { form: 'array', read: (array: unknown[]) => array.length };

export const KINDS: Readonly<Record<string, Kind>> = {
  Array: ARRAY_KIND,
  Error: error,
  // Its built-in subclasses keep details that are no own properties.
  DOMException: { ...error, subclasses: 'opaque' },
  Map: { form: 'map', read: (map: Map<unknown, unknown>) => [...map] },
  Set: { form: 'set', read: (set: Set<unknown>) => [...set] },
  TypedArray: { form: 'bytes', keys: noKeys, read: (items: Uint8Array) => items.subarray() },
  ArrayBuffer: buffer,
  SharedArrayBuffer: buffer,
  DataView: {
    form: 'bytes',
    read: (view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
  },
  Date: {
    // Fake timers make dates of a subclass, which must equal real ones.
    subclasses: 'same',
    form: 'scalar',
    read: (date: Date) => date.getTime(),
    show: (time: number) => `Date(${Number.isNaN(time) ? 'invalid' : new Date(time).toISOString()})`,
  },
  RegExp: {
    form: 'scalar',
    read: (pattern: RegExp) => `/${pattern.source}/${pattern.flags}`,
    show: (text: string) => tidy(text),
  },
  String: { ...boxed, keys: noKeys },
  Number: boxed,
  Boolean: boxed,
  BigInt: boxed,
  Symbol: boxed,
  URL: { ...scalar((url: URL) => url.href), keys: stringKeys },
  URLSearchParams: { ...scalar(String), keys: stringKeys },
  Headers: {
    form: 'scalar',
    keys: stringKeys,
    read: (headers: Iterable<unknown>) => JSON.stringify([...headers]),
    show: (text: string) => `Headers(${tidy(text)})`,
  },
  'DOM node': {
    recognises: (prototype) => 'nodeType' in prototype && 'cloneNode' in prototype,
    form: 'opaque',
  },
};
