// `vi.fn`, `vi.spyOn` and automocks in Vitest 3, which builds them on tinyspy. Each call is recorded, and then
// handed to the `impl` of tinyspy's state. That is the tap.
import type { AnyAction } from '../../actions/action';
import { override } from '../../platform/override';
import { apply, construct, shielded } from '../../platform/shield';
import type { Judge } from '../../tree/arrival';
import { isObject } from '../../values/types';
import { type JestStyleFunction, type JestStyleRecord, jestStyle, lastOf } from './jest-style';
import type { Kind } from './kind';

const TINYSPY: unique symbol = Symbol.for('tinyspy:spy');

interface Settings {
  implementation: AnyAction | undefined;
  onceImplementations: AnyAction[];
  implementationChangedTemporarily: boolean;
}

interface TinyFunction extends JestStyleFunction<JestStyleRecord & { _state(next?: Settings): Settings }> {
  readonly [TINYSPY]: { impl: AnyAction; getOriginal(): AnyAction | undefined };
}

const { shift } = Array.prototype;
const { then } = Promise.prototype;

/**
 * Each instance of an automocked class has methods of its own that call the prototype's, but take from its `Once`
 * queue first. So only the tap may take from that queue, or from the one that follows it after a reset.
 */
function reserveQueue({ mock }: TinyFunction): () => void {
  const { _state } = mock;
  const undoing: (() => void)[] = [];
  function reserving(next?: Settings): Settings {
    const settings = _state(next);
    const queue = settings.onceImplementations;
    if (queue.shift === shift) undoing.push(override(queue, 'shift', { value: () => undefined }));
    return settings;
  }
  undoing.push(override(mock, '_state', { value: reserving }));
  reserving();
  return () => {
    for (const undo of undoing) undo();
  };
}

/** Such a method subscribes to the result as well. To an `.awaited()` rule, that must not look like the caller. */
function hideSecondSubscriber(fn: TinyFunction, self: unknown, result: unknown): void {
  if (!(result instanceof Promise) || result.then === then || !isObject(self)) return;
  const isForwarded = Object.values(Object.getOwnPropertyDescriptors(self)).some(
    ({ value }) =>
      typeof value === 'function' && Object.hasOwn(value, TINYSPY) && value.getMockImplementation() === fn,
  );
  if (!isForwarded) return;
  const undo = override(result, 'then', {
    value(...handlers: unknown[]) {
      undo();
      return apply(then, result, handlers);
    },
  });
}

function tap(fn: TinyFunction, judge: Judge): () => void {
  const { mock, [TINYSPY]: state } = fn;
  let { impl } = state;

  function own(this: unknown, ...args: unknown[]): unknown {
    const implementation = fn.getMockImplementation() ?? state.getOriginal();
    const { onceImplementations, implementationChangedTemporarily } = mock._state();
    if (!implementationChangedTemporarily) apply(shift, onceImplementations, []);
    return implementation && apply(implementation, this, args);
  }

  /** Vitest's own `impl` adds to the record, so it runs in any case. */
  function front(this: unknown, ...given: unknown[]): unknown {
    const [args, settings] = [lastOf(mock.calls) as unknown[], mock._state()];
    function implementation(this: unknown): unknown {
      mock._state(settings);
      const result = judge({ self: this, args, newTarget: undefined, own });
      shielded(() => hideSecondSubscriber(fn, this, result));
      return result;
    }
    mock._state({ ...settings, implementation, implementationChangedTemporarily: true });
    return new.target ? construct(impl, given, new.target) : apply(impl, this, given);
  }

  const freeQueue = reserveQueue(fn);
  const undo = override(state, 'impl', {
    get: () => front,
    set(next: AnyAction) {
      impl = next;
    },
  });
  return () => {
    freeQueue();
    undo();
    state.impl = impl;
  };
}

export const VITEST_3: Kind<TinyFunction> = {
  ...jestStyle('vi.fn()'),
  recognizes: (fn) => Object.hasOwn(fn, TINYSPY) && Object.hasOwn(fn, 'mock'),
  tap,
  watchesPromises: true,
};
