// Where an attempt at a test begins and ends, and which one a step belongs to. Bun 1.5 changed both.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Attempt } from './attempt';
import type { Block } from './block';
import type { Blocks } from './blocks';
import { isRefused, native, type TestModule } from './bun';

export interface Tests {
  /** The attempt that the running step is part of. None if Bun can't tell. */
  current(): Attempt | undefined;
  /** Begins an attempt for a body that has none. */
  adopt(name: string, block: Block): Attempt;
  /** Registers a hook from inside a test. */
  register<T>(action: () => T): T;
}

/** All steps of an attempt run in the async context of its `aroundEach` hook. */
function byContext(blocks: Blocks, aroundEach: NonNullable<TestModule['aroundEach']>): Tests {
  const attempts = new AsyncLocalStorage<Attempt>();
  aroundEach(async (proceed, { task }) => {
    const attempt = new Attempt(blocks.enterTest(), task.name);
    const earlier = task.result?.errors?.length ?? 0;
    await attempts.run(attempt, () => attempt.scope.run(proceed));
    const { state, errors = [] } = task.result ?? {};
    // These include what was uncaught. A time-out is not among them.
    attempt.shown = errors.slice(earlier);
    if (state === 'skip') attempt.drop();
    else attempt.end(state === 'fail' && attempt.shown.length === 0);
  });
  return {
    current: () => attempts.getStore(),
    adopt: (name) => new Attempt(blocks.enterTest(), name),
    register: (action) => action(),
  };
}

/** Nothing ties one step to the next, so this works for one test at a time. A concurrent one is adopted. */
function byTurn(blocks: Blocks): Tests {
  // A hook that is registered inside any async context waits for a `done` that it doesn't take.
  const register = AsyncLocalStorage.snapshot();
  const adopted = new Map<Attempt, Block>();
  let concurrent = 0;

  /** What is still open once Bun has moved on has timed out. */
  async function dropAdopted(): Promise<void> {
    const left = [...adopted].filter(([{ isOver }]) => !isOver);
    adopted.clear();
    for (const [attempt, block] of left) {
      await attempt.tearDown(block);
      attempt.drop();
    }
  }

  native.beforeEach(() => {
    const isConcurrent = isRefused(() => register(native.onTestFinished, () => {}));
    concurrent = isConcurrent ? concurrent + 1 : 0;
    const parent = blocks.enterTest();
    if (!isConcurrent) blocks.serial = new Attempt(parent);
  });
  native.afterEach(() => {
    const attempt = blocks.serial;
    // Added this late, it comes after the test's own. It rejects, as Bun would point at the line of a throw.
    if (attempt) return register(native.onTestFinished, async () => attempt.end());
    return --concurrent === 0 ? dropAdopted() : undefined;
  });
  return {
    current: () => blocks.serial,
    adopt(name, block) {
      const attempt = new Attempt(blocks.enterTest(), name);
      adopted.set(attempt, block);
      return attempt;
    },
    register,
  };
}

export const followTests = (blocks: Blocks): Tests =>
  native.aroundEach ? byContext(blocks, native.aroundEach) : byTurn(blocks);
