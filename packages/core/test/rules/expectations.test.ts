import {
  _,
  anyArgs,
  anyNumber,
  atLeast,
  atMost,
  between,
  defineCardinality,
  exactly,
  expectCall,
  gt,
  lt,
  mock,
  mockFunction,
  onCall,
  returns,
  truly,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { kindsOf, swallow, thrownBy, verdictOf } from '../outcomes';

/** The numbers of calls, up to 5, with which an expectation passes. */
function passingCounts(addClauses) {
  const passes = (count) =>
    !verdictOf(() => {
      const fn = mockFunction();
      addClauses(expectCall(fn)());
      for (let call = 0; call < count; call++) swallow(fn);
    });
  return [0, 1, 2, 3, 4, 5].filter(passes);
}

describe('counts', () => {
  const action = returns(1);
  const even = { description: 'even', isSatisfiedBy: (n) => n % 2 === 0, isSaturatedBy: (n) => n >= 4 };

  test.each([
    ['no clause', (rule) => rule, [1]],
    ['two willOnce', (rule) => rule.willOnce(action).willOnce(action), [2]],
    ['willRepeatedly', (rule) => rule.willRepeatedly(action), [0, 1, 2, 3, 4, 5]],
    [
      'two willOnce and willRepeatedly',
      (rule) => rule.willOnce(action).willOnce(action).willRepeatedly(action),
      [2, 3, 4, 5],
    ],
    ['times after an action', (rule) => rule.willRepeatedly(action).times(3), [3]],
    ['0', (rule) => rule.times(0), [0]],
    ['exactly', (rule) => rule.times(exactly(2)), [2]],
    ['atLeast', (rule) => rule.times(atLeast(4)), [4, 5]],
    ['atMost', (rule) => rule.times(atMost(1)), [0, 1]],
    ['between', (rule) => rule.times(between(1, 3)), [1, 2, 3]],
    ['between equal bounds', (rule) => rule.times(between(2, 2)), [2]],
    ['anyNumber', (rule) => rule.times(anyNumber()), [0, 1, 2, 3, 4, 5]],
    ['a custom cardinality', (rule) => rule.times(defineCardinality(even)), [0, 2, 4]],
  ])('%s', (_name, addClauses, counts) => {
    expect(passingCounts(addClauses)).toEqual(counts);
  });

  test('an excess call is reported once, and not again as unmet', () => {
    const kinds = kindsOf(() => {
      const fn = mockFunction();
      expectCall(fn)();
      fn();
      swallow(fn);
    });
    expect(kinds).toEqual(['excess-call']);
  });
});

describe('arguments', () => {
  test.each([
    [[1], [1], true],
    [[1], [2], false],
    [[1], [], false],
    [[1], [1, undefined], true],
    [[1, undefined], [1], true],
    [[1], [1, null], false],
    [[1], [1, undefined, 3], false],
    [[], [0], false],
    [[1, _], [1], true],
    [[anyArgs], [], true],
    [[1, anyArgs], [1, 2, 3], true],
    [[1, anyArgs], [2, 2], false],
  ])('a rule for %o and a call with %o match: %s', (matchers, args, matched) => {
    const kinds = kindsOf(() => {
      const fn = mockFunction();
      expectCall(fn)(...matchers).times(anyNumber());
      fn(...args);
    });
    expect(kinds).toEqual(matched ? [] : ['unexpected-call']);
  });

  test('.with() sees the same list whether a trailing argument is omitted or undefined', () => {
    const seen = [];
    withMocks(() => {
      const fn = mockFunction();
      expectCall(fn)(_, _, anyArgs)
        .with(truly((args) => seen.push(args) > 0))
        .times(3);
      fn(1);
      fn(1, undefined, undefined);
      fn(1, 2, 3, undefined);
    });
    expect(seen).toStrictEqual([
      [1, undefined],
      [1, undefined],
      [1, 2, 3],
    ]);
  });

  test('.with() runs only once the other matchers accept', () => {
    const kinds = kindsOf(() => {
      const fn = mockFunction();
      expectCall(fn)(gt(0))
        .with(truly(([n]) => n.toFixed() === '1'))
        .times(anyNumber());
      fn(null);
    });
    expect(kinds).toEqual(['unexpected-call']);
  });

  test('expected data is copied, and actions get the objects of the caller', () => {
    withMocks(() => {
      const fn = mockFunction();
      const expected = { items: [1] };
      expectCall(fn)(expected).willOnce((given) => given);
      expected.items.push(2);
      const actual = { items: [1] };
      expect(fn(actual)).toBe(actual);
    });
  });

  test('a recorder takes spread arguments as compilers write them, and can be used again', () => {
    const kinds = kindsOf(() => {
      const math = mock();
      const recorder = expectCall(math);
      recorder.add.apply(recorder, [1, 2]);
      recorder.add.call(recorder, 3, 4);
      math.add(1, 2);
    });
    expect(kinds).toEqual(['unsatisfied']);
  });
});

describe('several expectations', () => {
  test('the newest that matches takes the call', () => {
    withMocks(() => {
      const fn = mockFunction();
      expectCall(fn)(_).willRepeatedly(returns('any'));
      expectCall(fn)(lt(0)).willRepeatedly(returns('negative'));
      expect([fn(-1), fn(1)]).toEqual(['negative', 'any']);
    });
  });

  test('a saturated one is sticky, unless it retires', () => {
    const run = (addClause) => () => {
      const fn = mockFunction();
      expectCall(fn)().times(anyNumber());
      addClause(expectCall(fn)());
      fn();
      fn();
    };
    expect(kindsOf(run(() => {}))).toEqual(['excess-call']);
    expect(kindsOf(run((rule) => rule.retiresOnSaturation()))).toEqual([]);
  });

  test('an action may set rules, and call its own mock', () => {
    withMocks(() => {
      const fn = mockFunction();
      expectCall(fn)(1).willOnce(() => {
        expectCall(fn)(2).willOnce(returns('inner'));
        return fn(2);
      });
      expect(fn(1)).toBe('inner');
    });
  });
});

describe('a failed call', () => {
  function run(outcomes) {
    const fn = mockFunction();
    onCall(fn)(_).willByDefault(returns('default'));
    expectCall(fn)(1).willRepeatedly(returns('expected')).times(1);
    for (const argument of [2, 1, 1]) outcomes.push(thrownBy(() => outcomes.push(fn(argument)))?.name);
  }

  test('throws, and fails the test though it is caught', () => {
    const outcomes = [];
    expect(kindsOf(() => run(outcomes))).toEqual(['unexpected-call', 'excess-call']);
    expect(outcomes.filter(Boolean)).toEqual(['MockError', 'expected', 'MockError']);
  });

  test('runs the default with failFast off', () => {
    const outcomes = [];
    expect(kindsOf(() => run(outcomes), { failFast: false })).toEqual(['unexpected-call', 'excess-call']);
    expect(outcomes.filter(Boolean)).toEqual(['default', 'expected', 'default']);
  });
});
