// Puts a spy in the place of one member, and takes it out again.
import type { AnyAction } from '../actions/action';
import { dispatch } from '../calls/dispatch';
import type { MockNode } from '../calls/node';
import { shared } from '../platform/shared';
import { apply, flags } from '../platform/shield';
import type { Scope } from '../scopes/scope';
import { attempt, fieldOf } from '../values/types';
import { spyFunction } from './spy-function';

/**
 * The live replacements of each member, by its method node. There are several if something else,
 * such as fake timers, took a spy's place and was spied on in turn. Only the last one sees calls.
 */
const live = shared('replacements', () => new WeakMap<MockNode, Replacement[]>());

/** The spy that a member holds now. */
export function replacementOf(owner: MockNode, key: PropertyKey): Replacement | undefined {
  const replacement = live.get(owner.child('call', key))?.at(-1);
  return replacement?.isHeld() ? replacement : undefined;
}

export class Replacement {
  private readonly holders = new Set<Scope>();
  private readonly object: object;
  private readonly own: PropertyDescriptor | undefined;
  private readonly spy: PropertyDescriptor;
  private readonly reals: [MockNode, AnyAction][] = [];
  private isLast = false;

  /** `member` is the own or inherited descriptor. Nothing changes before `install`. */
  constructor(
    private readonly owner: MockNode,
    private readonly key: PropertyKey,
    member: PropertyDescriptor,
  ) {
    this.object = owner.face as object;
    this.own = Reflect.getOwnPropertyDescriptor(this.object, key);
    const configurable = this.own?.configurable ?? true;
    const enumerable = this.own?.enumerable ?? false;
    const parts =
      typeof member.value === 'function'
        ? { value: this.method(member.value), writable: member.writable ?? true }
        : this.accessors(member);
    this.spy = { ...parts, configurable, enumerable };
  }

  get isMethod(): boolean {
    return 'value' in this.spy;
  }

  /** False if the object refuses. */
  install(): boolean {
    const { object, key, spy } = this;
    // Web storage would say yes, and store an item of that name.
    const isStorage = fieldOf(Object.getPrototypeOf(object), Symbol.toStringTag) === 'Storage';
    if (isStorage || attempt(() => Reflect.defineProperty(object, key, spy)) !== true) return false;
    this.update((replacements) => [...replacements, this]);
    return true;
  }

  /** Keeps it in place until a scope ends. */
  hold(scope: Scope): void {
    if (this.holders.has(scope) || !scope.isOpen || scope.kind === 'root') return;
    this.holders.add(scope);
    this.owner.claim(scope);
    scope.onEnd(() => {
      this.holders.delete(scope);
      if (this.holders.size === 0) this.remove();
    });
  }

  /** Where something else has taken its place, that stays. Should the spy come back, it passes all calls on. */
  remove(): void {
    const { object, key, own } = this;
    if (this.isHeld()) own ? Reflect.defineProperty(object, key, own) : Reflect.deleteProperty(object, key);
    this.update((replacements) => replacements.filter((other) => other !== this));
  }

  isHeld(): boolean {
    const now = Reflect.getOwnPropertyDescriptor(this.object, this.key);
    return this.isMethod ? now?.value === this.spy.value : now?.get === this.spy.get;
  }

  private update(change: (replacements: Replacement[]) => Replacement[]): void {
    const id = this.owner.child('call', this.key);
    const before = live.get(id) ?? [];
    const after = change(before);
    live.set(id, after);
    for (const replacement of before) replacement.isLast = false;
    for (const [node] of this.reals) node.real = node.face = undefined;
    const last = after.at(-1);
    if (!last) return;
    last.isLast = true;
    for (const [node, real] of last.reals) Object.assign(node, { real, face: last.spy.value });
  }

  private method(real: AnyAction): AnyAction {
    const node = this.owner.child('call', this.key);
    this.reals.push([node, real]);
    return spyFunction(node, real, () => this.isLast);
  }

  private accessors(member: PropertyDescriptor): PropertyDescriptor {
    let { value } = member;
    const isData = 'value' in member;
    const store = (given: unknown) => {
      value = given;
    };
    const set = isData ? member.writable && store : member.set;
    const accessors: PropertyDescriptor = { get: this.accessor('get', member.get ?? (() => value)) };
    if (set) accessors.set = this.accessor('set', set);
    return accessors;
  }

  private accessor(access: 'get' | 'set', real: AnyAction): AnyAction {
    const node = this.owner.child(access, this.key);
    const run = (self: unknown, args: unknown[]) =>
      this.isLast && !flags.shielded ? dispatch(node, self, args) : apply(real, self, args);
    this.reals.push([node, real]);
    return function (this: unknown, ...args) {
      return run(this, args);
    };
  }
}
