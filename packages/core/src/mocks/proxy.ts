// The proxy that users hold as a mock or a mock method.

import type { AnyAction } from '../actions/action';
import { dispatch, dispatchNew } from '../calls/dispatch';
import { tick } from '../platform/shared';
import { exposed, flags, shielded } from '../platform/shield';
import type { Access } from '../rules/rule';
import { currentScope } from '../scopes/current';
import { type Scope, survey } from '../tree/scope';
import { mockRegistry } from '../values/mock-registry';
import { isDisposer, plainFunction } from './disposers';
import { isLasting, isReserved, roleOf } from './members';
import { Properties, plainValue, readProperty } from './properties';
import type { ProxyNode, Role } from './proxy-node';
import { noteInnerRead, noteRead } from './reads';
import { RUNNER_VIEW } from './runner-view';
import { functionTarget } from './targets';

type Key = string | symbol;

/** Gives a node its proxy. */
export function createFace(node: ProxyNode, target: object): object {
  node.properties = new Properties(target);
  node.face = new Proxy(target, new Traps(node, node.properties));
  if (isDisposer(node.key)) node.face = plainFunction(node.face as AnyAction);
  mockRegistry.set(node.face, node);
  return node.face;
}

class Traps implements ProxyHandler<object> {
  private tag: string | undefined;
  private type: object | undefined;
  /** The lasting method that was read last. */
  private latest: ProxyNode | undefined;

  constructor(
    private readonly node: ProxyNode,
    private readonly properties: Properties,
  ) {
    // A proxy looks its trap up afresh each time, and finds an own one sooner.
    this.apply = Traps.prototype.apply;
    this.get = Traps.prototype.get;
  }

  apply(_: object, self: unknown, args: unknown[]): unknown {
    return dispatch(this.node, self ?? this.node.parent?.face, args);
  }

  construct(_: object, args: unknown[], newTarget: object): object {
    return dispatchNew(this.node, args, newTarget);
  }

  get(target: object, key: Key, receiver: unknown): unknown {
    const { latest } = this;
    const { sole } = survey;
    // As in a loop of calls. It uses no built-in, and so needs no shield.
    if (sole && latest?.key === key && latest.reader === sole && !this.mayHideMethods(sole))
      return latest.face;
    const wasShielded = flags.shielded;
    flags.shielded = true;
    try {
      const scope = currentScope();
      let method = this.node.children.call?.get(key);
      if (!method?.isLasting || this.mayHideMethods(scope)) {
        const getter = this.ruled('get', key);
        if (getter) return dispatch(getter, receiver, []);
        const own = this.ownProperty(target, key);
        if (own) return readProperty(own, receiver);
        const role = roleOf(this.node, key);
        if (role !== 'method') return this.readOther(role, target, key, receiver);
        method = this.method(key);
      }
      if (method.isLasting) this.latest = method;
      if (method.reader !== scope && !wasShielded && !flags.muted)
        noteRead(method, scope, Traps.prototype.get);
      return method.face;
    } finally {
      flags.shielded = wasShielded;
    }
  }

  /** Whether anything has been set that can take the place of a method. */
  private mayHideMethods({ settings }: Scope): boolean {
    return (
      this.node.children.get !== undefined || this.properties.isEdited || settings.absentMembers.length > 0
    );
  }

  private method(key: Key): ProxyNode {
    const method = this.node.child('call', key);
    if (!method.face) createFace(method, functionTarget());
    method.isLasting ||= isLasting(this.node, key);
    return method;
  }

  private readOther(role: Role, target: object, key: Key, receiver: unknown): unknown {
    const { node } = this;
    if (role === 'accessor') return dispatch(node.child('get', key), receiver, []);
    if (role === 'inherited') return this.inherited(target, key, receiver);
    const delegate = node.delegate as Record<Key, unknown>;
    return exposed(() => delegate[key]);
  }

  set(_: object, key: Key, value: unknown, receiver: object): boolean {
    return shielded(() => {
      if (receiver !== this.node.face) return Reflect.defineProperty(receiver, key, plainValue(value));
      const setter = this.ruled('set', key);
      const ownSetter = this.properties.describe(key)?.set;
      if (setter) dispatch(setter, receiver, [value]);
      else if (ownSetter) exposed(() => ownSetter.call(receiver, value));
      else return this.properties.assign(key, value);
      return true;
    });
  }

  has(target: object, key: Key): boolean {
    return shielded(() => {
      if (this.ruled('get', key) || this.properties.describe(key) || roleOf(this.node, key) !== 'inherited')
        return true;
      return key in Object.getPrototypeOf(target) || (typeof target === 'function' && RUNNER_VIEW.has(key));
    });
  }

  ownKeys(): Key[] {
    return shielded(() => this.properties.keys());
  }

  getOwnPropertyDescriptor(_: object, key: Key): PropertyDescriptor | undefined {
    return shielded(() => this.properties.describe(key));
  }

  defineProperty(_: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return shielded(() => this.properties.define(key, descriptor));
  }

  deleteProperty(_: object, key: Key): boolean {
    return shielded(() => this.properties.delete(key));
  }

  preventExtensions(): boolean {
    return shielded(() => this.properties.preventExtensions());
  }

  /** A member's node, if the current scope sees a rule on it. */
  private ruled(access: Access, key: Key): ProxyNode | undefined {
    const child = this.node.children[access]?.get(key);
    return child?.hasRuleIn(currentScope()) ? child : undefined;
  }

  /** A function is born with a `name` and a `length`. They give way to the mock's name, a rule and a delegate's data. */
  private ownProperty(target: object, key: Key): PropertyDescriptor | undefined {
    const own = this.properties.describe(key);
    const isInborn = typeof target === 'function' && (key === 'name' || key === 'length') && !own?.enumerable;
    if (!isInborn || !own?.configurable) return own;
    if (this.ruled('call', key) || (this.node.isDeep && this.node.declaredRole(key))) return undefined;
    return own.value === '' ? { value: this.node.name } : own;
  }

  private inherited(target: object, key: Key, receiver: unknown): unknown {
    const { node } = this;
    if (typeof target === 'function') {
      const view = RUNNER_VIEW.get(key);
      if (view) {
        node.usedAt = tick();
        return view(node);
      }
      if (typeof key === 'string' && !isReserved(node, key)) noteInnerRead(node, key, currentScope());
    } else if (key === Symbol.toStringTag) {
      // Other libraries' equality compares tags first. With the same tag, any two mocks would look equal to it.
      this.tag ??= `Mock ${tick()}`;
      return this.tag;
    } else if (key === 'constructor' && !node.prototype) {
      // Snapshots show an object by the name of its constructor.
      this.type ??= Object.defineProperty(class {}, 'name', { value: node.name });
      return this.type;
    }
    return Reflect.get(Object.getPrototypeOf(target), key, receiver);
  }
}
