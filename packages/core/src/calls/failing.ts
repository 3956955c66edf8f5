// Turns a call that went wrong into a failure of the scope that answers for it.

import * as calls from '../messages/failed-calls';
import { assertionInAction, faultInCall } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import { showCall } from '../messages/rules';
import * as warnings from '../messages/warnings';
import { attachFailure, UsageError } from '../platform/errors';
import { captureStack, locate } from '../platform/frames';
import { shared } from '../platform/shared';
import { flags, muted } from '../platform/shield';
import type { CallRecord } from '../rules/call-record';
import type { DefaultRule } from '../rules/default';
import { type Comparison, closestTo, hiddenBy, lacksOnlyAnyArgs, wouldAccept } from '../rules/diagnosis';
import type { ExpectationRule } from '../rules/expectation';
import { type Fault, faultOf, type Rule } from '../rules/rule';
import { earlierTest, latenessOf } from '../scopes/current';
import { type Ledger, visibleRules } from '../scopes/ledger';
import { fail, failsFast, KEPT_FAILURES, record, warn, warnOnce, worded } from '../scopes/recording';
import type { Scope } from '../tree/scope';
import { ownerOf } from './lookup';
import type { MockNode } from './node';

/** How many expectations are compared with a failed call whose message no report will show. */
const BRIEF_SEARCH = 10;

/** How many defaults are searched for one that a call nearly matched. It bounds the cost of each miss. */
const MISS_SEARCH = 100;

interface Attempt extends CallRecord {
  readonly callee: MockNode;
  readonly scope: Scope;
  readonly ledger: Ledger | undefined;
}

/** Fixes the call's text before anything can change its arguments. */
function asFailed(call: Attempt): calls.FailedCall {
  const { callee, args } = call;
  call.shown = showCall(callee, args);
  return { callee, args, shown: call.shown, site: captureStack(), origin: earlierTest() };
}

/** The default that would say what the call does. */
export function coverOf({ callee, scope, args }: Attempt): DefaultRule | undefined {
  return visibleRules(callee, scope, 'defaults').findLast(
    (rule) => rule.isShelved && wouldAccept(rule, args),
  );
}

export function closestFor({ callee, scope, args }: Attempt): Comparison<ExpectationRule> | undefined {
  const rules = visibleRules(callee, scope, 'expectations');
  if (rules.length === 0) return undefined;
  return muted(() =>
    closestTo(args, scope.reports.length < KEPT_FAILURES ? rules : rules.slice(-BRIEF_SEARCH)),
  );
}

export function failUnexpected(call: Attempt, owner: Scope, closest: Comparison<ExpectationRule>): void {
  const total = visibleRules(call.callee, call.scope, 'expectations').length;
  fail(owner, call.args, () => calls.unexpectedCall(asFailed(call), closest, total, coverOf(call)));
}

export function failExcess(call: Attempt, owner: Scope, rule: ExpectationRule): void {
  const rules = visibleRules(call.callee, call.scope, 'expectations');
  fail(owner, call.args, () => calls.excessCall(asFailed(call), rule, hiddenBy(rule, call.args, rules)));
}

export function failUninteresting(call: Attempt, owner: Scope): void {
  fail(owner, call.args, () => calls.uninterestingCall(asFailed(call), coverOf(call)));
}

function recordFault(call: Attempt, fault: Fault): [Scope, Report] {
  const owner = ownerOf(call.callee, call.scope, fault.rule);
  const report = worded(owner, () => faultInCall(fault, asFailed(call)));
  record(owner, report);
  if (fault.error instanceof UsageError) attachFailure(fault.error as UsageError, report.failure);
  return [owner, report];
}

/** For what was thrown while rules were tried. It returns only if the call is to go on. */
export function failForFault(call: Attempt, thrown: unknown): void {
  const fault = faultOf(thrown);
  if (!fault) throw thrown;
  const [owner, report] = recordFault(call, fault);
  if (failsFast(owner))
    throw fault.error instanceof UsageError ? fault.error : toError({ reports: [report] });
}

/** For a `UsageError` out of an action, which the code under test might catch. It may pass many actions. */
export function recordMisuse(call: Attempt, fault: Fault): void {
  const isKnown = Object.hasOwn(fault.error as UsageError, 'failures');
  if (!isKnown && call.scope.isOpen && !flags.muted) recordFault(call, fault);
}

/** An error may pass many actions on its way out. */
const witnessed = shared('witnessed', () => new WeakSet<Error>());

/** For an assertion that failed inside an action. The call still throws it. */
export function recordAssertion(call: Attempt, rule: Rule | undefined, error: Error): void {
  const scope = call.ledger?.scope;
  if (!scope?.isOpen || scope.kind === 'root' || flags.muted || witnessed.has(error)) return;
  // The code under test may use Node's `assert` too, in a callback that the action ran.
  const hasCallback = call.args.some((given) => typeof given === 'function');
  const isCallbacks =
    (error as { code?: unknown }).code === 'ERR_ASSERTION' &&
    hasCallback &&
    locate(error)?.file !== locate(rule?.site ?? error)?.file;
  if (isCallbacks) return;
  witnessed.add(error);
  record(
    scope,
    worded(scope, () => assertionInAction(error, showCall(call.callee, call.args), rule, hasCallback)),
  );
}

/** For a call that no default took. */
export function warnOfMiss(call: Attempt, args: unknown[]): void {
  const { callee, scope, ledger } = call;
  if (!ledger || call.shown !== undefined || ledger.hasWarned('default-missed')) return;
  const rule = muted(() =>
    visibleRules(callee, scope, 'defaults')
      .slice(-MISS_SEARCH)
      .findLast((other) => other.isShelved && lacksOnlyAnyArgs(other, args)),
  );
  if (rule) warnOnce(ledger, 'default-missed', () => warnings.defaultMissed(rule, call), rule.site);
}

/** `late` is the test that timed out, or the one that made the mock. The running test is left alone. */
export function reportLate(call: Attempt, late: Scope): void {
  const { callee, scope } = call;
  const around = late.nearestOpen;
  const lateness = latenessOf(late);
  if (around.kind !== 'root' && callee.modeIn(late) === 'strict') {
    record(
      around,
      muted(() => calls.lateCall(asFailed(call), lateness)),
    );
  } else if (callee.warnedOf !== late) {
    callee.warnedOf = late;
    warn(
      scope.isOpen ? scope : around,
      'late',
      () => warnings.lateCall(call, captureStack(), lateness),
      around,
    );
  }
}
