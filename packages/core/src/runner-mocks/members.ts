// What an object holds, as far as that can be read without running its code.
import { type Member, mocker } from '../tree/mocker';
import { declaredIn, ownChain } from '../values/declared';
import { mockRegistry } from '../values/mock-registry';
import { isModule } from '../values/modules';
import { fieldOf, isObject, typeOf } from '../values/types';
import { adopted } from './adopted';
import { kindOf } from './kinds';

export function* membersOf(object: object): Generator<[PropertyKey, unknown]> {
  const skipped = new Set<PropertyKey>(['constructor', ...(kindOf(object)?.links ?? [])]);
  for (const key of new Set([...ownChain(object)].flatMap((link) => Reflect.ownKeys(link))))
    if (!skipped.has(key)) yield [key, peek(object, key)];
}

export function peek(object: object, key: PropertyKey): unknown {
  const member = declaredIn(object, key);
  const isSafe = member?.get && (mocker.keys.get(object)?.has(key) || isModule(object));
  return isSafe ? fieldOf(object, key) : member?.value;
}

export const isMockFunction = (value: unknown) =>
  typeof value === 'function' &&
  (mockRegistry.has(value) || adopted.has(value) || kindOf(value) !== undefined);

/** What an automock is made of: mock functions, modules, plain objects, and instances and prototypes of mocked classes. */
function isGroup(value: unknown): value is object {
  if (!isObject(value) || mockRegistry.has(value)) return false;
  if (typeof value === 'function') return kindOf(value) !== undefined;
  if (isModule(value)) return true;
  return typeOf(value).form === 'plain' || kindOf(declaredIn(value, 'constructor')?.value) !== undefined;
}

/** Each mock function that an object holds at any depth, with its nearest member. Of a function: its statics. */
export function mockFunctionsIn(root: object): Map<unknown, Member> {
  const found = new Map<unknown, Member>();
  const groups = new Set([root]);
  for (const object of groups) {
    for (const [key, value] of membersOf(object)) {
      if (isMockFunction(value) && !found.has(value)) found.set(value, { object, key });
      // A function's other objects are the library's records of its calls.
      const isPart = typeof object !== 'function' || (key === 'prototype' && object !== root);
      if (isPart && root !== globalThis && isGroup(value)) groups.add(value);
    }
  }
  return found;
}
