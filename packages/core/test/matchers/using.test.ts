import {
  _,
  allOf,
  anyOf,
  assertThat,
  conformsTo,
  contains,
  defineEquality,
  defineMatcher,
  definePrinter,
  describeMatcher,
  distanceFrom,
  each,
  elementsAre,
  elementsAreArray,
  eq,
  expectCall,
  expectThat,
  explainMatch,
  gt,
  hasFields,
  isSubsetOf,
  isSupersetOf,
  le,
  lt,
  MockError,
  matches,
  mock,
  mockFunction,
  not,
  ofType,
  pointwise,
  resultOf,
  sizeIs,
  startsWith,
  throwsError,
  truly,
  unorderedElementsAre,
  unorderedElementsAreArray,
  withMocks,
} from '@expectcall/core';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fail, isMatch, range, thrownBy, whyNot } from '../values/verdicts';

const failuresOf = (body: () => unknown) =>
  thrownBy(() => withMocks(body)).failures.map(({ kind, message }) => `${kind}: ${message}`);

class Money {
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
class Tip extends Money {}

describe('assertions', () => {
  test('pass in silence', () => {
    expect(withMocks(() => [expectThat(2, gt(1)), assertThat([2], [gt(1)])])).toEqual([undefined, undefined]);
  });

  test('expectThat records a mismatch, and goes on', () => {
    const failures = failuresOf(() => {
      expectThat(1, gt(1));
      expectThat({ a: 1, b: 1 }, { a: 2, b: 3 });
    });
    expect(failures).toEqual([
      'mismatch: expectThat() failed: expected a number that is greater than 1, got 1',
      'mismatch: expectThat() failed:\n  a: expected 2, got 1\n  b: expected 3, got 1',
    ]);
  });

  test("assertThat throws a mismatch, which catching doesn't hide", () => {
    let caught: unknown;
    const failures = failuresOf(() => {
      caught = thrownBy(() => assertThat(1, 2));
    });
    expect(caught).toBeInstanceOf(MockError);
    expect(failures).toEqual(['mismatch: assertThat() failed: expected 2, got 1']);
  });

  test('expectThat throws where no scope would report it', () => {
    expect(thrownBy(() => expectThat(1, 2)).message).toBe('expectThat() failed: expected 2, got 1');
  });

  test('a matcher that throws fails, also under not', () => {
    expect(failuresOf(() => thrownBy(() => expectThat(1, not(truly(fail)))))).toEqual([
      expect.stringMatching(/^misuse: A matcher threw Error: boom {2}\(using\.test\.ts:\d+\)$/),
    ]);
  });
});

test('matches makes a predicate, which ignores further arguments', () => {
  expect([1, 2, 3].filter(matches(gt(1)))).toEqual([2, 3]);
});

test.each([
  [gt(1), 2, '2 is greater than 1'],
  [{ a: gt(1) }, { a: 2 }, '{ a: 2 } equals { a: gt(1) }'],
  [distanceFrom(1, le(2)), 2, '2, which is 1 away, is at a distance from 1 that is at most 2'],
])('explainMatch says why %s matches', (matcher, value, explanation) => {
  expect(explainMatch(matcher, value)).toEqual({ matched: true, explanation });
});

describe("users' callbacks", () => {
  test.each([
    ['truly', truly],
    ['resultOf', (callback) => resultOf(callback, 1)],
    ['defineMatcher', (callback) => defineMatcher({ description: 'fits', test: callback })],
  ])('of %s run once for a test and its explanation', (_name, make) => {
    const callback = vi.fn(() => false);
    whyNot([make(callback)], [1]);
    expect(callback.mock.calls).toEqual([[1]]);
  });

  test('of throwsError run once too', () => {
    const callback = vi.fn(fail);
    whyNot(throwsError(TypeError), callback);
    expect(callback).toHaveBeenCalledOnce();
  });

  test('are asked about each element, equal or not', () => {
    const seen = new Set();
    expect(explainMatch(each(truly((id) => seen.size < seen.add(id).size)), [1, 1]).matched).toBe(false);
    expect(whyNot(each(truly((n) => Object.is(n, 0))), [0, -0])).toBe(
      '[1]: expected a value that satisfies the predicate, got -0',
    );
  });

  const isShout = truly((text: string) => text.endsWith('!'));
  test.each([
    ['allOf', allOf(ofType('string'), isShout), 1, 'expected a value that is of type string, got 1'],
    ['an array', ['text', isShout], ['id', 1], "[0]: expected 'text', got 'id'"],
    ['elementsAre', elementsAre('text', isShout), ['id', 1], "[0]: expected 'text', got 'id'"],
    [
      'hasFields',
      hasFields({ is: 'text', it: isShout }),
      { is: 'id', it: 1 },
      "is: expected 'text', got 'id'",
    ],
  ])('may rely on what comes before them in %s', (_name, matcher, value, text) => {
    expect(whyNot(matcher, value)).toBe(text);
  });

  test("don't run once the answer is known", () => {
    expect([isMatch(anyOf(1, isShout), 1), isMatch(contains(isShout), ['a!', 1])]).toEqual([true, true]);
  });

  test('may answer with any truthy value that is no promise', () => {
    const thenable = withMocks(() => mock({ props: Object.fromEntries([['then', fail]]) }));
    expect(
      [1, {}, thenable].map((answer) =>
        isMatch(
          truly(() => answer),
          0,
        ),
      ),
    ).toEqual([true, true, true]);
  });

  test('throw out of matches and explainMatch', () => {
    expect(() => matches([truly(fail)])([1])).toThrow('boom');
    expect(() => explainMatch(not(resultOf(fail, 1)), 1)).toThrow('boom');
  });
});

test('operands are copied when a matcher is made', () => {
  const [date, list, fields] = [new Date(5), [[1]], { a: [1] }];
  const matchers = [
    lt(date),
    distanceFrom(date, 1),
    elementsAreArray(list),
    pointwise(eq(), list),
    hasFields(fields),
  ];
  date.setTime(0);
  for (const array of [list[0], list, fields.a]) array.pop();
  expect(isMatch(matchers, [new Date(4), new Date(4), [[1]], [[1]], { a: [1] }])).toBe(true);
});

describe('unordered matchers on 1,000 elements', () => {
  const items = range(1000);
  const shuffled = items.map((index) => (index * 377) % 1000);

  test.each([unorderedElementsAreArray, isSubsetOf, isSupersetOf])('%o pairs them up', (make) => {
    expect(matches(make(items))(shuffled)).toBe(true);
    expect(matches(make(items))(shuffled.with(500, 7))).toBe(false);
  });

  test('find the one pairing, where each must give up its first choice', () => {
    const matchers = items.map((index) => (index < 999 ? anyOf(index, index + 1) : 0));
    expect(matches(unorderedElementsAreArray(matchers))(items)).toBe(true);
  });

  test('name what is missing and what is left over', () => {
    expect(whyNot(unorderedElementsAreArray(items), items.with(700, -1))).toMatch(
      /, which has no element left for 700, and has -1 \(at 700\) left over$/,
    );
  });

  test('name at most five of each', () => {
    expect(whyNot(isSupersetOf(items), [])).toMatch(/, which has no element left for 0, 1, 2, 3, 4$/);
  });

  test('cost one test for each element that is in its place', () => {
    const predicate = vi.fn(() => true);
    expect(matches(unorderedElementsAreArray(items.map(() => truly(predicate))))(items)).toBe(true);
    expect(predicate).toHaveBeenCalledTimes(1000);
  });

  test('give up at the first matcher with no partner', () => {
    const predicate = vi.fn(() => false);
    expect(matches(unorderedElementsAreArray(items.map(() => truly(predicate))))(items)).toBe(false);
    expect(predicate).toHaveBeenCalledTimes(1000 + 999);
  });
});

describe.each([
  ['Zod', z.object({ tags: z.array(z.string('no text')) })],
  ['Valibot', v.object({ tags: v.array(v.string('no text')) })],
])('conformsTo with %s', (_name, schema) => {
  test('matches what the schema accepts', () => {
    const values = [{ tags: ['a'] }, { tags: [1] }, {}, null];
    expect(values.map((value) => isMatch(conformsTo(schema), value))).toEqual([true, false, false, false]);
  });

  test('explains with the paths of the first issues', () => {
    expect(whyNot(conformsTo(schema), { tags: ['a', 1, 2, 3, 4] })).toBe(
      "expected a value that conforms to the schema, got { tags: ['a', 1, 2, 3, 4] }, which the schema rejects (tags[1]: no text; tags[2]: no text; tags[3]: no text; … 1 more)",
    );
  });
});

describe('defineMatcher', () => {
  test.each([
    [{ description: 'has room' }, 'fails the test "has room"'],
    [{ description: 'has room', negation: 'is full' }, 'is full'],
    [{ description: 'is\ta', negation: 'is\nb' }, 'is\\nb'],
  ])('negates %o', (words, negation) => {
    expect(describeMatcher(not(defineMatcher({ ...words, test: () => true })))).toBe(negation);
  });

  test('composes, in a rule', () => {
    const divisibleBy = (n: number) =>
      defineMatcher<number>({
        description: `is divisible by ${n}`,
        test: (value) => value % n === 0,
        explain: (value) => `leaves ${value % n}`,
      });
    const [failure] = failuresOf(() => {
      const pack = mockFunction();
      expectCall(pack)({ sizes: each(allOf(gt(0), divisibleBy(3))) });
      pack({ sizes: [3, 5] });
    });
    expect(failure).toContain(
      'argument 0, sizes[1]: expected a value that is divisible by 3, got 5, which leaves 2',
    );
  });
});

describe('definePrinter', () => {
  test('prints a class and its subclasses on both sides, until its scope ends', () => {
    const explain = () => whyNot([new Money(1)], { a: new Tip(2) });
    withMocks(() => {
      definePrinter(Money, (money) => `${money.cents}\n¢`);
      withMocks(() => {
        definePrinter(Tip, () => 'a tip');
        expect(explain()).toBe('expected [1\\n¢], got { a: a tip }');
      });
      expect(explain()).toBe('expected [1\\n¢], got { a: 2\\n¢ }');
      expect(whyNot(1, mock(Money, { name: 'money' }))).toBe('expected 1, got money');
    });
    expect(explain()).toBe('expected [Money {}], got { a: Tip {} }');
  });

  test('fails the scope once if it throws, and the value prints without it', () => {
    const failures = failuresOf(() => {
      definePrinter(Money, fail);
      expect(whyNot(1, [new Money(1), new Money(2)])).toBe('expected 1, got [Money {}, Money {}]');
    });
    expect(failures).toEqual([expect.stringMatching(/^misuse: A printer threw Error: boom /)]);
  });
});

describe('defineEquality', () => {
  const byCents = (a: Money, b: Money) => a.cents === b.cents;
  const areEqual = () => isMatch(new Money(1), new Money(1));

  test('compares two instances at any depth, and nothing else', () => {
    withMocks(() => {
      defineEquality(Money, byCents);
      const others = [
        new Money(1),
        new Tip(1),
        new Money(2),
        { cents: 1 },
        mock(Money, { props: { cents: 1 } }),
        1,
      ];
      expect(others.map((other) => isMatch(new Set([[new Money(1)]]), new Set([[other]])))).toEqual([
        true,
        true,
        false,
        false,
        false,
        false,
      ]);
      expect(whyNot([new Money(1)], [new Money(2)])).toBe(
        '[0]: expected Money {}, got Money {} (the function of defineEquality() says that they differ)',
      );
      expect([isMatch({ a: 1 }, { a: 1 }), isMatch({ cents: 1 }, new Money(1))]).toEqual([true, false]);
    });
  });

  test('overrides a built-in class, and gets the expected value first', () => {
    withMocks(() => {
      defineEquality(Date, (expected, actual) => expected <= actual);
      expect([isMatch(new Date(1), new Date(2)), isMatch(new Date(2), new Date(1))]).toEqual([true, false]);
    });
  });

  test('lasts until its scope ends, and the newest wins', () => {
    const verdicts = withMocks(() => {
      defineEquality(Money, byCents);
      const inner = withMocks(() => {
        defineEquality(Money, () => false);
        return areEqual();
      });
      return [inner, areEqual()];
    });
    expect([...verdicts, areEqual()]).toEqual([false, true, false]);
  });

  test("isn't seen by a scope that overlaps its own", async () => {
    const run = (setUp: () => void) =>
      withMocks(async () => {
        setUp();
        await Promise.resolve();
        return areEqual();
      });
    expect(await Promise.all([run(() => {}), run(() => defineEquality(Money, byCents))])).toEqual([
      false,
      true,
    ]);
  });
});

describe("Vitest's asymmetric matchers", () => {
  test.each([
    [expect.any(Number), 1, '1', 'Any<Number>'],
    [expect.anything(), 0, null, 'Anything'],
    [expect.stringContaining('a'), 'ab', 'b', "StringContaining 'a'"],
    [expect.not.stringMatching(/a/), 'b', 'a', 'StringNotMatching /a/'],
    [expect.objectContaining({ a: gt(1) }), { a: 2, b: 0 }, { a: 1 }, 'ObjectContaining { a: gt(1) }'],
    [{ asymmetricMatch: (value) => value }, 1, 0, 'an asymmetric matcher'],
  ])('work inside ours: %#', (matcher, good, bad, text) => {
    for (const wrap of [(m) => [m], each, unorderedElementsAre, (m) => not(contains(not(m)))]) {
      expect([isMatch(wrap(matcher), [good]), isMatch(wrap(matcher), [bad])]).toEqual([true, false]);
    }
    expect([describeMatcher(matcher), describeMatcher(not(matcher))]).toEqual([
      `matches ${text}`,
      `doesn't match ${text}`,
    ]);
  });

  test('are explained with their path, and may stand for a count', () => {
    expect(whyNot({ a: expect.any(Number) }, { a: '1' })).toBe("a: expected Any<Number>, got '1'");
    expect(isMatch(sizeIs(expect.any(Number)), [])).toBe(true);
  });

  test('are not confused with a mock or a proxy that answers to any key', () => {
    withMocks(() => {
      const client = new Proxy({}, { get: () => () => true });
      const mocked = mock({ props: { asymmetricMatch: () => true } });
      expect([client, mocked].map((value) => [isMatch(value, value), isMatch(value, 1)])).toEqual([
        [true, false],
        [true, false],
      ]);
    });
  });
});

describe('ours inside Vitest', () => {
  test('work in toEqual and its kin', () => {
    expect({ a: [2], b: 'xy' }).toEqual({ a: each(gt(1)), b: startsWith('x') });
    expect({ a: [1] }).not.toEqual({ a: each(gt(1)) });
    expect({ a: 2, b: 0 }).toMatchObject({ a: gt(1) });
    expect([2]).toStrictEqual([_]);
    const spied = vi.fn();
    spied(2);
    expect(spied).toHaveBeenCalledWith(gt(1));
    expect(spied).not.toHaveBeenCalledWith(gt(2));
  });

  test('print as they were written', () => {
    expect(thrownBy(() => expect({ a: 1 }).toEqual({ a: gt(1) })).message).toBe(
      'expected { a: 1 } to deeply equal { a: gt(1) }',
    );
  });
});
