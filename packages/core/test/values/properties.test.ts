import * as core from '@expectcall/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { exported, isMatch, range, whyNot } from './verdicts';

const { anyOfArray, describeMatcher, explainMatch, matches, not, truly } = core;

const holds = (property: fc.Property<unknown[]>, numRuns = 200) =>
  fc.assert(property, { seed: 20_261, numRuns });

const CLONEABLE = {
  maxDepth: 3,
  maxKeys: 4,
  stringUnit: 'binary',
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withObjectString: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
} as const;
const anything = fc.anything(CLONEABLE);

test('a value equals its structured clone', async () => {
  await holds(
    fc.property(
      anything,
      (value) => isMatch(value, structuredClone(value)) && isMatch(structuredClone(value), value),
    ),
  );
});

test('changing any one leaf makes a value differ, at the reported path', async () => {
  class Box {}
  const level = fc.record({
    kind: fc.constantFrom('object', 'instance', 'error', 'array', 'map'),
    before: fc.array(anything, { maxLength: 2 }),
    after: fc.array(anything, { maxLength: 2 }),
  });
  function wrap(inner, { kind, before, after }) {
    const items = [...structuredClone(before), inner, ...structuredClone(after)];
    if (kind === 'array') return items;
    if (kind === 'map') return new Map(items.entries());
    const fields = Object.fromEntries(items.map((item, index) => [`k${index}`, item]));
    return Object.assign({ object: {}, instance: new Box(), error: new Error() }[kind], fields);
  }
  const step = ({ kind, before: { length } }) =>
    ({ array: `[${length}]`, map: `.get(${length})` })[kind] ?? `.k${length}`;

  await holds(
    fc.property(fc.array(level, { minLength: 1, maxLength: 4 }), fc.integer(), (levels, leaf) => {
      const path = levels.map(step).join('').replace(/^\./, '');
      const [expected, changed] = [leaf, leaf + 1].map((value) => levels.reduceRight(wrap, value));
      expect(isMatch(expected, changed)).toBe(false);
      expect(whyNot(expected, changed)).toBe(`${path}: expected ${leaf}, got ${leaf + 1}`);
    }),
    100,
  );
});

const small = fc.integer({ min: 0, max: 2 });
const made = (names: string[], ...operands: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constantFrom(...names), ...operands).map(([name, ...args]) => exported[name](...args));

const { matcher } = fc.letrec((tie) => {
  const inner = tie('matcher');
  return {
    matcher: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        small,
        anything,
        made(['isEmpty', 'isNull', 'notNull', 'isTrue', 'isFalse', 'isNan', 'eq', 'ne', 'lt', 'ge']),
        made(['lt', 'le', 'gt', 'ge', 'doubleEq', 'floatEq', 'sizeIs', 'ref'], small),
        made(['startsWith', 'endsWith', 'hasSubstr', 'strCaseEq', 'strCaseNe'], fc.string({ maxLength: 1 })),
        made(['containsRegex', 'matchesRegex'], fc.constant(/./gu)),
        made(['instanceOf', 'throwsError'], fc.constantFrom(Object, Map, Date)),
      ),
      made(
        ['not', 'eq', 'ne', 'each', 'contains', 'key', 'whenSorted', 'whenJsonParsed', 'whenBase64Unescaped'],
        inner,
      ),
      made(['allOf', 'anyOf', 'pair', 'elementsAre', 'unorderedElementsAre'], inner, inner),
      made(['isSubsetOf', 'isSupersetOf', 'elementsAreArray'], fc.array(inner, { maxLength: 2 })),
      made(['field', 'property'], fc.constantFrom('length', 'valueOf', '__proto__', 0), inner),
      made(['distanceFrom'], small, inner),
      made(['hasFields'], fc.record({ a: inner })),
      made(['args'], fc.array(small), inner),
      made(
        ['pointwise', 'unorderedPointwise'],
        made(['eq', 'ne', 'lt']),
        fc.array(anything, { maxLength: 2 }),
      ),
    ),
  };
});
const value = fc.oneof(anything, small, fc.array(small, { maxLength: 2 }));

test('not(m) is the opposite of m, and not(not(m)) reads as m', async () => {
  await holds(
    fc.property(matcher, value, (m, given) => {
      expect(isMatch(not(m), given)).toBe(!isMatch(m, given));
      expect(describeMatcher(not(m))).not.toBe(describeMatcher(m));
      expect(describeMatcher(not(not(m)))).toBe(describeMatcher(m));
    }),
  );
});

test('matching and printing never throw, and write no control character', async () => {
  await holds(
    fc.property(fc.oneof(anything, matcher), anything, (expected, given) => {
      const text = explainMatch(expected, given).explanation + describeMatcher(expected);
      expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
      expect(text.length).toBeLessThan(10_000);
    }),
    400,
  );
});

/** The most rows that can each have a column of their own, out of those that they list. */
function mostPairs([row, ...rows]: number[][], used: number[] = []): number {
  if (!row) return 0;
  const choices = row.filter((column) => !used.includes(column));
  return Math.max(mostPairs(rows, used), ...choices.map((column) => 1 + mostPairs(rows, [...used, column])));
}

test('unordered matchers, sets and maps agree with brute force', async () => {
  const graph = fc.tuple(fc.nat(6), fc.constantFrom(-1, 0, 0, 0, 1)).chain(([size, more]) => {
    const [elements, length] = [range(size), Math.max(0, size + more)];
    const row = fc.subarray(elements, { maxLength: Math.min(size, 3) });
    return fc.tuple(fc.constant(elements), fc.array(row, { minLength: length, maxLength: length }));
  });
  await holds(
    fc.property(graph, ([elements, rows]) => {
      const most = mostPairs(rows);
      const [isSubset, isSuperset] = [most === elements.length, most === rows.length];
      const matchers = rows.map((row) => anyOfArray(row));
      const asKeys = (items: unknown[]) => new Map(items.map((item) => [item, 0]));
      expect([
        isMatch(core.isSubsetOf(matchers), elements),
        isMatch(core.isSupersetOf(matchers), elements),
        isMatch(core.unorderedElementsAreArray(matchers), elements),
        isMatch(new Set(matchers), new Set(elements)),
        isMatch(asKeys(matchers), asKeys(elements)),
      ]).toEqual([isSubset, isSuperset, ...range(3).map(() => isSubset && isSuperset)]);
    }),
    500,
  );
});

test('a hidden pairing is always found, and no pair is tested twice', async () => {
  const size = 12;
  const order = fc.shuffledSubarray(range(size), { minLength: size });
  const decoys = fc.array(fc.subarray(range(size), { maxLength: 3 }), { minLength: size, maxLength: size });
  await holds(
    fc.property(order, decoys, (partners, others) => {
      const tested: string[] = [];
      const matchers = partners.map((partner, index) =>
        truly((element: number) => {
          tested.push(`${index} ${element}`);
          return element === partner || others[index].includes(element);
        }),
      );
      expect(matches(core.unorderedElementsAreArray(matchers))(range(size))).toBe(true);
      expect(new Set(tested).size).toBe(tested.length);
    }),
  );
});
