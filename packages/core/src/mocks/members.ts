// Decides what a name stands for on a mock.

import { currentScope } from '../scopes/current';
import type { ProxyNode, Role } from './proxy-node';
import { RUNNER_VIEW } from './runner-view';

/**
 * What other code reads to learn what kind of value it has, and nobody calls as a method of their own.
 * A name that may be one, such as `schedule` or `closed`, is left to the option `absentMembers`.
 */
const PROBES = new Set([
  // `await`, printers, and the runners' equality
  ...'then toJSON asymmetricMatch $$typeof nodeType tagName hasAttribute inspect _isMockFunction'.split(' '),
  // Node's streams
  ...[
    'Aborted',
    'Corked',
    'DidRead',
    'Ended',
    'Errored',
    'Finished',
    'Flowing',
    'NeedDrain',
    'ObjectMode',
  ].flatMap((flag) => [`readable${flag}`, `writable${flag}`]),
  ...'_readableState _writableState _isStdio _consuming _dumped _defaultKeepAlive'.split(' '),
  // Vue 2, BSON, Buffer's polyfill, Moment, Luxon, bignumber.js, sinon
  ...'_isVue __ob__ _bsontype _isBuffer _isAMomentObject isLuxonDateTime _isBigNumber isSinonProxy'.split(
    ' ',
  ),
]);

/** Families of such flags: those of Vue 3, Immutable, Ramda and MobX. */
const PROBE_PREFIXES = ['__v_', '@@__IMMUTABLE_', '@@functional/', 'isMobX'];

export function isReserved(node: ProxyNode, key: string | symbol): boolean {
  if (typeof key === 'symbol' || PROBES.has(key) || key in Object.prototype) return true;
  if (PROBE_PREFIXES.some((prefix) => key.startsWith(prefix))) return true;
  if (typeof node.face === 'function' && (key in Function.prototype || RUNNER_VIEW.has(key))) return true;
  // Jest takes a function with `calls.all` for a Jasmine spy.
  if (key === 'all' && node.key === 'calls' && typeof node.parent?.face === 'function') return true;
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
