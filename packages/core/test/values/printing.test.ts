import {
  _,
  assertThat,
  contains,
  containsRegex,
  describeMatcher,
  each,
  elementsAreArray,
  endsWith,
  expectCall,
  field,
  gt,
  hasFields,
  hasSubstr,
  MockError,
  mockFunction,
  not,
  sizeIs,
  startsWith,
  strCaseEq,
  strictMock,
  unorderedElementsAre,
  whenSorted,
  withMocks,
} from '@expectcall/core';
import { JSDOM } from 'jsdom';
import { describe, expect, test, vi } from 'vitest';
import {
  fail,
  isMatch,
  nest,
  printed,
  range,
  revoked,
  thrownBy,
  whyNot,
  withThrowingGetter,
} from './verdicts';

const failureOf = (value: unknown, expected: unknown) =>
  thrownBy(() => withMocks(() => assertThat(value, expected)));

function cycle() {
  const node = { id: 1 };
  return Object.assign(node, { self: node });
}

function detached() {
  const buffer = new ArrayBuffer(1);
  structuredClone(buffer, { transfer: [buffer] });
  return buffer;
}

describe('a value and its expected copy print alike', () => {
  const part = [1];
  test.each<[string, unknown]>([
    ["[-0, 1n, Symbol(a), undefined, 'it\\'s \\\\']", [-0, 1n, Symbol('a'), undefined, "it's \\"]],
    ["{ 1: 1, é: 2, 'a b': 3, [Symbol(s)]: 4 }", { é: 2, 1: 1, 'a b': 3, [Symbol('s')]: 4 }],
    ['{ __proto__: { a: 1 } }', JSON.parse('{"__proto__":{"a":1}}')],
    ['{ a: 1 }', Object.assign(Object.create(null), { a: 1 })],
    ['{ id: 1, self: [circular] }', cycle()],
    ['[[1], [1]]', [part, part]],
    ['[2: 1, length: 4]', Object.assign(new Array(4), { 2: 1 })],
    ['[1, a: 2]', Object.assign([1], { a: 2 })],
    ['[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, … 8 more]', range(20)],
    ['[[[[[[…]]]]]]', nest(9, (inner) => [inner])],
    ["Map { 'a' => Set { 1 } }", new Map([['a', new Set([1])]])],
    [
      '[Buffer [1], ArrayBuffer [0], DataView [0]]',
      [Buffer.from([1]), new ArrayBuffer(1), new DataView(new ArrayBuffer(1))],
    ],
    ['[Number(1), Boolean(true), BigInt(1n)]', [1, true, 1n].map(Object)],
    [
      "TypeError { message: 'a', code: 'E', cause: 1 }",
      Object.assign(new TypeError('a', { cause: 1 }), { code: 'E' }),
    ],
    ['[[function (anonymous)], [function Map], [Promise]]', [() => {}, Map, Promise.resolve()]],
    ['{ a: gt(1) }', { a: gt(1) }],
    ['<p>a</p>', JSDOM.fragment('<p>a</p>').firstChild],
    ['[[unreadable], [unreadable]]', [revoked(), detached()]],
    [`'${'a'.repeat(119)}…' (121 characters)`, 'a'.repeat(121)],
    [`'${'a'.repeat(118)}…' (122 characters)`, `${'a'.repeat(118)}😀😀`],
  ])('%s', (text, value) => {
    expect(printed(value)).toBe(text);
    expect(describeMatcher(value)).toBe(`equals ${text}`);
  });
});

test("printing runs no code of a plain object's, and calls no mock", () => {
  const run = vi.fn();
  const value = { toJSON: run, toString: run, [Symbol.for('nodejs.util.inspect.custom')]: run };
  withMocks(() => {
    Object.defineProperty(value, 'a', { get: run, enumerable: true });
    expect(printed([value, strictMock({ name: 'db' })])).toMatch(/ a: \[getter\], .*, db\]$/);
  });
  expect(run).not.toHaveBeenCalled();
});

describe('control characters are escaped', () => {
  const text = 'a\n\t\u001b[31m\u202e\ud800';
  const named = <T extends object>(value: T) => Object.defineProperty(value, 'name', { value: text });
  test.each<[string, unknown]>([
    ['a string', text],
    ['a key', { [text]: 1 }],
    ['a symbol', Symbol(text)],
    ["a function's name", named(() => {})],
    ["a class's name", new (named(class {}))()],
    ['a tag', { [Symbol.toStringTag]: text }],
    ["an error's message", new Error(text)],
    ['a matcher', startsWith(text)],
  ])('in %s', (_name, value) => {
    expect(printed(value)).toContain('a\\n\\t\\u001b[31m\\u202e\\ud800');
  });

  test('in a path, and in an excerpt', () => {
    expect(whyNot({ 'a\n': 1 }, {})).toBe("['a\\n']: expected 1, got undefined");
    expect(whyNot('\n'.repeat(99), '\r')).toBe(
      `expected '${'\\n'.repeat(30)}…', got '\\r' (they differ at index 0)`,
    );
  });
});

describe('a difference is shown where it is', () => {
  const long = (middle: string) => `${'a'.repeat(2_500_000)}${middle}${'b'.repeat(2_500_000)}`;
  const around = (middle: string) => `'…${'a'.repeat(30)}${middle}${'b'.repeat(29)}…'`;
  const items = range(200_000);

  test('in a 5 MB string', () => {
    expect(whyNot({ text: long('x') }, { text: long('y') })).toBe(
      `text: expected ${around('x')}, got ${around('y')} (they differ at index 2500000)`,
    );
  });

  test('where one long string ends, or in a long URL', () => {
    const [start, end] = ['a'.repeat(99), `…${'a'.repeat(30)}`];
    expect(whyNot(start, `${start}b`)).toBe(`expected '${end}', got '${end}b' (they differ at index 99)`);
    expect(whyNot(new URL(`a:${start}x`), new URL(`a:${start}y`))).toBe(
      `expected '${end}x', got '${end}y' (they differ at index 101)`,
    );
  });

  test.each([
    ['startsWith', () => startsWith(long('x').slice(0, -9))],
    ['endsWith', () => endsWith(long('x').slice(9))],
    ['strCaseEq', () => strCaseEq(long('X'))],
    ['not(hasSubstr)', () => not(hasSubstr('y'))],
    ['not(containsRegex)', () => not(containsRegex(/y/))],
  ])('for %s on a long string', (_name, make) => {
    expect(whyNot(make(), long('y')).split('characters), which ').at(-1)).toBe(
      `reads ${around('y')} around index 2500000`,
    );
  });

  test.each([
    ['an array', (list) => list, (list) => list],
    ['a typed array', (list) => Int32Array.from(list), (list) => Int32Array.from(list)],
    ['elementsAreArray', elementsAreArray, (list) => list],
  ])('in %s of 200,000 items', (_name, expected, actual) => {
    expect(whyNot(expected(items), actual(items.with(150_000, -1)))).toBe(
      '[150000]: expected 150000, got -1',
    );
  });

  test('in a large set', () => {
    const members = range(5000).map((id) => ({ id }));
    expect(whyNot(new Set(members), new Set(members.with(4000, { id: -1 })))).toBe(
      "expected { id: 4000 }, which is missing\ndidn't expect { id: -1 }",
    );
  });

  test('at the end of a long path', () => {
    const wrap = (a: unknown) => ({ a });
    expect(whyNot(nest(500, wrap, { z: 1 }), nest(500, wrap, { z: 2 }))).toBe(
      `${'a.'.repeat(49)}a…${'.a'.repeat(49)}.z: expected 1, got 2`,
    );
  });
});

describe('no value breaks matching, or makes a message of 10,000 characters', () => {
  const traps = Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((trap) => [trap, fail]));
  const noise = '\u0001'.repeat(500);
  const MATCHERS = [{ a: 1 }, [1], 'a', gt(1), each('a'), contains('a'), field('a', 1), hasFields({ a: 1 })];

  test.each<[string, () => unknown]>([
    ['a cycle', cycle],
    ['a throwing getter', () => withThrowingGetter('a')],
    ['a throwing element', () => withThrowingGetter(0, [1])],
    ['a throwing tag', () => withThrowingGetter(Symbol.toStringTag)],
    ['a throwing message', () => withThrowingGetter('message', new Error())],
    ['a revoked proxy', revoked],
    ['a revoked function', () => revoked(() => {})],
    ['a revoked prototype', () => Object.create(revoked())],
    ['a proxy whose traps throw', () => new Proxy([], traps)],
    ['a proxy of a Map', () => new Proxy(new Map(), {})],
    ['a date in name only', () => Object.create(Date.prototype)],
    ['a detached buffer', detached],
    ['a null prototype', () => Object.create(null)],
    ['a __proto__ key', () => JSON.parse('{"__proto__":null}')],
    ['a huge bigint', () => -(10n ** 20_000n)],
    ['a huge symbol', () => Symbol(noise.repeat(100))],
    ['a window', () => new JSDOM('<p>a</p>').window],
    ['a DOM node', () => JSDOM.fragment('<p>a</p>').firstChild],
    ['the global object', () => globalThis],
    ['a 5 MB string', () => noise.repeat(10_000)],
    ['a 200,000-item array', () => range(200_000)],
    ['a sparse array', () => new Array(1000)],
    [
      'wide and deep noise',
      () => nest(6, (inner) => Object.fromEntries(range(20).map((n) => [n + noise, inner])), noise),
    ],
  ])('%s', (_name, make) => {
    const value = make();
    expect(
      [...MATCHERS, unorderedElementsAre(_, 7), whenSorted([7])].filter((m) => isMatch(m, value)),
    ).toEqual([]);
    const call = () => {
      const send = mockFunction();
      expectCall(send)(value, 1);
      send(value, 2);
    };
    for (const error of [
      failureOf(value, { a: 1 }),
      failureOf({ a: 1 }, value),
      thrownBy(() => withMocks(call)),
    ]) {
      expect(error).toBeInstanceOf(MockError);
      expect(error.failures[0].kind).not.toBe('misuse');
      expect(error.message.length).toBeLessThan(10_000);
    }
  });
});

test('the longest array is measured and compared without being read', () => {
  const longest = () => new Array(2 ** 32 - 1);
  expect([isMatch(sizeIs(2 ** 32 - 1), longest()), isMatch(longest(), longest())]).toEqual([true, true]);
});

describe('the diff for a runner', () => {
  test('sorts fields, and hides matchers that are satisfied', () => {
    expect(failureOf({ c: 1, b: 2, a: 3 }, { a: gt(0), b: gt(5), c: 1 })).toMatchObject({
      expected: '{\n  a: 3,\n  b: gt(5),\n  c: 1,\n}',
      actual: '{\n  a: 3,\n  b: 2,\n  c: 1,\n}',
    });
  });

  test.each([
    ['one line', 1, 2],
    ['a value that had to be cut', range(100), [1]],
  ])('is left out for %s', (_name, value, expected) => {
    expect(failureOf(value, expected)).not.toHaveProperty('expected');
  });
});

test('a list of words that is a little too long is shown whole, while there is room', () => {
  expect(describeMatcher([...'abcdefghijklm', '--wiat'])).toContain("'m', '--wiat']");
  expect(describeMatcher(Array(14).fill('x'.repeat(100)))).toMatch(/… \d+ more]$/);
});

test('a Buffer of plain text shows that text', () => {
  expect(printed([Buffer.from('salt'), Buffer.from([0, 97])])).toBe("[Buffer.from('salt'), Buffer [0, 97]]");
  expect(describeMatcher(Buffer.from('iv'))).toBe("equals Buffer.from('iv')");
});
