import {
  contains,
  describeMatcher,
  expectCall,
  hasFields,
  mockFunction,
  not,
  sizeIs,
  withMocks,
} from '@expectcall/core';
import sinon from 'sinon';
import { describe, expect, test, vi } from 'vitest';
import { isMatch, misuseIn, printed, range, whyNot } from './verdicts';

const { match } = sinon;

describe("sinon's matchers", () => {
  test.each([
    ['string', match.string, 'a', 1],
    ['an object', match({ id: 7 }), { id: 7, name: 'Ada' }, { id: 8 }],
    ['a function', match((n) => n > 1, 'above 1'), 2, 1],
    ['a pattern', match(/^a/), 'ab', 'ba'],
    ['and', match.has('a').and(match.has('b')), { a: 1, b: 1 }, { a: 1 }],
    ['or', match.string.or(match.number), 1, null],
    ['array', match.array.contains([1]), [2, 1], [2]],
  ])('%s works at any depth', (_name, matcher, good, bad) => {
    const verdicts = (value: unknown) => [
      isMatch(matcher, value),
      isMatch({ a: [new Map([[0, matcher]])] }, { a: [new Map([[0, value]])] }),
      isMatch(hasFields({ a: contains(matcher) }), { a: [value] }),
      !isMatch(not(matcher), value),
    ];
    expect([verdicts(good), verdicts(bad)]).toEqual([Array(4).fill(true), Array(4).fill(false)]);
  });

  test('work in rules, however many there are, and for a count', () => {
    withMocks(() => {
      const save = mockFunction();
      for (const id of range(20)) expectCall(save)({ id, name: match.string });
      for (const id of range(20)) save({ id, name: 'Ada' });
    });
    expect(isMatch(sizeIs(match.in([1, 2])), 'ab')).toBe(true);
  });

  test('read as sinon words them', () => {
    expect(whyNot({ id: match.string }, { id: 7 })).toBe('id: expected typeOf("string"), got 7');
    expect(describeMatcher(not(match({ a: 1 })))).toBe("doesn't match match(a: 1)");
  });

  test("can't be async", () => {
    expect(
      misuseIn(() =>
        isMatch(
          match(async () => false),
          1,
        ),
      ),
    ).toContain('promise');
  });

  test("are not confused with a user's own combinable rule", () => {
    class Rule {
      message = 'is valid';
      test = Boolean;
      and() {}
      or() {}
      toString() {}
    }
    expect([isMatch(new Rule(), 1), isMatch(new Rule(), new Rule())]).toEqual([false, true]);
  });
});

test.each([
  ['send', vi.fn().mockName('send')],
  ['Mock', vi.fn()],
  ['load', vi.spyOn({ load() {} }, 'load')],
  ['find', sinon.stub().named('find')],
  ['stub', sinon.stub()],
])("a runner's mock function prints by its name, %s, and isn't called", (name, fn) => {
  expect(printed(fn)).toBe(`[function ${name}]`);
  expect(fn.mock?.calls.length ?? fn.callCount).toBe(0);
});
