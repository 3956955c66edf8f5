import type { AnyAction } from '../actions/action';
import type { MockNode } from '../calls/node';
import { shared } from '../platform/shared';
import type { Arrival } from '../tree/arrival';
import { type Member, mocker } from '../tree/mocker';
import { attempt } from '../values/types';
import { kindOf } from './kinds';
import type { Kind } from './kinds/kind';
import type { Marks } from './marks';

/** The node of a runner's mock function, as those that keep watch for it know it. */
export interface Adopted extends MockNode {
  readonly face: object;
  readonly kind: Kind;
  /** The calls that it has judged, by the arrays of their arguments. */
  readonly judged: Marks<unknown[]>;
  judge(arrival: Arrival): unknown;
}

/** The node of each function. What takes a function's place in a member shares it, while that has rules. */
export const adopted = shared('adopted', () => new WeakMap<object, Adopted>());

/** The member whose place a spy or stub took, where that is known. */
export function originOf(fn: object, kind: Kind): Member | undefined {
  return kind.memberOf?.(fn) ?? mocker.members.get(fn);
}

/** The real function behind a spy or stub, where that is known. One that was a mock already has none. */
export function originalOf(fn: object, kind: Kind): AnyAction | undefined {
  const { value, get } = mocker.originals.get(fn) ?? {};
  const original =
    kind.originalOf?.(fn) ?? (get ? attempt(() => get.call(originOf(fn, kind)?.object)) : value);
  if (typeof original !== 'function' || original === fn) return undefined;
  const older = kindOf(original);
  if (older) return originalOf(original, older);
  return adopted.has(original) ? undefined : (original as AnyAction);
}
