// The part of Bun that the plugin uses. Bun's own types would replace those of Node for the whole package.
import { createRequire } from 'node:module';

export type Body = (this: unknown, ...args: unknown[]) => unknown;

/** What Bun 1.5 tells an `aroundEach` hook. The errors are those of all attempts so far. */
export interface Task {
  name: string;
  result?: { state?: string; errors?: unknown[] };
}

export interface Expect {
  (value: unknown): { toBe(other: unknown): void };
  extend(matchers: unknown): void;
  /** `extend` adds it. */
  expectcallEquals(expected: unknown): { asymmetricMatch(value: unknown): boolean };
  /** Bun's own asymmetric matchers. */
  [name: string]: Body;
}

export interface TestModule {
  test: Body;
  describe: Body & { skip: Body };
  beforeAll: Body;
  beforeEach: Body;
  afterEach: Body;
  afterAll: Body;
  onTestFinished: Body;
  aroundEach?(hook: (proceed: () => Promise<void>, context: { task: Task }) => Promise<void>): void;
  expect: Expect;
  jest: object;
  vi: object;
  mock: { module(name: string, factory: () => object): void };
}

interface Runtime {
  version: string;
  /** The test file that is running. */
  main: string;
  inspect(value: unknown): string;
  semver: { satisfies(version: string, range: string): boolean };
  plugin(plugin: {
    name: string;
    setup(build: {
      onResolve(
        options: { filter: RegExp },
        listener: (args: { path: string; importer: string }) => void,
      ): void;
    }): void;
  }): void;
}

/** Undefined in any other runtime, which `index.ts` checks first. */
export const runtime = (globalThis as { Bun?: unknown }).Bun as Runtime;

/** The object that `require('bun:test')` gives. */
export const exported = (runtime && createRequire(import.meta.url)('bun:test')) as TestModule;

const STATE = Symbol.for('expectcall.bun-plugin');

/**
 * What all copies of the plugin share. Under `--isolate=modules`, Bun loads it again for each file and drops its
 * hooks, but keeps `exported`. So the state goes there.
 */
export const state: { native: TestModule; attachedFor?: string } = Reflect.get(exported ?? {}, STATE) ?? {
  native: { ...exported },
};
if (exported) Object.defineProperty(exported, STATE, { value: state });

/** Bun's own functions, before the plugin replaced them. */
export const { native } = state;

export function isRefused(attempt: () => unknown): boolean {
  try {
    attempt();
    return false;
  } catch {
    return true;
  }
}

/** A preload runs once for all files, and no hook of it sees one begin. Bun does ask plugins where each is. */
export function onFileLoading(listener: () => void): void {
  runtime.plugin({
    name: 'expectcall',
    setup: (build) =>
      build.onResolve({ filter: /^([a-z]:)?[\\/]/i }, ({ path, importer }) => {
        if (!importer && path === runtime.main) listener();
      }),
  });
}

/** Calls a test or hook as Bun does: if it takes one more argument than it is given, that is `done`. */
export async function callStep(body: Body, args: unknown[] = []): Promise<void> {
  if (body.length <= args.length) {
    await body(...args);
    return;
  }
  let done!: (error?: unknown) => void;
  const isDone = new Promise<void>((resolve, reject) => {
    done = (error) => (error === undefined || error === null ? resolve() : reject(error));
  });
  await Promise.all([body(...args, done), isDone]);
}
