import { Block } from './block';
import { Blocks } from './blocks';
import { onFileLoading } from './bun';
import { followTests } from './tests';
import type { Listener } from './wrap';

/** Gives the preloads, and each file, block and test, a scope. */
export function createScopes(): Listener {
  const blocks = new Blocks();
  const tests = followTests(blocks);
  onFileLoading(() => blocks.nextFile());

  return {
    describe(name, body, isInverted) {
      blocks.demandCloser(false);
      const block = new Block(name, blocks.declaring, isInverted || blocks.declaring.isInverted);
      // Bun calls the bodies later, one at a time, and waits for an async one.
      return (...args) => {
        const before = blocks.declaring;
        const restore = (): void => {
          blocks.declaring = before;
        };
        blocks.declaring = block;
        let result: unknown;
        try {
          result = body(...args);
          return result instanceof Promise ? result.finally(restore) : result;
        } finally {
          if (!(result instanceof Promise)) restore();
        }
      };
    },

    test(name, body, isInverted) {
      blocks.demandCloser(false);
      const block = blocks.declaring;
      const test = { name, body, block, site: new Error(), isInverted: isInverted || block.isInverted };
      return (...args) => {
        const attempt = tests.current();
        if (attempt) return test.isInverted ? attempt.whole(test, args, []) : attempt.body(test, args);
        const before = block.path.flatMap(({ beforeEach }) => beforeEach);
        return tests.adopt(name, block).whole(test, args, before);
      };
    },

    hook(kind, body, register) {
      const running = tests.current();
      if (running && !running.isOver) {
        running.finishers.push(body);
        return tests.register(() => register(() => running.afterHook(body)));
      }
      if (kind === 'onTestFinished') return register(body);
      if (kind === 'beforeAll' || kind === 'afterAll') return register(blocks[kind](body));
      blocks.declaring[kind].push(body);
      return register(() => tests.current()?.[kind === 'beforeEach' ? 'beforeHook' : 'afterHook'](body));
    },
  };
}
