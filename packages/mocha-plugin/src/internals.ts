// The shape of Mocha's private API, which listener.ts, verdicts.ts and exit.ts wrap. Each says why.
import imported from 'mocha';

export type Done = (error?: unknown) => void;
export type HooksDone = (error?: unknown, suite?: Suite) => void;

/** A describe block. The one with no parent is the whole run. */
export interface Suite {
  title: string;
  parent?: Suite | undefined;
  file?: string | undefined;
  ctx: { currentTest?: Runnable | undefined };
  bail(): boolean;
  getHooks(name: string): { fn?: object }[];
}

/** A test or a hook. Each retry of a test is a new one. */
export interface Runnable extends Pick<Suite, 'title' | 'file' | 'ctx'> {
  type: 'test' | 'hook';
  parent: Suite;
  pending: boolean;
  state?: string | undefined;
  err?: unknown;
  currentRetry(): number;
  retries(): number;
  run(done: Done): void;
}

export interface Runner {
  suite: Suite;
  test: Runnable;
  failures: number;
  fullStackTrace?: boolean;
  _abort: boolean;
  _opts: { dryRun?: boolean };
  checkGlobals(runnable: Runnable): void;
  fail(runnable: Runnable, error: unknown, force?: boolean): void;
  hook(name: string, done: Done): void;
  hookDown(name: string, done: HooksDone): void;
  hookUp(name: string, done: HooksDone): void;
  runTest(done: Done): void;
  runTests(suite: Suite, done: (suite?: Suite) => void): void;
}

export interface Instance {
  suite: Suite;
  options: {
    parallel?: boolean;
    isWorker?: boolean;
    watch?: boolean;
    require?: unknown;
    globalTeardown?: unknown[];
  };
  loadFiles(): unknown;
  loadFilesAsync(): unknown;
  runGlobalSetup(this: Instance, context?: object): unknown;
  runGlobalTeardown(this: Instance, context?: object): unknown;
}

interface Internals {
  prototype: Instance;
  Runner: { prototype: Runner };
  Runnable: { prototype: Runnable };
  Hook: new (title: string, body: () => void) => Runnable;
}

// Under `require`, Mocha 12 is a module namespace around the class.
export const Mocha = ((imported as { default?: unknown }).default ?? imported) as Internals;

/** The methods that the plugin wraps and this copy of Mocha lacks. */
export function missingInternals(): string[] {
  const names = ['checkGlobals', 'fail', 'hook', 'hookDown', 'hookUp', 'runTest', 'runTests'] as const;
  return names
    .filter((name) => typeof Mocha.Runner?.prototype[name] !== 'function')
    .map((name) => `Runner#${name}`);
}

/** Whether nothing follows this instance's run. Only the command line gives `require`: code may start more runs. */
export function isLastUse({ options }: Instance): boolean {
  return Boolean(options.require) && !options.watch && !options.isWorker && !options.globalTeardown?.length;
}

/** What Mocha and the core put on an error to tell its kind. Anything can be thrown. */
export function marksOf(error: unknown): { name?: unknown; code?: unknown; uncaught?: unknown } {
  return error ?? {};
}

const fail = Mocha.Runner?.prototype.fail;

/** The error that Mocha makes of any thrown value. Only `fail` does that, so it is run with nobody listening. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  let made: unknown;
  const emit = (_event: string, _test: unknown, error: unknown): void => {
    made = error;
  };
  fail.call({ fullStackTrace: true, emit } as never, { isPending: () => false } as never, thrown);
  return made as Error;
}
