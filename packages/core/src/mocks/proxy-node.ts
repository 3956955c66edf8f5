// The node of a mock that is a proxy, with what may lie behind it: a delegate, or the mocked class.

import type { AnyAction } from '../actions/action';
import { type Blueprint, type Entry, MockNode, resolveNothing } from '../calls/node';
import { nodeOf } from '../calls/registry';
import { NODE_INSPECT } from '../platform/host';
import { apply, construct, exposed, shielded } from '../platform/shield';
import type { Access } from '../rules/rule';
import type { Scope } from '../tree/scope';
import { declaredIn, ownChain } from '../values/declared';
import { isModule } from '../values/modules';
import { printKey, printStep } from '../values/print';
import { fieldOf, isAsyncFunction, isObject, isThenable } from '../values/types';
import * as misuse from '../wording/misuse';
import { type Properties, readProperty } from './properties';
import { CHAI_INSPECT } from './targets';

/** For `then`. Whoever awaits the mock must not hang, also not on the `returnsThis()` that keeps a chain going. */
function alwaysPromising(action: AnyAction): AnyAction {
  return function (...args) {
    const result: unknown = apply(action, this, args);
    return isThenable(result) ? result : Promise.resolve();
  };
}

interface ProxyBlueprint extends Blueprint {
  readonly deep: boolean | undefined;
  readonly defaultAction: AnyAction | undefined;
  readonly delegate: object | undefined;
  /** That of the mocked class. */
  readonly prototype: object | undefined;
}

/** How a mock shows itself, even where its class has its own way. */
const OWN = new Set<PropertyKey>([NODE_INSPECT, CHAI_INSPECT, Symbol.toStringTag, 'constructor']);

/**
 * - `method`: a mock method.
 * - `accessor`: the class has a getter or setter for it, so reading it is a call.
 * - `delegated`: the delegate's data.
 * - `inherited`: no member of the mock. Its prototype answers, mostly with `undefined`.
 */
export type Role = 'method' | 'accessor' | 'delegated' | 'inherited';

/** `this.name`, `name = …` or `name;` in a class's body, and what compilers make of those: `(this, "name"`. */
const FIELD = /(?<=\bthis(?:\.|, *["']))[\w$]+|(?<=[{};\n]\s{0,16})[\w$]+(?= *[=;])/g;

export class ProxyNode extends MockNode<ProxyBlueprint> {
  /** It comes with the face. */
  properties: Properties | undefined;
  /** The last scope whose reading of this member needs no more noting. */
  reader: Scope | undefined;
  /** Whether it has been read as a method and stays one, so that a call needn't work out its role again. */
  isLasting = false;

  fallback(newTarget: object | undefined): AnyAction | undefined {
    const { defaultAction, prototype } = this.blueprint;
    if (this.isThen) return this.backing(newTarget) ?? (defaultAction && alwaysPromising(defaultAction));
    return (
      this.backing(newTarget) ??
      defaultAction ??
      (prototype && isAsyncFunction(this.classAction) ? resolveNothing : undefined)
    );
  }

  real(newTarget: object | undefined): AnyAction | undefined {
    const [backing, ofClass] = [this.backing(newTarget), this.classAction];
    // Without a delegate, all that a class's getter or setter competes with is a stored value.
    return this.blueprint.delegate ? (backing ?? ofClass) : (ofClass ?? backing);
  }

  get isCallable(): boolean {
    return this.parent !== undefined || typeof this.face === 'function';
  }

  override get isDeep(): boolean {
    return this.blueprint.deep === true;
  }

  member(access: Access, key: string | symbol, _scope: Scope, entry: Entry): MockNode {
    if (access !== 'call') return this.child(access, key);
    const own = this.properties?.describe(key);
    if (own && nodeOf(own.value)) throw misuse.separateMock(entry, this.name + printStep(key));
    if (!this.hasMembers) throw misuse.noMembers(entry, this.name, printKey(key));
    const role = own?.enumerable ? 'delegated' : (this.declaredRole(key) ?? 'method');
    if (role !== 'method') throw misuse.wrongAccess(this.name + printStep(key), false);
    return this.child('call', key);
  }

  override knownMembers(): PropertyKey[] | undefined {
    const links = [...ownChain(this.prototype), ...ownChain(this.delegate)];
    if (links.length === 0) return undefined;
    // A field that holds a function is on no prototype, but its class's source assigns it.
    const fields = links.flatMap((link) => {
      const type: unknown = Reflect.getOwnPropertyDescriptor(link, 'constructor')?.value;
      const source = typeof type === 'function' ? Function.prototype.toString.call(type) : '';
      return source.match(FIELD) ?? [];
    });
    return [...links.flatMap((link) => Reflect.ownKeys(link)), ...fields];
  }

  override get hasOwnBehaviour(): boolean {
    return this.blueprint.delegate !== undefined;
  }

  get hasMembers(): boolean {
    return this.isDeep || typeof this.face === 'object';
  }

  /** The mocked class's prototype. Deep members have none. */
  get prototype(): object | undefined {
    return this.parent ? undefined : this.blueprint.prototype;
  }

  /** The part of the delegate that corresponds to it. */
  get delegate(): object | undefined {
    const { blueprint, parent, key } = this;
    if (!parent || !blueprint.delegate) return blueprint.delegate;
    const owner = parent.delegate;
    const member = owner && exposed(() => Reflect.get(owner, key as PropertyKey));
    return isObject(member) ? member : undefined;
  }

  /** What the class or the delegate says that a member is. */
  declaredRole(key: string | symbol): Role | undefined {
    const { prototype, delegate, deep } = this.blueprint;
    if ((!prototype && !delegate) || OWN.has(key)) return undefined;
    const ofClass = declaredIn(this.prototype, key);
    if (ofClass && !('value' in ofClass)) return 'accessor';
    const ofDelegate = declaredIn(this.delegate, key);
    const declared = ofDelegate ?? ofClass;
    if (!declared) return undefined;
    const isExport = ofDelegate?.get && isModule(this.delegate as object);
    const value: unknown = isExport ? fieldOf(this.delegate, key) : declared.value;
    if (typeof value === 'function' || (deep && (isObject(value) || declared.get))) return 'method';
    return ofDelegate ? 'delegated' : 'inherited';
  }

  /** The action that a delegated member, or a stored property, stands for. */
  private backing(newTarget: object | undefined): AnyAction | undefined {
    const { parent, access } = this;
    if (access !== 'call') return parent?.storedAction(access, this.key as string);
    const real = this.delegate;
    if (typeof real !== 'function') return undefined;
    if (newTarget)
      return (...args) => construct(real, args, newTarget === this.face ? real : (newTarget as AnyAction));
    if (!parent) return real as AnyAction;
    const owner = parent.delegate;
    return (...args) => {
      const result: unknown = apply(real, owner, args);
      // The rest of a chain of calls must reach the mock too.
      return result === owner ? parent.face : result;
    };
  }

  private storedAction(access: 'get' | 'set', key: string): AnyAction | undefined {
    const { properties, face } = this;
    if (access === 'set') return (value) => void shielded(() => properties?.assign(key, value));
    const stored = properties?.describe(key);
    if (stored) return () => readProperty(stored, face);
    const { delegate } = this;
    return delegate && key in delegate ? () => (delegate as Record<string, unknown>)[key] : undefined;
  }

  /** The mocked class's own code for it. */
  private get classAction(): AnyAction | undefined {
    const { parent, key, access } = this;
    const declared = declaredIn(parent?.prototype, key as PropertyKey);
    const action: unknown = access === 'call' ? declared?.value : declared?.[access];
    return typeof action === 'function' ? (action as AnyAction) : undefined;
  }
}
