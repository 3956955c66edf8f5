// Checks expectations.

import { unmetExpectation } from '../messages/failures';
import type { Report } from '../messages/report';
import { tooFewActions, tooManyActions } from '../messages/warnings';
import { tick } from '../platform/shared';
import { muted } from '../platform/shield';
import { bySerial } from '../rules/diagnosis';
import { Names } from '../wording/names';
import { type HeldExpectation, homeOf, type Ledger } from './ledger';
import { KEPT_FAILURES, warnOnce } from './recording';

/** Warns if `.times()` and the actions disagree. Clauses come in any order, so it can't be done as they are set. */
export function checkActions(rule: HeldExpectation): void {
  const { times, once, repeated } = rule;
  if (!times) return;
  const ledger = homeOf(rule);
  if (rule.actionCount > times.max) {
    warnOnce(ledger, 'too-many-actions', () => tooManyActions(rule), rule.site);
  } else if (once.length > 0 && once.length < times.min && !repeated) {
    warnOnce(ledger, 'too-few-actions', () => tooFewActions(rule), rule.site);
  }
}

/** The expectations that are not satisfied, earliest first. */
export function unsatisfiedIn(ledgers: readonly Ledger[]): HeldExpectation[] {
  const found: HeldExpectation[] = [];
  for (const ledger of ledgers) {
    ledger.verifiedAt = tick();
    for (const rule of ledger.expectations?.all ?? []) {
      if (rule.count === 0) checkActions(rule);
      if (!rule.isSatisfied) found.push(rule);
    }
  }
  return found.length > 1 ? found.sort(bySerial) : found;
}

export function reportUnmet(rule: HeldExpectation): Report {
  return muted(() => unmetExpectation(rule, homeOf(rule), homeOf(rule).target.meant));
}

/** As many reports as a scope keeps, and the count of the rest. */
export function reportAllUnmet(rules: readonly HeldExpectation[]): { reports: Report[]; omitted: number } {
  const reports = new Names().write(() => rules.slice(0, KEPT_FAILURES).map(reportUnmet));
  return { reports, omitted: rules.length - reports.length };
}
