// The node of a runner's mock function.

import type { AnyAction } from '../actions/action';
import { dispatch } from '../calls/dispatch';
import { MockNode } from '../calls/node';
import { tick } from '../platform/shared';
import { apply, construct, flags, shielded } from '../platform/shield';
import type { CallRecord } from '../rules/call-record';
import type { Access } from '../rules/rule';
import { ledgerOf } from '../scopes/ledger';
import { nameOf } from '../spies/spy';
import { unspied } from '../spies/unspied';
import type { Arrival } from '../tree/arrival';
import { wasCleared } from '../tree/clearing';
import { rootScope } from '../tree/context';
import { type Member, mocker } from '../tree/mocker';
import type { Scope } from '../tree/scope';
import { isModule } from '../values/modules';
import { printStep } from '../values/print';
import { fieldOf } from '../values/types';
import { mention } from '../wording/names';
import { tidy } from '../wording/text';
import { type Adopted, originalOf, originOf } from './adopted';
import type { Kind } from './kinds/kind';
import { Marks } from './marks';
import { Watch } from './watch';

export type KnownCall = Pick<CallRecord, 'callee' | 'args' | 'outcome' | 'result'>;

/** The real function behind a spy, with what the spy itself would do for one call. */
type Real = AnyAction & { own?: AnyAction };

export class RunnerNode extends MockNode implements Adopted {
  readonly judged = new Marks<unknown[]>();
  /** The member in which it was last found. */
  home: Member | undefined;
  private watch: Watch | undefined;
  /** The behaviour of the latest call. */
  private own: AnyAction | undefined;
  private readonly original: AnyAction | undefined;
  /** The calls that came before a check point. */
  private readonly checked = new Marks<unknown[]>();

  constructor(
    override readonly face: object,
    readonly kind: Kind,
  ) {
    super({ name: '', mode: 'nice', birth: rootScope() });
    this.home = originOf(face, kind);
    this.original = originalOf(face, kind);
  }

  /** A call that the core makes, as to a spy on `console.warn`, is none of the test's. */
  judge({ self, args, newTarget, own }: Arrival): unknown {
    this.judged.add(args);
    if (flags.shielded) return apply(own, self, args);
    this.own = own;
    return dispatch(this, self, args, newTarget, this.realFor(own, newTarget));
  }

  /** What `callReal()` runs. A stubbed spy does something else when it has no action. */
  private realFor(own: AnyAction, newTarget: object | undefined): AnyAction {
    const { original, face } = this;
    if (!original) return this.isThen ? shielded(() => answering(own)) : own;
    const real: Real = function (this: unknown, ...args) {
      if (!newTarget) return apply(original, this, args);
      return construct(original, args, newTarget === face ? original : (newTarget as AnyAction));
    };
    real.own = own;
    return this.isThen ? shielded(() => answering(real)) : real;
  }

  override fallbackFor(real: Real): AnyAction {
    const own = real.own ?? real;
    if (!this.isThen) return own;
    return this.isBlank ? promising(own) : answering(own);
  }

  override get isThen(): boolean {
    return this.home?.key === 'then';
  }

  /** From when on it has judged every call. */
  get watchedSince(): number {
    return this.watch && !this.watch.isOver ? this.watch.since : Infinity;
  }

  override hold(scope: Scope): void {
    if (!scope.isOpen) return;
    if (!this.watch || this.watch.isOver) {
      this.watch = new Watch(this);
      if (scope.isTest) this.enterEarlierCalls(scope);
    }
    const { home } = this;
    if (home && fieldOf(home.object, home.key) === this.face) this.watch.watchMember(home);
    if (this.watch.hold(scope)) super.claim(scope);
  }

  /** Whether all calls in the runner's record are sure to be the scope's. */
  private isRecordOf(scope: Scope): boolean {
    return (
      mocker.births.get(this.face) === scope || (this.kind.isClearedWithAll === true && wasCleared(scope))
    );
  }

  /** The recorded calls that are sure to be the scope's. */
  private callsIn(scope: Scope): readonly unknown[][] {
    const { kind, face } = this;
    if (this.isRecordOf(scope)) return kind.callsOf(face);
    const { run } = mocker;
    if (!kind.isCounted || run.scope !== scope) return [];
    const orders = kind.ordersOf(face);
    const isInRun = (order = 0) => order >= run.first && order <= run.last;
    return kind.callsOf(face).filter((_, index) => isInRun(orders[index]));
  }

  passCheckPoint(): void {
    for (const args of this.kind.callsOf(this.face)) this.checked.add(args);
  }

  /** So that messages and warnings can say that a call came before its rule. */
  private enterEarlierCalls(scope: Scope): void {
    const blank = {
      self: undefined,
      fellBackTo: undefined,
      action: undefined,
      takenBy: undefined,
      shown: undefined,
    };
    const calls = new Set(this.callsIn(scope).filter((args) => !this.checked.has(args)));
    if (calls.size === 0) return;
    for (const call of this.unjudgedCalls().filter(({ args }) => calls.has(args)))
      ledgerOf(this, scope).record({ ...blank, ...call, serial: tick() });
  }

  /** The calls that it got while it had no rule. Only the runner has a record of them. */
  unjudgedCalls(): KnownCall[] {
    const { kind, face, judged } = this;
    return kind
      .callsOf(face)
      .flatMap((args, index) =>
        judged.has(args) ? [] : [{ callee: this, args, ...kind.outcomeOf(face, index) }],
      );
  }

  override claim(scope: Scope): void {
    this.hold(scope);
  }

  fallback(): AnyAction | undefined {
    return this.isBlank ? undefined : this.own;
  }

  get isBlank(): boolean {
    return !this.kind.behaves(this.face) && !mocker.members.has(this.face);
  }

  real(): AnyAction | undefined {
    return this.own;
  }

  get isCallable(): boolean {
    return true;
  }

  override get hasOwnBehaviour(): boolean {
    return true;
  }

  override get watchesPromises(): boolean {
    return this.kind.watchesPromises === true;
  }

  override get name(): string {
    return mention(tidy(this.home ? nameOfMember(this.home) : this.kind.nameOf(this.face)), this.serial);
  }

  /** Only a rule on a property comes here, since `memberOf` finds the static methods. */
  member(_access: Access, key: string | symbol): MockNode {
    throw unspied(this, key);
  }
}

/** A `then` that names a parameter is left to run its callbacks itself. */
function answering(then: Real): Real {
  const named: Real = function (this: unknown, ...args) {
    return apply(then, this, args);
  };
  if (then.own) named.own = then.own;
  return Object.defineProperty(named, 'length', { value: 2 });
}

/** A `then` with nothing to do gives a promise, which settles the code that waits. */
function promising(then: AnyAction): AnyAction {
  return function (this: unknown, ...args) {
    return apply(then, this, args) ?? Promise.resolve();
  };
}

/** A module or a plain object has no name to put before the member's. */
function nameOfMember({ object, key }: Member): string {
  const owner = isModule(object) ? 'object' : nameOf(object);
  return owner === 'object' && typeof key === 'string' && /^[\w$]+$/.test(key) ? key : owner + printStep(key);
}
