import {
  anyOf,
  contains,
  defineEquality,
  definePrinter,
  explainMatch,
  isSubsetOf,
  mock,
  unorderedElementsAre,
  withMocks,
} from '@expectcall/core';
import Decimal from 'decimal.js';
import * as fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { nest, range, whyNot } from './verdicts';

class Box {
  constructor(public value?: unknown) {}
}
class Terse extends Box {
  toString() {
    return 'terse';
  }
}
class Printed extends Box {}
class Reprinted extends Printed {}
class Judged {}
class Secret {
  #n: number;
  constructor(n: number) {
    this.#n = n;
  }
  toJSON() {
    return this.#n > 0;
  }
}
const long = (n: number) => `${'1'.repeat(300)}${n}`;

/** Each makes, from 1 and 2, two values that differ and may well print alike. */
const LEAVES: ((n: number) => unknown)[] = [
  () => Symbol('a'),
  (n) => Symbol(long(n)),
  () => Object(Symbol('a')),
  () => () => {},
  () => vi.fn(),
  () => Promise.resolve(),
  () => mock({ name: 'db' }),
  (n) => (n === 1 ? 7 : mock({ name: '7' })),
  (n) => (n === 1 ? mock({ name: 'null' }) : null),
  long,
  (n) => BigInt(long(n)),
  (n) => Object(BigInt(long(n))),
  (n) => new RegExp(long(n)),
  (n) => new Decimal(long(n)),
  (n) => new (class Box {})(n),
  (n) => new Terse(n),
  (n) => new Printed(n),
  (n) => (n === 1 ? new Printed(1) : new Reprinted(1)),
  () => new Judged(),
  (n) => new Secret(n),
  (n) => new Date(n),
  (n) => new File([`${n}`], 'a'),
  (n) => new Response(`${n}`),
  (n) => JSDOM.fragment(`<p><b>${n}</b></p>`).firstChild,
  (n) => [...range(20), n],
  (n) => Uint8Array.of(...range(20), n),
  (n) => nest(8, (a) => ({ a }), n),
];

const WRAPS: ((inner: unknown) => unknown)[] = [
  (a) => ({ a }),
  (inner) => [inner],
  (inner) => new Box(inner),
  (inner) => new Terse(inner),
  (inner) => new Set([inner]),
  (inner) => new Map([[0, inner]]),
  (inner) => new Map([[inner, 0]]),
  (cause) => new Error('', { cause }),
  (inner) => createElement('p', { inner }),
];

test("no mismatch reads 'expected X, got X' without saying why", async () => {
  let explained = 0;
  const wraps = fc.array(fc.constantFrom(...WRAPS), { maxLength: 3 });
  const property = fc.property(fc.constantFrom(...LEAVES), wraps, (leaf, layers) => {
    const [one, other] = [1, 2].map((n) => layers.reduce((inner, wrap) => wrap(inner), leaf(n)));
    const { matched, explanation } = withMocks(() => {
      definePrinter(Printed, () => 'printed');
      definePrinter(Date, () => 'a date');
      defineEquality(Judged, () => false);
      return explainMatch(one, other);
    });
    expect(matched).toBe(false);
    expect(explanation).not.toMatch(/expected (.+), got \1$/m);
    expect(explanation).not.toMatch(/^(.*)expected (.+), which is missing\n\1didn't expect \2$/m);
    if (/expected (.+), got \1 \(\w.+\)$/m.test(explanation)) explained++;
  });
  await fc.assert(property, { seed: 20_261, numRuns: 600 });
  // The pairs do print alike, or this would test nothing.
  expect(explained).toBeGreaterThan(150);
});

test.each([
  ['\u00e9', 'e\u0301', 'U+00E9 and U+0065'],
  ['1 €', '1\u00a0€', 'U+0020 and U+00A0'],
  ['ab', 'a\u200bb', 'U+0062 and U+200B'],
])('%s is told from a text that only looks like it', (one, other, codes) => {
  expect(whyNot(one, other)).toBe(`expected '${one}', got '${other}' (they only look alike: ${codes})`);
});

test("a set's member is told from the missing one that it prints like", () => {
  expect(whyNot(new Set([Symbol('a')]), new Set([Symbol('a')])).split('\n')[1]).toBe(
    "didn't expect Symbol(a) (not the missing one: expected Symbol(a), got Symbol(a) (another symbol with the same description))",
  );
});

test.each([
  ['anyOf', (one) => anyOf(1, one), (other) => other, ''],
  ['contains', (one) => contains(one), (other) => [1, other], '[1]: '],
  ['unorderedElementsAre', (one) => unorderedElementsAre(one, 1), (other) => [1, other], '[1]: '],
  ['isSubsetOf', (one) => isSubsetOf([one, 1]), (other) => [other], '[0]: '],
])('%s says why it passed over a value that prints like the wanted one', (_name, matcher, value, path) => {
  expect(whyNot(matcher(Symbol('a')), value(Symbol('a')))).toBe(
    `${path}expected Symbol(a), got Symbol(a) (another symbol with the same description)`,
  );
});
