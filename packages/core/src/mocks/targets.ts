// The objects behind mocks' proxies. Node's `inspect` looks at them past the traps, so they know how to print.
import { NODE_INSPECT } from '../platform/host';
import { shielded } from '../platform/shield';
import { mockRegistry } from '../values/mock-registry';

export const CHAI_INSPECT = Symbol.for('chai/inspect');

function nameOfMock(this: object): string {
  return shielded(() => mockRegistry.get(this)?.name ?? 'mock');
}

const PRINTING: PropertyDescriptorMap = Object.fromEntries(
  ['toString', NODE_INSPECT, CHAI_INSPECT].map((key) => [
    key,
    { value: nameOfMock, writable: true, configurable: true },
  ]),
);

const OF_OBJECTS: object = Object.create(Object.prototype, PRINTING);
const OF_FUNCTIONS: object = Object.create(Function.prototype, PRINTING);
const ofClasses = new WeakMap<object, object>();

export function objectTarget(prototype: object | undefined): object {
  if (!prototype) return Object.create(OF_OBJECTS);
  if (!ofClasses.has(prototype)) ofClasses.set(prototype, Object.create(prototype, PRINTING));
  return Object.create(ofClasses.get(prototype) as object);
}

export function functionTarget(): object {
  // biome-ignore lint/complexity/useArrowFunction: an arrow can't be called with `new`.
  return Object.setPrototypeOf(function () {}, OF_FUNCTIONS);
}
