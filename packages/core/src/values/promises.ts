import { mockRegistry } from './mock-registry';
import { fieldOf, isObject } from './reading';

export function isAsyncFunction(value: unknown): boolean {
  return fieldOf(value, Symbol.toStringTag) === 'AsyncFunction';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && !mockRegistry.has(value) && typeof fieldOf(value, 'then') === 'function';
}

/** Whether a value is a promise that nobody will await. If so, its rejection is marked as handled. */
export function dropsPromise(value: unknown): boolean {
  if (!isThenable(value)) return false;
  value.then(undefined, () => {});
  return true;
}
