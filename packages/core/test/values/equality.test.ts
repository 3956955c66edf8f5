import { parse } from 'node:querystring';
import {
  _,
  anyOf,
  eq,
  expectCall,
  gt,
  hasFields,
  instanceOf,
  matches,
  mock,
  mockFunction,
  ref,
  truly,
  withMocks,
} from '@expectcall/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fail, isMatch, misuseIn, nest, range, revoked, whyNot, withThrowingGetter } from './verdicts';

class Box {
  constructor(public value?: unknown) {}
}
class Crate extends Box {}
class Secret {
  #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
class Failure extends Error {}
class List extends Array {}
class Registry extends Map {}

const tag = Symbol('tag');
const { assign } = Object;
const set = (...members: unknown[]) => new Set(members);
const map = (...entries: [unknown, unknown][]) => new Map(entries);
const bytes = (...items: number[]) => Uint8Array.from(items);
const hidden = (key: PropertyKey, value: unknown, object = {}) =>
  Object.defineProperty(object, key, { value });
const catchAll = () => new Proxy({}, { get: () => () => true });

const HIDDEN = '(its state is hidden, so it equals only itself; defineEquality() can compare it)';
const UNREADABLE = '(reading it throws, so it equals only itself)';
const CHANGED = '(this object changed after it was copied; ref() matches by identity)';

test.each<[string, unknown, unknown]>([
  ['NaN', NaN, NaN],
  ['the zeros', 0, -0],
  ['NaN and the zeros inside', { a: NaN, b: [0], c: set(NaN, 0) }, { a: NaN, b: [-0], c: set(-0, NaN) }],
  ['NaN and the zeros in a typed array', Float64Array.of(NaN, 0), Float64Array.of(NaN, -0)],
  ['fields in another order', { a: 1, b: 2, c: 3 }, { c: 3, b: 2, a: 1 }],
  ['an undefined field and a missing one', { a: undefined, b: 1 }, { b: 1, c: undefined }],
  ['only an undefined field', { a: undefined }, {}],
  ['a hole and undefined', new Array(1), [undefined]],
  ['empty objects', {}, {}],
  ['a null prototype', { a: 1 }, assign(Object.create(null), { a: 1 })],
  ["a parser's empty prototype", { a: 1 }, assign(Object.create(Object.create(null)), { a: 1 })],
  ['a parsed query', { a: '1' }, parse('a=1')],
  ['symbol keys', { [tag]: [1] }, { [tag]: [1] }],
  ['hidden fields beside visible ones', hidden(tag, 1, { a: 1, b: undefined }), hidden('c', 2, { a: 1 })],
  ['a getter and a value', { a: 1 }, Object.defineProperty({}, 'a', { get: () => 1, enumerable: true })],
  ['a proxy and its target', { a: [1] }, new Proxy({ a: new Proxy([1], {}) }, {})],
  ['a field named asymmetricMatch', { asymmetricMatch: 1 }, { asymmetricMatch: 1 }],
  ['sets in another order', set(1, { a: 1 }, [2], 'x'), set('x', [2], 1, { a: 1 })],
  ['maps in another order', map([1, [1]], [{}, 2], [{}, 3]), map([{}, 3], [{}, 2], [1, [1]])],
  ['invalid dates', new Date(NaN), new Date(NaN)],
  ['a subclass of Date', new Date(1), new (class extends Date {})(1)],
  ['regular expressions, wherever they stopped', /a/g, assign(/a/g, { lastIndex: 1 })],
  ['views into different buffers', bytes(9, 1, 8).subarray(1, 2), bytes(1)],
  [
    'data views into different buffers',
    new DataView(bytes(9, 1, 8).buffer, 1, 1),
    new DataView(bytes(1).buffer),
  ],
  ["a web class's internals", ...[1, 2].map((n) => assign(new URL('a:b'), { [tag]: n }))],
  ['those of parameters', ...[1, 2].map((n) => assign(new URLSearchParams(), { [tag]: n }))],
  ['those of headers', ...[1, 2].map((n) => assign(new Headers(), { [tag]: n }))],
  ['errors from different places', new Failure('a'), new Failure('a')],
  ['an own name and an inherited one', new Error('a'), assign(new Error('a'), { name: 'Error' })],
  ['instances', new Box({ a: [1] }), new Box({ a: [1] })],
  ['instances with one undefined field', assign(new Box(), { a: 1 }), assign(new Box(), { a: 1 })],
  ['#private fields beside visible ones', assign(new Secret(1), { a: 1 }), assign(new Secret(2), { a: 1 })],
  ['instances of a subclass of Map', new Registry([[1, 2]]), new Registry([[1, 2]])],
])('equal: %s', (_name, one, other) => {
  expect([isMatch(one, other), isMatch(other, one)]).toEqual([true, true]);
});

// biome-ignore format: one case on each line
const DIFFERENT: [unknown, unknown, string][] = [
  [1, '1', "expected 1, got '1'"],
  [1, 1n, 'expected 1, got 1n'],
  [NaN, 1, 'expected NaN, got 1'],
  [NaN, 'a', "expected NaN, got 'a'"],
  [null, undefined, 'expected null, got undefined'],
  [{ a: null }, { a: 0 }, 'a: expected null, got 0'],
  [{}, null, 'expected {}, got null'],
  [{}, 1, 'expected {}, got 1'],
  [Symbol('a'), Symbol('a'), 'expected Symbol(a), got Symbol(a) (another symbol with the same description)'],
  [{ a: { b: [0, { 'c d': 1 }] } }, { a: { b: [0, { 'c d': 2 }] } }, "a.b[1]['c d']: expected 1, got 2"],
  [{ a: 1 }, {}, 'a: expected 1, got undefined'],
  [{ a: { b: 1 } }, { a: { b: 1, c: 2 } }, "a.c: didn't expect 2"],
  [{ a: undefined }, { b: null }, "b: didn't expect null"],
  [{ a: 1, b: 1 }, { c: 3, a: 2, b: 1, d: 4 }, "a: expected 1, got 2\nc: didn't expect 3\nd: didn't expect 4"],
  [{ a: 1, b: 2 }, hidden('a', 1, { b: 2 }), 'a: expected 1, got undefined'],
  [{ toString: Object.prototype.toString }, {}, 'toString: expected [function toString], got undefined'],
  [{ [tag]: 1 }, { [tag]: 2 }, '[Symbol(tag)]: expected 1, got 2'],
  [JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":2}'), '__proto__: expected 1, got 2'],
  [JSON.parse('{"__proto__":{}}'), {}, '__proto__: expected {}, got undefined'],
  [[1], { 0: 1 }, 'expected [1], got { 0: 1 }'],
  [[1, 2], [2, 1], '[0]: expected 1, got 2\n[1]: expected 2, got 1'],
  [[1], [1, 2], "[1]: didn't expect 2"],
  [{ a: [1] }, { a: [1, undefined] }, 'a: expected 1 element, got 2: [1, undefined]'],
  [[1], assign([1], { a: 1 }), "a: didn't expect 1"],
  [[1], List.of(1), 'expected [1], got List [1]'],
  [[0, 0, 0, 0], [1, 2, 3, 4], '[0]: expected 0, got 1\n[1]: expected 0, got 2\n[2]: expected 0, got 3\n… and more differences'],
  [{ a: bytes(1, 2, 3) }, { a: bytes(1, 5, 6) }, 'a[1]: expected 2, got 5'],
  [bytes(1, 2), bytes(1), 'expected 2 elements, got 1: Uint8Array [1]'],
  [bytes(1), Buffer.from([1]), 'expected Uint8Array [1], got Buffer [1]'],
  [set(1, 2), set(1, 3), "expected 2, which is missing\ndidn't expect 3"],
  [set(1, 2), set(1), 'expected 2, which is missing'],
  [{ a: set([1]) }, { a: set([2], [1]) }, "a: didn't expect [2]"],
  [set([1], [1], [2]), set([1], [2], [2]), "expected [1], which is missing\ndidn't expect [2]"],
  [set(1), assign(set(1), { a: 1 }), "a: didn't expect 1"],
  [{ a: map(['k', { b: 1 }]) }, { a: map(['k', { b: 2 }]) }, "a.get('k').b: expected 1, got 2"],
  [map([1, 1], [2, 2], [3, 3]), map([1, 0], [2, 0], [3, 3]), 'get(1): expected 1, got 0\nget(2): expected 2, got 0'],
  [map(['k', 1]), map(['j', 2]), "get('k'): expected 1, which is missing\nget('j'): didn't expect 2"],
  [map(['k', undefined]), map(), "get('k'): expected undefined, which is missing"],
  [map([[1], 'a']), map([[1], 'b']), "get([1]): expected 'a', which is missing\nget([1]): didn't expect 'b'"],
  [map(), new Registry(), 'expected Map {}, got Registry {}'],
  [new Registry([[1, 2]]), new Registry([[1, 3]]), 'get(1): expected 2, got 3'],
  [new Date(0), new Date(NaN), 'expected Date(1970-01-01T00:00:00.000Z), got Date(invalid)'],
  [assign(new Date(0), { [tag]: 1 }), new Date(0), '[Symbol(tag)]: expected 1, got undefined'],
  [/a/g, /a/i, 'expected /a/g, got /a/i'],
  [Object('ab'), Object('ac'), "expected String('ab'), got String('ac')"],
  [new URL('a:b'), new URL('a:c'), "expected URL('a:b'), got URL('a:c')"],
  [assign(new URL('a:b'), { a: 1 }), new URL('a:b'), 'a: expected 1, got undefined'],
  [new URLSearchParams('a=1&b=2'), new URLSearchParams('b=2&a=1'), "expected URLSearchParams('a=1&b=2'), got URLSearchParams('b=2&a=1')"],
  [new Headers({ a: '1' }), new Headers(), 'expected Headers([["a","1"]]), got Headers([])'],
  [new Error('a'), new Error('b'), "message: expected 'a', got 'b'"],
  [new Error('a'), new Failure('a'), "expected Error { message: 'a' }, got Failure { name: 'Error', message: 'a' }"],
  [new Error('a'), { name: 'Error', message: 'a' }, "expected Error { message: 'a' }, got { name: 'Error', message: 'a' }"],
  [new Error('a', { cause: 1 }), new Error('a', { cause: 2 }), 'cause: expected 1, got 2'],
  [assign(new Error(), { code: 'A' }), new Error(), "code: expected 'A', got undefined"],
  [hidden(tag, 1, new Error()), new Error(), '[Symbol(tag)]: expected 1, got undefined'],
  [new DOMException('a', 'AbortError'), new DOMException('b', 'TimeoutError'), "name: expected 'AbortError', got 'TimeoutError'\nmessage: expected 'a', got 'b'\ncode: expected 20, got 23"],
  [new Box(1), new Box(2), 'value: expected 1, got 2'],
  [new Box(1), new Crate(1), 'expected Box { value: 1 }, got Crate { value: 1 }'],
  [new Box(1), { value: 1 }, 'expected Box { value: 1 }, got { value: 1 }'],
  [new Box(1), new { Box: class { value = 1; } }.Box(), 'expected Box { value: 1 }, got Box { value: 1 } (another class of the same name)'],
  [Object.create({ a: 1 }), {}, 'expected Object {}, got {}'],
  [Object.create(assign(Object.create(null), { a: 1 })), {}, 'expected Object {}, got {}'],
  [new Secret(1), new Secret(1), `expected Secret {}, got Secret {} ${HIDDEN}`],
  [new Box(), new Box(), `expected Box { value: undefined }, got Box { value: undefined } ${HIDDEN}`],
  [new WeakMap(), new WeakMap(), `expected [WeakMap], got [WeakMap] ${HIDDEN}`],
  [Math, JSON, `expected [Math], got [JSON] ${HIDDEN}`],
  [catchAll(), {}, `expected [Object], got {} ${HIDDEN}`],
  [hidden('a', 1), {}, 'expected {}, got {} (its state is hidden, so it equals only itself; hasFields() can read hidden fields)'],
  [hidden('a', 1, { b: undefined }), { b: undefined }, 'expected { b: undefined }, got { b: undefined } (its state is hidden, so it equals only itself; hasFields() can read hidden fields)'],
  [Math.min, Math.max, 'expected [function min], got [function max] (a function equals only itself)'],
  [mock({ name: 'a' }), mock({ name: 'a' }), 'expected a, got a (a mock equals only itself)'],
  [mockFunction({ name: 'f' }), mockFunction({ name: 'f' }), 'expected f, got f (a mock equals only itself)'],
  [{}, mock({ name: 'a' }), 'expected {}, got a'],
  [new Box(1), mock(Box, { name: 'box', props: { value: 1 } }), 'expected Box { value: 1 }, got box'],
  [[], mock(Array, { name: 'array' }), 'expected [], got array'],
  [{ a: 1 }, withThrowingGetter('a'), `a: expected 1, got [unreadable] ${UNREADABLE}`],
  [{ a: _ }, withThrowingGetter('a'), `a: expected a value that is anything, got [unreadable] ${UNREADABLE}`],
  [withThrowingGetter('a'), withThrowingGetter('a'), `expected { a: [getter] }, got { a: [getter] } ${UNREADABLE}`],
  [withThrowingGetter('a', new Box(1)), new Box(1), `expected Box { value: 1, a: [getter] }, got Box { value: 1 } ${UNREADABLE}`],
  [{}, withThrowingGetter('a'), "a: didn't expect [unreadable]"],
  [{}, new Proxy({}, { ownKeys: fail }), `expected {}, got [unreadable] ${UNREADABLE}`],
  [map(), Object.create(Map.prototype), `expected Map {}, got [unreadable] ${UNREADABLE}`],
  [revoked(), revoked(), `expected [unreadable], got [unreadable] ${UNREADABLE}`],
];

test.each(DIFFERENT.map(([one, other, text]) => [text, () => [one, other]] as const))(
  'different: %s',
  (text, get) => {
    const [one, other] = get();
    expect(whyNot(one, other)).toBe(text);
    expect([isMatch(other, one), isMatch(one, one), isMatch(other, other)]).toEqual([false, true, true]);
  },
);

test('a date made under fake timers equals a real one', () => {
  const real = new Date(5);
  vi.useFakeTimers({ now: 5 });
  onTestFinished(() => void vi.useRealTimers());
  expect([isMatch(real, new Date()), isMatch(new Date(), real)]).toEqual([true, true]);
});

test.each([
  [
    'is named like a built-in',
    {
      URL: class {
        value = 1;
      },
    }.URL,
  ],
  [
    'has a tag of its own',
    ((type) => hidden(Symbol.toStringTag, 'Money', type.prototype) && type)(
      class Money {
        value = 1;
      },
    ),
  ],
  [
    'has a member of a DOM node',
    class {
      value = 1;
      get nodeType() {
        return 1;
      }
    },
  ],
  [
    'has another member of a DOM node',
    class {
      value = 1;
      cloneNode() {}
    },
  ],
  [
    'mentions native code',
    class {
      value = 1;
      text() {
        return '{ [native code] }';
      }
    },
  ],
])('a class that %s compares by its fields', (_name, Type) => {
  expect(isMatch(new Type(), new Type())).toBe(true);
  expect(whyNot(new Type(), assign(new Type(), { value: 2 }))).toBe('value: expected 1, got 2');
});

test('a node of any DOM equals only itself', () => {
  class Node {
    nodeName = 'P';
    get nodeType() {
      return 1;
    }
    cloneNode() {}
  }
  expect(whyNot(new Node(), new Node())).toBe(`expected [Node], got [Node] ${HIDDEN}`);
});

test('a class whose name is no string prints as Object', () => {
  const Type = hidden('name', 1, class extends Box {});
  expect(whyNot(1, new Type(2))).toBe('expected 1, got Object { value: 2 }');
});

test('an endless chain of prototypes ends', () => {
  const endless = (): object => new Proxy({}, { getPrototypeOf: endless });
  expect(isMatch({}, endless())).toBe(false);
});

describe('matchers inside data', () => {
  test.each([
    ['an object', (value) => ({ a: [value] }), 'a[0]: expected a number that is greater than 1, got 1'],
    ['an instance', (value) => new Box(value), 'value: expected a number that is greater than 1, got 1'],
    [
      'an error',
      (cause) => new Error('', { cause }),
      'cause: expected a number that is greater than 1, got 1',
    ],
    ["a map's value", (value) => map([0, value]), 'get(0): expected a number that is greater than 1, got 1'],
    [
      "a map's key",
      (value) => map([value, 0]),
      "get(gt(1)): expected 0, which is missing\nget(1): didn't expect 0",
    ],
    ['a set', set, "expected a number that is greater than 1, which is missing\ndidn't expect 1"],
  ])('work in %s', (_name, wrap, text) => {
    expect(isMatch(wrap(gt(1)), wrap(2))).toBe(true);
    expect(whyNot(wrap(gt(1)), wrap(1))).toBe(text);
  });

  test('each take a member of their own, in whatever way works', () => {
    expect(isMatch(set(_, anyOf(1, 2), anyOf(1)), set(1, 2, 3))).toBe(true);
    expect(isMatch(set(gt(0), 1), set(1, 2))).toBe(true);
    expect(isMatch(set(gt(0), 1), set(1))).toBe(false);
    expect(isMatch(set(gt(0)), set(1, 2))).toBe(false);
  });

  test('see a missing field as undefined', () => {
    expect([isMatch({ a: _ }, {}), isMatch({ a: gt(0) }, {})]).toEqual([true, false]);
  });

  test('are explained as the plain value, for eq', () => {
    expect(whyNot({ a: eq({ b: 1 }) }, { a: { b: 2 } })).toBe('a.b: expected 1, got 2');
  });

  test.each([
    ['fields', (first, rest) => [first, rest]],
    ['entries', (first, rest) => map([1, first], [2, rest])],
    ['members', (first, rest) => set(first, rest)],
    ['a primitive member', (first, rest) => (first === 0 ? set(first, rest) : set(rest))],
    ['sizes', (first, rest) => (first === 0 ? set(rest) : set(first, rest))],
  ])("don't run after a mismatch of %s", (_name, make) => {
    expect(matches(make(0, truly(fail)))(make(1, 2))).toBe(false);
  });
});

describe('expected data is copied when the rule is set', () => {
  test.each([
    ['an object', () => ({ a: { b: 1 } }), (value) => value.a.b++],
    ['an array', () => [1], (value) => value.push(2)],
    ['a map', () => map([1, 2]), (value) => value.clear()],
    ["a map's key and value", () => map([[1], [2]]), (value) => [...value][0].map((part) => part.pop())],
    ["a set's member", () => set([1]), (value) => [...value][0].pop()],
    ['a date', () => new Date(0), (value) => value.setTime(1)],
    ['a URL', () => new URL('https://example.com/'), (value) => value.searchParams.set('a', '1')],
    ['headers', () => new Headers(), (value) => value.set('a', '1')],
    ['a Buffer', () => Buffer.from([1]), (value) => value.fill(2)],
    ['a typed array', () => Float64Array.of(0.5), (value) => value.fill(2)],
    ['an ArrayBuffer', () => new ArrayBuffer(1), (value) => new Uint8Array(value).fill(2)],
    ['a DataView', () => new DataView(new ArrayBuffer(1)), (value) => value.setUint8(0, 2)],
    ['an error', () => new Error('a'), (value) => assign(value, { message: 'b' })],
  ])('%s', (_name, make, change) => {
    const value = make();
    const isAsItWas = matches(value);
    change(value);
    expect([isAsItWas(value), isAsItWas(make())]).toEqual([false, true]);
  });

  test('and a failure says so, once, where the very object has changed', () => {
    const order = { id: 1, total: 1 };
    const expected = eq([0, order]);
    assign(order, { id: 2, total: 2 });
    expect(whyNot(expected, [1, order]).split('\n')).toEqual([
      '[0]: expected 0, got 1',
      `[1].id: expected 1, got 2 ${CHANGED}`,
      '[1].total: expected 1, got 2',
    ]);
  });

  test("so the code under test can't change what a mock expects", () => {
    const [order, save] = [{ id: 1 }, mockFunction({ name: 'save' })];
    const run = (expected: unknown) => () =>
      withMocks(() => {
        expectCall(save)(expected);
        order.id++;
        save(order);
      });
    expect(run(order)).toThrow(`argument 0, id: expected 1, got 2 ${CHANGED}`);
    expect(run(ref(order))).not.toThrow();
  });

  test('but an instance is held by reference, and hasFields pins its state', () => {
    const box = new Box(1);
    const [isBox, isPinned] = [matches({ box }), matches(hasFields({ ...box }))];
    box.value = 2;
    expect([isBox({ box }), isBox({ box: new Box(2) }), isBox({ box: new Box(1) })]).toEqual([
      true,
      true,
      false,
    ]);
    expect(isPinned(box)).toBe(false);
  });
});

describe('cycles and shared parts', () => {
  const LINKS = {
    object: [() => ({}), (node, next, id) => assign(node, { next, id })],
    array: [() => [], (node, next, id) => node.push(next, id)],
    instance: [() => new Box(), (node, next, id) => assign(node, { next, id })],
    map: [map, (node, next, id) => node.set(next, id)],
    set: [set, (node, next, id) => node.add(next).add(id)],
    error: [() => new Error(), (node, cause, id) => assign(node, { cause, id })],
  };

  test.each(Object.entries(LINKS))('a ring of %ss', (_name, [make, link]) => {
    const ring = (...ids: number[]) => {
      const nodes = ids.map(() => make());
      for (const [index, id] of ids.entries()) link(nodes[index], nodes[(index + 1) % ids.length], id);
      return nodes[0];
    };
    const rings = [ring(1, 2), ring(1, 2, 1, 2), ring(1, 3), ring(1, 2, 1, 3), ring(1)];
    expect(rings.map((other) => isMatch(ring(1, 2), other))).toEqual([true, true, false, false, false]);
  });

  test('a part that is expected twice is compared with each counterpart', () => {
    for (const make of [(n: number) => [n], (n: number) => new Box(n)]) {
      const [part, wrong] = [make(1), make(2)];
      expect(isMatch([part, part], [make(1), wrong])).toBe(false);
      expect(whyNot([part, part], [wrong, wrong]).split('\n')).toHaveLength(2);
    }
  });

  test('what seemed equal inside a pair that then failed is compared again', () => {
    const family = (id: number) => {
      const parent = new Box();
      return assign(parent, { value: new Box(parent), id });
    };
    const [wanted, wrong] = [family(1), family(2)];
    expect(isMatch([set(wanted, _), wanted.value], [set(wrong, family(1)), wrong.value])).toBe(false);
  });

  test.each([
    ['arrays', (inner) => [inner, inner]],
    ['instances', (inner) => assign(new Box(inner), { again: inner })],
  ])('2^60 paths through shared %s cost 60 steps', (_name, wrap) => {
    expect([isMatch(nest(60, wrap), nest(60, wrap)), isMatch(nest(60, wrap), nest(60, wrap, 2))]).toEqual([
      true,
      false,
    ]);
  });

  test('each pair of nested sets is compared once', () => {
    const predicate = vi.fn(() => false);
    const wrap = (inner: unknown) => set(inner);
    expect(matches(nest(10, wrap, truly(predicate)))(nest(10, wrap))).toBe(false);
    expect(predicate).toHaveBeenCalledOnce();
  });
});

describe('the depth limit', () => {
  const TOO_DEEP =
    'A value is nested more than 1000 levels deep (a Map or Set counts as 4). Match it with ref(), hasFields() or truly().';

  describe.each([
    ['objects', 1000, (inner) => ({ inner })],
    ['arrays', 1000, (inner) => [inner]],
    ['errors', 1000, (cause) => new Error('', { cause })],
    ['sets', 250, (inner) => set(inner)],
    ['maps', 250, (inner) => map([1, inner])],
  ])('of %s', (_name, limit, wrap) => {
    test('can be reached', () => {
      const expected = nest(limit, wrap);
      expect([isMatch(expected, nest(limit, wrap)), isMatch(expected, nest(limit, wrap, 2))]).toEqual([
        true,
        false,
      ]);
    });

    test('is checked when the rule is set', () => {
      expect(misuseIn(() => eq(nest(limit + 1, wrap)))).toBe(TOO_DEEP);
    });

    test('holds across parts that were copied apart', () => {
      const isDeep = matches(wrap(eq(nest(limit, wrap))));
      expect(misuseIn(() => isDeep(nest(limit + 1, wrap)))).toBe(TOO_DEEP);
    });

    test('is checked where a cycle meets a deeper value', () => {
      const holder = new Box();
      holder.value = wrap(holder);
      const deep = nest(1001, (inner) => new Box(wrap(inner)));
      expect(misuseIn(() => matches(holder)(deep))).toBe(TOO_DEEP);
    });
  });

  test('of instances is checked when they are compared', () => {
    const chain = (levels: number) => nest(levels, (inner) => new Box(inner));
    expect(isMatch(chain(1000), chain(1000))).toBe(true);
    const isChain = matches(chain(1001));
    expect(misuseIn(() => isChain(chain(1001)))).toBe(TOO_DEEP);
  });

  test('can be reached by sets whose members are all out of place', () => {
    const expected = nest(249, (inner) => set(inner, 'a', []));
    expect(
      isMatch(
        expected,
        nest(249, (inner) => set([], 'a', inner)),
      ),
    ).toBe(true);
  });

  test("doesn't apply to what is never compared", () => {
    const deep = nest(20_000, (inner) => ({ inner }));
    const verdicts = [ref(deep), { inner: _ }, instanceOf(Object), { inner: 1 }].map((m) => isMatch(m, deep));
    expect(verdicts).toEqual([true, true, true, false]);
  });
});

describe('an explanation', () => {
  test.each([
    ['fields', (items) => items],
    ['entries', (items) => new Map(items.entries())],
  ])('looks at no more than 20 wrong %s', (_name, make) => {
    const predicate = vi.fn(() => false);
    whyNot(make(range(100).map(() => truly(predicate))), make(range(100)));
    expect(predicate).toHaveBeenCalledTimes(20);
  });

  test('looks at no more than 20 extra fields', () => {
    const get = vi.fn(() => 1);
    const fields = range(100).map((index) => [`a${index}`, { get, enumerable: true }]);
    const value = Object.defineProperties({}, Object.fromEntries(fields));
    expect(matches({})(value)).toBe(false);
    expect(get).toHaveBeenCalledTimes(1);
    whyNot({}, value);
    expect(get).toHaveBeenCalledTimes(1 + 1 + 20);
  });

  test('goes on after a set', () => {
    expect(whyNot([set([1]), 1], [set([1]), 2])).toBe('[1]: expected 1, got 2');
  });
});
