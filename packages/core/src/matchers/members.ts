import { apply, shielded } from '../platform/shield';
import { accepts, mismatchesAmong, mismatchesOf } from '../values/compare';
import { demand, demandClass, demandFunction, demandIndexes, demandKey } from '../values/demand';
import { describe } from '../values/mismatch';
import { print, printKey, printStep, printTemplate } from '../values/print';
import { type Template, toTemplate } from '../values/template';
import {
  attempt,
  baseOf,
  type Class,
  type ClosedClass,
  fieldOf,
  isInstance,
  isObject,
  keysOf,
  type OpenClass,
  PLAIN,
  typeOf,
  UNREAD,
} from '../values/types';
import { listed, tidy } from '../wording/text';
import { derive, has, is, matcher, written } from './matcher';
import type { FieldOf, Operand } from './operands';
import { projection } from './projection';
import type { Matcher } from './types';

/** A member of an object, or one that a primitive has, such as a string's length. */
function memberOf(value: unknown, name: PropertyKey): unknown {
  const hasMembers = isObject(value) || (value !== null && value !== undefined && name in Object(value));
  return hasMembers ? fieldOf(value, name) : UNREAD;
}

type KeyOf<T> = unknown extends T ? PropertyKey : T extends unknown ? keyof T : never;
type Getter<R> = () => R;
type GetterOf<T> = unknown extends T
  ? PropertyKey
  : T extends unknown
    ? { [K in keyof T]-?: T[K] extends Getter<unknown> | undefined ? K : never }[keyof T]
    : never;
type ResultOf<F> = unknown extends F ? unknown : F extends Getter<infer R> ? R : never;

/**
 * Matches an object by one field, which may be inherited or a getter.
 *
 * @example
 * expectCall(repo).save(field('id', gt(0)));
 */
export function field<T, K extends KeyOf<T> = KeyOf<T>>(name: K, value: Operand<FieldOf<T, K>>): Matcher<T> {
  demandKey('field', name, "'id', 7");
  const inner = toTemplate(value);
  return projection(inner, {
    subject: 'an object',
    project: (object) => memberOf(object, name),
    step: () => printStep(name),
    lead: (negated) => `${has(negated)} a field ${print(name)} that`,
    source: written('field', name, inner),
  });
}

/**
 * Matches an object by what one of its methods returns when called with no arguments.
 *
 * @example
 * expectCall(calendar).book(property('getFullYear', 2030));
 */
export function property<T, K extends GetterOf<T> = GetterOf<T>>(
  methodName: K,
  result: Operand<ResultOf<FieldOf<T, K>>>,
): Matcher<T> {
  demandKey('property', methodName, "'getId', 7");
  const name = methodName as PropertyKey;
  const inner = toTemplate(result);
  const call = (object: unknown) => {
    const method = memberOf(object, name);
    return typeof method === 'function' ? attempt(() => apply(method, object, [])) : UNREAD;
  };
  return projection(inner, {
    subject: 'an object',
    project: (object) => derive(call, object),
    step: () => `${printStep(name)}()`,
    lead: (negated) => `${has(negated)} a method ${print(name)} whose result`,
    source: written('property', name, inner),
  });
}

function byFields(fields: [PropertyKey, Template][]) {
  return {
    operands: shielded(() => fields.map(([, template]) => template)),
    test: (object: unknown) =>
      fields.every(([name, template]) => {
        const value = fieldOf(object, name);
        return value !== UNREAD && accepts(template, value);
      }),
    within: (object: unknown) =>
      mismatchesAmong(fields, ([name, expected]) => {
        const [actual, path] = [fieldOf(object, name), printStep(name)];
        return actual === UNREAD ? [{ path, expected, actual }] : mismatchesOf(expected, actual, path);
      }),
  };
}

/** The fields that a user has listed for the matcher `name`, ready to match and to print. */
function someFields(name: string, fields: unknown, example: string) {
  const entries = shielded(() => {
    const isPlain = isObject(fields) && typeOf(fields) === PLAIN;
    demand(isPlain, `${name}()`, 'a plain object', fields, `${name}(${example})`);
    return keysOf(fields, PLAIN).map((key): [PropertyKey, Template] => [
      key,
      toTemplate(Reflect.get(fields, key)),
    ]);
  });
  const text = () =>
    entries.length === 0
      ? '{}'
      : `{ ${listed(entries, ([key, template]) => `${printKey(key)}: ${printTemplate(template)}`)} }`;
  return { ...byFields(entries), text };
}

// The mapped type must be outermost. Inside a conditional type or `NoInfer`, TypeScript 5.4 gives
// a nested matcher the unresolved type parameter of `expectThat`.
type SomeFields<T> = { readonly [K in keyof T]?: Operand<FieldOf<T, K>> };
type ObjectsIn<T> = unknown extends T ? object : Extract<T, object>;

/**
 * Matches an object by some of its fields, and leaves the others free. An object inside is matched
 * in full, unless it is a `hasFields` too.
 *
 * @example
 * expectCall(repo).save(hasFields({ id: 7, address: hasFields({ city: 'Paris' }) }));
 */
export function hasFields<T>(fields: SomeFields<ObjectsIn<T>>): Matcher<T> {
  const { test, within, operands, text } = someFields('hasFields', fields, '{ id: 7 }');
  return matcher({
    subject: 'an object',
    test: (value) => isObject(value) && test(value),
    within: (value) => (isObject(value) ? within(value) : []),
    describe: (negated) => `${has(negated)} the fields ${text()}`,
    source: () => `hasFields(${text()})`,
    operands,
  });
}

/** The constructor is asked first, since a generic class's `prototype` has `any` for its type arguments. */
type InstanceIn<C extends Class> =
  C extends OpenClass<infer T> ? T : C extends ClosedClass<infer T> ? T : never;

/**
 * Matches an instance of a class by some of its fields, as `hasFields` does: an AWS command by its `input`, say.
 *
 * @example
 * expectCall(logger).error(instanceOf(TypeError, { message: hasSubstr('fetch') }));
 */
export function instanceOf<C extends Class>(type: C, fields: SomeFields<InstanceIn<C>>): Matcher<object>;
/**
 * Matches an instance of a class. A built-in class also matches its instances from another realm.
 *
 * @example
 * expectCall(logger).error(instanceOf(TypeError));
 */
export function instanceOf(type: Class): Matcher<object>;
export function instanceOf(type: Class, fields?: unknown, list?: unknown): Matcher<object> {
  demandClass('instanceOf', type, 'Error');
  const name = () => tidy(String(type.name));
  // `classes.map(instanceOf)` passes an index and the array.
  const hasSome = fields !== undefined && !(typeof fields === 'number' && isObject(list));
  const some = hasSome ? someFields('instanceOf', fields, 'HttpError, { status: 404 }') : undefined;
  return matcher({
    test: (value) => isInstance(value, type) && (!some || some.test(value)),
    within: (value) => (some && isInstance(value, type) ? some.within(value) : []),
    describe: (negated) =>
      `${is(negated)} an instance of ${name()}${some ? ` with the fields ${some.text()}` : ''}`,
    source: () => `instanceOf(${name()}${some ? `, ${some.text()}` : ''})`,
    operands: some?.operands ?? [],
  });
}

const isPair = (value: unknown) => baseOf(value) === 'Array' && fieldOf(value, 'length') === 2;

type Half<P, I extends 0 | 1> = unknown extends P ? unknown : P extends readonly unknown[] ? P[I] : never;

/**
 * Matches a `[key, value]` pair, such as a map's entry, by its key.
 *
 * @example
 * expectThat(new Map([['id', 7]]), contains(key('id')));
 */
export function key<P>(first: Operand<Half<P, 0>>): Matcher<P> {
  const inner = toTemplate(first);
  return projection(inner, {
    subject: 'a pair',
    project: (value) => (isPair(value) ? fieldOf(value, 0) : UNREAD),
    step: () => '[0]',
    lead: (negated) => `${has(negated)} a key that`,
    source: written('key', inner),
  });
}

/**
 * Matches a `[key, value]` pair, such as a map's entry.
 *
 * @example
 * expectThat(new Map([['id', 7]]), contains(pair('id', gt(0))));
 */
export function pair<P>(first: Operand<Half<P, 0>>, second: Operand<Half<P, 1>>): Matcher<P> {
  const [left, right] = [toTemplate(first), toTemplate(second)];
  const { test, within, operands } = byFields([
    [0, left],
    [1, right],
  ]);
  return matcher({
    subject: 'a pair',
    test: (value) => isPair(value) && test(value),
    within: (value) => (isPair(value) ? within(value) : []),
    describe: (negated) => `${has(negated)} a key that ${describe(left)} and a value that ${describe(right)}`,
    source: written('pair', left, right),
    operands,
  });
}

/**
 * Matches a value by what a function makes of it.
 *
 * @example
 * expectCall(http).get(resultOf((url) => new URL(url).host, 'example.com'));
 */
export function resultOf<T, R>(compute: (value: T) => R, result: Operand<R>): Matcher<T> {
  demandFunction('resultOf', compute, '(user) => user.id, 7');
  const inner = toTemplate(result);
  const name = () => tidy(compute.name || 'a function');
  return projection(inner, {
    project: (value) => derive(compute, value),
    step: () => ` (through ${name()})`,
    lead: (negated) => `${is(negated)} turned by ${name()} into a value that`,
    source: () => `resultOf(${print(compute)}, ${printTemplate(inner)})`,
  });
}

type Arguments<A> = unknown extends A ? readonly unknown[] : Extract<A, readonly unknown[]>;
type Position<A extends readonly unknown[]> = number extends A['length']
  ? number
  : { [K in keyof A]-?: K extends `${infer N extends number}` ? N : never }[number];

/**
 * For `.with()`: picks arguments by position, and matches them as an array.
 *
 * @example
 * expectCall(canvas).line(_, _, _, _).with(args([0, 2], lt()));
 */
export function args<A, const I extends readonly Position<Arguments<A>>[]>(
  positions: I,
  picked: Operand<{ -readonly [K in keyof I]: Arguments<A>[I[K] & number] }>,
): Matcher<A> {
  const indexes = demandIndexes('args', positions as readonly number[], '[1, 0], lt()');
  const inner = toTemplate(picked);
  return projection(inner, {
    subject: 'a list',
    project: (all) =>
      baseOf(all) === 'Array' ? attempt(() => indexes.map((index) => (all as unknown[])[index])) : UNREAD,
    step: () => ` (positions ${listed(indexes, String)})`,
    lead: (negated) => `${has(negated)}, at positions ${listed(indexes, String)}, a list that`,
    source: written('args', indexes, inner),
  });
}
