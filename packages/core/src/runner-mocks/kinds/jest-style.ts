// What Jest's mock functions have in common with those that are modelled on them.
import type { AnyAction } from '../../actions/action';
import { Marks } from '../marks';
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

const noticed = new Marks<object>();

/** Whether a call has just been recorded and not yet answered. It says so only once for each call. */
export function noticeCall({ results }: JestStyleRecord): boolean {
  const result = lastOf(results);
  if (result?.type !== 'incomplete' || noticed.has(result)) return false;
  noticed.add(result);
  return true;
}

type Answer = (self: unknown, newTarget?: object) => unknown;

/** Makes an answer the implementation for the call that is arriving at a function, ahead of any `Once` value. */
export class Turn {
  private answer: Answer | undefined;
  private restore: (() => void) | undefined;
  private readonly implementation: AnyAction;

  constructor(readonly fn: JestStyleFunction) {
    const turn = this;
    this.implementation = function () {
      const answer = turn.answer as Answer;
      turn.giveBack();
      return answer(this, new.target);
    };
  }

  /** The function has all its own settings back before `answer` runs. */
  take(answer: Answer): void {
    const { fn, implementation } = this;
    this.answer = answer;
    // Vitest 5 puts an implementation's prototype behind the function's, and changing that is slow.
    const inherited: unknown = fn.prototype && Object.getPrototypeOf(fn.prototype);
    if (implementation.prototype !== inherited) implementation.prototype = inherited;
    fn.withImplementation(implementation, this.during);
  }

  giveBack(): void {
    const { restore } = this;
    this.restore = undefined;
    restore?.();
  }

  /** The settings come back when the callback's promise resolves, and this one does so on demand. */
  private readonly during = () => this.promise;
  private readonly promise = {
    // biome-ignore lint/suspicious/noThenProperty: it has to pass for a promise.
    then: (resolved: () => void) => {
      this.restore = resolved;
    },
  };
}
