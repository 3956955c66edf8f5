// Watches a member that holds a runner's mock function, for the calls that would never reach that function.

import type { AnyAction } from '../actions/action';
import type { MockNode } from '../calls/node';
import { nodeOf } from '../calls/registry';
import { tick } from '../platform/shared';
import type { CallRecord } from '../rules/call-record';
import type { Member } from '../tree/mocker';
import { mockRegistry } from '../values/mock-registry';
import { fieldOf, isObject } from '../values/types';
import { type Adopted, adopted } from './adopted';
import { kindOf } from './kinds';
import type { Kind } from './kinds/kind';
import { standIn } from './stand-in';
import { Tally } from './tally';
import type { Escape } from './wording';

export class MemberWatch {
  /** For the functions that ought to have no call of their own. */
  private readonly tallies = new WeakMap<object, Tally>();
  private checkedAt = tick();
  private standIn: { readonly real: unknown; remove(): void } | undefined;

  constructor(
    private readonly node: Adopted,
    readonly member: Member,
  ) {
    for (const fn of [this.value, ...this.instanceMethods()]) this.tallyOf(fn)?.skip();
  }

  private get value(): unknown {
    return fieldOf(this.member.object, this.member.key);
  }

  /** Whether the member's calls reach the node. */
  get isHeld(): boolean {
    return adopted.get(this.value as object) === this.node;
  }

  /** Leaves the member as the runner has set it. */
  release(): void {
    this.standIn?.remove();
    this.standIn = undefined;
  }

  /** Takes hold of whatever the runner has put into the member: a new spy, or the real function. */
  follow(tap: (fn: object, kind: Kind) => void): void {
    const { value } = this;
    if (typeof value !== 'function' || adopted.has(value) || mockRegistry.has(value)) return;
    this.release();
    const kind = kindOf(value);
    if (kind) tap(value, kind);
    else this.standIn = { real: value, remove: standIn(this.node, this.member, value as AnyAction) };
  }

  escapes(): Escape[] {
    const replaced = this.isHeld ? [] : [...this.unjudgedOf(this.value), ...this.keptByOurs()];
    const onInstances = this.instanceMethods().flatMap((method) => this.unjudgedOf(method));
    // An instance's method that has no stub of its own calls the prototype's at once.
    const passedOn = new Set(onInstances.length > 0 ? this.node.kind.ordersOf(this.node.face) : []);
    const isLost = this.standIn !== undefined && this.value === this.standIn.real;
    if (isLost) this.release();
    return [
      ...(isLost ? [{ way: 'restored' } as const] : []),
      ...replaced.map(({ args }) => ({ way: 'replaced', args }) as const),
      ...onInstances
        .filter(({ order = Number.NaN }) => !passedOn.has(order + 1))
        .map(({ args }) => ({ way: 'instance', args }) as const),
    ];
  }

  /** The calls that a spy or stub of ours, set over the member since, has answered without passing them on. */
  private keptByOurs(): CallRecord[] {
    const since = (node: MockNode | undefined) =>
      (node?.ledgers ?? []).flatMap(({ records }) => records).filter(({ serial }) => serial > this.checkedAt);
    const ours = since(mockRegistry.has(this.value) ? nodeOf(this.value) : undefined);
    if (ours.length === 0) return [];
    const passedOn = since(this.node).filter(({ serial }) => serial > (ours[0] as CallRecord).serial);
    this.checkedAt = tick();
    return ours.slice(passedOn.length);
  }

  private unjudgedOf(fn: unknown): ReturnType<Tally['news']> {
    const judges = [this.node, adopted.get(fn as object)];
    return this.tallyOf(fn)?.news((args) => judges.some((node) => node?.judged.has(args))) ?? [];
  }

  private tallyOf(value: unknown): Tally | undefined {
    const [fn, kind] = [value as object, kindOf(value)];
    if (kind && !this.tallies.has(fn)) this.tallies.set(fn, new Tally(fn, kind));
    return this.tallies.get(fn);
  }

  /** If the member is on a mocked class's prototype: what its instances have of their own. */
  private instanceMethods(): unknown[] {
    const { object, key } = this.member;
    const type = Reflect.getOwnPropertyDescriptor(object, 'constructor')?.value;
    const instances = kindOf(type)?.instancesOf?.(type) ?? [];
    return instances
      .filter(isObject)
      .map((instance) => Reflect.getOwnPropertyDescriptor(instance, key)?.value);
  }
}
