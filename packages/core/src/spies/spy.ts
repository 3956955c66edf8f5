import { nodeOf, watchedObjects } from '../calls/registry';
import { NODE_INSPECT } from '../platform/host';
import { shielded } from '../platform/shield';
import { demandScope, owningScope } from '../scopes/current';
import { warnDropped } from '../scopes/recording';
import { rootScope } from '../tree/context';
import { declaredIn, ownChain } from '../values/declared';
import { demand, demandKey } from '../values/demand';
import { isModule, isNativeNamespace } from '../values/modules';
import { print } from '../values/print';
import { chainFrom, fieldOf, isObject, typeOf } from '../values/types';
import * as misuse from '../wording/misuse';
import { Replacement } from './replacement';
import { asSpy, type Installed, SpyNode } from './spy-node';
import { meantIn } from './unspied';

/**
 * Replaces members of a real object, in place, until the current scope ends. With none named, it replaces
 * all methods. The object is nice, and its real members are the default actions.
 *
 * @example
 * expectCall(spy(Date, 'now')).now().willOnce(returns(0));
 */
export function spy<T extends object>(object: T, ...keys: (keyof T)[]): T {
  shielded(() => replaceMembers('spy', object, keys));
  return object;
}

/**
 * A `spy` that never runs the real members, unless an action says `callReal()`. A call with no action returns
 * `undefined`, or a promise of it if the real member is `async`.
 *
 * @example
 * expectCall(stub(fs, 'rmSync')).rmSync('/tmp/cache');
 */
export function stub<T extends object>(object: T, ...keys: (keyof T)[]): T {
  shielded(() => {
    for (const member of replaceMembers('stub', object, keys)) member.stubIn(owningScope());
  });
  return object;
}

/** Gives the method node of each member. */
function replaceMembers(entry: 'spy' | 'stub', object: object, keys: PropertyKey[]): SpyNode[] {
  demand(isObject(object), `${entry}()`, 'an object', object, `${entry}(console, 'error')`);
  for (const key of keys) demandKey(entry, key, "console, 'error'");
  const known = nodeOf(object);
  if (known && !asSpy(known)) throw misuse.spyOnMock(entry, known.name);
  if (isNativeNamespace(object)) throw misuse.moduleNamespace();
  const scope = demandScope(entry);
  // A spy on a class stands for the class, whichever of the two was spied on first.
  const real = asSpy(known)?.original ?? object;
  const names =
    keys.length > 0 ? keys.map((key) => (typeof key === 'number' ? String(key) : key)) : methodsOf(real);
  if (names.length === 0) throw misuse.nothingToSpyOn(entry);

  const owner = asSpy(watchedObjects.get(real)) ?? createOwner(real);
  const replacements = scope.isOpen ? replaceAll(owner, new Set(names)) : [];
  watchedObjects.set(real, owner);
  for (const replacement of replacements) replacement.hold(scope);
  if (!scope.isOpen) warnDropped(scope, entry);
  return names.map((name) => owner.child('call', name));
}

function methodsOf(object: object): PropertyKey[] {
  const keys = [...ownChain(object)].flatMap((link) => Reflect.ownKeys(link));
  return keys.filter(
    (key) => key !== 'constructor' && key !== NODE_INSPECT && isMethod(memberOf(object, key).value),
  );
}

/** A class is none. With a spy for `this`, its static methods couldn't reach its `#private` statics. */
function isMethod(value: unknown): boolean {
  return typeof value === 'function' && !/^class\b[^(]/.test(Function.prototype.toString.call(value));
}

function createOwner(object: object): SpyNode {
  const blueprint = { name: nameOf(object), mode: 'nice', birth: rootScope() } as const;
  return Object.assign(new SpyNode(blueprint), { face: object });
}

/** What messages call an object whose members take rules. */
export function nameOf(object: object): string {
  if (object === globalThis) return 'globalThis';
  if (object === console) return 'console';
  // An instance of a class that Vitest has automocked has a `constructor` of its own too.
  const type = Object.hasOwn(object, 'constructor') ? fieldOf(object, 'constructor') : undefined;
  const isPrototype = typeof object !== 'function' && fieldOf(type, 'prototype') === object;
  const name = fieldOf(isPrototype ? type : object, 'name');
  if (typeof object === 'function' || isPrototype)
    return `${typeof name === 'string' && name ? name : 'class'}${isPrototype ? '.prototype' : ''}`;
  return typeOf(object).name === 'Object' ? 'object' : typeOf(object).name;
}

/** A member's descriptor, own or inherited. */
function memberOf(object: object, key: PropertyKey): PropertyDescriptor {
  const holder = [...chainFrom(object)].find((link) => Object.hasOwn(link, key));
  if (!holder) {
    throw misuse.missingMember(
      print(key),
      typeof object === 'function' && !!declaredIn(object.prototype, key),
      meantIn(object, key),
    );
  }
  const member = Reflect.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
  // Hosts load some global functions lazily, and compilers turn exports into getters. Other getters aren't run.
  const mayBeLazy = member.get && (object === globalThis || isModule(object));
  const value = mayBeLazy ? fieldOf(object, key) : undefined;
  return typeof value === 'function' ? { value } : member;
}

/** Replaces all of the members, or none. */
function replaceAll(owner: SpyNode, keys: Set<PropertyKey>): Installed[] {
  const added: Replacement[] = [];
  function replace(key: PropertyKey): Replacement {
    const replacement = new Replacement(owner, key, () => memberOf(owner.face as object, key));
    if (!replacement.install()) throw misuse.frozenMember(print(key));
    added.push(replacement);
    return replacement;
  }
  try {
    return [...keys].map((key) => owner.spyOn(key) ?? replace(key));
  } catch (error) {
    for (const replacement of added.reverse()) replacement.remove();
    throw error;
  }
}
