// Checks a scope's expectations, and ends it.
import { unmetExpectation, unmetInBrief } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import { tooFewActions, tooManyActions } from '../messages/warnings';
import type { Failure, MockError } from '../platform/errors';
import { muted } from '../platform/shield';
import { bySerial } from '../rules/diagnosis';
import type { ExpectationRule } from '../rules/expectation';
import { attempt, isObject, UNREAD } from '../values/types';
import { context } from './current';
import { homeOf, type Ledger } from './ledger';
import { KEPT_FAILURES, warn } from './recording';
import type { Scope } from './scope';

/** Warns if `.times()` and the actions disagree. Clauses come in any order, so it can't be done as they are set. */
export function checkActions(rule: ExpectationRule): void {
  const { times, once, repeated } = rule;
  if (!times) return;
  const ledger = homeOf(rule);
  if (once.length + (repeated ? 1 : 0) > times.max) {
    if (ledger.mayWarn('too-many-actions'))
      warn(ledger.scope, 'too-many-actions', () => tooManyActions(rule));
  } else if (once.length > 0 && once.length < times.min && !repeated && ledger.mayWarn('too-few-actions')) {
    warn(ledger.scope, 'too-few-actions', () => tooFewActions(rule));
  }
}

/** The expectations that are not satisfied, earliest first. */
export function unsatisfiedIn(ledgers: readonly Ledger[]): ExpectationRule[] {
  const found: ExpectationRule[] = [];
  for (const ledger of ledgers) {
    for (const rule of ledger.expectations?.all ?? []) {
      if (rule.count === 0) checkActions(rule);
      if (!rule.isSatisfied) found.push(rule);
    }
  }
  return found.sort(bySerial);
}

export function reportUnmet(rule: ExpectationRule): Report {
  return muted(() => unmetExpectation(rule, homeOf(rule)));
}

/** The messages of the failures that an error stands for. A runner may have copied it, so it goes by shape. */
function messagesOf(error: unknown): string[] {
  const messages = attempt(() =>
    isObject(error) ? (error as MockError).failures.map((failure: Failure) => failure.message) : [],
  );
  return messages === UNREAD ? [] : messages;
}

/** How a scope's body ended. */
export interface Ending {
  /** What it threw, and whatever else the runner has charged it with. */
  errors?: readonly unknown[] | undefined;
  timedOut?: boolean | undefined;
}

/** What to report for a scope. */
export interface Verdict {
  /** The errors that were passed in, but for those that `mockError` reports. */
  ownErrors: unknown[];
  mockError: MockError | undefined;
}

/** Verifies and ends a scope, with any that are still open inside it. */
export function closeScope(scope: Scope, { errors = [], timedOut = false }: Ending): Verdict {
  if (!scope.isOpen) return { ownErrors: [...errors], mockError: undefined };
  const scopes = [scope];
  for (const { children } of scopes) scopes.push(...children);
  try {
    const unmet = scopes.flatMap(({ ledgers }) => unsatisfiedIn(ledgers));
    const isClean =
      unmet.length === 0 && scopes.every(({ reports, drafts }) => reports.length + drafts.length === 0);
    // The scope's own printers apply to its messages.
    if (!isClean) return context.run(scope, () => judge(scopes, unmet, errors, timedOut));
    return { ownErrors: [...errors], mockError: undefined };
  } finally {
    for (const open of scopes.reverse()) open.end(timedOut);
  }
}

function judge(
  scopes: Scope[],
  unsatisfied: ExpectationRule[],
  errors: readonly unknown[],
  timedOut: boolean,
): Verdict {
  const escaped = new Set(errors.flatMap(messagesOf));
  const unmet = unsatisfied.filter(
    (rule) => !rule.isExceeded && !homeOf(rule).mayLeak && !escaped.has(rule.reportedAs as string),
  );
  const unmetReports = unmet.slice(0, KEPT_FAILURES).map(reportUnmet);
  // An error may have cut a rule short, between its start and its arguments or action.
  const drafts =
    errors.length > 0 ? [] : scopes.flatMap(({ drafts }) => drafts).filter(({ isFinished }) => !isFinished);
  const recorded = [
    ...scopes.flatMap(({ reports }) => reports),
    ...drafts.slice(0, KEPT_FAILURES).map((draft) => muted(() => draft.report())),
  ];

  const known = new Set(recorded.map(({ failure }) => failure.message));
  const ownErrors = errors.filter((error) => {
    const messages = messagesOf(error);
    return messages.length === 0 || !messages.every((message) => known.has(message));
  });
  if (recorded.length + unmet.length === 0) return { ownErrors, mockError: undefined };

  // A test that was cut short leaves expectations unmet, and a failed call has shown the one it missed.
  const shown = new Set(recorded.flatMap(({ shows }) => shows));
  const isBrief = (rule: ExpectationRule) => errors.length > 0 || timedOut || shown.has(rule.serial);
  const brief = unmet.filter(isBrief);
  const reports = [
    ...recorded,
    ...unmetReports.filter((_, index) => !isBrief(unmet[index] as ExpectationRule)),
  ].slice(0, KEPT_FAILURES);
  const total = scopes.reduce(
    (sum, { reports, omitted }) => sum + reports.length + omitted,
    drafts.length + unmet.length,
  );
  const mockError = toError({
    reports,
    omitted: total - brief.length - reports.length,
    brief: brief[0] && {
      reports: unmetReports
        .filter((_, index) => isBrief(unmet[index] as ExpectationRule))
        .slice(0, KEPT_FAILURES - reports.length),
      line: muted(() => unmetInBrief(brief[0] as ExpectationRule, brief.length)),
    },
  });
  return { ownErrors, mockError };
}
