// The node of an object that is spied on, or of one of its members.
import type { AnyAction } from '../actions/action';
import { type Entry, MockNode, resolveNothing } from '../calls/node';
import { watchedObjects } from '../calls/registry';
import { construct } from '../platform/shield';
import type { Access } from '../rules/rule';
import { currentScope } from '../scopes/current';
import { Scoped } from '../scopes/scoped';
import type { Scope } from '../tree/scope';
import { printKey, printStep } from '../values/print';
import { isAsyncFunction } from '../values/types';
import * as misuse from '../wording/misuse';
import { unspied } from './unspied';

/** A spy that has been put in the place of one member. */
export interface Installed {
  readonly isMethod: boolean;
  /** Whether the member still holds it. */
  isHeld(): boolean;
  /** Keeps it in place until a scope ends. */
  hold(scope: Scope): void;
  /** Makes it the one that sees the member's calls. */
  activate(): void;
}

export class SpyNode extends MockNode {
  /** What the spy has replaced. */
  original: AnyAction | undefined;
  /**
   * On a member's method node: its live spies. There are several if something else, such as fake timers,
   * took a spy's place and was spied on in turn. Only the last one sees calls.
   */
  installed: readonly Installed[] = [];
  /** On a member's method node: the scopes that have made it a stub. */
  private stubs: Scoped<true> | undefined;

  stubIn(scope: Scope): void {
    this.stubs ??= new Scoped();
    this.stubs.set(scope, true);
  }

  private get isStub(): boolean {
    return this.parent?.child('call', this.key as PropertyKey).stubs?.get(currentScope()) ?? false;
  }

  fallback(newTarget: object | undefined): AnyAction | undefined {
    if (!this.isStub) return this.real(newTarget);
    return isAsyncFunction(this.original) ? resolveNothing : undefined;
  }

  /** For a call to the member's promisified form. */
  override fallbackFor(form: AnyAction): AnyAction {
    return this.isStub ? resolveNothing : form;
  }

  real(newTarget: object | undefined): AnyAction | undefined {
    const { original, face } = this;
    if (!original || !newTarget) return original;
    return (...args) => construct(original, args, newTarget === face ? original : (newTarget as AnyAction));
  }

  get isCallable(): boolean {
    return this.parent !== undefined;
  }

  override get hasOwnBehaviour(): boolean {
    return true;
  }

  override get statics(): SpyNode | undefined {
    return this.original && asSpy(watchedObjects.get(this.original));
  }

  member(access: Access, key: string | symbol, scope: Scope, entry: Entry): MockNode {
    if (access === 'call' && this.parent && !(key in (this.face ?? {})))
      throw misuse.noMembers(entry, this.name, printKey(key));
    const owner = this.statics ?? this;
    owner.holdMember(access, key, scope);
    return owner.child(access, key);
  }

  override hold(scope: Scope): void {
    this.parent?.holdMember(this.access, this.key as PropertyKey, scope);
  }

  /** The spy that a member holds now. */
  spyOn(key: PropertyKey): Installed | undefined {
    const last = this.child('call', key).installed.at(-1);
    return last?.isHeld() ? last : undefined;
  }

  private holdMember(access: Access, key: PropertyKey, scope: Scope): void {
    if (!scope.isOpen) return;
    const spy = this.spyOn(key);
    const name = this.name + printStep(key);
    if (!spy) throw unspied(this, key);
    if (spy.isMethod !== (access === 'call')) throw misuse.wrongAccess(name, spy.isMethod);
    spy.hold(scope);
  }
}

/** It goes by shape, since the node may come from another copy of the core. */
export function asSpy(node: MockNode | undefined): SpyNode | undefined {
  return node && 'installed' in node ? (node as SpyNode) : undefined;
}
