// What Jest's mock functions have in common with those that are modelled on them.
import type { AnyAction } from '../../actions/action';
import type { Kind, Outcome } from './kind';

export interface JestStyleRecord {
  calls: unknown[][];
  contexts: unknown[];
  instances: unknown[];
  invocationCallOrder: number[];
  results: { type: Outcome['outcome']; value: unknown }[];
}

export interface JestStyleFunction<R = JestStyleRecord> extends AnyAction {
  readonly mock: R;
  getMockName(): string;
  getMockImplementation(): AnyAction | undefined;
  withImplementation(implementation: AnyAction, during: () => unknown): unknown;
}

/** What the libraries call a function that has no name. */
const NAMELESS = /^(\w+\.fn\(\)|mockConstructor|mockFunction|Mock|spy|)$/;

const CONTROLS = ['mockClear', 'mockRestore', Symbol.dispose];

export function jestStyle(nameless: string): Omit<Kind<JestStyleFunction>, 'recognizes' | 'tap'> {
  return {
    nameOf: (fn) => [fn.getMockName(), fn.name].find((name) => !NAMELESS.test(name)) ?? nameless,
    behaves: (fn) => fn.getMockImplementation() !== undefined,
    callsOf: (fn) => fn.mock.calls,
    ordersOf: (fn) => fn.mock.invocationCallOrder,
    outcomeOf({ mock }, index) {
      const { type = 'incomplete', value } = mock.results[index] ?? {};
      return { outcome: type, result: value };
    },
    isClearedWithAll: true,
    instancesOf: (fn) => fn.mock.instances,
    controlsOf: (object) => CONTROLS.map((key) => ({ object, key })),
  };
}

/** For code that runs with spies in force. */
export const lastOf = <T>(list: readonly T[]): T | undefined => list[list.length - 1];

const noticed = new WeakSet<object>();

/** Whether a call has just been recorded and not yet answered. It says so only once for each call. */
export function noticeCall({ results }: JestStyleRecord): boolean {
  const result = lastOf(results);
  if (result?.type !== 'incomplete' || noticed.has(result)) return false;
  noticed.add(result);
  return true;
}

/**
 * Makes `answer` the implementation for the call that is arriving, ahead of any `Once` value. The function has
 * all its own settings back before `answer` runs, or when the result is called.
 */
export function answerNext(fn: JestStyleFunction, answer: (self: unknown, newTarget?: object) => unknown) {
  let restore: (() => void) | undefined;
  function giveBack(): void {
    restore?.();
    restore = undefined;
  }
  function implementation(this: unknown): unknown {
    giveBack();
    return answer(this, new.target);
  }
  // The settings come back when the callback's promise resolves, and this one does so on demand.
  fn.withImplementation(implementation, () => ({
    // biome-ignore lint/suspicious/noThenProperty: it has to pass for a promise.
    then(resolved: () => void) {
      restore = resolved;
    },
  }));
  return giveBack;
}
