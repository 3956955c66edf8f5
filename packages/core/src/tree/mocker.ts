// Some of what a runner does to its mock functions can't be seen from any of them, so its plugin lets us watch.

import { shared } from '../platform/shared';
import { apply, shielded } from '../platform/shield';
import { clearRunnerView } from './clearing';
import { originScope } from './context';
import { demand } from './engine';
import { descriptorOf, relayMocks } from './node-relays';
import { type Scope, survey } from './scope';

export interface Member {
  readonly object: object;
  readonly key: PropertyKey;
}

/** Told before a runner empties records or swaps members. What it returns is called afterwards. */
export type Listener = () => () => void;

export const mocker = shared('mocker', () => ({
  listeners: new Set<Listener>(),
  /** These hear only of the restoring of all spies. */
  restoring: new Set<Listener>(),
  /** What each result of `spyOn` has replaced. */
  originals: new WeakMap<object, PropertyDescriptor | undefined>(),
  /** The member that each result of `spyOn` has replaced. */
  members: new WeakMap<object, Member>(),
  /** The keys that `spyOn` has replaced on each object. It may have left a getter there. */
  keys: new WeakMap<object, Set<unknown>>(),
  /** The scope in which each function was made. */
  births: new WeakMap<object, Scope>(),
  watched: new WeakSet<object>(),
  /** Jest's numbers for the latest unbroken run of calls that were all one scope's. */
  run: { scope: undefined as Scope | undefined, first: 0, last: 0 },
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

function noteBirth(_args: unknown[], made: unknown): void {
  if (!mocker.births.has(made as object)) mocker.births.set(made as object, originScope());
}

/** For a member that holds a mock function already, the result may be that one, with all its calls. */
function noteSpy([object, key]: unknown[], spy: unknown): void {
  const fn = spy as { mock: { calls: unknown[] } };
  if (!Object.hasOwn(fn, 'mock') || fn.mock.calls.length === 0) noteBirth([], fn);
  mocker.members.set(fn, { object, key } as Member);
  mocker.keys.set(object as object, (mocker.keys.get(object as object) ?? new Set()).add(key));
}

function notingOriginals(spyOn: Control): Control {
  return new Proxy(spyOn, {
    apply(_, self, args) {
      const original = shielded(() => descriptorOf(args[0], args[1]));
      const spy = apply(spyOn, self, args) as object;
      // A third argument that is a word names a getter or a setter.
      if (typeof args[2] !== 'string')
        shielded(() => mocker.originals.has(spy) || mocker.originals.set(spy, original));
      return spy;
    },
  });
}

/** Jest's mocks keep earlier tests' calls, but one counter numbers them all. It runs with spies in force. */
function followCounter(controls: Record<string, unknown>): void {
  const { run } = mocker;
  let next = controls._invocationCallCounter as number;
  if (typeof next !== 'number') return;
  Object.defineProperty(controls, '_invocationCallCounter', {
    get: () => next,
    set(value: number) {
      const { sole } = survey;
      if (sole) {
        if (run.scope !== sole || run.last !== next - 1) run.first = next;
        run.scope = sole;
        run.last = next;
      }
      next = value;
    },
  });
}

const CONTROLS: Record<string, Effect | undefined> = {
  // With a third argument, it replaces a getter or a setter.
  spyOn: (args, spy) => args[2] === undefined && noteSpy(args, spy),
  clearAllMocks: clearRunnerView,
  resetAllMocks: clearRunnerView,
  restoreAllMocks: undefined,
  // Bun's `mock`.
  restore: undefined,
  // node:test.
  method: noteSpy,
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
  if (typeof controls.fn === 'function') controls.fn = announcing(controls.fn as Control, [], noteBirth);
  followCounter(controls);
  for (const name of names) {
    let control = controls[name] as Control;
    if (name === 'spyOn' || name === 'method') control = notingOriginals(control);
    if (name.startsWith('restore')) control = announcing(control, mocker.restoring);
    controls[name] = announcing(control, mocker.listeners, CONTROLS[name]);
  }
}
