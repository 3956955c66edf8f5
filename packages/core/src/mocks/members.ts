// Decides what a name stands for on a mock.

import type { MockNode } from '../calls/node';
import { NODE_INSPECT } from '../platform/host';
import { currentScope } from '../scopes/current';
import { isObject } from '../values/types';
import { declaredIn, delegateOf, prototypeOf } from './real';
import { RUNNER_VIEW } from './runner-view';

export const CHAI_INSPECT = Symbol.for('chai/inspect');

/** What `await`, printers and equality look for, to learn what kind of value they have. */
const PROBES = new Set(
  'then toJSON asymmetricMatch $$typeof nodeType tagName hasAttribute inspect _isMockFunction'.split(' '),
);

/** How a mock shows itself, even where its class has its own way. */
const OWN = new Set<PropertyKey>([NODE_INSPECT, CHAI_INSPECT, Symbol.toStringTag, 'constructor']);

/**
 * - `method`: a mock method.
 * - `accessor`: the class has a getter or setter for it, so reading it is a call.
 * - `delegated`: the delegate's data.
 * - `inherited`: no member of the mock. Its prototype answers, mostly with `undefined`.
 */
export type Role = 'method' | 'accessor' | 'delegated' | 'inherited';

export function hasMembers({ blueprint, face }: MockNode): boolean {
  return blueprint.deep === true || typeof face === 'object';
}

/** What the class or the delegate says that a member is. */
export function declaredRole(node: MockNode, key: string | symbol): Role | undefined {
  const { prototype, delegate, deep } = node.blueprint;
  if ((!prototype && !delegate) || OWN.has(key)) return undefined;
  const ofClass = declaredIn(prototypeOf(node), key);
  if (ofClass && !('value' in ofClass)) return 'accessor';
  const ofDelegate = declaredIn(delegateOf(node), key);
  const declared = ofDelegate ?? ofClass;
  if (!declared) return undefined;
  if (typeof declared.value === 'function' || (deep && (isObject(declared.value) || declared.get)))
    return 'method';
  return ofDelegate ? 'delegated' : 'inherited';
}

function isReserved(node: MockNode, key: string | symbol): boolean {
  if (
    typeof key === 'symbol' ||
    PROBES.has(key) ||
    key in Object.prototype ||
    key.startsWith('@@__IMMUTABLE_')
  ) {
    return true;
  }
  // Jest takes a function with `calls.all` for a Jasmine spy.
  if (
    typeof node.face === 'function' &&
    (key in Function.prototype || RUNNER_VIEW.has(key) || key === 'calls')
  ) {
    return true;
  }
  return currentScope().settings.absentMembers.includes(key);
}

/** Whether a method stays one. A reserved name is one only while a rule names it, and a delegate may change. */
export function isLasting(node: MockNode, key: string | symbol): boolean {
  return !node.blueprint.delegate && !isReserved(node, key);
}

/** For a name that is no own property of the mock. A reserved one becomes a method once a rule names it. */
export function roleOf(node: MockNode, key: string | symbol): Role {
  if (!hasMembers(node)) return 'inherited';
  const declared = declaredRole(node, key);
  if (declared) return declared;
  return !isReserved(node, key) || node.children.call?.get(key)?.hasRuleIn(currentScope())
    ? 'method'
    : 'inherited';
}
