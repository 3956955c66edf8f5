// The members that an object has from its own class.
import { chainFrom, isRootPrototype } from './reading';

/** An object and its prototypes, but for those that all objects or all functions share. */
export function* ownChain(object: object | undefined): Generator<object> {
  for (const link of chainFrom(object ?? null)) {
    const isFunctionPrototype =
      typeof link === 'function' && Object.hasOwn(link, 'bind') && !('prototype' in link);
    if (isFunctionPrototype || isRootPrototype(link)) return;
    yield link;
  }
}

/** A member that an object, or its class, declares. */
export function declaredIn(object: object | undefined, key: PropertyKey): PropertyDescriptor | undefined {
  if (!object) return undefined;
  for (const link of ownChain(object)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(link, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}
