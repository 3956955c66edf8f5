import {
  atLeast,
  atMost,
  between,
  defineCardinality,
  exactly,
  expectCall,
  mockFunction,
  returns,
} from '@expectcall/core';
import { expect, test } from 'vitest';
import { kindsOf, misuseOf, swallow, verdictOf } from '../outcomes';

const even = { description: 'even', isSatisfiedBy: (n) => n % 2 === 0, isSaturatedBy: () => false };

test.each([atMost(2), between(1, 2)])('the call after the upper bound fails there and then', (count) => {
  const kinds = kindsOf(() => {
    const fn = mockFunction();
    expectCall(fn)().times(count);
    fn();
    fn();
    fn();
  });
  expect(kinds).toEqual(['excess-call']);
});

test('a count that is given after the calls holds for them too', () => {
  const kindsWith = (count) =>
    kindsOf(() => {
      const fn = mockFunction();
      const expectation = expectCall(fn)().willRepeatedly(returns(1));
      fn();
      fn();
      expectation.times(count);
    });
  expect([1, 2, 3].map(kindsWith)).toEqual([['unsatisfied'], [], ['unsatisfied']]);
});

test('an expectation that is saturated by just one count is not said to hide itself', () => {
  const { message } = verdictOf(() => {
    const fn = mockFunction();
    expectCall(fn)().times(defineCardinality({ ...even, isSaturatedBy: (n) => n === 2 }));
    for (let call = 0; call < 3; call++) swallow(fn);
  });
  expect(message).toMatch(/^Excess call/);
  expect(message).not.toContain('Hint');
});

test.each([exactly, atLeast, atMost])('%o refuses a fraction, and says who did', (cardinality) => {
  expect(misuseOf(() => cardinality(1.5))).toMatch(new RegExp(`^${cardinality.name}\\(\\) .*whole number`));
});

test('between says the same of either bound', () => {
  expect(misuseOf(() => between(-1, 3))).toBe(misuseOf(() => between(3, -1)));
});

test.each(Object.keys(even))('defineCardinality needs %s, and checks its type', (key) => {
  expect(misuseOf(() => defineCardinality({ ...even, [key]: undefined }))).toContain(
    'a description, isSatisfiedBy and isSaturatedBy',
  );
  expect(misuseOf(() => defineCardinality({ ...even, [key]: 7 }))).toContain(`${key} must be`);
});

test('defineCardinality is named where it is given no definition', () => {
  expect(misuseOf(() => defineCardinality('even'))).toMatch(/^defineCardinality\(\)/);
});

test.each(['isSatisfiedBy', 'isSaturatedBy'])('an async %s is refused by name', (key) => {
  const cardinality = defineCardinality({ ...even, [key]: async () => true });
  expect(misuseOf(() => expectCall(mockFunction())().times(cardinality))).toContain(`${key}()`);
});
