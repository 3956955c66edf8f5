// Every use of jest-circus's private state. The public hooks won't do: `afterEach` is missing in
// `setupFiles`, runs before the user's top-level hooks, comes after `test.failing` is decided, and never
// runs for a concurrent test. `handleTestEvent` would take the user's choice of environment away.

type Body = (...args: never[]) => unknown;

/** An error as circus holds it: alone, or paired with the error that marks where its test or hook is. */
export type Held = unknown;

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
}

/** A describe block. The one with no parent is the file. */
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
}

/** Told when a test's attempt, a block or the file is over, hooks included, but not yet reported. */
export type EndListener = (node: Test | Block) => void;

type Handler = (event: { name: string; test: Test; describeBlock: Block }) => void;

const globals = globalThis as Record<symbol, unknown>;

/** The states that copies of circus keep on the global object. None if another test runner is in use. */
export function findRuns(): Run[] {
  return Object.getOwnPropertySymbols(globalThis)
    .filter((key) => key.description === 'JEST_STATE_SYMBOL')
    .map((key) => globals[key] as Run);
}

/**
 * Calls `listener` once the file's tests are collected, at which point circus reads `jest.setTimeout`'s value.
 * jest-jasmine2 reads it too, and has no run to give.
 */
export function onRunStart(listener: (run: Run | undefined) => void): void {
  const key = Symbol.for('TEST_TIMEOUT_SYMBOL');
  let timeout = globals[key];
  Object.defineProperty(globalThis, key, {
    configurable: true,
    set(value: unknown) {
      timeout = value;
    },
    get() {
      const run = findRuns().find(({ hasStarted }) => hasStarted);
      if (run || ('jasmine' in globalThis && findRuns().length === 0)) {
        Object.defineProperty(globalThis, key, { value: timeout, writable: true });
        listener(run);
      }
      return timeout;
    },
  });
}

/** `block` and everything in it, outermost first. */
export function nodesOf(block: Block): (Block | Test)[] {
  return [block, ...block.children.flatMap((child) => (child.type === 'test' ? child : nodesOf(child)))];
}

/** Calls `listener` as each part of the run ends. */
export function onEnd({ rootDescribeBlock: file }: Run, listener: EndListener): void {
  const handlers = globals[Symbol.for('EVENT_HANDLERS')] as Handler[] | undefined;
  if (!handlers) {
    onEndInJest29(file, listener);
    return;
  }
  // Circus is walking this list, and is in its first handler. Second place is still ahead of the reporters.
  handlers.splice(1, 0, ({ name, test, describeBlock }) => {
    if (name === 'test_done') listener(test);
    else if (name === 'run_describe_finish' && describeBlock !== file) listener(describeBlock);
    else if (name === 'run_finish') listener(file);
  });
}

/** Jest 29 keeps its handlers to itself, so the ends are read off the tree. */
function onEndInJest29(file: Block, listener: EndListener): void {
  const unskipped = new Set<Test>();
  for (const node of nodesOf(file)) {
    if (node.type === 'describeBlock') {
      node.hooks.push({ type: 'afterAll', fn: () => listener(node), parent: node, asyncError: new Error() });
      continue;
    }
    unskipped.add(node);
    let { status } = node;
    Object.defineProperty(node, 'status', {
      get: () => status,
      set(value: string) {
        status = value;
        if (value === 'done') listener(node);
        // A file whose tests are all skipped runs no hook.
        else if (value === 'skip' && unskipped.delete(node) && unskipped.size === 0) listener(file);
      },
    });
  }
}

/** What was thrown. */
export function thrownOf(held: Held): unknown {
  return Array.isArray(held) ? held[0] : held;
}

/** Whether `held` was thrown by `hook`. */
export function cameFrom(held: Held, hook: Hook): boolean {
  return Array.isArray(held) && held[1] === hook.asyncError;
}

/** Whether Jest gave up waiting for `test` or one of its hooks. */
export function timedOut(test: Test, run: Run): boolean {
  const isTimeout = (error: unknown): boolean =>
    typeof error === 'string' && error.startsWith('Exceeded timeout');
  if (test.errors.map(thrownOf).some(isTimeout)) return true;
  // `test.failing` swallows the error, which leaves the clock. A timer can fire a millisecond early.
  const now = globals[Symbol.for('jest-native-now')] as () => number;
  return test.failing && now() - (test.startedAt ?? 0) >= (test.timeout || run.testTimeout) - 1;
}
