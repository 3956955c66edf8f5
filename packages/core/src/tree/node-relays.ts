// A mock of node:test keeps its implementation in a private field, where no tap can get in front of it. So from
// its creation on, each implementation is handed over inside a relay, which is idle until there is a rule.

import { override } from '../platform/override';
import { shared, tick } from '../platform/shared';
import { apply, construct } from '../platform/shield';
import type { Behaviour, Judge } from './arrival';

export interface NodeContext {
  readonly calls: { readonly error: unknown; readonly result: unknown }[];
  callCount(): number;
  mockImplementation(implementation: Behaviour): void;
  mockImplementationOnce(implementation: Behaviour, index?: number): void;
  restore(): void;
}

export interface Relay {
  judge: Judge | undefined;
  /** In step with the context's `calls`, which have no numbers, and copies of the arguments. */
  readonly calls: { readonly args: unknown[]; readonly order: number }[];
}

export const relays = shared('nodeMockRelays', () => new WeakMap<object, Relay>());

function relayed(implementation: unknown, context: NodeContext, relay: Relay): Behaviour {
  function run(self: unknown, args: unknown[], newTarget: object | undefined, own: Behaviour): unknown {
    const order = tick();
    try {
      return relay.judge ? relay.judge({ self, args, newTarget, own }) : apply(own, self, args);
    } finally {
      relay.calls[context.callCount()] = { args, order };
    }
  }
  // Node has its own words for what is no function.
  if (typeof implementation !== 'function') return implementation as Behaviour;
  return new Proxy(implementation as Behaviour, {
    apply: (own, self, args) => run(self, args, undefined, own),
    construct: (own, args, type) =>
      run(Object.create(type.prototype), args, type, (...given) => construct(own, given, type)) as object,
  });
}

/** Gives a new mock its relay. The result is what puts the relay back after Node has restored `original`. */
function attach(context: NodeContext, implementation: unknown, original: unknown): () => void {
  const relay: Relay = { judge: undefined, calls: [] };
  relays.set(context, relay);
  for (const key of ['mockImplementation', 'mockImplementationOnce'] as const) {
    const set = context[key];
    const value = (given: unknown, index?: number) =>
      apply(set, context, [relayed(given, context, relay), index]);
    override(context, key, { value });
  }
  context.mockImplementation(implementation as Behaviour);
  const mend = () => void (original && context.mockImplementation(original as Behaviour));
  after(context, 'restore', mend);
  return mend;
}

function after(
  object: object,
  key: string,
  step: (self: object, args: unknown[], result: never) => void,
): void {
  const value = new Proxy(Reflect.get(object, key), {
    apply(method, self, args) {
      const result = apply(method, self, args);
      step(self, args, result as never);
      return result;
    },
  });
  override(object, key, { value });
}

/** Unlike an arrow function, it works with `new`. */
function nothing(): void {}

const isFunction = (value: unknown) => typeof value === 'function';

/** `prototype` is that of `mock` and of each test's `t.mock`. */
export function relayMocks(prototype: object): void {
  const mends = new WeakMap<object, (() => void)[]>();
  after(prototype, 'fn', (tracker, args, { mock }: { mock: NodeContext }) => {
    const original = isFunction(args[0]) ? args[0] : nothing;
    const mend = attach(mock, isFunction(args[1]) ? args[1] : original, original);
    if (!mends.get(tracker)?.push(mend)) mends.set(tracker, [mend]);
  });
  after(prototype, 'restoreAll', (tracker) => {
    for (const mend of mends.get(tracker) ?? []) mend();
  });
  after(prototype, 'reset', (tracker) => mends.delete(tracker));

  const value = new Proxy(Reflect.get(prototype, 'method'), {
    apply(method, tracker, args) {
      const [object, key, given] = args;
      const original = descriptorOf(object, key)?.value;
      const made = apply(method, tracker, args) as { mock: NodeContext };
      const implementation = isFunction(given) ? given : original;
      if (isFunction(implementation)) attach(made.mock, implementation, undefined);
      return made;
    },
  });
  override(prototype, 'method', { value });
}

/** A member's descriptor, own or inherited. */
export function descriptorOf(object: unknown, key: unknown): PropertyDescriptor | undefined {
  if (object === null || object === undefined) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, key as PropertyKey) ??
    descriptorOf(Object.getPrototypeOf(object), key)
  );
}
