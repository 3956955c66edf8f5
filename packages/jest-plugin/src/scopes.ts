import {
  type Ending,
  hideOwnFrames,
  openScope,
  type RunnerScope,
  type Verdict,
} from '@expectcall/core/runner';
import {
  type Block,
  failedByTimeout,
  followSerialTest,
  type Hook,
  hookErrorsOf,
  isTimeout,
  nodesOf,
  onEnd,
  type Run,
  type Test,
  thrownOf,
} from './circus';
import { addDiff } from './diff';
import { countAssertion } from './expect';
import { Strays } from './strays';

type Body = Test['fn'];

/** Gives each test and describe block of `run` a scope inside `file`, and reports what fails in them. */
export function verifyRun(run: Run, file: RunnerScope): void {
  const root = run.rootDescribeBlock;
  const open = new Map<Block | Test, RunnerScope>();
  // Jest 29 runs a concurrent test's body once, ahead of its turn, and replays the outcome for each retry.
  const ranAhead = new Map<Test, Verdict | undefined>();
  const strays = new Strays(run);
  const serialTest = followSerialTest(run);
  const placeholders: RunnerScope[] = [];
  let anyTestRan = false;

  function scopeOf(node: Block | Test, parent: Block | undefined = node.parent): RunnerScope {
    const known = open.get(node);
    if (known) return known;
    strays.watch();
    const isTest = node.type === 'test';
    const scope = openScope({
      kind: isTest ? 'test' : 'block',
      name: node === root ? 'the test file' : node.name,
      parent: parent ? scopeOf(parent) : file,
      onAssertion: isTest ? countAssertion : undefined,
    });
    open.set(node, scope);
    return scope;
  }

  function take(node: Block | Test): RunnerScope | undefined {
    const scope = open.get(node);
    open.delete(node);
    return scope;
  }

  async function runAhead(test: Test, body: Body): Promise<void> {
    ranAhead.set(test, undefined);
    const errors: unknown[] = [];
    try {
      // Its own blocks have not begun.
      await scopeOf(test, root).run(body);
    } catch (error) {
      hideOwnFrames(error);
      errors.push(error);
    }
    const verdict = close(take(test), { errors });
    ranAhead.set(test, verdict);
    if (verdict.mockError) strays.noteVerdict(verdict.mockError);
    if (verdict.ownErrors.length > 0) throw verdict.ownErrors[0];
  }

  function startHook({ type, parent: block }: Hook): void {
    const test = type.endsWith('Each') && serialTest();
    const scope = scopeOf(test || block);
    scope.enter();
    if (test && type === 'afterEach') scope.tearDown();
    if (type !== 'beforeAll' || !nodesOf(block).some((node) => node.type === 'test' && node.done)) return;
    // A block's work goes to the test that is running in it, if there is just one. Two more scopes keep this
    // hook's rules from a concurrent test that has started ahead of it.
    for (const name of ['one', 'two']) placeholders.push(openScope({ kind: 'block', name, parent: scope }));
  }

  function endTest(test: Test): void {
    anyTestRan = true;
    // Circus reports a `test.failing` whose body passed with the test's own marker.
    const errors = test.errors.map(thrownOf).filter((error) => !(test.failing && error === test.asyncError));
    const verdict = close(take(test), { errors, timedOut: failedByTimeout(test, run) });
    if (verdict.mockError && ranAhead.has(test)) ranAhead.set(test, verdict);
    const { mockError, note, standIns } = ranAhead.get(test) ?? verdict;
    if (mockError) {
      strays.noteVerdict(mockError);
      test.errors = test.errors
        .filter((held) => verdict.ownErrors.includes(thrownOf(held)))
        .map((held) => standIns?.get(thrownOf(held)) ?? held);
    }
    if (test.failing) return;
    // As an error of its own, so that the test's error keeps its message, diff and code frame.
    if (note && test.errors.length > 0) test.errors.push({ message: note, stack: note });
    if (mockError) test.errors.push(mockError);
  }

  function endBlock(scope: RunnerScope, errors: unknown[]): void {
    const { mockError } = close(scope, { errors, reported: true });
    if (!mockError || !anyTestRan) return;
    strays.noteVerdict(mockError);
    run.unhandledErrors.push(mockError);
  }

  for (const node of nodesOf(root)) {
    if (node.type === 'test') {
      const wrapper = intercept(node.fn, () => {
        if (node.concurrent && node.fn !== wrapper) return (body) => runAhead(node, body);
        scopeOf(node).enter();
        return undefined;
      });
      node.fn = wrapper;
      continue;
    }
    for (const hook of node.hooks) hook.fn = intercept(hook.fn, () => void startHook(hook));
  }
  onEnd(run, {
    hook() {
      for (const placeholder of placeholders.splice(0)) placeholder.close();
    },
    test: endTest,
    block(block) {
      const scope = take(block);
      if (scope) endBlock(scope, hookErrorsOf(block, run));
    },
    file() {
      endBlock(file, []);
      return strays.settle();
    },
  });
}

/** A test that never began has no scope. */
function close(scope: RunnerScope | undefined, ending: Ending & { errors: unknown[] }): Verdict {
  const { errors, reported, timedOut = false } = ending;
  const verdict = scope?.close({ errors, reported, timedOut: timedOut || errors.some(isTimeout) });
  errors.forEach(addDiff);
  addDiff(verdict?.mockError);
  // What is thrown under an action or a spy has our frames in the middle of its stack.
  for (const error of errors) hideOwnFrames(error);
  return verdict ?? { ownErrors: errors, mockError: undefined };
}

/**
 * Runs `prepare` as `body` is called. It may return a function to call instead. A proxy keeps what circus
 * reads from a body: its `length`, and whether it is a generator. The work is done in looking the trap up,
 * so that no frame of ours is left on the stack of the user's errors and `console` calls.
 */
function intercept(body: Body, prepare: () => ((body: Body) => unknown) | undefined): Body {
  return new Proxy(body, new Interceptor(prepare) as ProxyHandler<Body>);
}

class Interceptor {
  constructor(private readonly prepare: () => ((body: Body) => unknown) | undefined) {}

  get apply(): unknown {
    return this.prepare();
  }
}
