// The way of one call: find its expectation, count it, judge it, and run its action.
// The functions that every call passes hold no closure, whose variables would be put on the heap each time.

import type { AnyAction } from '../actions/action';
import * as warnings from '../messages/warnings';
import { captureStack } from '../platform/frames';
import { flags } from '../platform/shield';
import type { Rule } from '../rules/rule';
import { newestAccepting } from '../rules/rule-set';
import { currentScope } from '../scopes/current';
import { quotedIn } from '../scopes/echoes';
import { type HeldExpectation, type Ledger, ledgerOf } from '../scopes/ledger';
import { notifyWatchers, trace, warnOnce } from '../scopes/recording';
import { checkActions } from '../scopes/verification';
import type { Scope } from '../tree/scope';
import { isObject } from '../values/types';
import { Awaiting } from './awaiting';
import { Call } from './call';
import {
  closestFor,
  coverOf,
  failExcess,
  failForFault,
  failUnexpected,
  failUninteresting,
  reportLate,
} from './failing';
import { onlyLedgerOf, ownerOf, shelvesFor } from './lookup';
import type { MockNode } from './node';

const { create } = Object;

/** `real` takes the place of the node's own fallback and real member, for this call. */
export function dispatch(
  node: MockNode,
  self: unknown,
  args: unknown[],
  newTarget?: object,
  real?: AnyAction,
): unknown {
  const wasShielded = flags.shielded;
  flags.shielded = true;
  let call: Call | undefined;
  try {
    call = new Call(node, self, args, newTarget, real, currentScope());
    call.result = answer(call);
    if (newTarget && !isObject(call.result)) call.result = self;
    call.outcome = 'return';
    return call.result;
  } catch (error) {
    if (call) Object.assign(call, { outcome: 'throw', result: error });
    throw error;
  } finally {
    flags.shielded = wasShielded;
  }
}

/** As with any constructor, the result is a fresh instance unless the action returns an object. */
export function dispatchNew(node: MockNode, args: unknown[], newTarget: { prototype?: unknown }): object {
  const { prototype } = newTarget;
  return dispatch(node, isObject(prototype) ? create(prototype) : {}, args, newTarget) as object;
}

function answer(call: Call): unknown {
  const { callee, scope, args } = call;
  const only = onlyLedgerOf(callee, scope);
  const late = only ? undefined : lateScopeOf(callee, scope);
  if (late || flags.muted) return answerUncounted(call, late);

  const shelves = only
    ? only.expectations?.shelvesFor(args)
    : shelvesFor(callee, scope, 'expectations', args);
  if (!shelves) return answerUnmatched(call, false);
  let rule: HeldExpectation | undefined;
  let isAllowed: boolean;
  try {
    rule = newestAccepting(shelves, args);
    isAllowed = rule?.take() ?? false;
  } catch (thrown) {
    return answerFault(call, rule, thrown);
  }
  if (!rule) return answerUnmatched(call, true);

  call.takenBy = rule;
  const ledger = enter(call, only ?? ledgerFor(call, rule));
  if (ledger.scope.settings.verbose === 'info') traceCall(call);
  if (rule.count === 1) checkActions(rule);
  if (!isAllowed) return answerExcess(call, rule, ledger);
  // A call to `then` is the waiting itself.
  if (rule.unawaited && !callee.isThen) return actAwaited(call, rule, ledger);
  notifyWatchers();
  return act(call, rule, ledger);
}

/** A running test that reads the history must not be told that the mock had no late call. */
function answerUncounted(call: Call, late: Scope | undefined): unknown {
  if (late && !flags.muted) {
    enter(call, ledgerFor(call, undefined));
    reportLate(call, late);
  }
  return call.answerQuietly();
}

function answerFault(call: Call, rule: Rule | undefined, thrown: unknown): unknown {
  enter(call, ledgerFor(call, rule));
  failForFault(call, thrown);
  return call.takeDefault(call.self, call.args);
}

function answerExcess(call: Call, rule: HeldExpectation, ledger: Ledger): unknown {
  failExcess(call, ledger.scope, rule);
  return call.takeDefault(call.self, call.args);
}

function actAwaited(call: Call, rule: HeldExpectation, ledger: Ledger): unknown {
  const wait = new Awaiting(rule, call.callee.watchesPromises ? 1 : 0);
  return wait.promiseOf(() => act(call, rule, ledger));
}

function act(call: Call, rule: HeldExpectation, ledger: Ledger): unknown {
  const { self, args } = call;
  const { action } = rule;
  if (action) return call.performRule(rule, action, self, args);
  if (rule.once.length > 0) warnRanOut(ledger, rule);
  return call.takeDefault(self, args);
}

function warnRanOut(ledger: Ledger, rule: HeldExpectation): void {
  warnOnce(ledger, 'actions-ran-out', () => warnings.actionsRanOut(rule));
}

function traceCall(call: Call, verdict?: 'unexpected' | 'uninteresting'): void {
  trace(() => warnings.traceCall(call, captureStack(), verdict));
}

/** The test that a call is too late for: its own, which timed out, or the mock's, which has ended. */
function lateScopeOf(node: MockNode, scope: Scope): Scope | undefined {
  if (!scope.isOpen) return scope;
  const { birth } = node.blueprint;
  return birth.isOpen || !birth.isTest || isTakenOver(node, scope) ? undefined : birth;
}

/** A later test takes a mock over by giving it a rule or a mode. The rule is mostly on the method that is called. */
function isTakenOver(node: MockNode, scope: Scope): boolean {
  const { root } = node;
  return node.hasRuleIn(scope) || root.hasRuleIn(scope) || root.tree().some(({ modes }) => modes?.get(scope));
}

/** That of the scope which answers for the call. */
function ledgerFor({ callee, scope }: Call, rule: Rule | undefined): Ledger {
  return ledgerOf(callee, ownerOf(callee, scope, rule));
}

function enter(call: Call, ledger: Ledger): Ledger {
  ledger.record(call);
  call.ledger = ledger;
  call.callee.usedAt = call.serial;
  return ledger;
}

function answerUnmatched(call: Call, hasExpectations: boolean): unknown {
  const closest = hasExpectations ? closestFor(call) : undefined;
  const ledger = enter(call, ledgerFor(call, closest?.rule));
  const { scope } = ledger;
  if (scope.settings.verbose === 'info') traceCall(call, closest ? 'unexpected' : 'uninteresting');
  const mode = call.callee.modeIn(scope);
  if (closest) failUnexpected(call, scope, closest);
  else if (mode === 'strict') failUninteresting(call, scope);
  else if (mode === 'naggy' && !ledger.hasWarned('uninteresting-call')) warnUninteresting(call, ledger);
  return call.takeDefault(call.self, call.args);
}

function warnUninteresting(call: Call, ledger: Ledger): void {
  if (quotedIn(call.args, ledger.scope.reports)) return;
  warnOnce(ledger, 'uninteresting-call', () => warnings.uninteresting(call, captureStack(), coverOf(call)));
}
