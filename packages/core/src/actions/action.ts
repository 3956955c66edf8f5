import { shared } from '../platform/shared';
import { shielded } from '../platform/shield';
import { print } from '../values/print';
import { rejectFactory } from '../values/template';
import * as misuse from '../wording/misuse';

/**
 * What a mock does when the function `F` is called. Any function with a fitting signature is one.
 *
 * @example
 * const echo: Action<Translator['translate']> = (text) => text;
 */
export type Action<F> = F extends (this: infer This, ...args: infer A) => infer R
  ? ActionFor<This, Received<A>, R> | Narrowing<This, Received<A>, R>
  : F extends abstract new (
        ...args: infer A
      ) => infer R
    ? Action<(...args: A) => R>
    : never;

export type Thenable = { then(...args: never): unknown };
export type IsAsync<R> = unknown extends R ? false : [Extract<R, Thenable>] extends [never] ? false : true;

/** What awaiting it gives. It is read from `then` alone, since comparing whole promises is slow. */
export type Settled<R> = unknown extends R
  ? unknown
  : R extends { then(onValue: infer OnValue, ...rest: never): unknown }
    ? OnValue extends (value: infer V, ...rest: never) => unknown
      ? V
      : unknown extends OnValue
        ? unknown
        : never
    : never;

/** Arguments as an action or a predicate gets them: `unknown` in place of `any`. */
export type Received<A extends unknown[]> = { [I in keyof A]: unknown extends A[I] ? unknown : A[I] };

export type ActionFor<This, A extends unknown[], R> = {
  (this: This, ...args: A): R;
  /** @hidden Factories declare it, so that `willOnce(callReal)` fails where any result would do. */
  readonly mustBeCalled?: never;
};

/** Where a parameter is `unknown`, an action may say what it gets. A method's parameters allow that. */
type Narrowing<This, A extends unknown[], R> = unknown extends A[number]
  ? { action(this: This, ...args: A): R }['action'] & { readonly mustBeCalled?: never }
  : never;

// An action that is written inside a clause learns the `Wanted` result from there, and checks its value against
// that: a misspelt field is then found, and reported where it stands. Elsewhere the value's type `V` decides.
export type Given<Wanted, V> = unknown extends Wanted ? V : NoInfer<Wanted>;
export type Result<Wanted, V> = unknown extends Wanted ? NoInfer<V> : Wanted;

export type AnyAction = (this: unknown, ...args: unknown[]) => unknown;

/** The call whose action is running, for the actions that hand it on. */
export interface ActiveCall {
  runDefault(self: unknown, args: unknown[]): unknown;
  runReal(self: unknown, args: unknown[]): unknown;
}

export const active = shared('active', () => ({ call: undefined as ActiveCall | undefined }));

export function toAction(name: string, action: unknown): AnyAction {
  return shielded(() => {
    rejectFactory(action);
    if (typeof action !== 'function') throw misuse.notAnAction(name, print(action));
    return action as AnyAction;
  });
}

/** An argument of the running call, which must be of a kind that the action can work on. */
export function argumentAt<T>(
  name: string,
  args: unknown[],
  index: number,
  wanted: string,
  test: (value: unknown) => boolean,
): T {
  return shielded(() => {
    if (!test(args[index])) throw misuse.wrongCallArgument(name, index, wanted, print(args[index]));
    return args[index] as T;
  });
}
