// Tells the exports of a module from other objects.
import { fieldOf } from './types';

const isNamespace = (object: object) => fieldOf(object, Symbol.toStringTag) === 'Module';

/** Compilers turn exports into getters, which are safe to run. */
export function isModule(object: object): boolean {
  return isNamespace(object) || fieldOf(object, '__esModule') === true;
}

/** Vitest makes namespaces of its own, whose exports can be replaced. */
export function isNativeNamespace(object: object): boolean {
  return (
    isNamespace(object) &&
    !Object.keys(object).some((key) => Reflect.getOwnPropertyDescriptor(object, key)?.configurable)
  );
}
