// Asks a class instance how it shows itself.
import { NODE_INSPECT } from '../platform/host';
import { branded } from '../platform/shared';
import { apply } from '../platform/shield';
import { declaredIn } from './declared';
import { dialectOf, isForeignMock } from './foreign';
import { mockRegistry } from './mock-registry';
import { dropsPromise } from './promises';
import { attempt, isObject, ownValue, UNREAD } from './reading';
import { PATTERN } from './template';

const HOOKS = [NODE_INSPECT, 'toJSON', 'toString'];
const INSPECT_OPTIONS = { depth: 2, colors: false, breakLength: Number.POSITIVE_INFINITY, stylize: String };

/** The members that mark a lazy collection, whose hooks would run it to its end, if it has one. */
const LAZY_MARKS = ['@@__IMMUTABLE_SEQ__@@'];

/** A method that may be called unasked. A runner would count a call to its mock function. */
export function methodOf(value: object, key: PropertyKey): CallableFunction | undefined {
  const method = attempt(() => declaredIn(value, key)?.value);
  return typeof method === 'function' && !mockRegistry.has(method) && !isForeignMock(method)
    ? method
    : undefined;
}

/** A hook would make nonsense of a matcher in place of a field. */
function holdsMatcher(value: object): boolean {
  return Object.keys(value).some((key) => {
    const field = ownValue(value, key);
    return isObject(field) && !mockRegistry.has(field) && (branded(field, PATTERN) || dialectOf(field));
  });
}

/** Those whose hook is running, and may lead to a message of its own. */
const asked = new Set<object>();

/** The first useful answer of an instance's inspect hook, `toJSON` and `toString`: a text, or data. Call it muted. */
export function ownFormOf(value: object, inspect: (part: unknown) => string): string | object | undefined {
  for (const key of HOOKS) {
    const hook = methodOf(value, key);
    if (!hook) continue;
    if (asked.has(value) || holdsMatcher(value) || LAZY_MARKS.some((mark) => declaredIn(value, mark)))
      return undefined;
    asked.add(value);
    const args = key === NODE_INSPECT ? [INSPECT_OPTIONS.depth, { ...INSPECT_OPTIONS }, inspect] : [];
    const answer = attempt(() => {
      const result: unknown = apply(hook, value, args);
      return result === value || dropsPromise(result) ? undefined : result;
    });
    asked.delete(value);
    if (isObject(answer)) return answer;
    const text = answer === UNREAD ? '' : String(answer ?? '');
    if (text !== '' && !text.startsWith('[object ')) return text;
  }
  return undefined;
}
