// Restoring another library's spy overwrites its member, whatever has been put there since.
import { override } from '../platform/override';
import { announcing, type Member } from '../tree/mocker';
import { relays } from '../tree/node-relays';
import { mockRegistry } from '../values/mock-registry';
import { fieldOf } from '../values/types';

type Undo = () => void;

/** For each family of mock functions: the methods that restore one, if it is of that family. */
const RESTORERS: ((fn: object) => false | Member[])[] = [
  (object) =>
    fieldOf(object, '_isMockFunction') === true &&
    ['mockRestore', Symbol.dispose].map((key) => ({ object, key })),
  (object) => Object.hasOwn(object, 'isSinonProxy') && [{ object, key: 'restore' }],
  (fn) => {
    const object = fieldOf(fn, 'mock') as object;
    return relays.has(object) && [{ object, key: 'restore' }];
  },
];

/** Runs a step each time that a function has been restored by itself, or by sinon. */
export function afterRestore(fn: object, step: () => void): Undo[] {
  if (mockRegistry.has(fn)) return [];
  const wrapped = RESTORERS.flatMap((find) => find(fn) || []).flatMap(({ object, key }) => {
    const control: unknown = Reflect.get(object, key);
    if (typeof control !== 'function') return [];
    return [override(object, key, { value: announcing(control as () => void, [() => step]) })];
  });
  return [...wrapped, ...afterFakeRestore(fn, step)];
}

/** A sinon fake has no `restore`. Given one, its sandbox calls that once it has undone each `replace`. */
export function afterFakeRestore(fn: object, step: () => void): Undo[] {
  if (!Object.hasOwn(fn, 'isSinonProxy') || 'restore' in fn) return [];
  return [override(fn, 'restore', { value: announcing(() => {}, [() => step]) })];
}
