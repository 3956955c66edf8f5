// Ends a scope, and works out what it has to report.
import { unmetInBrief } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import type { MockError } from '../platform/errors';
import { muted } from '../platform/shield';
import { attempt, isObject, UNREAD } from '../values/types';
import { context } from './current';
import { type HeldExpectation, homeOf, ledgersIn } from './ledger';
import { KEPT_FAILURES } from './recording';
import type { Scope } from './scope';
import { reportUnmet, unsatisfiedIn } from './verification';

/**
 * How a scope's body ended.
 *
 * @example
 * const ending: Ending = { errors: test.errors, timedOut: test.timedOut };
 */
export interface Ending {
  /** What it threw, and whatever else the runner has charged it with. */
  errors?: readonly unknown[] | undefined;
  /** Whether the runner gave up on it. What it goes on to do is then late. */
  timedOut?: boolean | undefined;
  /**
   * Whether the runner has shown `errors` already, and can't take them back. If there are any,
   * `mockError` then holds only the failed calls that are not among them.
   */
  reported?: boolean | undefined;
}

/**
 * What to report for a scope.
 *
 * @example
 * const { ownErrors, mockError }: Verdict = scope.close({ errors });
 */
export interface Verdict {
  /** The errors that were passed in, but for those that `mockError` reports. */
  ownErrors: unknown[];
  /** All failures as one error, if there are any. */
  mockError: MockError | undefined;
}

/** Verifies and ends a scope, with any that are still open inside it. */
export function closeScope(scope: Scope, ending: Ending): Verdict {
  const clean = { ownErrors: [...(ending.errors ?? [])], mockError: undefined };
  if (!scope.isOpen) return clean;
  const scopes = [scope];
  for (const { children } of scopes) scopes.push(...children);
  try {
    for (const each of scopes) each.runChecks();
    const unsatisfied = scopes.flatMap((each) => unsatisfiedIn(ledgersIn(each)));
    const hasFindings = scopes.some(({ reports, drafts }) => reports.length + drafts.length > 0);
    // In the scope's context, so that its own printers apply to its messages.
    return hasFindings || unsatisfied.length > 0
      ? context.run(scope, () => judge(scopes, unsatisfied, ending))
      : clean;
  } finally {
    for (const open of scopes.reverse()) open.end(ending.timedOut ?? false);
  }
}

/** The messages of the failures that an error stands for. A runner may have copied it, so it goes by shape. */
function messagesOf(error: unknown): string[] {
  const messages = attempt(() =>
    isObject(error) ? (error as MockError).failures.map(({ message }) => message) : [],
  );
  return messages === UNREAD ? [] : messages;
}

function judge(
  scopes: Scope[],
  unsatisfied: HeldExpectation[],
  { errors = [], timedOut, reported }: Ending,
): Verdict {
  const escaped = new Set<string | undefined>(errors.flatMap(messagesOf));
  let omitted = scopes.reduce((sum, scope) => sum + scope.omitted, 0);
  if (reported && errors.length > 0) {
    const reports = scopes
      .flatMap((scope) => scope.reports)
      .filter(({ failure }) => !escaped.has(failure.message));
    return {
      ownErrors: [...errors],
      mockError: reports.length > 0 ? toError({ reports, omitted }) : undefined,
    };
  }

  const unmet = unsatisfied.filter(
    (rule) => !rule.isExceeded && !homeOf(rule).mayLeak && !escaped.has(rule.reportedAs),
  );
  // Written first, since a user's printer that throws adds a failure.
  const written = new Map(unmet.slice(0, KEPT_FAILURES).map((rule) => [rule, reportUnmet(rule)]));
  const recorded = scopes.flatMap((scope) => scope.reports);
  // An error may have cut a rule short, between its start and its arguments or action.
  for (const draft of errors.length > 0 ? [] : scopes.flatMap(({ drafts }) => drafts)) {
    if (draft.isFinished) continue;
    if (recorded.length < KEPT_FAILURES) recorded.push(muted(() => draft.report()));
    else omitted++;
  }

  const known = new Set(recorded.map(({ failure }) => failure.message));
  const isOwn = (messages: string[]) =>
    messages.length === 0 || messages.some((message) => !known.has(message));
  const ownErrors = errors.filter((error) => isOwn(messagesOf(error)));
  if (recorded.length + unmet.length === 0) return { ownErrors, mockError: undefined };

  // A test that was cut short leaves expectations unmet, and a failed call has shown the one it missed.
  const shown = new Set(recorded.flatMap(({ shows }) => shows));
  const isBrief = ({ serial }: HeldExpectation) => errors.length > 0 || timedOut || shown.has(serial);
  const reportsOf = (rules: HeldExpectation[]): Report[] => rules.flatMap((rule) => written.get(rule) ?? []);
  const brief = unmet.filter(isBrief);
  const spelled = unmet.filter((rule) => !isBrief(rule));
  const reports = [...recorded, ...reportsOf(spelled)].slice(0, KEPT_FAILURES);
  const unseen = brief.filter(({ serial }) => !shown.has(serial));
  const mockError = toError({
    reports,
    omitted: omitted + recorded.length + spelled.length - reports.length,
    brief: {
      reports: reportsOf(brief).slice(0, KEPT_FAILURES - reports.length),
      line: muted(() => unmetInBrief(unseen)),
    },
  });
  return { ownErrors, mockError };
}
