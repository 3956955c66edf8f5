import { ask } from '../matchers/matcher';
import type { Site } from '../platform/frames';
import * as misuse from '../wording/clause-misuse';
import type { Counts } from './cardinality';
import { type Callee, faulty, Rule } from './rule';

/** A call that its caller must wait for. */
export interface Wait {
  readonly site: Site;
  /** Whether anything is there to hear its outcome. */
  readonly isSubscribed: boolean;
}

/** What `expectCall` sets. */
export class ExpectationRule<C extends Callee = Callee> extends Rule<C> {
  /** From `.times()`. */
  times: Counts | undefined;
  description: string | undefined;
  /** The name of the ended test whose work set it. */
  origin: string | undefined;
  retiresOnSaturation = false;
  /** The next expectation on the way to the one whose call retired this one. Itself, if there is none. */
  retiredBy: ExpectationRule | undefined;
  /** Whether it got an excess call. */
  isExceeded = false;
  isSatisfied = false;
  isSaturated = false;
  /** The message with which a wait that timed out has reported it. */
  reportedAs: string | undefined;

  prerequisites: ExpectationRule[] | undefined;
  dependents: Set<ExpectationRule> | undefined;
  /** How many direct prerequisites don't let it pass. Counting spares each call a walk along its sequence. */
  blockers = 0;
  /** Whether it and all its prerequisites, direct and indirect, are satisfied. */
  letsPass = false;

  /** The calls whose promise has yet to be waited for. Only `.awaited()` sets it. */
  unawaited: Set<Wait> | undefined;
  private isInRange = false;
  /** Between its bounds, a call changes nothing but the count. This is where that ends. */
  private steadyBelow = 0;

  get min(): number {
    return (
      this.times?.min ?? (this.repeatedBy === 'willRepeatedly' ? this.once.length : this.actionCount || 1)
    );
  }

  get max(): number {
    return this.times?.max ?? (this.repeatedBy === 'willRepeatedly' ? Infinity : this.actionCount || 1);
  }

  get actionCount(): number {
    return this.once.length + (this.repeated ? 1 : 0);
  }

  refresh(): void {
    const { count } = this;
    const custom = this.times?.custom;
    this.steadyBelow = 0;
    try {
      this.isSaturated = custom ? ask('isSaturatedBy()', custom.isSaturatedBy, count) : count >= this.max;
      this.isInRange = custom
        ? ask('isSatisfiedBy()', custom.isSatisfiedBy, count)
        : count >= this.min && count <= this.max;
    } catch (error) {
      throw faulty({ rule: this, culprit: 'cardinality', error });
    }
    this.settle();
  }

  /** Brings what follows from `unawaited` up to date. It runs no callback of the user's. */
  settle(): void {
    this.isSatisfied = this.isInRange && !this.isExceeded && !this.unawaited?.size;
    this.steadyBelow = this.isSatisfied && !this.times?.custom ? this.max : 0;
    this.spread();
  }

  /** Counts a call that it accepts. False if that is one too many. */
  take(): boolean {
    if (this.count + 1 >= this.steadyBelow || this.prerequisites) return this.takeAndRefresh();
    this.count++;
    return true;
  }

  private takeAndRefresh(): boolean {
    const isExcess = this.isSaturated;
    this.count++;
    if (isExcess) this.isExceeded = true;
    else if (this.prerequisites) this.retirePrerequisites();
    this.refresh();
    if (!isExcess && this.retiresOnSaturation && this.isSaturated) this.retire(this);
    return !isExcess;
  }

  comeAfter(prerequisite: ExpectationRule): void {
    if (prerequisite.dependents?.has(this)) return;
    if (this.leadsTo(prerequisite)) throw misuse.orderingCycle();
    this.prerequisites ??= [];
    this.prerequisites.push(prerequisite);
    prerequisite.dependents ??= new Set();
    prerequisite.dependents.add(this);
    if (!prerequisite.letsPass) this.blockers++;
    this.spread();
  }

  /** Undoes `comeAfter`, for when the scope of one of the two ends before the other's. */
  forget(prerequisite: ExpectationRule): void {
    if (!prerequisite.dependents?.delete(this)) return;
    this.prerequisites = this.prerequisites?.filter((other) => other !== prerequisite);
    if (prerequisite.retiredBy === this) prerequisite.retiredBy = prerequisite;
    if (!prerequisite.letsPass) this.blockers--;
    this.spread();
  }

  // The walks below use lists, not recursion, since a sequence may be longer than the stack is deep.

  private leadsTo(target: ExpectationRule): boolean {
    if (!this.dependents) return this === target;
    const reached = new Set<ExpectationRule>([this]);
    for (const rule of reached) for (const dependent of rule.dependents ?? []) reached.add(dependent);
    return reached.has(target);
  }

  /** Passes a change in what this one lets pass on to all that come after it. */
  private spread(): void {
    let pending: ExpectationRule[] | undefined;
    for (let rule: ExpectationRule | undefined = this; rule; rule = pending?.pop()) {
      rule.setShelved(rule.blockers === 0 && rule.retiredBy === undefined);
      const letsPass: boolean = rule.isSatisfied && rule.blockers === 0;
      if (letsPass === rule.letsPass) continue;
      rule.letsPass = letsPass;
      if (!rule.dependents) continue;
      pending ??= [];
      for (const dependent of rule.dependents) {
        dependent.blockers += letsPass ? -1 : 1;
        pending.push(dependent);
      }
    }
  }

  private retirePrerequisites(): void {
    const pending: ExpectationRule[] = [this];
    for (let rule = pending.pop(); rule; rule = pending.pop()) {
      for (const prerequisite of rule.prerequisites ?? []) {
        if (prerequisite.retiredBy) continue;
        prerequisite.retire(rule);
        pending.push(prerequisite);
      }
    }
  }

  private retire(cause: ExpectationRule): void {
    this.retiredBy = cause;
    this.setShelved(false);
  }
}
