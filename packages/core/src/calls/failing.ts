// Turns a call that went wrong into a failure of the scope that answers for it.
import * as calls from '../messages/failed-calls';
import { faultInCall } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import { showCall } from '../messages/rules';
import * as warnings from '../messages/warnings';
import { attachFailure, UsageError } from '../platform/errors';
import { captureStack } from '../platform/frames';
import { flags, muted } from '../platform/shield';
import type { CallRecord } from '../rules/call-record';
import type { DefaultRule } from '../rules/default';
import { type Comparison, closestTo, hiddenBy, wouldAccept } from '../rules/diagnosis';
import type { ExpectationRule } from '../rules/expectation';
import { type Fault, faultOf } from '../rules/rule';
import { earlierTest, latenessOf } from '../scopes/current';
import { fail, failsFast, KEPT_FAILURES, record, warn } from '../scopes/recording';
import type { Scope } from '../scopes/scope';
import { ownerOf, visibleRules } from './lookup';
import type { MockNode } from './node';

/** How many expectations are compared with a failed call whose message no report will show. */
const BRIEF_SEARCH = 10;

interface Attempt extends CallRecord {
  readonly callee: MockNode;
  readonly scope: Scope;
}

/** Fixes the call's text before anything can change its arguments. */
function asFailed(call: Attempt): calls.FailedCall {
  const { callee, args } = call;
  call.shown ??= showCall(callee, args);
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
  fail(owner, () => calls.unexpectedCall(asFailed(call), closest, total, coverOf(call)));
}

export function failExcess(call: Attempt, owner: Scope, rule: ExpectationRule): void {
  const rules = visibleRules(call.callee, call.scope, 'expectations');
  fail(owner, () => calls.excessCall(asFailed(call), rule, hiddenBy(rule, call.args, rules)));
}

export function failUninteresting(call: Attempt, owner: Scope): void {
  fail(owner, () => calls.uninterestingCall(asFailed(call), coverOf(call)));
}

function recordFault(call: Attempt, fault: Fault): [Scope, Report] {
  const owner = ownerOf(call.callee, call.scope, fault.rule);
  const report = muted(() => faultInCall(fault, asFailed(call)));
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
