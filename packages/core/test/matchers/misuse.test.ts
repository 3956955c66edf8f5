import * as core from '@expectcall/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { exported, fail, misuseIn } from '../values/verdicts';

const { _, anyArgs, atLeast, contains, defineMatcher, eq, gt, isNull, matches, truly, withMocks } = core;

const ANY_LIST = 'an array or another iterable';
const A_COUNT = 'a whole number, 0 or more, or a matcher';
const rejection = async () => fail();

// biome-ignore format: a table
test.each<[string, unknown[], string, string, string]>([
  ...['lt', 'le', 'gt', 'ge'].map((name) => [name, [null], 'a number, bigint, string or date', 'null', `${name}(5)`]),
  ...['startsWith', 'endsWith', 'hasSubstr', 'strCaseEq', 'strCaseNe'].map((name) => [name, [/a/], 'a string', '/a/', `${name}('abc')`]),
  ...['doubleEq', 'floatEq', 'nanSensitiveDoubleEq', 'nanSensitiveFloatEq'].map((name) => [name, ['1'], 'a number', "'1'", `${name}(0.3)`]),
  ...['allOfArray', 'anyOfArray', 'elementsAreArray', 'unorderedElementsAreArray', 'isSubsetOf', 'isSupersetOf'].map((name) => [name, ['ab'], ANY_LIST, "'ab'", `${name}([1, 2])`]),
  ['doubleNear', ['1', 1], 'a number', "'1'", 'doubleNear(1.5, 0.01)'],
  ['doubleNear', [1], 'a tolerance of 0 or more', 'undefined', 'doubleNear(1.5, 0.01)'],
  ['nanSensitiveDoubleNear', [1, -1], 'a tolerance of 0 or more', '-1', 'nanSensitiveDoubleNear(1.5, 0.01)'],
  ['containsRegex', ['('], 'a valid regular expression', "'('", 'containsRegex(/a+b/)'],
  ['matchesRegex', [1], 'a valid regular expression', '1', 'matchesRegex(/a+b/)'],
  ['instanceOf', [Math.abs], 'a class', '[function abs]', 'instanceOf(Error)'],
  ['ofType', ['array'], "one of 'string', 'number', 'bigint', 'boolean', 'symbol', 'undefined', 'function', 'object'", "'array'", "ofType('string')"],
  ['distanceFrom', ['a', 1], 'a number, bigint or date', "'a'", 'distanceFrom(100, le(5))'],
  ['distanceFrom', [1, 2, 3], 'a function', '2', 'distanceFrom(paris, kilometresBetween, lt(5))'],
  ['sizeIs', [-1], A_COUNT, '-1', 'sizeIs(ge(2))'],
  ['sizeIs', [[2]], A_COUNT, '[2]', 'sizeIs(ge(2))'],
  ['pointwise', [Math.abs, []], 'a matcher of pairs', '[function abs]', 'pointwise(le(), [1, 2])'],
  ['unorderedPointwise', [eq(), 1], ANY_LIST, '1', 'unorderedPointwise(le(), [1, 2])'],
  ['whenSortedBy', [[1]], 'a function', '[1]', 'whenSortedBy((a, b) => a - b, [1, 2])'],
  ['field', [{}, 1], "a member's name", '{}', "field('id', 7)"],
  ['property', [null, 1], "a member's name", 'null', "property('getId', 7)"],
  ['hasFields', [gt(1)], 'a plain object', 'gt(1)', 'hasFields({ id: 7 })'],
  ['resultOf', ['id', 1], 'a function', "'id'", 'resultOf((user) => user.id, 7)'],
  ['args', [0, _], ANY_LIST, '0', 'args([1, 0], lt())'],
  ['args', [[-1], _], 'argument positions', '[-1]', 'args([1, 0], lt())'],
  ['conditional', [1, _, _], 'true or false', '1', 'conditional(isAdmin, _, isNull())'],
  ['truly', [true], 'a function', 'true', 'truly((n) => n % 2 === 0)'],
  ['throwsError', ['a'], 'a class', "'a'", 'throwsError(TypeError, _)'],
  ['throwsMessage', ['a'], 'a class', "'a'", 'throwsMessage(TypeError, _)'],
  ['conformsTo', [{}], 'a Standard Schema', '{}', 'conformsTo(z.string())'],
  ['defineMatcher', [fail], 'its options as an object', '[function fail]', '{ description: … }'],
  ['defineMatcher', [{ description: 'a' }], 'a description and a test', "{ description: 'a' }", "defineMatcher({ description: 'is even', test: (n) => n % 2 === 0 })"],
  ['definePrinter', ['Date', fail], 'a class', "'Date'", 'definePrinter(Money, (money) => money.format())'],
  ['definePrinter', [Date], 'a function', 'undefined', 'definePrinter(Money, (money) => money.format())'],
  ['defineEquality', [null, fail], 'a class', 'null', 'defineEquality(Money, (a, b) => a.equals(b))'],
  ['defineEquality', [Date], 'a function', 'undefined', 'defineEquality(Money, (a, b) => a.equals(b))'],
])('%s refuses %o', (name, operands, wanted, got, example) => {
  expect(misuseIn(() => exported[name](...operands))).toBe(`${name}() needs ${wanted}, but got ${got}. For example:\n  ${example}`);
});

test.each([
  [() => contains(1).times(1.5), `times() needs ${A_COUNT}, but got 1.5. For example:\n  times(ge(2))`],
  [
    () => matches(core.whenSortedBy((a, b) => a < b, _))([1, 2]),
    'whenSortedBy() needs a comparison that returns a number, but got false. For example:\n  (a, b) => a - b',
  ],
  [
    () => defineMatcher({ description: 'a', test: fail, explains: fail }),
    "defineMatcher() has no option 'explains'. Its options are: description, negation, test, explain.",
  ],
  [() => defineMatcher({ description: 1, test: fail }), 'The option description must be a string, but is 1.'],
])('misuse %#', (body, message) => {
  expect(misuseIn(body)).toBe(message);
});

test('a cardinality is no count of elements', () => {
  expect(misuseIn(() => contains(1).times(atLeast(2)))).toContain(`times() needs ${A_COUNT}, but got `);
});

test.each([
  ['not', (operand) => core.not(operand)],
  ['allOf', (operand) => core.allOf(_, operand)],
  ['anyOf', (operand) => core.anyOf(operand)],
  ['allOfArray', (operand) => core.allOfArray([operand])],
  ['anyOfArray', (operand) => core.anyOfArray([operand])],
])('%s refuses a bare function', (name, make) => {
  expect(misuseIn(() => make(fail))).toBe(
    `${name}() got a bare function. Write truly(fn) to use it as a predicate, or ref(fn) to match it.`,
  );
});

const PLACES = [
  core.not,
  core.ne,
  core.each,
  matches,
  (m) => eq({ a: new Set([m]) }),
  (m) => core.hasFields({ m }),
];

test.each([...PLACES, truly, (m) => core.pointwise(m, [])])('an uncalled factory is refused: %#', (place) => {
  expect(misuseIn(() => place(isNull))).toBe('isNull was passed without being called. Write isNull(…).');
});

test.each(PLACES)('anyArgs is refused inside a matcher: %#', (place) => {
  expect(misuseIn(() => place(anyArgs))).toBe(
    'anyArgs can only be the last argument of a rule. For any one value, write _.',
  );
});

test.each([
  ['The predicate of truly()', () => truly(rejection)],
  ['The test of defineMatcher()', () => defineMatcher({ description: 'a', test: rejection })],
  ['The schema of conformsTo()', () => core.conformsTo(z.date().refine(async () => true))],
  ['The schema of conformsTo()', () => core.conformsTo(v.customAsync(async () => true))],
  ['An asymmetric matcher', () => ({ asymmetricMatch: rejection })],
  ['The function of defineEquality()', () => core.defineEquality(Date, rejection) ?? new Date(0)],
])('%s may not return a promise', (name, make) => {
  expect(withMocks(() => misuseIn(() => matches(core.not(make()))(new Date(0))))).toBe(
    `${name} returned a promise, but a call is matched at once. Make it synchronous.`,
  );
});
