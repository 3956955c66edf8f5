import { shielded } from '../platform/shield';
import { accepts } from '../values/compare';
import { demand, demandFunction } from '../values/demand';
import { describe, remark } from '../values/mismatch';
import { print, printTemplate } from '../values/print';
import { toTemplate } from '../values/template';
import { attempt, baseOf, isObject, UNREAD } from '../values/types';
import { derive, is, matcher, type Spec, written } from './matcher';
import type { Operand } from './operands';
import { compareRanks, type Ordered, rankOf } from './order';
import type { Expected, Matcher } from './types';

type Pair<T> = Matcher<readonly [T, T]>;
type Widened<T> = T extends number ? number : T extends bigint ? bigint : T extends string ? string : Date;

/** The form of a comparison that has no operand, and compares the two values of a pair. */
function ofPair<T>(
  name: string,
  relation: string,
  against: (second: unknown) => Matcher<never> | undefined,
): Matcher<T> {
  const never: Spec = {
    test: () => false,
    describe: () => `is ${relation} its partner`,
    source: written(name),
  };
  const bindSecond = (second: unknown) => toTemplate(against(second) ?? matcher(never));
  return matcher({
    subject: 'a pair',
    test(value) {
      const pair = baseOf(value) === 'Array' ? attempt(() => (value as unknown[]).slice(0, 3)) : UNREAD;
      return pair !== UNREAD && pair.length === 2 && accepts(bindSecond(pair[1]), pair[0]);
    },
    describe: (negated) => `has a first value that ${is(negated)} ${relation} the second`,
    source: written(name),
    bindSecond,
  });
}

/**
 * Matches a value with equal content, as a plain value does. With no operand, it compares a pair.
 *
 * @example
 * expectCall(repo).save(eq({ id: 7 }));
 * expectCall(bank).transfer(_, _).with(eq());
 */
export function eq(): Pair<unknown>;
export function eq<T>(expected: Operand<T>): Matcher<T>;
export function eq(...operand: unknown[]): Matcher<never> {
  if (operand.length === 0) return ofPair('eq', 'equal to', eq);
  const template = toTemplate(operand[0]);
  return matcher({
    test: (value) => accepts(template, value),
    describe: (negated) => describe(template, negated),
    source: written('eq', template),
    equals: { template },
  });
}

/**
 * Matches a value that `eq` doesn't. With no operand, it compares a pair.
 *
 * @example
 * expectCall(queue).push(ne(''));
 */
export function ne(): Pair<unknown>;
export function ne<T>(unwanted: Operand<T>): Matcher<T>;
export function ne(...operand: unknown[]): Matcher<never> {
  if (operand.length === 0) return ofPair('ne', 'different from', ne);
  const template = toTemplate(operand[0]);
  return matcher({
    test: (value) => !accepts(template, value),
    describe: (negated) => describe(template, !negated),
    source: written('ne', template),
    operands: [template],
  });
}

function ordering(
  name: string,
  relation: string,
  holds: (order: number) => boolean,
  operand: unknown[],
): Matcher<never> {
  if (operand.length === 0) {
    return ofPair(name, relation, (second) => rankOf(second) && ordering(name, relation, holds, [second]));
  }
  const bound = shielded(() => rankOf(operand[0]));
  demand(bound !== undefined, `${name}()`, 'a number, bigint, string or date', operand[0], `${name}(5)`);
  const template = toTemplate(operand[0]);
  return matcher({
    subject: `a ${bound.kind}`,
    test: (value) => holds(compareRanks(rankOf(value), bound)),
    describe: (negated) => `${is(negated)} ${relation} ${printTemplate(template)}`,
    source: written(name, template),
  });
}

/**
 * Matches a smaller number, bigint, string or date. With no operand, it compares a pair.
 *
 * @example
 * expectCall(timer).wait(lt(1000));
 * expectCall(chart).setRange(_, _).with(lt());
 */
export function lt(): Pair<Ordered | null | undefined>;
export function lt<T extends Ordered>(bound: T): Matcher<Widened<T>>;
export function lt(...operand: unknown[]): Matcher<never> {
  return ordering('lt', 'less than', (order) => order < 0, operand);
}

/**
 * Matches a smaller or equal number, bigint, string or date. With no operand, it compares a pair.
 *
 * @example
 * expectCall(pool).resize(le(10));
 */
export function le(): Pair<Ordered | null | undefined>;
export function le<T extends Ordered>(bound: T): Matcher<Widened<T>>;
export function le(...operand: unknown[]): Matcher<never> {
  return ordering('le', 'at most', (order) => order <= 0, operand);
}

/**
 * Matches a greater number, bigint, string or date. With no operand, it compares a pair.
 *
 * @example
 * expectCall(gateway).charge({ cents: gt(0), currency: 'EUR' });
 */
export function gt(): Pair<Ordered | null | undefined>;
export function gt<T extends Ordered>(bound: T): Matcher<Widened<T>>;
export function gt(...operand: unknown[]): Matcher<never> {
  return ordering('gt', 'greater than', (order) => order > 0, operand);
}

/**
 * Matches a greater or equal number, bigint, string or date. With no operand, it compares a pair.
 *
 * @example
 * expectCall(calendar).book(ge(new Date('2030-01-01')));
 */
export function ge(): Pair<Ordered | null | undefined>;
export function ge<T extends Ordered>(bound: T): Matcher<Widened<T>>;
export function ge(...operand: unknown[]): Matcher<never> {
  return ordering('ge', 'at least', (order) => order >= 0, operand);
}

/**
 * Matches this very object, whatever it holds by then. Nothing is copied.
 *
 * @example
 * expectCall(pool).release(ref(connection));
 */
export function ref<T>(expected: NoInfer<T>): Matcher<T> {
  return matcher({
    test: (value) => Object.is(value, expected),
    describe: (negated) => `${is(negated)} the very same as ${print(expected)}`,
    source: () => `ref(${print(expected)})`,
    note: (value) => (isObject(value) && value !== expected ? 'is another object' : undefined),
  });
}

function constant<T>(name: string, what: string, test: (value: unknown) => boolean): Matcher<T> {
  return matcher({ test, describe: (negated) => `${is(negated)} ${what}`, source: written(name) });
}

/**
 * Matches `true`, and no other truthy value.
 *
 * @example
 * expectCall(lamp).setPower(isTrue());
 */
export function isTrue(): Matcher<boolean> {
  return constant('isTrue', 'true', (value) => value === true);
}

/**
 * Matches `false`, and no other falsy value.
 *
 * @example
 * expectCall(lamp).setPower(isFalse());
 */
export function isFalse(): Matcher<boolean> {
  return constant('isFalse', 'false', (value) => value === false);
}

/**
 * Matches `null` and `undefined`.
 *
 * @example
 * expectCall(callback)(isNull(), 'done');
 */
export function isNull(): Matcher<null | undefined> {
  return constant('isNull', 'null or undefined', (value) => value === null || value === undefined);
}

/**
 * Matches anything but `null` and `undefined`.
 *
 * @example
 * expectCall(session).attach(notNull());
 */
export function notNull(): Matcher<unknown> {
  return matcher({
    test: (value) => value !== null && value !== undefined,
    describe: (negated) => `${is(!negated)} null or undefined`,
    source: written('notNull'),
  });
}

/** The absolute difference of two numbers, bigints or dates (in milliseconds). */
function absoluteDistance(value: unknown, target: unknown): number | bigint | undefined {
  const [a, b] = [rankOf(value), rankOf(target)];
  if (!a || a.kind !== b?.kind || a.kind === 'string') return undefined;
  const difference = (a.position as number) - (b.position as number);
  return difference < 0 ? -difference : difference;
}

/**
 * Matches a value by its distance from a target. Numbers, bigints and dates (in milliseconds) need no measure.
 *
 * @example
 * expectCall(clock).set(distanceFrom(noon, le(1000)));
 * expectCall(map).pin(distanceFrom(paris, kilometresBetween, lt(5)));
 */
export function distanceFrom(target: number, distance: Expected<number>): Matcher<number>;
export function distanceFrom(target: bigint, distance: Expected<bigint>): Matcher<bigint>;
export function distanceFrom(target: Date, distance: Expected<number>): Matcher<Date>;
export function distanceFrom<T, D>(
  target: T,
  measure: (value: T, target: T) => D,
  distance: Operand<D>,
): Matcher<T>;
export function distanceFrom(target: unknown, ...rest: unknown[]): Matcher<never> {
  const isMeasured = rest.length > 1;
  const from = shielded(() => (baseOf(target) === 'Date' ? new Date(target as Date) : target));
  if (isMeasured) demandFunction('distanceFrom', rest[0], 'paris, kilometresBetween, lt(5)');
  else {
    const isNumeric = shielded(() => absoluteDistance(from, from)) !== undefined;
    demand(isNumeric, 'distanceFrom()', 'a number, bigint or date', target, 'distanceFrom(100, le(5))');
  }
  const measure = (value: unknown) => (rest[0] as (a: unknown, b: unknown) => unknown)(value, from);
  const distanceOf = (value: unknown) =>
    isMeasured ? derive(measure, value) : absoluteDistance(value, from);
  const template = toTemplate(rest[rest.length - 1]);
  return matcher({
    test(value) {
      const distance = distanceOf(value);
      return distance !== undefined && accepts(template, distance);
    },
    describe: (negated) => `${is(negated)} at a distance from ${print(from)} that ${describe(template)}`,
    operands: [template],
    source: () => `distanceFrom(${print(from)}, ${printTemplate(template)})`,
    note(value) {
      const distance = distanceOf(value);
      return distance === undefined ? undefined : `is ${print(distance)} away${remark(template, distance)}`;
    },
  });
}
