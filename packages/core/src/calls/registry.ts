// Finds the node behind one of our own mocks.
import { shared } from '../platform/shared';
import { mockRegistry } from '../values/mock-registry';
import type { MockNode } from './node';

/** Real objects that take rules. They are no mocks: they still compare and print by their content. */
export const watchedObjects = shared('watched', () => new WeakMap<object, MockNode>());

export function nodeOf(value: unknown): MockNode | undefined {
  // Only nodes are registered, and a weak map answers `undefined` for a primitive.
  return (mockRegistry.get(value as object) as MockNode | undefined) ?? watchedObjects.get(value as object);
}
