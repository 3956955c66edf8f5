import { inspect } from 'node:util';
import {
  _,
  allOf,
  allOfArray,
  anyOf,
  anyOfArray,
  args,
  conditional,
  conformsTo,
  contains,
  containsRegex,
  defineMatcher,
  describeMatcher,
  distanceFrom,
  doubleEq,
  doubleNear,
  each,
  elementsAre,
  elementsAreArray,
  endsWith,
  eq,
  field,
  floatEq,
  ge,
  gt,
  hasFields,
  hasSubstr,
  instanceOf,
  isEmpty,
  isFalse,
  isNan,
  isNull,
  isSubsetOf,
  isSupersetOf,
  isTrue,
  key,
  le,
  lt,
  matchesRegex,
  nanSensitiveDoubleEq,
  nanSensitiveDoubleNear,
  nanSensitiveFloatEq,
  ne,
  not,
  notNull,
  ofType,
  pair,
  pointwise,
  property,
  ref,
  resultOf,
  sizeIs,
  startsWith,
  strCaseEq,
  strCaseNe,
  throwsError,
  throwsMessage,
  truly,
  unorderedElementsAre,
  unorderedElementsAreArray,
  unorderedPointwise,
  whenBase64Unescaped,
  whenJsonParsed,
  whenSorted,
  whenSortedBy,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fail, isMatch, revoked, whyNot, withThrowingGetter } from '../values/verdicts';

interface Entry {
  matcher: unknown;
  /** Its description, and that of its negation. */
  says: [string, string];
  accepts: unknown[];
  rejects: unknown[];
  /** The explanation for the first of `rejects`, as the field `a`. A `~` stands for the description. */
  why: string;
}

const shared = { id: 1 };
const set = (...members: unknown[]) => new Set(members);
const isEven = (n: unknown) => typeof n === 'number' && n % 2 === 0;
const kindOf = (value: unknown) => typeof value;
const gap = (a: unknown, b: string) => (typeof a === 'string' ? a.length - b.length : undefined);
const descending = (a: number, b: number) => b - a;
const raise = (error: unknown) => () => {
  throw error;
};
const ulps = (count: number) => 1 + count * Number.EPSILON;
const floatUlps = (count: number) => 1 + count * 2 ** -23;

/** By the text that each prints as. */
// biome-ignore format: a table
const CATALOGUE: Record<string, Entry> = {
  'instanceOf(Error)': {
    matcher: instanceOf(Error), says: ['is an instance of Error', "isn't an instance of Error"],
    accepts: [new Error(), new TypeError()], rejects: [{ name: 'Error' }, Error],
    why: "a: expected a value that ~, got { name: 'Error' }",
  },
  "ofType('number')": {
    matcher: ofType('number'), says: ['is of type number', "isn't of type number"],
    accepts: [1, NaN], rejects: ['1', 1n, Object(1)], why: "a: expected a value that ~, got '1'",
  },
  'eq([1])': {
    matcher: eq([1]), says: ['equals [1]', "doesn't equal [1]"],
    accepts: [[1]], rejects: [[2], ['1'], 1], why: 'a[0]: expected 1, got 2',
  },
  'lt(2)': {
    matcher: lt(2), says: ['is less than 2', "isn't less than 2"],
    accepts: [1, -Infinity], rejects: [2, 3, NaN, '1', 1n, true, [1], new Date(1)], why: 'a: expected a number that ~, got 2',
  },
  'le(2n)': {
    matcher: le(2n), says: ['is at most 2n', "isn't at most 2n"],
    accepts: [1n, 2n], rejects: [3n, 1], why: 'a: expected a bigint that ~, got 3n',
  },
  "gt('b')": {
    matcher: gt('b'), says: ["is greater than 'b'", "isn't greater than 'b'"],
    accepts: ['c', 'ba'], rejects: ['b', 'C', ['c']], why: "a: expected a string that ~, got 'b'",
  },
  'ge(Date(1970-01-01T00:00:00.005Z))': {
    matcher: ge(new Date(5)),
    says: ['is at least Date(1970-01-01T00:00:00.005Z)', "isn't at least Date(1970-01-01T00:00:00.005Z)"],
    accepts: [new Date(5), new Date(6)], rejects: [6, new Date(4), new Date(NaN)], why: 'a: expected a date that ~, got 6',
  },
  'ref({ id: 1 })': {
    matcher: ref(shared), says: ['is the very same as { id: 1 }', "isn't the very same as { id: 1 }"],
    accepts: [shared], rejects: [{ id: 1 }], why: 'a: expected a value that ~, got { id: 1 }, which is another object',
  },
  'isTrue()': {
    matcher: isTrue(), says: ['is true', "isn't true"],
    accepts: [true], rejects: [1, false, 'true', Object(true)], why: 'a: expected a value that ~, got 1',
  },
  'isFalse()': {
    matcher: isFalse(), says: ['is false', "isn't false"],
    accepts: [false], rejects: [0, true, ''], why: 'a: expected a value that ~, got 0',
  },
  'isNull()': {
    matcher: isNull(), says: ['is null or undefined', "isn't null or undefined"],
    accepts: [null, undefined], rejects: [0, '', false], why: 'a: expected a value that ~, got 0',
  },
  'distanceFrom(10, le(2))': {
    matcher: distanceFrom(10, le(2)),
    says: ['is at a distance from 10 that is at most 2', "isn't at a distance from 10 that is at most 2"],
    accepts: [8, 12], rejects: [7, 13, NaN, '10', 10n], why: 'a: expected a value that ~, got 7, which is 3 away',
  },
  "distanceFrom('ab', 1)": {
    matcher: distanceFrom('ab', gap, 1),
    says: ["is at a distance from 'ab' that equals 1", "isn't at a distance from 'ab' that equals 1"],
    accepts: ['xyz'], rejects: ['x'], why: "a: expected a value that ~, got 'x', which is -1 away",
  },
  'doubleEq(1)': {
    matcher: doubleEq(1), says: ['is within 4 ULP of 1', "isn't within 4 ULP of 1"],
    accepts: [1, ulps(4), ulps(-2)], rejects: [1.5, ulps(5), ulps(-2.5), -1, NaN, '1', 1n],
    why: 'a: expected a number that ~, got 1.5, which is 0.5 away',
  },
  'floatEq(1)': {
    matcher: floatEq(1), says: ['is within 4 ULP of 1', "isn't within 4 ULP of 1"],
    accepts: [1, floatUlps(4)], rejects: [NaN, floatUlps(5), '1'], why: 'a: expected a number that ~, got NaN',
  },
  'doubleNear(1, 0.5)': {
    matcher: doubleNear(1, 0.5), says: ['is within 0.5 of 1', "isn't within 0.5 of 1"],
    accepts: [0.5, 1.5], rejects: [2, 0.49, NaN, '1'], why: 'a: expected a number that ~, got 2, which is 1 away',
  },
  'nanSensitiveDoubleEq(NaN)': {
    matcher: nanSensitiveDoubleEq(NaN), says: ['is NaN', "isn't NaN"],
    accepts: [NaN], rejects: [1, 'x'], why: 'a: expected a number that ~, got 1',
  },
  'nanSensitiveFloatEq(1)': {
    matcher: nanSensitiveFloatEq(1), says: ['is within 4 ULP of 1', "isn't within 4 ULP of 1"],
    accepts: [floatUlps(4)], rejects: [NaN, floatUlps(5)], why: 'a: expected a number that ~, got NaN',
  },
  'nanSensitiveDoubleNear(NaN, 1)': {
    matcher: nanSensitiveDoubleNear(NaN, 1), says: ['is NaN', "isn't NaN"],
    accepts: [NaN], rejects: [0], why: 'a: expected a number that ~, got 0',
  },
  'isNan()': {
    matcher: isNan(), says: ['is NaN', "isn't NaN"],
    accepts: [NaN], rejects: ['x', Infinity], why: "a: expected a number that ~, got 'x'",
  },
  "startsWith('1')": {
    matcher: startsWith('1'), says: ["starts with '1'", "doesn't start with '1'"],
    accepts: ['1', '12'], rejects: ['21', '', 12, ['1']], why: "a: expected a string that ~, got '21'",
  },
  "endsWith('1')": {
    matcher: endsWith('1'), says: ["ends with '1'", "doesn't end with '1'"],
    accepts: ['1', '21'], rejects: [21, '12'], why: 'a: expected a string that ~, got 21',
  },
  "hasSubstr('.')": {
    matcher: hasSubstr('.'), says: ["contains '.'", "doesn't contain '.'"],
    accepts: ['a.b'], rejects: ['ab', ['.'], 1.5], why: "a: expected a string that ~, got 'ab'",
  },
  "strCaseEq('Éa')": {
    matcher: strCaseEq('Éa'), says: ["is 'Éa' in any letter case", "isn't 'Éa' in any letter case"],
    accepts: ['éA'], rejects: ['ea', 'éaa'], why: "a: expected a string that ~, got 'ea'",
  },
  "strCaseNe('a')": {
    matcher: strCaseNe('a'), says: ["isn't 'a' in any letter case", "is 'a' in any letter case"],
    accepts: ['b'], rejects: ['A', 1], why: "a: expected a string that ~, got 'A'",
  },
  'containsRegex(/a\\d/gi)': {
    matcher: containsRegex(/a\d/gi), says: ['has a match for /a\\d/gi', 'has no match for /a\\d/gi'],
    accepts: ['xa1', 'A2'], rejects: ['a', ['a1']], why: "a: expected a string that ~, got 'a'",
  },
  'containsRegex(/a/y)': {
    matcher: containsRegex(/a/y), says: ['has a match for /a/y', 'has no match for /a/y'],
    accepts: ['ab'], rejects: ['ba'], why: "a: expected a string that ~, got 'ba'",
  },
  'matchesRegex(/a|ab/gm)': {
    matcher: matchesRegex(/a|ab/gm), says: ['matches /a|ab/gm as a whole', "doesn't match /a|ab/gm as a whole"],
    accepts: ['a', 'ab'], rejects: ['abc', 'xa', 'a\n', 'x\na'], why: "a: expected a string that ~, got 'abc'",
  },
  "matchesRegex('1+')": {
    matcher: matchesRegex('1+'), says: ["matches '1+' as a whole", "doesn't match '1+' as a whole"],
    accepts: ['11'], rejects: [11, '1+'], why: 'a: expected a string that ~, got 11',
  },
  "whenBase64Unescaped('é%>>?')": {
    matcher: whenBase64Unescaped('é%>>?'),
    says: ["is Base64 for a value that equals 'é%>>?'", "isn't Base64 for a value that equals 'é%>>?'"],
    accepts: [...['base64', 'base64url'].map((format) => Buffer.from('é%>>?').toString(format)), btoa('é%>>?')],
    rejects: ['YQ==', '!'], why: "a (as Base64): expected 'é%>>?', got 'a'",
  },
  'whenJsonParsed({ b: gt(1) })': {
    matcher: whenJsonParsed({ b: gt(1) }),
    says: ['is JSON for a value that equals { b: gt(1) }', "isn't JSON for a value that equals { b: gt(1) }"],
    accepts: ['{"b":2}'], rejects: ['{"b":1}', '{', { b: 2 }, Buffer.from('{"b":2}')],
    why: 'a (as JSON).b: expected a number that is greater than 1, got 1',
  },
  'isEmpty()': {
    matcher: isEmpty(), says: ['is empty', "isn't empty"],
    accepts: ['', [], set(), new Map(), new Uint8Array()], rejects: [[1], ' ', {}, { length: 0 }, 0],
    why: 'a: expected a string or container that ~, got [1]',
  },
  'sizeIs(2)': {
    matcher: sizeIs(2), says: ['has a size that equals 2', "doesn't have a size that equals 2"],
    accepts: ['ab', [1, 2], set(1, 2), new Map([[1, 1], [2, 2]]), Buffer.alloc(2)], rejects: [[1], 2, { size: 2 }],
    why: 'a (its size): expected 2, got 1',
  },
  "contains('b')": {
    matcher: contains('b'), says: ["has an element that equals 'b'", "doesn't have an element that equals 'b'"],
    accepts: [['a', 'b'], set('b')], rejects: [['a'], [], 'b', ['b'].values(), { 0: 'b', length: 1 }],
    why: "a: expected a container that ~, got ['a'], which has no such element",
  },
  'contains(1).times(2)': {
    matcher: contains(1).times(2),
    says: ['has exactly 2 elements of which each equals 1', "doesn't have exactly 2 elements of which each equals 1"],
    accepts: [[1, 2, 1]], rejects: [[1], [1, 1, 1]], why: 'a: expected a container that ~, got [1], which has 1 such element',
  },
  'contains(1).times(lt(1))': {
    matcher: contains(1).times(lt(1)),
    says: ['has an element that equals 1 a number of times that is less than 1', "doesn't have an element that equals 1 a number of times that is less than 1"],
    accepts: [[], [2]], rejects: [[1, 1], ''], why: 'a: expected a container that ~, got [1, 1], which has 2 such elements',
  },
  'each(gt(0))': {
    matcher: each(gt(0)),
    says: ['has only elements of which each is greater than 0', "has an element that isn't greater than 0"],
    accepts: [[], [1, 2], Int8Array.of(1)], rejects: [[1, 0], new Array(1), '', {}],
    why: 'a[1]: expected a number that is greater than 0, got 0',
  },
  'elementsAre(1, _)': {
    matcher: elementsAre(1, _), says: ['has the elements [1, _], in order', "doesn't have the elements [1, _], in order"],
    accepts: [[1, 2], set(1, 2)], rejects: [[1], [2, 1], [1, 2, 3]],
    why: 'a: expected a container that ~, got [1], which has 1 element',
  },
  'elementsAreArray([[1, 2]])': {
    matcher: elementsAreArray(set([1, 2])),
    says: ['has the elements [[1, 2]], in order', "doesn't have the elements [[1, 2]], in order"],
    accepts: [[[1, 2]], new Map([[1, 2]])], rejects: [[[1, 3]], [1, 2]], why: 'a[0][1]: expected 2, got 3',
  },
  'unorderedElementsAre(gt(0), 1)': {
    matcher: unorderedElementsAre(gt(0), 1),
    says: ['has the elements [gt(0), 1], in any order', "doesn't have the elements [gt(0), 1], in any order"],
    accepts: [[1, 2], set(2, 1)], rejects: [[2, 3], [1], [1, 1, 1]],
    why: 'a: expected a container that ~, got [2, 3], which has no element left for 1, and has 3 (at 1) left over',
  },
  'unorderedElementsAreArray([1, 1])': {
    matcher: unorderedElementsAreArray([1, 1]),
    says: ['has the elements [1, 1], in any order', "doesn't have the elements [1, 1], in any order"],
    accepts: [[1, 1]], rejects: [[1], [1, 2]], why: 'a: expected a container that ~, got [1], which has no element left for 1',
  },
  'isSubsetOf([1, 2])': {
    matcher: isSubsetOf([1, 2]),
    says: ['has only elements out of [1, 2], in any order', "doesn't have only elements out of [1, 2], in any order"],
    accepts: [[], [2], [2, 1]], rejects: [[1, 1], [3], ''], why: 'a: expected a container that ~, got [1, 1], which has 1 (at 1) left over',
  },
  'isSupersetOf([1, 2])': {
    matcher: isSupersetOf([1, 2]),
    says: ['has at least the elements [1, 2], in any order', "doesn't have at least the elements [1, 2], in any order"],
    accepts: [[3, 2, 1]], rejects: [[1, 3], []], why: 'a: expected a container that ~, got [1, 3], which has no element left for 2',
  },
  'pointwise(lt(), [2, 5])': {
    matcher: pointwise(lt(), [2, 5]),
    says: ['has the elements [lt(2), lt(5)], in order', "doesn't have the elements [lt(2), lt(5)], in order"],
    accepts: [[1, 4]], rejects: [[4, 1], [1], ['1', '4']], why: 'a[0]: expected a number that is less than 2, got 4',
  },
  'pointwise(not(eq()), [1])': {
    matcher: pointwise(not(eq()), [1]),
    says: ['has the elements [not(eq()) with 1], in order', "doesn't have the elements [not(eq()) with 1], in order"],
    accepts: [[2]], rejects: [[1]],
    why: "a[0]: expected a value that makes a pair with 1 that has a first value that isn't equal to the second, got 1",
  },
  'unorderedPointwise(lt(), [5, 2])': {
    matcher: unorderedPointwise(lt(), [5, 2]),
    says: ['has the elements [lt(5), lt(2)], in any order', "doesn't have the elements [lt(5), lt(2)], in any order"],
    accepts: [[1, 4], [4, 1]], rejects: [[4], [4, 4]], why: 'a: expected a container that ~, got [4], which has no element left for lt(2)',
  },
  'whenSorted([2, 10])': {
    matcher: whenSorted([2, 10]),
    says: ['sorts into an array that equals [2, 10]', "doesn't sort into an array that equals [2, 10]"],
    accepts: [Object.freeze([10, 2]), set(2, 10), Int8Array.of(10, 2)], rejects: [[10, 3], [10, '2']],
    why: 'a (sorted)[0]: expected 2, got 3',
  },
  'whenSortedBy([2, 1])': {
    matcher: whenSortedBy(descending, [2, 1]),
    says: ['sorts into an array that equals [2, 1]', "doesn't sort into an array that equals [2, 1]"],
    accepts: [Object.freeze([1, 2])], rejects: [[1, 3]], why: 'a (sorted)[0]: expected 2, got 3',
  },
  "field('length', 1)": {
    matcher: field('length', 1), says: ["has a field 'length' that equals 1", "doesn't have a field 'length' that equals 1"],
    accepts: [[0], 'a', Object.create({ length: 1 })], rejects: [{}, 1, withThrowingGetter('length')],
    why: 'a.length: expected 1, got undefined',
  },
  "property('getTime', 1)": {
    matcher: property('getTime', 1),
    says: ["has a method 'getTime' whose result equals 1", "doesn't have a method 'getTime' whose result equals 1"],
    accepts: [new Date(1)], rejects: [new Date(2), { getTime: 1 }, { getTime: fail }], why: 'a.getTime(): expected 1, got 2',
  },
  'hasFields({ b: { c: 1 } })': {
    matcher: hasFields({ b: { c: 1 } }), says: ['has the fields { b: { c: 1 } }', "doesn't have the fields { b: { c: 1 } }"],
    accepts: [{ b: { c: 1 }, d: 2 }, Object.create({ b: { c: 1 } })], rejects: [{ b: { c: 1, d: 2 } }, {}, withThrowingGetter('b')],
    why: "a.b.d: didn't expect 2",
  },
  'key(1)': {
    matcher: key(1), says: ['has a key that equals 1', "doesn't have a key that equals 1"],
    accepts: [[1, 2]], rejects: [[2, 1], [1], [1, 2, 3]], why: 'a[0]: expected 1, got 2',
  },
  "pair('a', 'b')": {
    matcher: pair('a', 'b'),
    says: ["has a key that equals 'a' and a value that equals 'b'", "doesn't have a key that equals 'a' and a value that equals 'b'"],
    accepts: [['a', 'b']], rejects: [['a', 'c'], ['b', 'b'], 'ab', ['a', 'b', 'c']], why: "a[1]: expected 'b', got 'c'",
  },
  "resultOf([function kindOf], 'string')": {
    matcher: resultOf(kindOf, 'string'),
    says: ["is turned by kindOf into a value that equals 'string'", "isn't turned by kindOf into a value that equals 'string'"],
    accepts: [''], rejects: [1], why: "a (through kindOf): expected 'string', got 'number'",
  },
  'eq()': {
    matcher: eq(), says: ['has a first value that is equal to the second', "has a first value that isn't equal to the second"],
    accepts: [[[1], [1]]], rejects: [[1, 2], [1, 1, 1], [], 'aa'], why: 'a: expected a pair that ~, got [1, 2]',
  },
  'ne()': {
    matcher: ne(), says: ['has a first value that is different from the second', "has a first value that isn't different from the second"],
    accepts: [[1, 2]], rejects: [[1, 1], [1]], why: 'a: expected a pair that ~, got [1, 1]',
  },
  'args([2, 0], lt())': {
    matcher: args([2, 0], lt()),
    says: ['has, at positions 2, 0, a list that has a first value that is less than the second', "doesn't have, at positions 2, 0, a list that has a first value that is less than the second"],
    accepts: [[2, 0, 1]], rejects: [[1, 0, 2], [2, 0], [null, 0, -1], '201'],
    why: 'a (positions 2, 0): expected a pair that has a first value that is less than the second, got [2, 1]',
  },
  'allOf(gt(0), lt(9))': {
    matcher: allOf(gt(0), lt(9)),
    says: ['both is greater than 0 and is less than 9', "either isn't greater than 0 or isn't less than 9"],
    accepts: [1], rejects: [9, 0], why: 'a: expected a number that is less than 9, got 9',
  },
  'allOfArray([[1]])': {
    matcher: allOfArray([[1]]), says: ['equals [1]', "doesn't equal [1]"],
    accepts: [[1]], rejects: [[2]], why: 'a[0]: expected 1, got 2',
  },
  "anyOf(1, 'a')": {
    matcher: anyOf(1, 'a'), says: ["either equals 1 or equals 'a'", "both doesn't equal 1 and doesn't equal 'a'"],
    accepts: [1, 'a'], rejects: [2], why: 'a: expected a value that ~, got 2',
  },
  'anyOfArray([])': {
    matcher: anyOfArray([]), says: ['never matches', 'is anything'],
    accepts: [], rejects: [1], why: 'a: expected a value that ~, got 1',
  },
  'eq(gt(1))': {
    matcher: conditional(false, lt(1), gt(1)), says: ['is greater than 1', "isn't greater than 1"],
    accepts: [2], rejects: [0], why: 'a: expected a number that ~, got 0',
  },
  'truly([function isEven])': {
    matcher: truly(isEven), says: ['satisfies isEven', "doesn't satisfy isEven"],
    accepts: [2], rejects: [1], why: 'a: expected a value that ~, got 1',
  },
  'throwsError(TypeError)': {
    matcher: throwsError(TypeError), says: ['throws an instance of TypeError', "doesn't throw an instance of TypeError"],
    accepts: [raise(new TypeError())], rejects: [fail, raise('a'), () => new TypeError(), async () => fail()],
    why: 'a: expected a function that ~, got [function fail], which throws Error: boom',
  },
  'throwsError(Error, null)': {
    matcher: throwsError(Error, null),
    says: ['throws an instance of Error that equals null', "doesn't throw an instance of Error that equals null"],
    accepts: [], rejects: [fail], why: "a (its error): expected null, got Error { message: 'boom' }",
  },
  "throwsMessage(Error, 'a')": {
    matcher: throwsMessage(Error, 'a'),
    says: ["throws an instance of Error whose message equals 'a'", "doesn't throw an instance of Error whose message equals 'a'"],
    accepts: [raise(new RangeError('a'))], rejects: [fail, raise({ message: 'a' })],
    why: "a (its error).message: expected 'a', got 'boom'",
  },
  'conformsTo(zod schema)': {
    matcher: conformsTo(z.custom(isEven, 'odd')), says: ['conforms to the schema', "doesn't conform to the schema"],
    accepts: [2], rejects: [1], why: 'a: expected a value that ~, got 1, which the schema rejects (odd)',
  },
  '<is even>': {
    matcher: defineMatcher({ description: 'is even', test: isEven, explain: () => 'is odd' }), says: ['is even', "isn't even"],
    accepts: [2], rejects: [1], why: 'a: expected a value that ~, got 1, which is odd',
  },
};

/** Those that accept values of any type. */
// biome-ignore format: a table
const BROAD: Record<string, Entry> = {
  'ne([1])': {
    matcher: ne([1]), says: ["doesn't equal [1]", 'equals [1]'],
    accepts: [[2], null], rejects: [[1]], why: 'a: expected a value that ~, got [1]',
  },
  'notNull()': {
    matcher: notNull(), says: ["isn't null or undefined", 'is null or undefined'],
    accepts: [0, '', false], rejects: [null, undefined], why: 'a: expected a value that ~, got null',
  },
  "ofType('object')": {
    matcher: ofType('object'), says: ['is of type object', "isn't of type object"],
    accepts: [{}, []], rejects: [null, fail], why: 'a: expected a value that ~, got null',
  },
  'hasFields({})': {
    matcher: hasFields({}), says: ['has the fields {}', "doesn't have the fields {}"],
    accepts: [{ a: 1 }, fail], rejects: ['a', null], why: "a: expected an object that ~, got 'a'",
  },
  'not(contains(2))': {
    matcher: not(contains(2)), says: ["doesn't have an element that equals 2", 'has an element that equals 2'],
    accepts: [[1], 2], rejects: [[1, 2]], why: 'a: expected a value that ~, got [1, 2], which has such an element at index 1',
  },
  'not(_)': {
    matcher: not(_), says: ['never matches', 'is anything'],
    accepts: [], rejects: [undefined, 1], why: 'a: expected a value that ~, got undefined',
  },
};

const STRANGERS = [
  null,
  undefined,
  Symbol('a'),
  Object.create(null),
  revoked(),
  { valueOf: fail, toString: fail },
];

describe.each(Object.entries({ ...CATALOGUE, ...BROAD }))(
  '%s',
  (source, { matcher, says, accepts, rejects, why }) => {
    test('matches the same values each time, alone and nested', () => {
      const strangers = source in CATALOGUE ? STRANGERS.filter((value) => !accepts.includes(value)) : [];
      for (const [values, verdict] of [
        [accepts, true],
        [[...rejects, ...strangers], false],
      ] as const) {
        for (const [index, value] of values.entries()) {
          const verdicts = [
            isMatch(matcher, value),
            isMatch({ a: [matcher] }, { a: [value] }),
            !isMatch(not(matcher), value),
          ];
          expect(verdicts, `value ${index}`).toEqual([verdict, verdict, verdict]);
        }
      }
    });

    test('prints, describes and explains itself', () => {
      expect([String(matcher), inspect(matcher)]).toEqual([source, source]);
      expect([describeMatcher(matcher), describeMatcher(not(matcher))]).toEqual(says);
      expect(whyNot({ a: matcher }, { a: rejects[0] })).toBe(why.replace('~', says[0]));
    });
  },
);

test.each([
  ['lt', lt, [true, false, false]],
  ['le', le, [true, true, false]],
  ['gt', gt, [false, false, true]],
  ['ge', ge, [false, true, true]],
])('%s orders a value and a bound, or a pair', (_name, order, verdicts) => {
  expect([1, 2, 3].map((value) => isMatch(order(2), value))).toEqual(verdicts);
  expect([1, 2, 3].map((value) => isMatch(order(), [value, 2]))).toEqual(verdicts);
});

test.each([
  ['doubleEq never matches NaN', doubleEq(NaN), NaN, false],
  ['floatEq never matches NaN', floatEq(NaN), NaN, false],
  ['doubleNear never matches NaN', doubleNear(NaN, Infinity), NaN, false],
  ['nanSensitiveFloatEq matches NaN', nanSensitiveFloatEq(NaN), NaN, true],
  ['doubleEq counts across zero', doubleEq(-Number.MIN_VALUE), Number.MIN_VALUE, true],
  ['doubleNear matches an infinity with itself', doubleNear(Infinity, 0), Infinity, true],
  ['distanceFrom measures bigints', distanceFrom(5n, 2n), 3n, true],
  ['distanceFrom measures dates', distanceFrom(new Date(5), 2), new Date(7), true],
  [
    'whenSorted sorts a map by key',
    whenSorted([key('a'), key('b')]),
    new Map(Object.entries({ b: 1, a: 2 })),
    true,
  ],
  ['whenSorted rejects what has no order', whenSorted(_), [{}, {}], false],
  ['instanceOf boxes no primitive', instanceOf(Number), 1, false],
  ['conditional picks the first', conditional(true, 1, 2), 1, true],
  ['an empty allOf matches', allOf(), 1, true],
  ['eq(undefined) is no pair matcher', eq(undefined), undefined, true],
  ['ref may name a function under not', not(ref(fail)), fail, false],
])('%s', (_name, matcher, value, verdict) => {
  expect(isMatch(matcher, value)).toBe(verdict);
});
