// Keeps the calls to a runner's mock function coming to its node, for as long as any scope has a hold on it.
import { captureStack } from '../platform/frames';
import { override } from '../platform/override';
import { tick } from '../platform/shared';
import { muted } from '../platform/shield';
import { record } from '../scopes/recording';
import { afterFakeRestore } from '../spies/restores';
import { announcing, type Listener, type Member, mocker } from '../tree/mocker';
import type { Scope } from '../tree/scope';
import { chainFrom } from '../values/types';
import { type Adopted, adopted, originOf } from './adopted';
import type { Kind } from './kinds/kind';
import { MemberWatch } from './member-watch';
import { Tally } from './tally';
import { type Escape, escapedCalls } from './wording';

export class Watch {
  readonly since = tick();
  private readonly site = captureStack();
  private readonly holders = new Set<Scope>();
  private readonly tallies: Tally[] = [];
  private readonly members: MemberWatch[] = [];
  private readonly undoing: (() => void)[] = [];

  constructor(private readonly node: Adopted) {
    const { face, kind } = node;
    this.tap(face, kind);
    // A spy may have been restored before its rule, as by the option `restoreMocks`.
    const origin = originOf(face, kind);
    if (origin) this.follow(this.watchMember(origin));
    mocker.listeners.add(this.listener);
    this.undoing.push(() => mocker.listeners.delete(this.listener));
  }

  get isOver(): boolean {
    return this.undoing.length === 0;
  }

  /** False if the scope has a hold already. */
  hold(scope: Scope): boolean {
    if (this.holders.has(scope)) return false;
    this.holders.add(scope);
    scope.beforeVerifying(() => this.audit());
    scope.onEnd(() => {
      this.holders.delete(scope);
      if (this.holders.size === 0) for (const undo of this.undoing.splice(0).reverse()) undo();
    });
    return true;
  }

  watchMember(given: Member): MemberWatch {
    const { key } = given;
    const object = [...chainFrom(given.object)].find((link) => Object.hasOwn(link, key)) ?? given.object;
    const known = this.members.find(({ member }) => member.object === object && member.key === key);
    if (known) return known;
    const watch = new MemberWatch(this.node, { object, key });
    this.members.push(watch);
    this.undoing.push(() => watch.release());
    return watch;
  }

  private follow(member: MemberWatch): void {
    member.follow((fn, kind) => this.tap(fn, kind));
  }

  private tap(fn: object, kind: Kind): void {
    const { node, undoing } = this;
    this.tallies.push(new Tally(fn, kind).skip());
    undoing.push(kind.tap(fn, (arrival) => node.judge(arrival)));
    for (const { object, key } of kind.controlsOf(fn)) {
      const control = Reflect.get(object, key);
      if (typeof control === 'function')
        undoing.push(override(object, key, { value: announcing(control, [this.listener]) }));
    }
    undoing.push(...afterFakeRestore(fn, () => this.followAll(this.members)));
    if (fn === node.face) return;
    adopted.set(fn, node);
    undoing.push(() => adopted.delete(fn));
  }

  /** The runner may be about to empty its record, which is the evidence, or to swap a member. */
  private readonly listener: Listener = () => {
    this.audit();
    const held = this.members.filter(({ isHeld }) => isHeld);
    for (const member of held) member.release();
    return () => this.followAll(held);
  };

  private followAll(members: readonly MemberWatch[]): void {
    if ([...this.holders].every(({ isTearingDown }) => isTearingDown)) return;
    for (const member of members) this.follow(member);
  }

  /** The last guard: whatever the runner has counted must have been judged. */
  private audit(): void {
    const { node } = this;
    const escapes: Escape[] = [
      ...this.tallies
        .flatMap((tally) => tally.news((args) => node.judged.has(args)))
        .map(({ args }) => ({ way: 'library', args }) as const),
      ...this.members.flatMap((member) => member.escapes()),
    ];
    if (escapes.length === 0) return;
    const report = muted(() => escapedCalls(node, escapes, this.site));
    for (const scope of this.holders) record(scope, report);
  }
}
