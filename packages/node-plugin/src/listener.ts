import { AsyncLocalStorage } from 'node:async_hooks';
import { hideOwnFrames } from '@expectcall/core/runner';
import { type Body, isBlock, isChildProcess, isSuite, type Test } from './internals';

/** The points of a run that the plugin acts on. */
export interface Listener {
  /** In place of calling the body or a hook of `owner`. */
  run(owner: Test, body: Body, self: unknown, args: unknown[]): unknown;
  /** Before each of the hooks that follow its body. */
  tearingDown(owner: Test): void;
  /** After the last hook of a test, a suite or the root, and before Node reports it. */
  ending(test: Test): void;
  /** Whether an uncaught error only repeats failures that `owner` has ended with. */
  isEcho(owner: Test, error: unknown): boolean;
}

/** Makes every test of this process report to `listener`. */
export function listen(prototype: Test, listener: Listener): void {
  const { getRunArgs, postRun, runHook, runInAsyncScope } = prototype;
  // Many tests share a hook. Only the context that it is given tells for which one it runs.
  const owners = new WeakMap<object, Test>();
  const running = new AsyncLocalStorage<Test>();

  prototype.getRunArgs = function () {
    const args = getRunArgs.call(this);
    owners.set(args.ctx, this);
    return args;
  };

  // A suite has a `getRunArgs` of its own.
  prototype.runHook = function (name, args) {
    if (!owners.has(args.ctx)) owners.set(args.ctx, this);
    return runHook.call(this, name, args);
  };

  prototype.runInAsyncScope = function (body, context, ...args) {
    // The body of a suite only declares its tests, and belongs to the code around it.
    const owner = isSuite(this) || isChildProcess(this) ? undefined : owners.get(context);
    if (!owner) return runInAsyncScope.call(this, body, context, ...args);
    if (this.hookType?.startsWith('after')) listener.tearingDown(owner);
    return runInAsyncScope.call(
      this,
      () => running.run(owner, listener.run, owner, body, context, args),
      context,
    );
  };

  prototype.postRun = function (...args) {
    listener.ending(this);
    postRun.apply(this, args);
    hideOwnFrames(this.error);
  };

  // Node blames an uncaught error on whoever made the promise that was last awaited, which may be another test,
  // or the suite, whose tests it then cancels. A failed call is charged to the test that made it.
  const events: { emit: Body } = process as never;
  const { emit } = events;
  events.emit = function (...args) {
    const [event, error] = args as [string, Error | undefined];
    const isUncaught = event === 'uncaughtException' || event === 'unhandledRejection';
    const owner = isUncaught && error?.name === 'MockError' && running.getStore();
    if (!owner || isBlock(owner)) return emit.apply(this, args);
    return listener.isEcho(owner, error) || runInAsyncScope.call(owner, emit, process, ...args);
  };
}
