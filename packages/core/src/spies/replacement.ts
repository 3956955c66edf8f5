// Puts a spy in the place of one member, and takes it out again.
import type { AnyAction } from '../actions/action';
import { dispatch } from '../calls/dispatch';
import { apply, flags } from '../platform/shield';
import { type Listener, mocker } from '../tree/mocker';
import type { Scope } from '../tree/scope';
import { attempt, fieldOf, isObject } from '../values/types';
import { afterRestore } from './restores';
import { spyFunction } from './spy-function';
import type { Installed, SpyNode } from './spy-node';

export class Replacement implements Installed {
  private readonly holders = new Set<Scope>();
  private readonly object: object;
  private own: PropertyDescriptor | undefined;
  private spy: PropertyDescriptor;
  private originals: [SpyNode, AnyAction][] = [];
  private readonly undoing: (() => void)[] = [];
  /** The member's method node, which lists its spies. */
  private readonly id: SpyNode;

  /** `describe` gives the member's own or inherited descriptor. Nothing changes before `install`. */
  constructor(
    private readonly owner: SpyNode,
    private readonly key: PropertyKey,
    private readonly describe: () => PropertyDescriptor,
  ) {
    this.id = owner.child('call', key);
    this.object = owner.face as object;
    this.spy = this.spyFor(describe());
  }

  private spyFor(member: PropertyDescriptor): PropertyDescriptor {
    this.originals = [];
    this.own = Reflect.getOwnPropertyDescriptor(this.object, this.key);
    const configurable = this.own?.configurable ?? true;
    const enumerable = this.own?.enumerable ?? false;
    const parts =
      typeof member.value === 'function'
        ? { value: this.method(member.value), writable: member.writable ?? true }
        : this.accessors(member);
    return { ...parts, configurable, enumerable };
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
    this.update((installed) => [...installed, this]);
    mocker.restoring.add(this.listener);
    this.followRestores();
    return true;
  }

  private followRestores(): void {
    const { original } = this.id;
    if (original) this.undoing.push(...afterRestore(original, () => this.comeBack()));
  }

  private readonly listener: Listener = () => (this.isHeld() ? () => this.comeBack() : () => {});

  /** Takes the place of what a restore has put into the member. Hooks that clean up get the real one. */
  private comeBack(): void {
    if (!this.isLast || this.isHeld() || [...this.holders].every(({ isTearingDown }) => isTearingDown))
      return;
    const member = attempt(this.describe);
    if (!isObject(member)) return;
    this.spy = this.spyFor(member);
    Reflect.defineProperty(this.object, this.key, this.spy);
    this.activate();
    this.followRestores();
  }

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
    mocker.restoring.delete(this.listener);
    for (const undo of this.undoing.splice(0).reverse()) undo();
    if (this.isHeld()) own ? Reflect.defineProperty(object, key, own) : Reflect.deleteProperty(object, key);
    this.update((installed) => installed.filter((other) => other !== this));
  }

  isHeld(): boolean {
    const now = Reflect.getOwnPropertyDescriptor(this.object, this.key);
    return this.isMethod ? now?.value === this.spy.value : now?.get === this.spy.get;
  }

  activate(): void {
    for (const [node, original] of this.originals) Object.assign(node, { original, face: this.spy.value });
  }

  private update(change: (installed: readonly Installed[]) => Installed[]): void {
    const { id } = this;
    id.installed = change(id.installed);
    for (const [node] of this.originals) node.original = node.face = undefined;
    id.installed.at(-1)?.activate();
  }

  /** It runs with spies in force, so it calls no built-in. */
  private get isLast(): boolean {
    const { installed } = this.id;
    return installed[installed.length - 1] === this;
  }

  private method(real: AnyAction): AnyAction {
    this.originals.push([this.id, real]);
    return spyFunction(this.id, real, () => this.isLast);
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
    this.originals.push([node, real]);
    return function (this: unknown, ...args) {
      return run(this, args);
    };
  }
}
