// Decides what a name stands for on a mock.

import { currentScope } from '../scopes/current';
import type { ProxyNode, Role } from './proxy-node';
import { RUNNER_VIEW } from './runner-view';

/** What `await`, printers and equality look for, to learn what kind of value they have. */
const PROBES = new Set(
  'then toJSON asymmetricMatch $$typeof nodeType tagName hasAttribute inspect _isMockFunction'.split(' '),
);

function isReserved(node: ProxyNode, key: string | symbol): boolean {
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
export function isLasting(node: ProxyNode, key: string | symbol): boolean {
  return !node.blueprint.delegate && !isReserved(node, key);
}

/** For a name that is no own property of the mock. A reserved one becomes a method once a rule names it. */
export function roleOf(node: ProxyNode, key: string | symbol): Role {
  if (!node.hasMembers) return 'inherited';
  const declared = node.declaredRole(key);
  if (declared) return declared;
  return !isReserved(node, key) || node.children.call?.get(key)?.hasRuleIn(currentScope())
    ? 'method'
    : 'inherited';
}
