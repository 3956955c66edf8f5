// Works out what a scope that is closing has to report.
import { unmetInBrief } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import type { Ending, Verdict } from '../tree/findings';
import type { Scope } from '../tree/scope';
import { isOurs, messagesOf, textOf, withoutEchoes } from './echoes';
import { type HeldExpectation, homeOf } from './ledger';
import { noteOn } from './noting';
import { KEPT_FAILURES, worded } from './recording';
import { reportAllUnmet, reportUnmet } from './verification';

/** `scopes` are the closing one and those inside it. */
export function judge(
  scope: Scope,
  scopes: Scope[],
  unsatisfied: HeldExpectation[],
  ending: Ending,
): Verdict {
  const { errors = [], reported } = ending;
  if (!reported || errors.length === 0)
    return worded(scope, () => judgeFully(scope, scopes, unsatisfied, ending));
  const escaped = new Set(errors.flatMap(messagesOf));
  const reports = recordedIn(scopes, errors).filter(({ failure }) => !escaped.has(failure.message));
  return {
    ownErrors: [...errors],
    mockError: reports.length > 0 ? toError({ reports, omitted: omittedIn(scopes) }) : undefined,
  };
}

const omittedIn = (scopes: Scope[]) => scopes.reduce((sum, scope) => sum + scope.omitted, 0);

/** An assertion that got out of its action is shown by the runner, with its diff. */
function recordedIn(scopes: Scope[], errors: readonly unknown[]): Report[] {
  const texts = errors.map(textOf);
  return scopes
    .flatMap(({ reports }) => reports)
    .filter(({ quotes }) => quotes === undefined || !texts.includes(quotes));
}

function judgeFully(scope: Scope, scopes: Scope[], unsatisfied: HeldExpectation[], ending: Ending): Verdict {
  const { errors = [], timedOut = false } = ending;
  const escaped = new Set<string | undefined>(errors.flatMap(messagesOf));
  const unmet = unsatisfied.filter(
    (rule) => !rule.isExceeded && !homeOf(rule).mayLeak && !escaped.has(rule.reportedAs),
  );
  // A test that was cut short leaves expectations unmet, and a failed call has shown the one it missed.
  const shown = new Set(recordedIn(scopes, errors).flatMap(({ shows }) => shows));
  const isBrief = ({ serial }: HeldExpectation) => errors.length > 0 || timedOut || shown.has(serial);
  const [brief, spelled] = [unmet.filter(isBrief), unmet.filter((rule) => !isBrief(rule))];
  // Written first, since a user's printer that throws adds a failure.
  const spelledReports = spelled.slice(0, KEPT_FAILURES).map(reportUnmet);
  const briefReports = reportAllUnmet(brief).reports;

  const recorded = recordedIn(scopes, errors);
  let omitted = omittedIn(scopes);
  // An error may have cut a rule short, between its start and its arguments or action.
  for (const draft of errors.length > 0 ? [] : scopes.flatMap(({ drafts }) => drafts)) {
    if (draft.isFinished) continue;
    if (recorded.length < KEPT_FAILURES) recorded.push(draft.report());
    else omitted++;
  }

  const verdict = judgeOwn(scope, scopes, recorded, ending);
  if (recorded.length + unmet.length === 0) return verdict;
  // A failed call explains itself. What is unmet or mismatched may follow from what another mock did.
  const mayFollow =
    errors.length === 0 && !timedOut && recorded.every(({ failure }) => failure.kind === 'mismatch');
  const messages = recorded.map(({ failure }) => failure.message);
  const reports = [...recorded, ...spelledReports].slice(0, KEPT_FAILURES);
  verdict.mockError = toError({
    reports,
    omitted: omitted + recorded.length + spelled.length - reports.length,
    brief: {
      reports: briefReports.slice(0, KEPT_FAILURES - reports.length),
      line: unmetInBrief(brief.filter(({ serial }) => !shown.has(serial))),
    },
    note: mayFollow ? noteOn(scopes, messages, timedOut, unmet.map(homeOf)) : undefined,
  });
  return verdict;
}

/** The part of a verdict that is about the errors which no recorded failure accounts for. */
function judgeOwn(
  scope: Scope,
  scopes: Scope[],
  recorded: Report[],
  { errors = [], timedOut = false }: Ending,
): Verdict {
  const known = new Set(recorded.map(({ failure }) => failure.message));
  const isOwn = (messages: string[]) =>
    messages.length === 0 || messages.some((message) => !known.has(message));
  const ownErrors = errors.filter((error) => isOwn(messagesOf(error)));
  const standIns = new Map(
    ownErrors
      .map((error) => [error, withoutEchoes(error, known)] as const)
      .filter(([error, standIn]) => !Object.is(error, standIn)),
  );
  const unexplained = ownErrors.filter((error) => !standIns.has(error) && !isOurs(error));
  const { passedUp } = scope;
  let note = passedUp && unexplained.map(textOf).includes(passedUp.message) ? passedUp.note : undefined;
  if (unexplained.length > 0 || timedOut) note ??= noteOn(scopes, unexplained, timedOut);
  return { ownErrors, mockError: undefined, ...(note && { note }), ...(standIns.size > 0 && { standIns }) };
}
