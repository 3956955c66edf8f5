// The kinds of object that are more than their fields. A new kind is one entry in `KINDS`.
import { tidy } from '../../wording/text';
import { printPrimitive } from '../print-primitives';
import { ownValue } from '../reading';
import { type Kind, noKeys, type Shown, stringKeys } from './kind';
import { DOM_NODE, REACT_ELEMENT, REACT_TYPE } from './markup';
import { TEMPORAL } from './temporal';

const scalar = (read: (value: never) => unknown): Kind => ({
  form: 'scalar',
  read,
  show: (content, { name }) => `${name}(${printPrimitive(content)})`,
});
const boxed = scalar((box: object) => box.valueOf());
const buffer: Kind = {
  form: 'bytes',
  read: (bytes: ArrayBuffer) => new Uint8Array(bytes, 0, bytes.byteLength),
};

/** A short `Buffer` that holds plain text. */
function showText(bytes: Uint8Array, { name }: Shown): string | undefined {
  const text = name === 'Buffer' && bytes.length <= 100 ? String.fromCharCode(...bytes) : '';
  return /^[ -~\t\r\n]{2,}$/.test(text) ? `Buffer.from(${printPrimitive(text)})` : undefined;
}

const error: Kind = {
  form: 'error',
  keys: (value) =>
    [...new Set(['name', 'message', 'code', ...Reflect.ownKeys(value)])].filter((key) => key !== 'stack'),
};

/** It equals only itself, and prints with the members that a person knows it by, unless they are empty. */
const knownBy = (...keys: string[]): Kind => ({
  form: 'opaque',
  show(_none, { value, name, print }: Shown<Record<string, unknown>>) {
    const members = keys.filter((key) => value[key] !== '').map((key) => `${key}: ${print(value[key])}`);
    return `${name} { ${members.join(', ')} }`;
  },
});

export const ARRAY_KIND: Kind = { form: 'array', read: (array: unknown[]) => array.length };

export const KINDS: Readonly<Record<string, Kind>> = {
  Array: ARRAY_KIND,
  Error: error,
  // Its built-in subclasses keep details that are no own properties.
  DOMException: { ...error, subclasses: 'opaque' },
  Map: { form: 'map', read: (map: Map<unknown, unknown>) => [...map] },
  Set: { form: 'set', read: (set: Set<unknown>) => [...set] },
  TypedArray: { form: 'bytes', keys: noKeys, read: (items: Uint8Array) => items.subarray(), show: showText },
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
  FormData: {
    // The package `form-data` has a stream of this name, which can't be read without using it up.
    recognises: (prototype) =>
      ownValue(prototype, Symbol.toStringTag) === 'FormData' && Symbol.iterator in prototype,
    form: 'entries',
    // A form is often filled after the rule that names it was set.
    alwaysEqualsItself: true,
    keys: stringKeys,
    read: (form: Iterable<unknown>) => [...form],
  },
  // Their bytes can't be read at once.
  Blob: knownBy('size', 'type'),
  File: knownBy('name', 'size', 'type'),
  Request: knownBy('method', 'url'),
  Response: knownBy('status', 'statusText', 'url'),
  ...TEMPORAL,
  'DOM node': DOM_NODE,
  'React element': REACT_ELEMENT,
  'React type': REACT_TYPE,
};
