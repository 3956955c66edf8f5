// One call to a mock, and the running of its action. All here is entered shielded.

import { type ActiveCall, type AnyAction, active } from '../actions/action';
import { runAction, type Witness } from '../actions/assertions';
import { UsageError } from '../platform/errors';
import { tick } from '../platform/shared';
import { flags, shielded } from '../platform/shield';
import type { CallRecord } from '../rules/call-record';
import { wouldAccept } from '../rules/diagnosis';
import type { ExpectationRule } from '../rules/expectation';
import { newestAccepting } from '../rules/rule-set';
import { type HeldDefault, type HeldRule, homeOf, type Ledger, visibleRules } from '../scopes/ledger';
import { context } from '../tree/context';
import type { Scope } from '../tree/scope';
import * as misuse from '../wording/misuse';
import { failForFault, recordAssertion, recordMisuse, warnOfMiss } from './failing';
import { shelvesFor } from './lookup';
import { type MockNode, resolveNothing } from './node';
import { settleThen } from './thenable';

export class Call implements CallRecord, ActiveCall, Witness {
  readonly serial = tick();
  outcome: CallRecord['outcome'] = 'incomplete';
  result: unknown;
  takenBy: ExpectationRule | undefined;
  shown: string | undefined;
  fellBackTo: CallRecord['fellBackTo'];
  action: AnyAction | undefined;
  /** Where it is on record. */
  ledger: Ledger | undefined;
  private performing: HeldRule | undefined;
  /** What is running. From there `doDefault()` goes one step on, so that it never comes back to itself. */
  private stage: 'expectation' | 'default' | 'fallback' = 'expectation';

  constructor(
    readonly callee: MockNode,
    readonly self: unknown,
    readonly args: unknown[],
    private readonly newTarget: object | undefined,
    private readonly real: AnyAction | undefined,
    /** The scope that it comes from. */
    readonly scope: Scope,
  ) {}

  runDefault(self: unknown, args: unknown[]): unknown {
    if (this.stage === 'fallback') return undefined;
    return shielded(() =>
      this.stage === 'default' ? this.fallBack(self, args) : this.takeDefault(self, args),
    );
  }

  runReal(self: unknown, args: unknown[]): unknown {
    return shielded(() => {
      const action = this.real ?? this.callee.real(this.newTarget);
      if (!action) throw misuse.noRealMember(this.callee.name);
      return this.perform(action, self, args, false);
    });
  }

  /** Runs the newest default that accepts these arguments, or else what the mock does without one. */
  takeDefault(self: unknown, args: unknown[]): unknown {
    let rule: HeldDefault | undefined;
    const shelves = shelvesFor(this.callee, this.scope, 'defaults', args);
    try {
      rule = shelves && newestAccepting(shelves, args);
    } catch (thrown) {
      failForFault(this, thrown);
    }
    if (!rule) {
      if (shelves) warnOfMiss(this, args);
      return this.fallBack(self, args);
    }
    rule.take();
    return this.performDefault(rule, rule.action as AnyAction, self, args);
  }

  /** Answers without using anything up, for a call that must leave no trace. */
  answerQuietly(): unknown {
    const { self, args } = this;
    const defaults = visibleRules(this.callee, this.scope, 'defaults');
    const rule = defaults.findLast((other) => other.repeated && wouldAccept(other, args));
    return rule
      ? this.performDefault(rule, rule.repeated as AnyAction, self, args)
      : this.fallBack(self, args);
  }

  /** Runs a rule's action. What it sets or starts belongs to the rule's test, wherever the call came from. */
  performRule(rule: HeldRule, action: AnyAction, self: unknown, args: unknown[]): unknown {
    const home = homeOf(rule).scope;
    this.performing = rule;
    this.action = action;
    try {
      return home.depth <= this.scope.depth
        ? this.perform(action, self, args, true)
        : this.performIn(home, action, self, args);
    } catch (error) {
      if (error instanceof UsageError) recordMisuse(this, { rule, culprit: 'action', error });
      throw error;
    }
  }

  private performIn(scope: Scope, action: AnyAction, self: unknown, args: unknown[]): unknown {
    return context.run(scope, () => this.perform(action, self, args, true));
  }

  private performDefault(rule: HeldDefault, action: AnyAction, self: unknown, args: unknown[]): unknown {
    const before = this.stage;
    this.stage = 'default';
    try {
      return this.performRule(rule, action, self, args);
    } finally {
      this.stage = before;
    }
  }

  private fallBack(self: unknown, args: unknown[]): unknown {
    const { callee, real } = this;
    const own = real ? callee.fallbackFor(real) : callee.fallback(this.newTarget);
    const action = own ?? (callee.isThen ? resolveNothing : undefined);
    if (!this.fellBackTo) this.ledger?.recordUnanswered(this);
    this.fellBackTo = action && action !== resolveNothing ? 'own' : 'nothing';
    if (!action) return undefined;
    const before = this.stage;
    this.stage = 'fallback';
    try {
      return this.perform(action, self, args, !real && !callee.hasOwnBehaviour);
    } finally {
      this.stage = before;
    }
  }

  witness(error: Error): void {
    recordAssertion(this, this.performing, error);
  }

  /** `isTests` is false for real code, whose assertions are its own business. */
  private perform(action: AnyAction, self: unknown, args: unknown[], isTests: boolean): unknown {
    const outer = active.call;
    const settles = this.callee.isThen && action.length === 0;
    active.call = this;
    flags.shielded = false;
    try {
      const witness = isTests ? this : undefined;
      return settles ? runThen(action, self, args, witness) : runAction(action, self, args, witness);
    } finally {
      flags.shielded = true;
      active.call = outer;
    }
  }
}

function runThen(action: AnyAction, self: unknown, args: unknown[], witness: Witness | undefined): unknown {
  return settleThen(args, (given) => runAction(action, self, given, witness));
}
