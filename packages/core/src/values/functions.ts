// Tells an object's data from its machinery, so that messages can put the data first.
import { attempt, isObject, ownValue, typeOf, UNREAD } from './types';

const SAMPLE = 20;

const isFunction = (value: unknown) => typeof value === 'function' && typeOf(value).base === 'function';

/** How much of a field is functions, from 0 to 1. It looks one level into plain data, and runs no getter. */
export function shareOfFunctions(owner: object, key: PropertyKey): number {
  const share = attempt(() => {
    const field = ownValue(owner, key);
    if (!isObject(field) || isFunction(field)) return Number(isFunction(field));
    const { form } = typeOf(field);
    if (form !== 'plain' && form !== 'array') return 0;
    const keys =
      form === 'plain'
        ? Object.keys(field).slice(0, SAMPLE)
        : [...Array(Math.min((field as unknown[]).length, SAMPLE)).keys()];
    return keys.filter((inner) => isFunction(ownValue(field, inner))).length / (keys.length || 1);
  });
  return share === UNREAD ? 0 : share;
}
