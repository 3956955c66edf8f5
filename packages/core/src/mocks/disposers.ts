// V8's own `using` and `DisposableStack` refuse a proxy as the method that disposes, though it can be called.
import type { AnyAction } from '../actions/action';
import { apply } from '../platform/shield';

export function isDisposer(key: PropertyKey | undefined): boolean {
  return typeof key === 'symbol' && (key === Symbol.dispose || key === Symbol.asyncDispose);
}

/** An ordinary function that passes its calls on to a proxy, and inherits all its members. */
export function plainFunction(proxy: AnyAction): AnyAction {
  const plain: AnyAction = function (...args) {
    return apply(proxy, this, args);
  };
  Reflect.deleteProperty(plain, 'name');
  return Object.setPrototypeOf(plain, proxy);
}
