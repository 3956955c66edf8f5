// What stands behind a mock. A mock and its members form a tree of nodes.

import type { AnyAction } from '../actions/action';
import { tick } from '../platform/shared';
import type { Access } from '../rules/rule';
import type { Ledger, Target } from '../scopes/ledger';
import { Scoped } from '../scopes/scoped';
import type { Scope } from '../tree/scope';
import type { Mode } from '../tree/settings';
import { printStep } from '../values/print';
import { mention } from '../wording/names';
import { nearestName } from '../wording/spelling';
import { tidy } from '../wording/text';

/** What a mock shares with all its members. */
export interface Blueprint {
  readonly name: string;
  readonly mode: Mode | undefined;
  /** The scope in which the mock was made. */
  readonly birth: Scope;
}

/** The fallback of a member that is known to be async, and has nothing else to do. */
export const resolveNothing: AnyAction = async () => {};

/** The function with which the user began a rule. */
export type Entry = `${'expect' | 'on'}${'Call' | 'Get' | 'Set'}`;

/** Each kind of mock is a subclass, which fills in the abstract members and hands its calls to `dispatch`. */
export abstract class MockNode<B extends Blueprint = Blueprint> implements Target {
  readonly serial = tick();
  parent: this | undefined;
  key: PropertyKey | undefined;
  access: Access = 'call';
  ledgers: Ledger[] = [];
  /** What users hold. A member may get one only when it is first read. */
  face: object | undefined;
  modes: Scoped<Mode> | undefined;
  leaks: Scoped<true> | undefined;
  /** On a root: the scopes that have taken it for their own, as by setting a mode. */
  claims: Scoped<true> | undefined;
  /** When it was last called, or looked into by the test or its runner. */
  usedAt = 0;
  /** The scope whose late calls it has warned of. */
  warnedOf: Scope | undefined;
  readonly children: Record<Access, Map<PropertyKey, this> | undefined> = {
    call: undefined,
    get: undefined,
    set: undefined,
  };

  constructor(readonly blueprint: B) {}

  /** What a call does when no rule gives it an action. */
  abstract fallback(newTarget: object | undefined): AnyAction | undefined;

  /** What `callReal()` runs. */
  abstract real(newTarget: object | undefined): AnyAction | undefined;

  /** Whether a rule can be set on calls to the node itself. */
  abstract get isCallable(): boolean;

  /** The node for a member that a rule names. It throws a misuse if the rule could never see a call. */
  abstract member(access: Access, key: string | symbol, scope: Scope, entry: Entry): MockNode;

  /** The fallback of a call that came to `dispatch` with a real member of its own. */
  fallbackFor(real: AnyAction): AnyAction | undefined {
    return real;
  }

  /** Makes sure that calls to the node reach `dispatch` for as long as the scope's rules last. */
  hold(_scope: Scope): void {}

  /** The names of its members, where they are known. */
  knownMembers(): PropertyKey[] | undefined {
    return undefined;
  }

  /** Whether its calls do something even with no rule, as those of a spy do. */
  get hasOwnBehaviour(): boolean {
    return false;
  }

  /** Whether the mock subscribes to each promise that it returns, as a runner's own may. */
  get watchesPromises(): boolean {
    return false;
  }

  /** Whether its members may have the names of a function's own methods, such as `call`. */
  get isDeep(): boolean {
    return false;
  }

  /** The root of another tree that counts as part of this node, such as that of a class's static members. */
  get statics(): MockNode | undefined {
    return undefined;
  }

  get name(): string {
    return this.parent
      ? this.parent.name + printStep(this.key as PropertyKey)
      : mention(tidy(this.blueprint.name), this.serial);
  }

  /** Whether it is the method that `await` calls. */
  get isThen(): boolean {
    return this.key === 'then' && this.access === 'call';
  }

  get root(): this {
    return this.parent?.root ?? this;
  }

  claim(scope: Scope): void {
    const { root } = this;
    root.claims ??= new Scoped();
    root.claims.set(scope, true);
  }

  child(access: Access, key: PropertyKey): this {
    this.children[access] ??= new Map();
    const children = this.children[access];
    let child = children.get(key);
    if (!child) {
      // A member is of its mock's kind, and every kind is made from a blueprint alone.
      child = new (this.constructor as new (blueprint: B) => this)(this.blueprint);
      child.parent = this;
      child.key = key;
      child.access = access;
      children.set(key, child);
    }
    return child;
  }

  /** This node and all below it. */
  tree(): MockNode[] {
    const nodes = new Set<MockNode>([this]);
    for (const { children, statics } of nodes) {
      for (const kind of Object.values(children)) for (const child of kind?.values() ?? []) nodes.add(child);
      if (statics) nodes.add(statics);
    }
    return [...nodes];
  }

  /** Whether a scope sees a rule on this node, or on one below it. */
  hasRuleIn(viewer: Scope): boolean {
    if (this.holdsRuleIn(viewer)) return true;
    const { call, get, set } = this.children;
    return (
      (call ?? get ?? set ?? this.statics) !== undefined &&
      this.tree().some((node) => node.holdsRuleIn(viewer))
    );
  }

  private holdsRuleIn(viewer: Scope): boolean {
    for (const { hasRules, scope } of this.ledgers) if (hasRules && viewer.sees(scope)) return true;
    return false;
  }

  /** For a member that its mock is known to lack: the name that was likely meant. */
  get meant(): string | undefined {
    const { key } = this;
    const known = typeof key === 'string' ? this.parent?.knownMembers() : undefined;
    return known && !known.includes(key as string) ? nearestName(key as string, known) : undefined;
  }

  modeIn(scope: Scope): Mode {
    return (
      this.modes?.get(scope) ??
      this.parent?.modeIn(scope) ??
      this.blueprint.mode ??
      scope.settings.defaultMode
    );
  }

  mayLeak(scope: Scope): boolean {
    return this.leaks?.get(scope) ?? this.parent?.mayLeak(scope) ?? false;
  }
}
