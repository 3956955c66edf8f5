// What stands behind a mock. A mock and its members form a tree of nodes.
import type { AnyAction } from '../actions/action';
import type { Properties } from '../mocks/properties';
import { shared } from '../platform/shared';
import type { Access } from '../rules/rule';
import type { Ledger, Target } from '../scopes/ledger';
import type { Scope } from '../scopes/scope';
import { Scoped } from '../scopes/scoped';
import type { Mode } from '../scopes/settings';
import { mockRegistry } from '../values/mock-registry';
import { print, printStep } from '../values/print';
import * as misuse from '../wording/misuse';
import { tidy } from '../wording/text';

/** What a mock shares with all its members. */
export interface Blueprint {
  readonly name: string;
  readonly mode: Mode | undefined;
  /** The scope in which the mock was made. */
  readonly birth: Scope;
  readonly isSpy?: boolean;
  readonly deep?: boolean | undefined;
  readonly defaultAction?: AnyAction | undefined;
  readonly delegate?: object | undefined;
  /** That of the mocked class. */
  readonly prototype?: object | undefined;
}

export class MockNode implements Target {
  ledgers: Ledger[] = [];
  /** What users hold: a proxy, or the object that is spied on. A member gets one when it is first read. */
  face: object | undefined;
  /** A spy has none. */
  properties: Properties | undefined;
  /** What a spy has replaced. */
  real: AnyAction | undefined;
  modes: Scoped<Mode> | undefined;
  leaks: Scoped<true> | undefined;
  /** On a root: the scopes that have spied on it or set a mode. */
  claims: Scoped<true> | undefined;
  /** The scope whose late calls it has warned of. */
  warnedOf: Scope | undefined;
  readonly children: Record<Access, Map<PropertyKey, MockNode> | undefined> = {
    call: undefined,
    get: undefined,
    set: undefined,
  };

  constructor(
    readonly blueprint: Blueprint,
    readonly parent: MockNode | undefined,
    readonly key: PropertyKey | undefined,
    readonly access: Access,
  ) {}

  get name(): string {
    return this.parent ? this.parent.name + printStep(this.key as PropertyKey) : tidy(this.blueprint.name);
  }

  get root(): MockNode {
    return this.parent?.root ?? this;
  }

  /** For a spy on a class or function: the node for the spies on its own members. */
  get statics(): MockNode | undefined {
    return this.real && spiedObjects.get(this.real);
  }

  claim(scope: Scope): void {
    const { root } = this;
    root.claims ??= new Scoped();
    root.claims.set(scope, true);
  }

  child(access: Access, key: PropertyKey): MockNode {
    this.children[access] ??= new Map();
    const children = this.children[access];
    let child = children.get(key);
    if (!child) {
      child = new MockNode(this.blueprint, this, key, access);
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
    return this.tree().some(({ ledgers }) =>
      ledgers.some(({ hasRules, scope }) => hasRules && viewer.sees(scope)),
    );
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

/** Objects with a spy on them. They are no mocks: they still compare and print by their content. */
export const spiedObjects = shared('spied', () => new WeakMap<object, MockNode>());

export function nodeOf(value: unknown): MockNode | undefined {
  // Only nodes are registered, and a weak map answers `undefined` for a primitive.
  return (mockRegistry.get(value as object) as MockNode | undefined) ?? spiedObjects.get(value as object);
}

export function demandMock(name: string, value: unknown): MockNode {
  const node = nodeOf(value);
  if (!node) throw misuse.notAMock(`${name}()`, print(value));
  return node;
}
