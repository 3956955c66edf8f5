import { openScope, type RunnerScope } from '@expectcall/core/runner';
import { type Block, cameFrom, nodesOf, onEnd, type Run, type Test, thrownOf, timedOut } from './circus';
import { countAssertion, withDiff } from './expect';

type Body = Test['fn'];

/** Gives each test and describe block of `run` a scope inside `file`, and reports what fails in them. */
export function verifyRun(run: Run, file: RunnerScope): void {
  const root = run.rootDescribeBlock;
  const open = new Map<Block | Test, RunnerScope>([[root, file]]);
  // Jest 29 runs a concurrent test's body once, ahead of its turn, and replays the outcome for each retry.
  const ranAhead = new Map<Test, { error?: Error | undefined }>();
  let anyTestRan = false;

  function scopeOf(node: Block | Test, parent: Block | undefined = node.parent): RunnerScope {
    const isTest = node.type === 'test';
    const scope =
      open.get(node) ??
      openScope({
        kind: isTest ? 'test' : 'block',
        name: node.name,
        parent: parent && scopeOf(parent),
        onAssertion: isTest ? countAssertion : undefined,
      });
    open.set(node, scope);
    return scope;
  }

  function close(node: Block | Test, errors: unknown[], late = false) {
    const outcome = open.get(node)?.close({ errors, timedOut: late });
    open.delete(node);
    return { own: outcome?.ownErrors ?? errors, error: outcome?.mockError && withDiff(outcome.mockError) };
  }

  async function runAhead(test: Test, body: Body): Promise<void> {
    const result: { error?: Error | undefined } = {};
    ranAhead.set(test, result);
    const errors: unknown[] = [];
    try {
      await scopeOf(test, root).run(body);
    } catch (error) {
      errors.push(error);
    }
    const { own, error } = close(test, errors);
    result.error ??= error;
    if (own.length > 0) throw own[0];
  }

  function endTest(test: Test): void {
    anyTestRan = true;
    // Circus reports a `test.failing` whose body passed with the test's own marker.
    const thrown = test.errors.map(thrownOf).filter((error) => !(test.failing && error === test.asyncError));
    const { own, error: found } = close(test, thrown, timedOut(test, run));
    const ahead = ranAhead.get(test);
    if (ahead) ahead.error ??= found;
    const error = ahead?.error ?? found;
    if (!error) return;
    test.errors = test.errors.filter((held) => own.includes(thrownOf(held)));
    if (!test.failing) test.errors.push(error);
  }

  function endBlock(block: Block): void {
    const held = [
      ...run.unhandledErrors,
      ...nodesOf(block).flatMap((node) => (node.type === 'test' ? node.errors : [])),
    ];
    const hooks = block.hooks.filter(({ type }) => type === 'beforeAll' || type === 'afterAll');
    const thrown = hooks
      .flatMap((hook) => held.filter((error) => cameFrom(error, hook)).slice(0, 1))
      .map(thrownOf);
    const { own, error } = close(block, thrown);
    if (!error || !anyTestRan) return;
    // Jest has shown the failures that escaped from the block's hooks, and they explain what is unmet.
    const escaped = thrown.length - own.length;
    const failedCalls = error.failures.filter(({ kind }) => kind !== 'unsatisfied').length;
    if (escaped === 0 || failedCalls > escaped) run.unhandledErrors.push(error);
  }

  for (const node of nodesOf(root)) {
    if (node.type === 'test') {
      const wrapper = intercept(node.fn, (body, self, args) =>
        node.concurrent && node.fn !== wrapper ? runAhead(node, body) : scopeOf(node).run(body, self, args),
      );
      node.fn = wrapper;
      continue;
    }
    for (const hook of node.hooks) {
      const forEach = hook.type === 'beforeEach' || hook.type === 'afterEach';
      hook.fn = intercept(hook.fn, (body, self, args) =>
        scopeOf((forEach && run.currentlyRunningTest) || node).run(body, self, args),
      );
    }
  }
  onEnd(run, (node) => (node.type === 'test' ? endTest(node) : endBlock(node)));
}

/** A proxy keeps what circus reads from a body: its `length`, and whether it is a generator. */
function intercept(body: Body, apply: (body: Body, self: unknown, args: unknown[]) => unknown): Body {
  return new Proxy(body, { apply });
}
