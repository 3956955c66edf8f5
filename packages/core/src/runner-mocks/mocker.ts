// Some of what a runner does to its mock functions can't be seen from any of them, so plugins report it.
import { shared } from '../platform/shared';
import { apply } from '../platform/shield';
import type { Member } from './kinds/kind';

/** Told before a runner empties records or swaps members. What it returns is called afterwards. */
export type Listener = () => () => void;

export const mocker = shared('mocker', () => ({
  listeners: new Set<Listener>(),
  /** The member that each result of `spyOn` has replaced. */
  members: new WeakMap<object, Member>(),
  watched: new WeakSet<object>(),
}));

type Control = (...args: unknown[]) => unknown;

/** The same function, with listeners told of each call. */
export function announcing(control: Control, listeners: Iterable<Listener>): Control {
  return new Proxy(control, {
    apply(_, self, args) {
      const afterwards = [...listeners].map((listener) => listener());
      try {
        return apply(control, self, args);
      } finally {
        for (const step of afterwards) step();
      }
    },
  });
}
