import { _, allOf, allOfArray, anyOf, anyOfArray, args, assertThat, conditional, conformsTo, contains, containsRegex, defineMatcher, describeMatcher, distanceFrom, doubleEq, doubleNear, type Expected, each, elementsAre, elementsAreArray, endsWith, eq, expectCall, expectThat, explainMatch, field, floatEq, ge, gt, hasFields, hasSubstr, instanceOf, isEmpty, isFalse, isNan, isNull, isSubsetOf, isSupersetOf, isTrue, key, le, lt, type Matcher, matches, matchesRegex, mock, nanSensitiveDoubleEq, nanSensitiveDoubleNear, nanSensitiveFloatEq, ne, not, notNull, ofType, pair, pointwise, property, ref, resultOf, sizeIs, startsWith, strCaseEq, strCaseNe, throwsError, throwsMessage, truly, unorderedElementsAre, unorderedElementsAreArray, unorderedPointwise, whenBase64Unescaped, whenJsonParsed, whenSorted, whenSortedBy } from '@expectcall/core';
import { z } from 'zod';
import { type Address, ada, typeOf, type User } from './support.js';

declare const count: number;
declare const text: string;
declare const flag: boolean;
declare const date: Date;
declare const maybe: string | undefined;
declare const anything: unknown;
declare const numbers: number[];
declare const users: readonly User[] | undefined;
declare const names: Set<string>;
declare const ages: Map<string, number>;
declare const bytes: Uint8Array;
declare const error: Error;

// Wildcards
expectThat(ada, _);
expectThat(error, instanceOf(TypeError));
expectThat(anything, allOf(instanceOf(TypeError), hasFields({ message: 'lost' })));
expectThat(maybe, ofType('string'));
// @ts-expect-error a string is no instance
expectThat(text, instanceOf(Error));
// @ts-expect-error a number is never a string
expectThat(count, ofType('string'));
// @ts-expect-error no result of `typeof`
ofType('text');

// Comparison
expectThat(count, allOf(eq(1), ne(2), lt(3), le(3), gt(0), ge(0), distanceFrom(1, le(0.5))));
expectThat(ada.role, allOf(eq('admin'), ne('guest'), gt('a')));
expectThat(1n, gt(0n));
expectThat(date, allOf(ge(new Date(0)), distanceFrom(date, lt(1000))));
expectThat(ada, allOf(ref(ada), eq({ ...ada, id: gt(0) }), notNull()));
expectThat(ada, distanceFrom(ada, (a, b) => a.id - b.id, lt(5)));
expectThat(flag, anyOf(isTrue(), isFalse()));
expectThat(maybe, isNull());
// @ts-expect-error a string for a number
expectThat(count, eq('1'));
// @ts-expect-error no member of the literal union
expectThat(ada.role, ne('root'));
// @ts-expect-error a date isn't compared with a number
expectThat(date, lt(5));
// @ts-expect-error objects have no order
gt(ada);
// @ts-expect-error another type of object
expectThat(ada, ref(date));
// @ts-expect-error a number is no boolean
expectThat(count, isTrue());
// @ts-expect-error it is never null
expectThat(text, isNull());
// @ts-expect-error a distance is a number
distanceFrom(date, startsWith('1'));

// Floats and strings
expectThat(count, anyOf(doubleEq(1), floatEq(1), doubleNear(1, 0.1), isNan()));
expectThat(count, anyOf(nanSensitiveDoubleEq(1), nanSensitiveFloatEq(1), nanSensitiveDoubleNear(1, 0.1)));
expectThat(maybe, anyOf(startsWith('a'), endsWith('a'), hasSubstr('a'), strCaseEq('a'), strCaseNe('a')));
expectThat(text, anyOf(containsRegex(/a/), matchesRegex('a+'), whenBase64Unescaped(hasSubstr('a'))));
expectThat(text, whenJsonParsed(hasFields({ id: gt(0) })));
// @ts-expect-error a matcher of numbers for a string
expectThat(text, doubleNear(1, 0.1));
// @ts-expect-error a matcher of strings for a number
assertThat(count, startsWith('1'));
// @ts-expect-error what is decoded is a string
whenBase64Unescaped(gt(1));

// Containers
expectThat(text, anyOf(isEmpty(), sizeIs(gt(1))));
expectThat(ages, anyOf(isEmpty(), sizeIs(2)));
expectThat(numbers, allOf(contains(1), contains(gt(1)).times(ge(2)), each(truly((n) => typeOf(n).is<number>()))));
expectThat(users, contains(hasFields({ role: 'admin', tags: contains(startsWith('a')) })));
expectThat(bytes, anyOf(elementsAre(1, gt(1), _), elementsAreArray([1, gt(1)]), elementsAreArray(bytes)));
expectThat(names, anyOf(unorderedElementsAre('a', startsWith('b')), unorderedElementsAreArray(names)));
expectThat(names, allOf(isSubsetOf(['a', _]), isSupersetOf(names)));
expectThat(ages, allOf(contains(key('ada')), contains(pair('ada', gt(0))), contains(['ada', _])));
expectThat(numbers, allOf(pointwise(le(), [2, 5]), unorderedPointwise(eq(), [2, 5])));
expectThat(names, pointwise(truly(([name, length]: readonly [string, number]) => name.length === length), [3]));
expectThat(numbers, allOf(whenSorted([1, gt(1)]), whenSorted(elementsAre(1, 2))));
expectThat(names, whenSortedBy((a, b) => (typeOf(a).is<string>() ? a.localeCompare(b) : 0), ['a']));
expectThat(anything, contains(1));
// @ts-expect-error a number has no size
expectThat(count, isEmpty());
// @ts-expect-error a size is a number
sizeIs('2');
// @ts-expect-error a wrong element
expectThat(numbers, contains('1'));
// @ts-expect-error a string is no container: that is `hasSubstr`
expectThat(text, contains('a'));
// @ts-expect-error a wrong matcher of elements
expectThat(names, each(gt(0)));
// @ts-expect-error a wrong key, inside an element
expectThat(users, contains(hasFields({ rol: 'admin' })));
// @ts-expect-error a wrong element
expectThat(bytes, elementsAre(1, 'two'));
// @ts-expect-error a wrong element
expectThat(bytes, elementsAreArray(['one']));
// @ts-expect-error a wrong element
expectThat(names, unorderedElementsAre(1));
// @ts-expect-error a wrong element
expectThat(names, unorderedElementsAreArray(numbers));
// @ts-expect-error a wrong element
expectThat(names, isSubsetOf([1]));
// @ts-expect-error a wrong element
expectThat(names, isSupersetOf([1]));
// @ts-expect-error the keys are strings
expectThat(ages, contains(key(7)));
// @ts-expect-error the values are numbers
expectThat(ages, contains(pair('ada', 'old')));
// @ts-expect-error users have no order
expectThat(users, pointwise(le(), [ada]));
// @ts-expect-error it needs a matcher of pairs
unorderedPointwise(le(1), [1]);
// @ts-expect-error a wrong element
expectThat(numbers, whenSorted(['1']));

// Members
expectThat(ada, allOf(field('id', gt(0)), field('address', field('zip', startsWith('69')))));
expectThat(text, field('length', 3));
expectThat(date, property('getFullYear', ge(2030)));
expectThat(ada, hasFields({ id: 7, nickname: isNull(), address: hasFields({ city: 'Lyon' }) }));
expectThat(ada, resultOf((user) => user.tags.length, gt(0)));
expectThat(anything, allOf(field('id', 7), property('getId', 7)));
// @ts-expect-error no such field
expectThat(ada, field('age', 7));
// @ts-expect-error a wrong value for the field
expectThat(ada, field('id', 'seven'));
// @ts-expect-error the method needs an argument
expectThat(date, property('setTime', 0));
// @ts-expect-error a wrong result
expectThat(date, property('getFullYear', '2030'));
// @ts-expect-error no such field
expectThat(ada, hasFields({ id: 7, age: 7 }));
// @ts-expect-error an object inside is matched in full
expectThat(ada, hasFields({ address: { city: 'Lyon' } }));
// @ts-expect-error a number has no fields
expectThat(count, hasFields({ id: 7 }));
// @ts-expect-error the function's result is a number
expectThat(ada, resultOf((user) => user.id, startsWith('7')));

// All arguments together
const chart = mock<{ range(from: number, to: number): void; line(label: string, x: number, y?: number): void }>();
expectCall(chart).range(_, _).with(lt());
expectCall(chart).range(_, _).with(allOf(ne(), not(ge())));
expectCall(chart).range(_, _).with([gt(0), _]);
expectCall(chart).line(_, _, _).with(args([2, 1], gt()));
expectCall(chart).line(_, _).with(truly(([label, x]) => typeOf(label).is<string>() && typeOf(x).is<number>()));
// @ts-expect-error three arguments are no pair
expectCall(chart).line(_, _, _).with(lt());
// @ts-expect-error there is no such argument
expectCall(chart).range(_, _).with(args([0, 2], lt()));
// @ts-expect-error argument 0 is a string
expectCall(chart).line(_, _).with(args([0], [gt(0)]));
// @ts-expect-error a matcher of one number
expectCall(chart).range(_, _).with(lt(5));

// Composite
expectThat(text, allOf(allOfArray(['a', 'b'].map(hasSubstr)), anyOfArray(names), conditional(flag, 'a', _)));
expectThat(maybe, not(anyOf('a', undefined, isEmpty())));
expectThat(count, not(truly((n) => typeOf(n).is<number>())));
expectThat(count, truly(Number.isInteger));
// @ts-expect-error one of them is for strings
expectThat(count, allOf(gt(0), startsWith('1')));
// @ts-expect-error one of them is a string
expectThat(count, anyOf(1, '2'));
// @ts-expect-error the list holds strings
expectThat(count, anyOfArray(names));
// @ts-expect-error the list holds matchers of strings
expectThat(count, allOfArray([hasSubstr('a')]));
// @ts-expect-error negating doesn't hide the type
expectThat(count, not(startsWith('1')));
// @ts-expect-error a factory that isn't called
expectThat(maybe, not(isNull));
// @ts-expect-error both branches are checked
expectThat(count, conditional(flag, 1, 'one'));
// @ts-expect-error a predicate of strings
expectThat(count, truly((value: string) => value === ''));
// @ts-expect-error a predicate is synchronous
expectThat(count, truly(async () => true));
// @ts-expect-error a bare predicate needs `truly`
expectThat(count, (n: number) => n > 0);

// Errors and schemas
declare class HttpError extends Error {
  status: number;
}
expectThat(() => JSON.parse('{'), throwsError(SyntaxError));
expectThat(() => {}, throwsError(HttpError, hasFields({ status: ge(400) })));
expectThat(() => {}, throwsMessage(RangeError, hasSubstr('negative')));
expectThat(ada, conformsTo(z.object({ id: z.number() })));
// @ts-expect-error it needs a function to call
expectThat(error, throwsError(Error));
// @ts-expect-error that class has no status
throwsError(RangeError, hasFields({ status: 400 }));
// @ts-expect-error a message is a string
throwsMessage(RangeError, 400);
// @ts-expect-error no schema
conformsTo({ id: 7 });

// A user's own matchers, and matchers on their own
const isPort: Matcher<number> = allOf(ge(1), le(65535));
const even = defineMatcher<number>({ description: 'is even', test: (n) => typeOf(n).is<number>() });
const named: Matcher<{ name: string }> = hasFields({ name: not('') });
const inLyon = (zip: Expected<string>): Expected<Address> => ({ city: 'Lyon', zip });
expectThat(ada, allOf(named, hasFields({ id: allOf(isPort, even), address: inLyon(startsWith('69')) })));
typeOf(numbers.filter(matches(gt(0)))).is<number[]>();
typeOf(matches(gt(0))(1)).is<boolean>();
typeOf(explainMatch(even, 1)).is<{ matched: boolean; explanation: string }>();
typeOf(describeMatcher(even)).is<string>();
// @ts-expect-error it is for numbers
expectThat(text, even);
// @ts-expect-error an address has no name
expectThat(ada.address, named);
// @ts-expect-error a matcher of strings, to filter numbers
numbers.filter(matches(startsWith('1')));
// @ts-expect-error a matcher of strings is no matcher of numbers
export const wrong: Matcher<number> = startsWith('1');

// The fields of a subclass are outside the type, so the matcher must say that it takes anything
expectThat(error, allOf(instanceOf(HttpError), hasFields<unknown>({ status: 404 })));
// @ts-expect-error an `Error` has no status
expectThat(error, allOf(instanceOf(HttpError), hasFields({ status: 404 })));
// @ts-expect-error a number has no elements, whatever the matcher
expectThat(count, each(_));
