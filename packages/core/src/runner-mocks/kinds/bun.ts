// Bun's `mock` and `spyOn`. They are native, and run nothing of ours but an implementation. So the tap is a
// `Once` implementation that queues itself again, with the user's later ones held back behind it. One that was
// queued before the rule comes first, and its call is reported as an escape.
import type { AnyAction } from '../../actions/action';
import { override } from '../../platform/override';
import { apply } from '../../platform/shield';
import type { Judge } from '../../tree/arrival';
import { announcing, type Listener, mocker } from '../../tree/mocker';
import { type JestStyleFunction, jestStyle, lastOf } from './jest-style';
import type { Kind } from './kind';

interface BunFunction extends JestStyleFunction {
  mockImplementationOnce(implementation: AnyAction): unknown;
}

const ONCE: Record<string, (given: never) => AnyAction> = {
  mockImplementationOnce: (implementation: AnyAction) => implementation,
  mockReturnValueOnce: (value) => () => value,
  mockResolvedValueOnce: (value) => () => Promise.resolve(value),
  mockRejectedValueOnce: (error) => () => Promise.reject(error),
  mockThrowOnce: (error) => () => {
    throw error;
  },
};

const RESETS = ['mockReset', 'mockRestore', Symbol.dispose];

function callOffRecord(fn: BunFunction, self: unknown, args: unknown[]): unknown {
  const lists = Object.values(fn.mock).filter(Array.isArray);
  const lengths = lists.map(({ length }) => length);
  try {
    return apply(fn, self, args);
  } finally {
    for (const [index, list] of lists.entries()) list.splice(lengths[index] as number, 1);
  }
}

function tap(fn: BunFunction, judge: Judge): () => void {
  const { mockImplementationOnce, withImplementation } = fn;
  let held: AnyAction[] = [];
  let state: 'live' | 'leaving' | 'gone' = 'live';
  const queue = (implementation: AnyAction) => apply(mockImplementationOnce, fn, [implementation]);
  const isNext = () => fn.getMockImplementation() === next;
  const answer = (self: unknown, own: AnyAction) =>
    judge({ self, args: lastOf(fn.mock.calls) as unknown[], newTarget: undefined, own });

  function next(this: unknown, ...args: unknown[]): unknown {
    if (state !== 'live') return state === 'gone' ? callOffRecord(fn, this, args) : undefined;
    // Bun shows no implementation for a fixed result, and asking for that runs no code.
    const implementation = fn.getMockImplementation();
    const fixed = implementation ? undefined : callOffRecord(fn, this, args);
    queue(next);
    return answer(this, function (this: unknown, ...given) {
      const own = held.shift() ?? implementation;
      return own ? apply(own, this, given) : fixed;
    });
  }

  const mendAfterReset: Listener = () => {
    const wasNext = isNext();
    return () => {
      if (!wasNext || isNext()) return;
      held = [];
      queue(next);
    };
  };

  const replace = (key: PropertyKey, value: unknown) => (key in fn ? [override(fn, key, { value })] : []);
  const undoing = [
    ...Object.entries(ONCE).flatMap(([key, toImplementation]) =>
      replace(key, (given: never) => held.push(toImplementation(given)) && fn),
    ),
    ...RESETS.flatMap((key) => replace(key, key in fn && announcing(Reflect.get(fn, key), [mendAfterReset]))),
    ...replace('withImplementation', (own: AnyAction, during: () => unknown) => {
      function judged(this: unknown, ...args: unknown[]): unknown {
        return state === 'live' ? answer(this, own) : apply(own, this, args);
      }
      return apply(withImplementation, fn, [judged, during]);
    }),
  ];
  mocker.listeners.add(mendAfterReset);
  queue(next);

  return () => {
    mocker.listeners.delete(mendAfterReset);
    for (const undo of undoing) undo();
    state = 'leaving';
    if (isNext()) callOffRecord(fn, undefined, []);
    state = 'gone';
    for (const implementation of held) queue(implementation);
  };
}

export const BUN: Kind<BunFunction> = {
  ...jestStyle('mock()'),
  recognizes: (fn) => fn._isMockFunction === true && fn[Symbol.toStringTag] === 'Mock',
  tap,
};
