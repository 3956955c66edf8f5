import * as misuse from '../messages/misuse';
import { shared } from '../platform/shared';
import { shielded } from '../platform/shield';
import { print } from '../values/print';
import { rejectFactory } from '../values/template';

/**
 * What a mock does when the function `F` is called. Any function with a fitting signature is one.
 *
 * @example
 * const echo: Action<Translator['translate']> = (text) => text;
 */
export type Action<F> = F extends (this: infer This, ...args: infer A) => infer R
  ? (this: This, ...args: A) => R
  : never;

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
