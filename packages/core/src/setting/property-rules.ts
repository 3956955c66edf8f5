import type { Entry } from '../calls/node';
import { nodeOf } from '../calls/registry';
import type { Operand } from '../matchers/operands';
import { captureCaller, type Site } from '../platform/frames';
import { shielded } from '../platform/shield';
import { demandMock } from '../runner-mocks/adopt';
import { demand, demandKey } from '../values/demand';
import type { Default, Expectation } from './rule-types';
import { scopeFor, setRule } from './setting';

function set(entry: Entry, site: Site, mock: unknown, key: unknown, matchers: unknown[]): unknown {
  return shielded(() => {
    const access = entry.endsWith('Get') ? 'get' : 'set';
    const example = access === 'get' ? "socket, 'isOpen'" : "socket, 'timeout', gt(0)";
    const owner = nodeOf(mock) ?? demandMock(entry, mock);
    demandKey(entry, key, example);
    const isComplete = matchers.length === (access === 'get' ? 0 : 1);
    demand(
      isComplete,
      `${entry}()`,
      access === 'get' ? 'no matcher' : 'one matcher',
      matchers,
      `${entry}(${example})`,
    );
    const scope = scopeFor(entry, owner);
    const name = typeof key === 'symbol' ? key : String(key);
    return setRule(entry, owner.member(access, name, scope, entry), scope, site, matchers);
  });
}

/**
 * Says that a property must be read, as `expectCall` does for a call.
 *
 * @example
 * expectGet(socket, 'isOpen').willOnce(returns(true)).willOnce(returns(false));
 */
export function expectGet<T extends object, K extends keyof T>(
  mock: T,
  key: K,
): Expectation<(this: T) => T[K]>;
export function expectGet(mock: object, key: PropertyKey, ...rest: unknown[]): unknown {
  return set('expectGet', captureCaller(expectGet), mock, key, rest);
}

/**
 * Says that a property must be written. By default the value is then stored.
 *
 * @example
 * expectSet(socket, 'timeout', gt(0));
 */
export function expectSet<T extends object, K extends keyof T>(
  mock: T,
  key: K,
  value: Operand<T[K]>,
): Expectation<(this: T, value: T[K]) => void>;
export function expectSet(mock: object, key: PropertyKey, ...matcher: unknown[]): unknown {
  return set('expectSet', captureCaller(expectSet), mock, key, matcher);
}

/**
 * Says what reading a property does, without requiring that it happens.
 *
 * @example
 * onGet(socket, 'isOpen').willByDefault(returns(true));
 */
export function onGet<T extends object, K extends keyof T>(mock: T, key: K): Default<(this: T) => T[K]>;
export function onGet(mock: object, key: PropertyKey, ...rest: unknown[]): unknown {
  return set('onGet', captureCaller(onGet), mock, key, rest);
}

/**
 * Says what writing a property does, without requiring that it happens.
 *
 * @example
 * onSet(socket, 'timeout', lt(0)).willByDefault(throws(new RangeError('negative')));
 */
export function onSet<T extends object, K extends keyof T>(
  mock: T,
  key: K,
  value: Operand<T[K]>,
): Default<(this: T, value: T[K]) => void>;
export function onSet(mock: object, key: PropertyKey, ...matcher: unknown[]): unknown {
  return set('onSet', captureCaller(onSet), mock, key, matcher);
}
