import type { Warning } from '../messages/warnings';
import type { Site } from '../platform/frames';
import { shared } from '../platform/shared';
import type { CallRecord } from '../rules/call-record';
import type { DefaultRule } from '../rules/default';
import { bySerial } from '../rules/diagnosis';
import type { ExpectationRule } from '../rules/expectation';
import type { Access, Callee, Rule } from '../rules/rule';
import type { RuleSet } from '../rules/rule-set';
import type { Scope } from '../tree/scope';

/** How many calls an outgrown history keeps, for messages. */
const SAMPLE = 5;
/** How many of the latest calls with no action are kept, for notes. */
const UNANSWERED = 8;

/** A callee, as scopes need to know it. */
export interface Target extends Callee {
  /** One for each open scope that has used it. */
  ledgers: Ledger[];
  readonly parent: Target | undefined;
  readonly key: PropertyKey | undefined;
  readonly usedAt: number;
  readonly hasOwnBehaviour: boolean;
  /** Whether it has been told nothing to do, where only a call can make sure. */
  readonly isBlank?: boolean;
  readonly meant: string | undefined;
  mayLeak(scope: Scope): boolean;
  hasRuleIn(scope: Scope): boolean;
}

/** That a test has taken a method off its mock. */
export interface Read {
  readonly serial: number;
  /** Where, on a strict mock. The first may be a runner's, so there are a few. */
  sites: Site[] | undefined;
  /** A name that was then looked up on the method, in vain. */
  inner: string | undefined;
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
  /** When its expectations were last verified, as at a check point. */
  verifiedAt = 0;
  read: Read | undefined;
  /** The latest calls to which no rule gave an action, in no order. Clearing the history leaves them. */
  unanswered: CallRecord[] | undefined;
  private unansweredCount = 0;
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
    const { records } = this;
    if (this.count++ !== records.length) return;
    // V8 inlines a store here, but not a `push`.
    if (this.count <= this.scope.settings.historyLimit) records[records.length] = call;
    else this.records = records.slice(0, SAMPLE);
  }

  recordUnanswered(call: CallRecord): void {
    this.unanswered ??= [];
    this.unanswered[this.unansweredCount++ % UNANSWERED] = call;
  }

  /** Whether the method was read, and then neither called nor given a rule. */
  get isMerelyRead(): boolean {
    const { read, target } = this;
    return read !== undefined && target.usedAt < read.serial && !target.hasRuleIn(this.scope);
  }

  clearHistory(): void {
    this.records = [];
    this.count = 0;
  }

  hasWarned(kind: Warning['kind']): boolean {
    return this.warned?.includes(kind) ?? false;
  }

  /** Whether this is the first warning of its kind. */
  mayWarn(kind: Warning['kind']): boolean {
    this.warned ??= [];
    return !this.hasWarned(kind) && this.warned.push(kind) > 0;
  }

  detach(): void {
    const { target } = this;
    // A new list, since a call may be going through the old one.
    target.ledgers = target.ledgers.length === 1 ? [] : target.ledgers.filter((other) => other !== this);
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

export type Kind = 'expectations' | 'defaults';
export type RuleOf<K extends Kind> = NonNullable<Ledger[K]>['all'][number];

/** All rules of a kind that a scope sees, oldest first. */
export function visibleRules<K extends Kind>(
  { ledgers }: Target,
  viewer: Scope,
  kind: K,
): readonly RuleOf<K>[] {
  const lists = ledgers.flatMap((ledger) =>
    ledger[kind] && viewer.sees(ledger.scope) ? [ledger[kind].all] : [],
  );
  return lists.length === 1 ? (lists[0] as RuleOf<K>[]) : (lists.flat() as RuleOf<K>[]).sort(bySerial);
}
