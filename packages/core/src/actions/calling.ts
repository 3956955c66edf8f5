import { apply, shielded } from '../platform/shield';
import { demandCount } from '../values/demand';
import * as misuse from '../wording/misuse';
import { type ActiveCall, type AnyAction, active, argumentAt } from './action';
import { relay } from './assertions';

type Callback<A extends unknown[], I extends number> = unknown extends A[I]
  ? (...args: unknown[]) => unknown
  : Extract<A[I], (...args: never[]) => unknown>;

/**
 * Calls the function that the caller passed at a position, and returns its result.
 *
 * @example
 * expectCall(files).read('a.txt', _).willOnce(invokeArgument(1, null, 'text'));
 */
export function invokeArgument<A extends unknown[], I extends number>(
  index: I,
  ...args: NoInfer<Parameters<Callback<A, I>>>
): (...args: A) => NoInfer<ReturnType<Callback<A, I>>> {
  demandCount('invokeArgument', index, "0, 'done'");
  return relay((...given) => {
    const callback = argumentAt<AnyAction>(
      'invokeArgument',
      given,
      index,
      'a function',
      (value) => typeof value === 'function',
    );
    return apply(callback, undefined, args) as ReturnType<Callback<A, I>>;
  });
}

/** Typed `never` because the result is the mocked function's own, whatever that is. */
function handOn(name: string, to: keyof ActiveCall): () => never {
  return relay(function (this: unknown, ...args: unknown[]) {
    if (!active.call) throw shielded(() => misuse.outsideAction(name));
    return active.call[to](this, args) as never;
  });
}

/**
 * Runs the default action: the newest matching `onCall`, or else what the mock does without one.
 * Inside an `onCall`, it goes straight to the latter.
 *
 * @example
 * expectCall(repo).save(_).willOnce(doAll(saveArg(0, saved), doDefault()));
 */
export function doDefault(): () => never {
  return handOn('doDefault', 'runDefault');
}
export declare namespace doDefault {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}

/**
 * Calls the real member, past any `onCall`: the one spied on, the delegate's, or the mocked class's.
 *
 * @example
 * expectCall(spy(cache, 'get')).get(_).willOnce(returns(undefined)).willRepeatedly(callReal());
 */
export function callReal(): () => never {
  return handOn('callReal', 'runReal');
}
export declare namespace callReal {
  /** @hidden For the type checker only: see `ActionFor`. */
  const mustBeCalled: true;
}
