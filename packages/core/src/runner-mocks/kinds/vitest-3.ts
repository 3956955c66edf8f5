// `vi.fn`, `vi.spyOn` and automocks in Vitest 3, which builds them on tinyspy. Each call is recorded, and then
// handed to the `impl` of tinyspy's state. That is the tap.
import type { AnyAction } from '../../actions/action';
import { apply, construct } from '../../platform/shield';
import { override } from '../override';
import { type JestStyleFunction, type JestStyleRecord, jestStyle, lastOf } from './jest-style';
import type { Judge, Kind } from './kind';

const TINYSPY: unique symbol = Symbol.for('tinyspy:spy');

interface Settings {
  implementation: AnyAction | undefined;
  onceImplementations: AnyAction[];
  implementationChangedTemporarily: boolean;
}

interface TinyFunction extends JestStyleFunction<JestStyleRecord & { _state(next?: Settings): Settings }> {
  readonly [TINYSPY]: { impl: AnyAction; getOriginal(): AnyAction | undefined };
}

function tap(fn: TinyFunction, judge: Judge): () => void {
  const { mock, [TINYSPY]: state } = fn;
  let { impl } = state;

  function own(this: unknown, ...args: unknown[]): unknown {
    const implementation = fn.getMockImplementation() ?? state.getOriginal();
    const { onceImplementations, implementationChangedTemporarily } = mock._state();
    if (!implementationChangedTemporarily) onceImplementations.shift();
    return implementation && apply(implementation, this, args);
  }

  /** Vitest's own `impl` adds to the record, so it runs in any case. */
  function front(this: unknown, ...given: unknown[]): unknown {
    const [args, settings] = [lastOf(mock.calls) as unknown[], mock._state()];
    function implementation(this: unknown): unknown {
      mock._state(settings);
      return judge({ self: this, args, newTarget: undefined, own });
    }
    mock._state({ ...settings, implementation, implementationChangedTemporarily: true });
    return new.target ? construct(impl, given, new.target) : apply(impl, this, given);
  }

  const undo = override(state, 'impl', {
    get: () => front,
    set(next: AnyAction) {
      impl = next;
    },
  });
  return () => {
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
