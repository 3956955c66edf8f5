import * as core from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { isMatch, misuseIn, nest } from '../values/verdicts';

class Box extends Error {
  constructor(public a: unknown) {
    super();
  }
}
class Holder {
  constructor(public a: unknown) {}
}

const same = (value: unknown) => value;
const inArray = (value: unknown) => [value];
const inObject = (a: unknown) => ({ a });
const thrower = (error: unknown) => () => {
  throw new Box(error);
};

/** How to put a matcher inside it, a value inside one that it matches, and how many levels that takes. */
const COMBINATORS: [string, (inner) => unknown, (value) => unknown, number?][] = [
  ['not', (m) => core.not(core.not(m)), same, 2],
  ['ne', (m) => core.ne(core.ne(m)), same, 2],
  ['allOf', (m) => core.allOf(m), same],
  ['anyOf', (m) => core.anyOf(m), same],
  ['allOfArray', (m) => core.allOfArray([m]), same],
  ['anyOfArray', (m) => core.anyOfArray([m]), same],
  ['resultOf', (m) => core.resultOf(same, m), same],
  ['distanceFrom', (m) => core.distanceFrom(0, m), same],
  ['field', (m) => core.field('a', m), inObject],
  ['property', (m) => core.property('a', m), (value) => ({ a: () => value })],
  ['hasFields', (m) => core.hasFields({ a: m }), inObject],
  ['instanceOf', (m) => core.instanceOf(Holder, { a: m }), (value) => new Holder(value)],
  ['key', (m) => core.key(m), (value) => [value, 0]],
  ['pair', (m) => core.pair(0, m), (value) => [0, value]],
  ['args', (m) => core.args([0], [m]), inArray, 2],
  ['each', (m) => core.each(m), inArray],
  ['contains', (m) => core.contains(m), inArray],
  ['contains.times', (m) => core.contains(m).times(1), inArray],
  ['elementsAre', (m) => core.elementsAre(m), inArray],
  ['unorderedElementsAre', (m) => core.unorderedElementsAre(m), inArray],
  ['isSubsetOf', (m) => core.isSubsetOf([m]), inArray],
  ['isSupersetOf', (m) => core.isSupersetOf([m]), inArray],
  ['whenSortedBy', (m) => core.whenSortedBy(() => 0, [m]), inArray, 2],
  ['pointwise', (m) => core.pointwise(core.key(m), [0]), inArray, 3],
  ['throwsError', (m) => core.throwsError(Box, core.field('a', m)), thrower, 2],
  ['data between matchers', (m) => core.allOf({ a: m }), inObject, 2],
  ['instances between matchers', (m) => core.allOf(new Holder(m)), (value) => new Holder(value), 2],
];

describe.each(COMBINATORS)('%s', (_name, wrap, wrapValue, levels = 1) => {
  test('nested nearly 1,000 deep matches, and explains itself briefly', () => {
    const count = Math.floor(990 / levels);
    const matcher = nest(count, wrap, core.eq(1));
    expect(isMatch(matcher, nest(count, wrapValue, 1))).toBe(true);
    const { matched, explanation } = core.explainMatch(matcher, nest(count, wrapValue, 2));
    expect(matched).toBe(false);
    expect(`${explanation} ${matcher}`.length).toBeLessThan(10_000);
  });

  test('nested deeper is a UsageError', () => {
    const count = Math.ceil(1010 / levels);
    expect(misuseIn(() => core.matches(nest(count, wrap))(nest(count, wrapValue)))).toContain(
      'nested more than 1000 levels deep',
    );
  });
});
