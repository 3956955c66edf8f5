// Some of what a runner does to its mock functions can't be seen from any of them, so its plugin lets us watch.
import { clearRunnerView } from '../calls/clearing';
import { shared } from '../platform/shared';
import { apply, shielded } from '../platform/shield';
import { demand } from '../values/demand';
import type { Member } from './kinds/kind';
import { relayMocks } from './relays';

/** Told before a runner empties records or swaps members. What it returns is called afterwards. */
export type Listener = () => () => void;

export const mocker = shared('mocker', () => ({
  listeners: new Set<Listener>(),
  /** The member that each result of `spyOn` has replaced. */
  members: new WeakMap<object, Member>(),
  watched: new WeakSet<object>(),
}));

type Control = (...args: unknown[]) => unknown;
type Effect = (args: unknown[], result: unknown) => void;

/** The same function, with listeners told of each call. */
export function announcing(control: Control, listeners: Iterable<Listener>, effect?: Effect): Control {
  return new Proxy(control, {
    apply(_, self, args) {
      const afterwards = shielded(() => [...listeners].map((listener) => listener()));
      try {
        const result = apply(control, self, args);
        shielded(() => effect?.(args, result));
        return result;
      } finally {
        shielded(() => {
          for (const step of afterwards) step();
        });
      }
    },
  });
}

/** With a third argument, `spyOn` replaces a getter or a setter. */
function noteSpy([object, key, access]: unknown[], spy: unknown): void {
  if (access === undefined) mocker.members.set(spy as object, { object, key } as Member);
}

const noteMethod: Effect = ([object, key], spy) => noteSpy([object, key], spy);

const CONTROLS: Record<string, Effect | undefined> = {
  spyOn: noteSpy,
  clearAllMocks: clearRunnerView,
  resetAllMocks: clearRunnerView,
  restoreAllMocks: undefined,
  // Bun's `mock`.
  restore: undefined,
  // node:test.
  method: noteMethod,
  restoreAll: undefined,
};

/**
 * Lets the core follow what a runner does to all of its mock functions at once. Rules then outlive
 * `restoreAllMocks()`, and `clearAllMocks()` covers our mocks too. Call it before any test file loads.
 *
 * @example
 * watchMocker(vi);
 */
export function watchMocker(api: object): void {
  const controls = api as Record<string, unknown>;
  const names = Object.keys(CONTROLS).filter((name) => typeof controls?.[name] === 'function');
  demand(
    names.length > 0,
    'watchMocker()',
    "the object that controls a runner's mocks",
    api,
    'watchMocker(vi)',
  );
  if (mocker.watched.has(api)) return;
  mocker.watched.add(api);
  if (names.includes('method')) relayMocks(api);
  for (const name of names)
    controls[name] = announcing(controls[name] as Control, mocker.listeners, CONTROLS[name]);
}
