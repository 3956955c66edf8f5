// Tells classes by their names and native code, so that a value from another realm gets the same answer.
import { KINDS } from './kinds';
import { attempt, chainFrom, isObject, ownValue } from './reading';

export type Class<T = unknown> = OpenClass<T> | ClosedClass<T>;

/** A class whose constructor is private or protected. */
export type ClosedClass<T> = {
  readonly prototype: T;
  readonly name: string;
  [Symbol.hasInstance](value: unknown): boolean;
};

export type OpenClass<T> = abstract new (...args: never[]) => T;

export function constructorOf(prototype: object): { name: string } | undefined {
  const value = ownValue(prototype, 'constructor');
  return typeof value === 'function' && typeof value.name === 'string' ? value : undefined;
}

/** The name of the built-in class that this is the prototype of. Hosts write some of them in JavaScript. */
export function builtInName(prototype: object): string | undefined {
  const type = constructorOf(prototype);
  if (!type) return undefined;
  const tag = ownValue(prototype, Symbol.toStringTag);
  const isBuiltIn =
    (tag === type.name && (tag in globalThis || Object.hasOwn(KINDS, tag))) ||
    /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(type));
  return isBuiltIn ? type.name : undefined;
}

/** `instanceof`, which also knows a built-in class of another realm. */
export function isInstance(value: unknown, type: Class): boolean {
  if (!isObject(value)) return false;
  const found = attempt(() => {
    if (value instanceof type) return true;
    const name = builtInName(type.prototype);
    return (
      name !== undefined &&
      [...chainFrom(Object.getPrototypeOf(value))].some((link) => builtInName(link) === name)
    );
  });
  return found === true;
}
