import type { AsyncLocalStorage } from 'node:async_hooks';
import { shared } from './shared';

/** Node's `process`, where there is one. The core imports no `node:` module, so it loads in a browser. */
const node: NodeJS.Process | undefined = globalThis.process;

const { Deno: deno } = globalThis as {
  Deno?: { permissions: { querySync(what: object): { state: string } } };
};

export const NODE_INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function environmentVariable(name: string): string | undefined {
  // Deno would ask for the permission, or throw.
  const state = deno?.permissions.querySync({ name: 'env', variable: name }).state ?? 'granted';
  return state === 'granted' ? node?.env?.[name] : undefined;
}

/** Jest's, Vitest's and sinon's fake timers leave their clock on what they replace. */
const isFaked = (timer: unknown): boolean => typeof timer === 'function' && 'clock' in timer;

/** Real timers, saved before a test can fake them. */
export const timers = shared('timers', () => {
  const { setTimeout, clearTimeout, setImmediate } = node?.getBuiltinModule?.('node:timers') ?? globalThis;
  const nextTick = isFaked(node?.nextTick) ? undefined : node?.nextTick;
  /** Lets pending promises run out. A tick comes after all of them, and without one many steps must do. */
  async function drain(): Promise<void> {
    for (let round = 0; round < (nextTick ? 10 : 500); round++)
      await new Promise<void>((resume) => (nextTick ? nextTick(resume) : resume()));
  }
  return {
    /** Starts a timer, and returns the function that cancels it. */
    start(callback: () => void, milliseconds: number): () => void {
      const timer = setTimeout(callback, milliseconds);
      return () => clearTimeout(timer);
    },
    /**
     * Runs a callback in a later turn of the event loop. A browser has no `setImmediate`. `runAllTimersAsync` and its
     * kin stop when a real turn brings no new timer, so under fake timers the callback comes just before that turn.
     */
    nextTurn(callback: () => void): void {
      if (isFaked(globalThis.setTimeout)) void drain().then(callback);
      else (setImmediate ?? setTimeout)(callback);
    },
  };
});

/** A value that follows the flow of a program. */
export interface Context<T> {
  /** False where the value is lost at the first `await`. */
  readonly followsAsync: boolean;
  get(): T | undefined;
  run<R>(value: T, body: () => R): R;
  enter(value: T): void;
  /** Stops following, until the next `run` or `enter`. */
  pause(): void;
}

export function createContext<T>(): Context<T> {
  const hooks = node?.getBuiltinModule?.('node:async_hooks');
  if (!hooks) return synchronousContext();
  let storage: AsyncLocalStorage<T> | undefined;
  // Node loads the class when it is first read, and a runner's main process never opens a scope.
  const started = () => {
    storage ??= new hooks.AsyncLocalStorage<T>();
    return storage;
  };
  return {
    followsAsync: true,
    get: () => storage?.getStore(),
    run: (value, body) => started().run(value, body),
    enter: (value) => started().enterWith(value),
    pause: () => storage?.disable(),
  };
}

function synchronousContext<T>(): Context<T> {
  let current: T | undefined;
  return {
    followsAsync: false,
    get: () => current,
    run(value, body) {
      const before = current;
      current = value;
      try {
        return body();
      } finally {
        current = before;
      }
    },
    enter() {},
    pause() {},
  };
}
