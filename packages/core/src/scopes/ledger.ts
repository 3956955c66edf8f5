import type { Warning } from '../messages/warnings';
import { shared } from '../platform/shared';
import type { CallRecord } from '../rules/call-record';
import type { DefaultRule } from '../rules/default';
import type { ExpectationRule } from '../rules/expectation';
import type { Access, Callee, Rule } from '../rules/rule';
import type { RuleSet } from '../rules/rule-set';
import type { Scope } from './scope';

/** How many calls an outgrown history keeps, for messages. */
const SAMPLE = 5;

/** A callee, as scopes need to know it. */
export interface Target extends Callee {
  /** One for each open scope that has used it. */
  ledgers: Ledger[];
  mayLeak(scope: Scope): boolean;
}

/** Rules that a ledger holds. */
export type HeldRule = Rule<Ledger>;
export type HeldExpectation = ExpectationRule<Ledger>;
export type HeldDefault = DefaultRule<Ledger>;

/** All that one scope knows about one method. It stands for the method in that scope's rules. */
export class Ledger implements Callee {
  expectations: RuleSet<HeldExpectation> | undefined;
  defaults: RuleSet<HeldDefault> | undefined;
  records: CallRecord[] = [];
  /** How many calls there were. If that is more than `records` holds, the history has outgrown its limit. */
  count = 0;
  private warned: Warning['kind'][] | undefined;

  constructor(
    readonly scope: Scope,
    readonly target: Target,
  ) {}

  get name(): string {
    return this.target.name;
  }

  get access(): Access {
    return this.target.access;
  }

  get mayLeak(): boolean {
    return this.target.mayLeak(this.scope);
  }

  get hasRules(): boolean {
    return this.expectations !== undefined || this.defaults !== undefined;
  }

  record(call: CallRecord): void {
    if (this.count++ !== this.records.length) return;
    if (this.count <= this.scope.settings.historyLimit) this.records.push(call);
    else this.records = this.records.slice(0, SAMPLE);
  }

  clearHistory(): void {
    this.records = [];
    this.count = 0;
  }

  /** Whether this is the first warning of its kind. */
  mayWarn(kind: Warning['kind']): boolean {
    this.warned ??= [];
    return !this.warned.includes(kind) && this.warned.push(kind) > 0;
  }

  detach(): void {
    // A new list, since a call may be going through the old one.
    this.target.ledgers = this.target.ledgers.filter((other) => other !== this);
  }
}

/** The ledgers of each open scope that has any. */
const kept = shared('ledgers', () => new Map<Scope, Ledger[]>());

export function ledgersIn(scope: Scope): readonly Ledger[] {
  return kept.get(scope) ?? [];
}

function keep(ledger: Ledger): void {
  const { scope } = ledger;
  if (kept.get(scope)?.push(ledger)) return;
  const ledgers = [ledger];
  kept.set(scope, ledgers);
  scope.onEnd(() => {
    kept.delete(scope);
    for (const each of ledgers) each.detach();
  });
}

/** A scope's ledger for a method. That of a scope which is not open is known to nobody else. */
export function ledgerOf(target: Target, scope: Scope): Ledger {
  const { ledgers } = target;
  for (let index = ledgers.length - 1; index >= 0; index--) {
    if ((ledgers[index] as Ledger).scope === scope) return ledgers[index] as Ledger;
  }
  const ledger = new Ledger(scope, target);
  if (scope.isOpen) ledgers.push(ledger);
  if (scope.isOpen && scope.kind !== 'root') keep(ledger);
  return ledger;
}

/** The ledger that holds a rule. */
export function homeOf(rule: HeldRule): Ledger {
  return rule.callee;
}
