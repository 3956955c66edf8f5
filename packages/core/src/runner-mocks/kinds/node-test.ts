// `mock.fn` and `mock.method` of node:test. The tap is the relay that each has had since it was made.
import { type NodeContext, type Relay, relays } from '../../tree/node-relays';
import type { Kind } from './kind';

interface NodeFunction {
  readonly name: string;
  readonly mock: NodeContext;
}

const relayOf = (fn: NodeFunction) => relays.get(fn.mock) as Relay;

/** A call that went past the relay has a gap there. */
const relayedCalls = (fn: NodeFunction) =>
  Array.from({ length: fn.mock.callCount() }, (_, index) => relayOf(fn).calls[index]);

export const NODE_TEST: Kind<NodeFunction> = {
  recognizes: (fn) => relays.has(fn.mock as object),
  nameOf: ({ name }) => (name === '' || name === 'original' ? 'mock.fn()' : name),
  behaves: () => true,
  callsOf: (fn) => relayedCalls(fn).map((call) => call?.args ?? []),
  ordersOf: (fn) => relayedCalls(fn).map((call) => call?.order ?? 0),
  outcomeOf({ mock }, index) {
    const { error, result } = mock.calls[index] ?? {};
    return error === undefined ? { outcome: 'return', result } : { outcome: 'throw', result: error };
  },
  tap(fn, judge) {
    relayOf(fn).judge = judge;
    return () => {
      relayOf(fn).judge = undefined;
    };
  },
  controlsOf: ({ mock }) => ['resetCalls', 'restore'].map((key) => ({ object: mock, key })),
};
