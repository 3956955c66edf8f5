// Sinon's stubs, spies and fakes. Each call goes to `invoke` along with the function that answers it, which is
// where `withArgs` and `onCall` are looked up. The tap passes another function in its place.
import type { AnyAction } from '../../actions/action';
import { override } from '../../platform/override';
import { apply, construct } from '../../platform/shield';
import type { Judge } from '../../tree/arrival';
import type { Kind } from './kind';

interface SinonFunction {
  readonly displayName: string;
  readonly args: unknown[][];
  readonly callIds: number[];
  readonly returnValues: unknown[];
  readonly exceptions: unknown[];
  /** Only a stub has these. */
  readonly defaultBehavior?: object | null;
  readonly behaviors?: object[];
  readonly fakes?: object[];
  readonly rootObj?: object;
  readonly propName?: PropertyKey;
  readonly wrappedMethod?: unknown;
  invoke(answer: AnyAction, self: unknown, args: unknown[]): unknown;
}

function tap(fn: SinonFunction, judge: Judge): () => void {
  const { invoke } = fn;
  return override(fn, 'invoke', {
    value(answer: AnyAction, self: unknown, args: unknown[]) {
      const construction: AnyAction = (...given) => construct(answer, given);
      function front(): unknown {
        return judge({ self, args, newTarget: new.target && fn, own: new.target ? construction : answer });
      }
      return apply(invoke, fn, [front, self, args]);
    },
  });
}

export const SINON: Kind<SinonFunction> = {
  recognizes: (fn) => Object.hasOwn(fn, 'isSinonProxy'),
  nameOf: (fn) => fn.displayName,
  behaves: ({ defaultBehavior, behaviors = [], fakes = [] }) =>
    defaultBehavior !== null || behaviors.length + fakes.length > 0,
  callsOf: (fn) => fn.args,
  ordersOf: (fn) => fn.callIds,
  outcomeOf({ returnValues, exceptions }, index) {
    if (exceptions[index] !== undefined) return { outcome: 'throw', result: exceptions[index] };
    return { outcome: index < returnValues.length ? 'return' : 'incomplete', result: returnValues[index] };
  },
  tap,
  controlsOf: (object) => ['resetHistory', 'restore'].map((key) => ({ object, key })),
  memberOf: ({ rootObj, propName }) =>
    rootObj && propName !== undefined ? { object: rootObj, key: propName } : undefined,
  originalOf: (fn) => fn.wrappedMethod,
  links: ['parent', 'wrappedMethod'],
};
