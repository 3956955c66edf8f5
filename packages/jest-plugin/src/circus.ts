// Every use of jest-circus's private state. The public hooks won't do: `afterEach` is missing in
// `setupFiles`, runs before the user's top-level hooks, comes after `test.failing` is decided, and never
// runs for a concurrent test. `handleTestEvent` would take the user's choice of environment away.

type Body = (...args: unknown[]) => unknown;

/** An error as circus holds it: alone, or paired with the error that marks where its test or hook is. */
export type Held = unknown;

/** From Jest 30, unhandled rejections wait here until circus charges them to a test or hook. */
type Rejections = Map<Promise<unknown>, unknown>;

/** A `beforeAll`, `beforeEach`, `afterEach` or `afterAll` hook. */
export interface Hook {
  type: 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';
  fn: Body;
  parent: Block;
  asyncError: Error;
}

/** A test. Circus reuses the object for its retries. */
export interface Test {
  type: 'test';
  name: string;
  parent: Block;
  fn: Body;
  concurrent: boolean;
  failing: boolean;
  errors: Held[];
  asyncError: Error;
  status: string | null;
  startedAt: number | null;
  timeout: number | undefined;
  unhandledRejectionErrorByPromise?: Rejections;
  /** Set by Jest 30.0 and 30.1 on a concurrent test, which they start with the file and not with its block. */
  done?: Promise<void>;
}

/** A describe block. The one with no parent holds the file's top-level hooks and tests. */
export interface Block {
  type: 'describeBlock';
  name: string;
  parent: Block | undefined;
  children: (Block | Test)[];
  hooks: Hook[];
}

/** The state of one test file's run. */
export interface Run {
  rootDescribeBlock: Block;
  currentlyRunningTest: Test | null;
  hasStarted: boolean;
  testTimeout: number;
  unhandledErrors: Held[];
  unhandledRejectionErrorByPromise?: Rejections;
  unhandledRejectionErrorByPromiseByHook?: WeakMap<Hook, Rejections>;
  parentProcess: NodeJS.EventEmitter;
}

/** Told when a part of the run is over, hooks included, but not yet reported. A retry ends it again. */
export interface EndListener {
  /** Jest 29 doesn't tell of this one. */
  hook(hook: Hook): void;
  test(test: Test): void;
  block(block: Block): void;
  file(): Promise<void>;
}

type Handler = (event: { name: string; test: Test; hook: Hook; describeBlock: Block }) => unknown;

const globals = globalThis as Record<symbol, unknown>;

/** Jest 29 keeps its handlers to itself. */
const eventHandlers = () => globals[Symbol.for('EVENT_HANDLERS')] as Handler[] | undefined;

/** The states that copies of circus keep on the global object. None if another test runner is in use. */
export function findRuns(): Run[] {
  return Object.getOwnPropertySymbols(globalThis)
    .filter((key) => key.description === 'JEST_STATE_SYMBOL')
    .map((key) => globals[key] as Run);
}

/** Calls `listener` when a test runner, whichever it is, sets its globals. Users set no `fdescribe` themselves. */
export function onRunnerLoad(listener: () => void): void {
  Object.defineProperty(globalThis, 'fdescribe', {
    configurable: true,
    set(value: unknown) {
      Object.defineProperty(globalThis, 'fdescribe', { value, writable: true, enumerable: true });
      listener();
    },
  });
}

/** Calls `listener` once the file's tests are collected, at which point circus reads `jest.setTimeout`'s value. */
export function onRunStart(listener: (run: Run) => void): void {
  const key = Symbol.for('TEST_TIMEOUT_SYMBOL');
  let timeout = globals[key];
  Object.defineProperty(globalThis, key, {
    configurable: true,
    set(value: unknown) {
      timeout = value;
    },
    get() {
      const run = findRuns().find(({ hasStarted }) => hasStarted);
      if (run) {
        Object.defineProperty(globalThis, key, { value: timeout, writable: true });
        listener(run);
      }
      return timeout;
    },
  });
}

/** `block` and everything in it, outermost first. */
export function nodesOf(block: Block, nodes: (Block | Test)[] = []): (Block | Test)[] {
  nodes.push(block);
  for (const child of block.children) {
    if (child.type === 'test') nodes.push(child);
    else nodesOf(child, nodes);
  }
  return nodes;
}

/**
 * Returns a way to ask whose `beforeEach` or `afterEach` is running. Only serial tests have those, and in Jest
 * 30.0 and 30.1 `currentlyRunningTest` changes with each concurrent test that starts or ends alongside them.
 */
export function followSerialTest(run: Run): () => Test | null {
  const handlers = eventHandlers();
  if (!handlers) return () => run.currentlyRunningTest;
  let serial: Test | null = null;
  handlers.push(({ name, test }) => {
    if (name === 'test_start' && !test.concurrent) serial = test;
  });
  return () => serial;
}

/** Calls `listener` as each part of the run ends. */
export function onEnd({ rootDescribeBlock: root }: Run, listener: EndListener): void {
  const handlers = eventHandlers();
  if (!handlers) {
    onEndInJest29(root, listener);
    return;
  }
  // Circus is walking this list, and is in its first handler. Second place is still ahead of the reporters.
  handlers.splice(1, 0, ({ name, test, hook, describeBlock }) => {
    if (name === 'hook_success' || name === 'hook_failure') listener.hook(hook);
    else if (name === 'test_done') listener.test(test);
    else if (name === 'run_describe_finish') listener.block(describeBlock);
    return name === 'run_finish' ? listener.file() : undefined;
  });
}

/** With no handlers to join, the ends are read off the tree. */
function onEndInJest29(root: Block, listener: EndListener): void {
  const unskipped = new Set<Test>();
  for (const node of nodesOf(root)) {
    if (node.type === 'describeBlock') {
      const fn = async (): Promise<void> => {
        listener.block(node);
        if (node === root) await listener.file();
      };
      node.hooks.push({ type: 'afterAll', fn, parent: node, asyncError: new Error() });
      continue;
    }
    unskipped.add(node);
    let { status } = node;
    Object.defineProperty(node, 'status', {
      get: () => status,
      set(value: string) {
        status = value;
        if (value === 'done') listener.test(node);
        // A file whose tests are all skipped runs no hook.
        else if (value === 'skip' && unskipped.delete(node) && unskipped.size === 0) void listener.file();
      },
    });
  }
}

/** What was thrown. */
export function thrownOf(held: Held): unknown {
  return Array.isArray(held) ? held[0] : held;
}

/** An error that reached the process, and was not thrown by a test or hook. */
export interface Uncaught {
  error: unknown;
  /** Fails the test that circus had charged with it, or else the file. */
  putBack(): void;
}

/** Takes the uncaught errors that `isWanted` picks from wherever circus has just put them. */
export function takeUncaught(run: Run, isWanted: (error: unknown) => boolean): Uncaught[] {
  const taken: Uncaught[] = [];
  // The list is looked up late, as a retry replaces it.
  function takeFrom(list: () => Held[], ...waiting: (Rejections | undefined)[]): void {
    // What a test or hook threw is in a pair, which `isWanted` doesn't pick.
    for (const error of list().filter(isWanted)) {
      list().splice(list().indexOf(error), 1);
      taken.push({ error, putBack: () => list().push(error) });
    }
    for (const rejections of waiting) {
      for (const [promise, error] of rejections ?? []) {
        if (!isWanted(error)) continue;
        rejections?.delete(promise);
        taken.push({ error, putBack: () => list().push(error) });
      }
    }
  }

  const nodes = nodesOf(run.rootDescribeBlock);
  const hooks = nodes.flatMap((node) => (node.type === 'test' ? [] : node.hooks));
  const ofHooks = hooks.map((hook) => run.unhandledRejectionErrorByPromiseByHook?.get(hook));
  takeFrom(() => run.unhandledErrors, run.unhandledRejectionErrorByPromise, ...ofHooks);
  for (const node of nodes) {
    if (node.type !== 'test') continue;
    const waiting = node.unhandledRejectionErrorByPromise;
    if (node.errors.length > 0 || waiting?.size) takeFrom(() => node.errors, waiting);
  }
  return taken;
}

/** What the `beforeAll` and `afterAll` hooks of `block` threw. Circus gives the former to each of its tests. */
export function hookErrorsOf(block: Block, run: Run): unknown[] {
  const marks = block.hooks.filter(({ type }) => type.endsWith('All')).map((hook) => hook.asyncError);
  if (marks.length === 0) return [];
  const held = [
    run.unhandledErrors,
    ...nodesOf(block).map((node) => (node.type === 'test' ? node.errors : [])),
  ];
  return [
    ...new Set(
      held
        .flat()
        .filter((each) => Array.isArray(each) && marks.includes(each[1]))
        .map(thrownOf),
    ),
  ];
}

/** Whether `thrown` says that Jest gave up waiting for a test or hook. */
export function isTimeout(thrown: unknown): boolean {
  return typeof thrown === 'string' && thrown.startsWith('Exceeded timeout');
}

/** Whether a `test.failing` timed out. That swallows the error, which leaves the clock. */
export function failedByTimeout(test: Test, run: Run): boolean {
  if (!test.failing) return false;
  const now = globals[Symbol.for('jest-native-now')] as () => number;
  // A timer can fire a millisecond early.
  return now() - (test.startedAt ?? 0) >= (test.timeout || run.testTimeout) - 1;
}
