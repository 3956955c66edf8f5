// The function that stands in for a real one. All but its calls go on to the real one: statics, `prototype`.

import type { AnyAction } from '../actions/action';
import { dispatch, dispatchNew } from '../calls/dispatch';
import type { MockNode } from '../calls/node';
import { isDisposer, plainFunction } from '../mocks/disposers';
import { RUNNER_VIEW } from '../mocks/runner-view';
import { apply, construct, flags, shielded } from '../platform/shield';
import { mockRegistry } from '../values/mock-registry';

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

// Traps run with spies in force, so they use only built-ins that were saved at load.
const { get, set, ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty, getPrototypeOf } =
  Reflect;

export function spyFunction(node: MockNode, real: AnyAction, isLive: () => boolean): AnyAction {
  const seesCalls = () => isLive() && !flags.shielded;
  const viewOf = (key: PropertyKey) =>
    isLive() && !(key in real) ? shielded(() => RUNNER_VIEW.get(key)) : undefined;
  const unwrap = <T>(value: T): T | AnyAction => (value === face ? real : value);

  /** `util.promisify` hands out a function's own promise form, whose calls would pass the spy by. */
  const promisified = (form: AnyAction): AnyAction =>
    function (this: unknown, ...args) {
      return seesCalls() ? dispatch(node, this, args, undefined, form) : apply(form, this, args);
    };

  // A proxy must answer as its target does for a fixed member, so the target is a function with none.
  const target = Object.defineProperty(class {}.bind(undefined), 'name', { value: node.name });
  const proxy: AnyAction = new Proxy(target as unknown as AnyAction, {
    apply: (_, self, args) => (seesCalls() ? dispatch(node, self, args) : apply(real, self, args)),
    construct: (_, args, newTarget) =>
      seesCalls() ? dispatchNew(node, args, newTarget) : construct(real, args, unwrap(newTarget)),
    get(_, key, receiver): unknown {
      const view = viewOf(key);
      if (view) return shielded(() => view(node));
      const value: unknown = get(real, key, unwrap(receiver));
      return key === PROMISIFIED && typeof value === 'function' ? promisified(value as AnyAction) : value;
    },
    has: (_, key) => key in real || viewOf(key) !== undefined,
    set: (_, key, value, receiver): boolean => set(real, key, value, unwrap(receiver)),
    ownKeys: () => ownKeys(real),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = getOwnPropertyDescriptor(real, key);
      return descriptor && { ...descriptor, configurable: true };
    },
    defineProperty: (_, key, descriptor) => defineProperty(real, key, descriptor),
    deleteProperty: (_, key) => deleteProperty(real, key),
    getPrototypeOf: () => getPrototypeOf(real),
  });
  const face = isDisposer(node.key) ? plainFunction(proxy) : proxy;
  mockRegistry.set(face, node);
  return face;
}
