// Notices an assertion that fails inside a user's own action, which the code under test might catch.
import { shared } from '../platform/shared';
import { apply, flags, shielded } from '../platform/shield';
import { mockRegistry } from '../values/mock-registry';
import { attempt, isObject } from '../values/types';
import type { AnyAction } from './action';

/** How each library's failed assertion is known. */
const ASSERTIONS: ((error: Partial<Record<string, unknown>>) => boolean)[] = [
  // Node's, Chai's and Vitest's. Sinon's.
  ({ name }) => name === 'AssertionError' || name === 'AssertError',
  // Jest's, and the matchers that Vitest shares with it.
  (error) => 'matcherResult' in error || /^Jest(Assertion|Extend)Error$/.test(error.constructor?.name),
  // Bun's and Jest's asynchronous ones, maybe in colour.
  ({ message }) => typeof message === 'string' && /^(\W\[[\d;]+m)*expect\((\W\[[\d;]+m)*\w/.test(message),
];

export function isAssertionError(error: unknown): error is Error {
  return (
    isObject(error) &&
    attempt(() => !mockRegistry.has(error) && ASSERTIONS.some((test) => test(error as never))) === true
  );
}

/** Our actions that run other code. What that throws is none of their assertions. */
const relays = shared('relays', () => new WeakSet<object>());

export function relay<A extends object>(action: A): A {
  shielded(() => relays.add(action));
  return action;
}

const { toString: sourceOf } = Function.prototype;

/** Whether an action's body calls nothing, like those of `returns` and `throws`. It then asserts nothing either. */
export function isInert(action: AnyAction): boolean {
  return !/(=>|\{)[\s\S]*(\(|\.should\b|\[native code\])/.test(sourceOf.call(action));
}

/** Reading an action's source takes longer than all the rest of a call. */
const asserting = new WeakMap<AnyAction, boolean>();

function mayAssert(action: AnyAction): boolean {
  let may = asserting.get(action);
  if (may === undefined) {
    may = !relays.has(action) && !isInert(action);
    asserting.set(action, may);
  }
  return may;
}

/** The same promise for the same promise, since code may tell by identity that two calls share their work. */
const followers = new WeakMap<object, Promise<unknown>>();

/** Who is told of a failed assertion. */
export interface Witness {
  witness(error: Error): void;
}

/** Calls an action. Watching its promise would mark a rejection as handled, so the caller gets a following one. */
export function runAction(
  action: AnyAction,
  self: unknown,
  args: unknown[],
  call: Witness | undefined,
): unknown {
  let result: unknown;
  try {
    result = apply(action, self, args);
  } catch (error) {
    if (call) notice(error, action, call);
    throw error;
  }
  return call && typeof result === 'object' && result !== null && isBarePromise(result)
    ? follow(result, action, call)
    : result;
}

function notice(error: unknown, action: AnyAction, call: Witness): void {
  shielded(() => isAssertionError(error) && mayAssert(action) && call.witness(error));
}

const { getOwnPropertyDescriptor, getPrototypeOf, keys } = Object;
const [OF_OBJECTS, OF_ARRAYS] = [Object.prototype, Array.prototype];

/** A library's own kind of promise, or one with more members, would lose them by being followed. */
function isBarePromise(result: object): result is Promise<unknown> {
  const wasShielded = flags.shielded;
  flags.shielded = true;
  try {
    const prototype = getPrototypeOf(result);
    if (prototype === OF_OBJECTS || prototype === OF_ARRAYS) return false;
    return (
      getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value === 'Promise' &&
      keys(result).length === 0
    );
  } catch {
    return false;
  } finally {
    flags.shielded = wasShielded;
  }
}

function follow(result: Promise<unknown>, action: AnyAction, call: Witness): unknown {
  return shielded(() => {
    if (!mayAssert(action)) return result;
    const follower =
      followers.get(result) ??
      result.catch((error: unknown) => {
        shielded(() => isAssertionError(error) && call.witness(error));
        throw error;
      });
    followers.set(result, follower);
    return follower;
  });
}
