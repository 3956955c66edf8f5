// The way of one call: find its expectation, count it, judge it, and run its action.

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
import { ownerOf, shelvesFor } from './lookup';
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
  const { callee, scope, self, args } = call;
  const late = lateScopeOf(callee, scope);
  if (late || flags.muted) {
    if (late && !flags.muted) judgeLate(call, late);
    return call.answerQuietly();
  }

  const shelves = shelvesFor(callee, scope, 'expectations', args);
  let rule: HeldExpectation | undefined;
  let isAllowed = false;
  try {
    rule = shelves && newestAccepting(shelves, args);
    isAllowed = rule?.take() ?? false;
  } catch (thrown) {
    enter(call, rule);
    failForFault(call, thrown);
    return call.takeDefault(self, args);
  }

  if (!rule) {
    judgeUnmatched(call, shelves !== undefined);
    return call.takeDefault(self, args);
  }
  call.takenBy = rule;
  const ledger = enter(call, rule);
  if (ledger.scope.settings.verbose === 'info') trace(() => warnings.traceCall(call, captureStack()));
  if (rule.count === 1) checkActions(rule);
  if (!isAllowed) {
    failExcess(call, ledger.scope, rule);
    return call.takeDefault(self, args);
  }
  const wait = rule.unawaited && new Awaiting(rule, callee.watchesPromises ? 1 : 0);
  notifyWatchers();
  return wait ? wait.promiseOf(() => act(call, rule, ledger)) : act(call, rule, ledger);
}

function act(call: Call, rule: HeldExpectation, ledger: Ledger): unknown {
  const { self, args } = call;
  const { action } = rule;
  if (action) return call.performRule(rule, action, self, args);
  if (rule.once.length > 0) warnOnce(ledger, 'actions-ran-out', () => warnings.actionsRanOut(rule));
  return call.takeDefault(self, args);
}

/** The test that a call is too late for: its own, which timed out, or the mock's, which has ended. */
function lateScopeOf(node: MockNode, scope: Scope): Scope | undefined {
  if (!scope.isOpen) return scope;
  const { birth } = node.blueprint;
  if (birth.isOpen || !birth.isTest) return undefined;
  // A later test takes a mock over by giving it a rule or a mode.
  return node.root.hasRuleIn(scope) || node.root.tree().some(({ modes }) => modes?.get(scope))
    ? undefined
    : birth;
}

/** Puts a call into the history of the scope that answers for it. */
function enter(call: Call, rule: Rule | undefined): Ledger {
  const ledger = ledgerOf(call.callee, ownerOf(call.callee, call.scope, rule));
  ledger.record(call);
  call.ledger = ledger;
  call.callee.usedAt = call.serial;
  return ledger;
}

/** A running test that reads the history must not be told that the mock had no call. */
function judgeLate(call: Call, late: Scope): void {
  enter(call, undefined);
  reportLate(call, late);
}

function judgeUnmatched(call: Call, hasExpectations: boolean): void {
  const closest = hasExpectations ? closestFor(call) : undefined;
  const ledger = enter(call, closest?.rule);
  const { scope } = ledger;
  if (scope.settings.verbose === 'info') {
    trace(() => warnings.traceCall(call, captureStack(), closest ? 'unexpected' : 'uninteresting'));
  }
  const mode = call.callee.modeIn(scope);
  if (closest) failUnexpected(call, scope, closest);
  else if (mode === 'strict') failUninteresting(call, scope);
  else if (mode === 'naggy' && !quotedIn(call.args, scope.reports)) {
    warnOnce(ledger, 'uninteresting-call', () => warnings.uninteresting(call, captureStack(), coverOf(call)));
  }
}
