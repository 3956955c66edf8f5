// What lies behind a mock: a spied member, a delegate, or the mocked class.
import type { AnyAction } from '../actions/action';
import type { MockNode } from '../calls/node';
import { apply, construct, exposed, shielded } from '../platform/shield';
import { chainFrom, isObject, isRootPrototype } from '../values/types';
import { readProperty } from './properties';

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

/** The mocked class's prototype. Deep members have none. */
export function prototypeOf(node: MockNode): object | undefined {
  return node.parent ? undefined : node.blueprint.prototype;
}

/** The part of the delegate that corresponds to a node. */
export function delegateOf({ blueprint, parent, key }: MockNode): object | undefined {
  if (!parent || !blueprint.delegate) return blueprint.delegate;
  const owner = delegateOf(parent);
  const member = owner && exposed(() => Reflect.get(owner, key as PropertyKey));
  return isObject(member) ? member : undefined;
}

/** The action that a spied or delegated member, or a stored property, stands for. */
export function realAction(node: MockNode, newTarget: object | undefined): AnyAction | undefined {
  const { parent, access } = node;
  if (access !== 'call') return node.real ?? storedAction(parent as MockNode, node.key as string, access);
  const real = node.real ?? delegateOf(node);
  if (typeof real !== 'function') return undefined;
  if (newTarget)
    return (...args) => construct(real, args, newTarget === node.face ? real : (newTarget as AnyAction));
  if (node.real || !parent) return real as AnyAction;
  const owner = delegateOf(parent);
  return (...args) => {
    const result: unknown = apply(real, owner, args);
    // The rest of a chain of calls must reach the mock too.
    return result === owner ? parent.face : result;
  };
}

function storedAction(owner: MockNode, key: string, access: 'get' | 'set'): AnyAction | undefined {
  const { properties, face } = owner;
  if (access === 'set') return (value) => void shielded(() => properties?.assign(key, value));
  const stored = properties?.describe(key);
  if (stored) return () => readProperty(stored, face);
  const delegate = delegateOf(owner);
  return delegate && key in delegate ? () => (delegate as Record<string, unknown>)[key] : undefined;
}

/** The mocked class's own code for a member. */
export function classAction({ parent, key, access }: MockNode): AnyAction | undefined {
  const declared = parent && declaredIn(prototypeOf(parent), key as PropertyKey);
  const action: unknown = access === 'call' ? declared?.value : declared?.[access];
  return typeof action === 'function' ? (action as AnyAction) : undefined;
}
