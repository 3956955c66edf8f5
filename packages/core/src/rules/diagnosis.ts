// Works out, as data, why a call failed or an expectation is unmet. It runs only on a failure.
import { mismatchesOf } from '../values/compare';
import type { Mismatch } from '../values/template';
import { attempt, isObject, UNREAD } from '../values/types';
import type { ExpectationRule } from './expectation';
import type { Rule } from './rule';

/** How a call departs from a rule. */
export interface Comparison<R extends Rule = Rule> {
  readonly rule: R;
  /** By the position of the argument. Those of `.with()` come last. Nothing if a matcher throws. */
  readonly mismatches: Mismatch[][] | undefined;
}

export function compareCall<R extends Rule>(rule: R, given: readonly unknown[]): Comparison<R> {
  const mismatches = attempt(() => {
    const tuple = rule.tupleOf(given);
    const found = tuple.map((actual, index): Mismatch[] => {
      const path = rule.callee.access === 'set' ? '' : `argument ${index}`;
      if (index < rule.args.length) return mismatchesOf(rule.args[index], actual, path);
      return rule.takesRest || actual === undefined
        ? []
        : [{ path, expected: undefined, actual, reason: 'extra' }];
    });
    // `.with()` may rely on what the other matchers have checked.
    const whole = found.every((list) => list.length === 0) ? rule.whole : undefined;
    return whole ? [...found, mismatchesOf(whole.template, tuple, 'arguments')] : found;
  });
  return { rule, mismatches: mismatches === UNREAD ? undefined : mismatches };
}

/** Like `accepts`, for an explanation: a matcher that throws says no. */
export function wouldAccept(rule: Rule, given: readonly unknown[]): boolean {
  return attempt(() => rule.accepts(given)) === true;
}

/** Whether a call that a rule rejects has no fault but its further arguments. */
export function lacksOnlyAnyArgs(rule: Rule, given: readonly unknown[]): boolean {
  const { length } = rule.args;
  const hasMore = !rule.takesRest && given.some((value, index) => index >= length && value !== undefined);
  return hasMore && wouldAccept(rule, given.slice(0, length));
}

/** The default that a call was most likely meant for, among some that are listed oldest first. */
export function closestDefault(given: readonly unknown[], rules: readonly Rule[]): Comparison {
  const wrongIn = ({ mismatches = [] }: Comparison) =>
    mismatches.flatMap((list, index) => (list.length > 0 ? index : []));
  return rules
    .map((rule) => compareCall(rule, given))
    .reduce((best, next) => {
      const [old, wrong] = [wrongIn(best), wrongIn(next)];
      // The first arguments say the most about what a call is for.
      const byPlace = old.length === wrong.length ? (old[0] ?? 0) - (wrong[0] ?? 0) : 0;
      return (byPlace || distanceOf(next) - distanceOf(best)) <= 0 ? next : best;
    });
}

/** Wrong arguments weigh most, then data of a wholly different kind, then each wrong leaf. */
export function distanceOf({ mismatches }: Comparison): number {
  const weigh = (list: Mismatch[]) => {
    const [first] = list;
    if (!first) return 0;
    const isWhole = isObject(first.expected) && first.expected.is === 'copy' && !/[.[]/.test(first.path);
    return 1000 + (isWhole ? 100 : list.length);
  };
  return mismatches ? mismatches.reduce((sum, list) => sum + weigh(list), 0) : Number.MAX_VALUE;
}

/** Among equally close ones, the one that is waiting for a call is the most likely to be meant. */
function unlikelinessOf(rule: ExpectationRule): number {
  if (rule.retiredBy) return 4;
  if (rule.blockers > 0) return 3;
  return rule.isSaturated ? 2 : rule.isSatisfied ? 1 : 0;
}

/** The expectation that a call was most likely meant for, among some that are listed oldest first. */
export function closestTo(
  given: readonly unknown[],
  rules: readonly ExpectationRule[],
): Comparison<ExpectationRule> {
  const ranked = rules.map((rule) => {
    const comparison = compareCall(rule, given);
    return { comparison, distance: distanceOf(comparison), unlikeliness: unlikelinessOf(rule) };
  });
  return ranked.reduce((best, next) => {
    // Of those that are blocked the oldest is next in line. Otherwise the newest is tried first.
    const age = next.comparison.rule.blockers > 0 ? 1 : -1;
    return (next.distance - best.distance || next.unlikeliness - best.unlikeliness || age) < 0 ? next : best;
  }).comparison;
}

/** The unsatisfied expectations that keep one from its turn, earliest first. */
export function blockersOf(rule: ExpectationRule): ExpectationRule[] {
  const reached = new Set([rule]);
  for (const next of reached) {
    for (const prerequisite of next.prerequisites ?? [])
      if (!prerequisite.letsPass) reached.add(prerequisite);
  }
  return [...reached].filter((other) => other !== rule && !other.isSatisfied).sort(bySerial);
}

/** The later expectation whose call retired one, unless that has gone with its scope. */
export function retirerOf(rule: ExpectationRule): ExpectationRule | undefined {
  for (let last = rule; last.retiredBy && last.retiredBy !== last; last = last.retiredBy) {
    if (last.retiredBy.count > 0) return last.retiredBy;
  }
  return undefined;
}

/** An older expectation that would have taken the call, had the saturated one retired. */
export function hiddenBy(
  saturated: ExpectationRule,
  given: readonly unknown[],
  rules: readonly ExpectationRule[],
): ExpectationRule | undefined {
  return rules.findLast(
    (rule) =>
      rule.serial < saturated.serial && rule.isShelved && !rule.isSaturated && wouldAccept(rule, given),
  );
}

export function bySerial(a: { readonly serial: number }, b: { readonly serial: number }): number {
  return a.serial - b.serial;
}
