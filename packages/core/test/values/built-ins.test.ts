import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { createHash, createHmac, createSecretKey, webcrypto } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { BlockList, SocketAddress } from 'node:net';
import * as os from 'node:os';
import * as path from 'node:path';
import { createHistogram } from 'node:perf_hooks';
import { PassThrough, Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { MIMEType } from 'node:util';
import { Serializer } from 'node:v8';
import { runInNewContext, Script } from 'node:vm';
import { instanceOf } from '@expectcall/core';
import { JSDOM } from 'jsdom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isMatch, whyNot } from './verdicts';

/** Each makes a new value that holds the number 1 or 2. */
type Makers = Record<string, (n: number) => unknown>;

function filled<T>(object: T, fill: (object: T) => unknown): T {
  fill(object);
  return object;
}

const TYPED_ARRAYS = [
  'Int8',
  'Uint8',
  'Uint8Clamped',
  'Int16',
  'Uint16',
  'Int32',
  'Uint32',
  'Float32',
  'Float64',
];
const ERRORS = ['', 'Eval', 'Range', 'Reference', 'Syntax', 'Type', 'URI'];

/** As source text, so that another realm can make them too. */
const LANGUAGE = [
  '({ a: n })',
  '[0, n]',
  'new Map([[0, n]])',
  'new Map([[n, 0]])',
  'new Map([[{ n }, 0]])',
  'new Set([0, n])',
  'new Set([{ n }])',
  'new Date(n)',
  'new RegExp("a" + n)',
  'new RegExp("a", n === 1 ? "g" : "i")',
  'Object(n)',
  'Object("a" + n)',
  'Object(n === 1)',
  'Object(BigInt(n))',
  'Object(Symbol.for("a" + n))',
  'Uint8Array.of(0, n).buffer',
  'new ArrayBuffer(n)',
  'new Uint8Array(new SharedArrayBuffer(2)).fill(n).buffer',
  'new DataView(Uint8Array.of(0, n).buffer, 1)',
  'BigInt64Array.of(BigInt(n))',
  'BigUint64Array.of(BigInt(n))',
  ...TYPED_ARRAYS.map((name) => `${name}Array.of(0, n)`),
  ...ERRORS.map((name) => `new ${name}Error("a" + n)`),
  'new Error("a", { cause: { n } })',
  'new AggregateError([new Error("a" + n)])',
  'new WebAssembly.RuntimeError("a" + n)',
  '(function () { return arguments; })(n)',
];

const { window } = new JSDOM('', { url: 'https://example.com/' });

const BY_CONTENT: Makers = {
  ...Object.fromEntries(LANGUAGE.map((source) => [source, new Function('n', `return ${source}`)])),
  Buffer: (n) => Buffer.from([0, n]),
  URL: (n) => new URL(`https://example.com/#${n}`),
  URLSearchParams: (n) => new URLSearchParams({ a: `${n}` }),
  Headers: (n) => new Headers({ a: `${n}` }),
  'Headers with cookies': (n) =>
    filled(new Headers({ 'set-cookie': `${n}` }), (h) => h.append('set-cookie', 'b')),
  DOMException: (n) => new DOMException('a', n === 1 ? 'AbortError' : 'TimeoutError'),
  "jsdom's URL": (n) => new window.URL(`https://example.com/${n}`),
  "jsdom's URLSearchParams": (n) => new window.URLSearchParams({ a: `${n}` }),
  "jsdom's Headers": (n) => new window.Headers({ a: `${n}` }),
  "jsdom's DOMException": (n) => new window.DOMException(`${n}`),
};

const keys = await Promise.all(
  [1, 2].map((n) =>
    webcrypto.subtle.importKey('raw', new Uint8Array(16).fill(n), 'AES-GCM', true, ['encrypt']),
  ),
);
const locale = (n: number) => (n === 1 ? 'en' : 'de');
const INTL = [
  'Collator',
  'DateTimeFormat',
  'ListFormat',
  'Locale',
  'NumberFormat',
  'PluralRules',
  'Segmenter',
];
const target = {};

const OTHERS: Makers = {
  function: (n) => () => n,
  'bound function': (n) => Math.abs.bind(null, n),
  Promise: (n) => Promise.resolve(n),
  WeakMap: (n) => new WeakMap([[target, n]]),
  WeakSet: (n) => new WeakSet(n === 1 ? [target] : []),
  WeakRef: (n) => new WeakRef({ n }),
  FinalizationRegistry: (n) => new FinalizationRegistry(() => n),
  'array iterator': (n) => [n].values(),
  'map iterator': (n) => new Map([[n, n]]).keys(),
  'string iterator': (n) => `${n}`.matchAll(/./g),
  *generator(n) {
    yield n;
  },
  async *'async generator'(n) {
    yield n;
  },
  namespace: (n) => (n === 1 ? Math : JSON),
  'module namespace': (n) => (n === 1 ? os : path),
  ...Object.fromEntries(INTL.map((name) => [`Intl.${name}`, (n: number) => new Intl[name](locale(n))])),
  'Intl segments': (n) => new Intl.Segmenter().segment(`${n}`),
  'WebAssembly.Global': (n) => new WebAssembly.Global({ value: 'i32' }, n),
  'WebAssembly.Memory': (n) => new WebAssembly.Memory({ initial: n, maximum: n }),
  'WebAssembly.Table': (n) => new WebAssembly.Table({ element: 'anyfunc', initial: n }),
  'WebAssembly.Exception': (n) =>
    new WebAssembly.Exception(new WebAssembly.Tag({ parameters: ['i32'] }), [n]),

  AbortController: (n) => filled(new AbortController(), (controller) => controller.abort(n)),
  AbortSignal: (n) => AbortSignal.abort(n),
  Blob: (n) => new Blob([`${n}`]),
  File: (n) => new File([`${n}`], 'a', { lastModified: 0 }),
  FormData: (n) => filled(new FormData(), (form) => form.set('a', `${n}`)),
  Request: (n) => new Request('https://example.com/', { method: 'POST', body: `${n}` }),
  Response: (n) => new Response(`${n}`),
  Event: (n) => new Event(`${n}`),
  CustomEvent: (n) => new CustomEvent('a', { detail: n }),
  MessageEvent: (n) => new MessageEvent('a', { data: n }),
  EventTarget: (n) => filled(new EventTarget(), (events) => events.addEventListener(`${n}`, () => {})),
  MessageChannel: () => filled(new MessageChannel(), ({ port1 }) => port1.close()),
  ReadableStream: (n) => new ReadableStream({ start: (controller) => controller.enqueue(n) }),
  WritableStream: (n) => new WritableStream({}, { highWaterMark: n }),
  TransformStream: (n) => new TransformStream({}, { highWaterMark: n }),
  CompressionStream: (n) => new CompressionStream(n === 1 ? 'gzip' : 'deflate'),
  CountQueuingStrategy: (n) => new CountQueuingStrategy({ highWaterMark: n }),
  TextDecoder: (n) => new TextDecoder(n === 1 ? 'utf-8' : 'utf-16le'),
  TextDecoderStream: (n) => new TextDecoderStream(n === 1 ? 'utf-8' : 'utf-16le'),
  PerformanceMark: (n) => new PerformanceMark('a', { startTime: 0, detail: n }),
  CryptoKey: (n) => keys[n - 1],

  KeyObject: (n) => createSecretKey(Buffer.from([n])),
  Hash: (n) => createHash('sha256').update(`${n}`),
  Hmac: (n) => createHmac('sha256', `${n}`),
  BlockList: (n) => filled(new BlockList(), (list) => list.addAddress(`192.0.2.${n}`)),
  SocketAddress: (n) => new SocketAddress({ port: n }),
  MIMEType: (n) => new MIMEType(`text/a${n}`),
  MIMEParams: (n) => new MIMEType(`text/a;b=${n}`).params,
  Histogram: (n) => filled(createHistogram(), (histogram) => histogram.record(n)),
  StringDecoder: (n) => filled(new StringDecoder(), (decoder) => decoder.write(Buffer.from([0xe0 + n]))),
  Serializer: (n) => filled(new Serializer(), (serializer) => serializer.writeValue(n)),
  Script: (n) => new Script(`${n}`),
  EventEmitter: (n) => new EventEmitter().on(`${n}`, Math.abs),
  Readable: (n) => Readable.from([n]),
  PassThrough: (n) => filled(new PassThrough(), (stream) => stream.write(`${n}`)),
  AsyncLocalStorage: () => new AsyncLocalStorage(),
  AsyncResource: (n) => new AsyncResource(`${n}`),
  Timeout: (n) => filled(setTimeout(Math.abs, n), clearTimeout),

  Element: (n) => filled(window.document.createElement('p'), (element) => element.append(`${n}`)),
  Text: (n) => new window.Text(`${n}`),
  Document: (n) => window.document.implementation.createHTMLDocument(`${n}`),
  NodeList: (n) => JSDOM.fragment(`<p>${n}</p>`).childNodes,
  DOMTokenList: (n) => JSDOM.fragment(`<p class="a${n}"></p>`).firstChild.classList,
  DOMRect: (n) => new window.DOMRect(n),
  MouseEvent: (n) => new window.MouseEvent('click', { clientX: n }),
  "jsdom's File": (n) => new window.File([`${n}`], 'a', { lastModified: 0 }),
  "jsdom's FormData": (n) => filled(new window.FormData(), (form) => form.set('a', `${n}`)),
};

describe('two different values differ, and each equals itself', () => {
  test.each(Object.entries({ ...BY_CONTENT, ...OTHERS }))('%s', (_name, make) => {
    const [one, two] = [make(1), make(2)];
    const verdicts = [isMatch(one, two), isMatch(two, one), isMatch({}, one), isMatch(one, {})];
    expect(verdicts).toEqual([false, false, false, false]);
    expect(isMatch(one, one)).toBe(true);
  });

  test('a built-in subclass of DOMException, whose details are no own properties', () => {
    vi.stubGlobal('QuotaExceededError', window.QuotaExceededError);
    onTestFinished(() => void vi.unstubAllGlobals());
    const make = (quota: number) => new window.QuotaExceededError('full', { quota });
    expect(isMatch(make(1), make(2))).toBe(false);
  });
});

describe('values with the same content are equal', () => {
  test.each(Object.entries(BY_CONTENT))('%s', (_name, make) => {
    expect(isMatch(make(1), make(1))).toBe(true);
  });
});

test('values of different built-in classes differ', () => {
  const empties = [{}, [], new Map(), new Set(), new Uint8Array(), new Int8Array(), Buffer.alloc(0)];
  const values = [
    ...empties,
    ...[new ArrayBuffer(0), new SharedArrayBuffer(0), new DataView(new ArrayBuffer(0))],
    ...[new URLSearchParams(), Object(''), '', new Date(0), Object(0), 0, new Error(), new TypeError()],
  ];
  for (const one of values) expect(values.filter((other) => isMatch(one, other))).toEqual([one]);
});

test.each([
  ['a promise', () => Promise.resolve()],
  ['a Blob', () => new Blob()],
  ['an element', () => window.document.createElement('p')],
  [
    'a subclass of EventTarget',
    (
      (Bus) => () =>
        new Bus()
    )(class extends EventTarget {}),
  ],
])('%s equals only itself, whatever fields it is given', (_name, make) => {
  const [one, other] = [make(), make()].map((value) => Object.assign(value, { extra: 1 }));
  expect(whyNot(one, other)).toMatch(/\(its state is hidden, so it equals only itself; defineEquality/);
});

describe('in another realm', () => {
  const run = runInNewContext('(source, n) => eval(source)');

  test.each(LANGUAGE)('%s', (source) => {
    const [here, there] = [BY_CONTENT[source](1), run(source, 1)];
    expect([isMatch(here, there), isMatch(there, here)]).toEqual([true, true]);
    expect(isMatch(here, run(source, 2))).toBe(false);
  });

  test.each(['Promise.resolve()', 'new WeakMap()', '[].values()', 'new Intl.Collator()', 'Math'])(
    '%s is not taken for an empty object',
    (source) => {
      expect([isMatch({}, run(source)), isMatch(run(source), runInNewContext(source))]).toEqual([
        false,
        false,
      ]);
    },
  );

  test('instanceOf knows built-in classes, and goes by no name for others', () => {
    const error = run('new (class Custom extends TypeError {})()');
    const classes = [
      Object,
      Error,
      TypeError,
      RangeError,
      Map,
      { Custom: class extends TypeError {} }.Custom,
    ];
    expect(classes.filter((type) => isMatch(instanceOf(type), error))).toEqual([Object, Error, TypeError]);
    expect(isMatch(instanceOf(Map), run('new (class Map {})()'))).toBe(false);
  });

  test('Headers compare by content where the sandbox has no such global', () => {
    const { Headers: Foreign } = new JSDOM().window;
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'Headers');
    onTestFinished(() => void Object.defineProperty(globalThis, 'Headers', descriptor));
    Reflect.deleteProperty(globalThis, 'Headers');
    expect(isMatch(new Foreign({ a: '1' }), new Foreign({ a: '1' }))).toBe(true);
  });

  test("Node's URL equals jsdom's", () => {
    expect(isMatch(new URL('https://example.com/a'), new window.URL('https://example.com/a'))).toBe(true);
    expect(isMatch(new Headers({ A: '1', b: '2' }), new window.Headers({ b: '2', a: '1' }))).toBe(true);
  });
});
