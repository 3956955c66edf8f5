import { mock } from 'node:test';
import { UsageError, watchMocker } from '@expectcall/core/runner';
import { missingFields, missingMethods, onFirstTest, provokeTest, type Test } from './internals';
import { listen } from './listener';
import { createScopes } from './scopes';

const LOADED = Symbol.for('expectcall.node-plugin');

/** Ends the process, since Node would take a throw for a failure of one test, or for an expected one. */
function stop(reason: string): never {
  const { message } = new UsageError(
    `@expectcall/node-plugin can't attach: ${reason}.\n` +
      'It needs Node 20.16 or later, started with:\n' +
      '  node --import @expectcall/node-plugin --test',
  );
  console.error(`UsageError: ${message}`);
  process.exit(1);
}

function demandShape(missing: string[]): void {
  if (missing.length > 0) stop(`node:test in Node ${process.version} has no ${missing.join(', ')}`);
}

function attach(): void {
  if ('Bun' in globalThis || 'Deno' in globalThis) stop('this runtime has a node:test of its own');
  // Each `t.mock` is of the same class.
  watchMocker(Object.getPrototypeOf(mock));
  const scopes = createScopes(() =>
    stop(`node:test in Node ${process.version} runs tests in an unknown way`),
  );
  process.on('exit', scopes.exiting);

  let first: Test | undefined;
  onFirstTest((prototype, test) => {
    first = test;
    demandShape(missingMethods(prototype));
    listen(prototype, scopes);
    queueMicrotask(() => demandShape(missingFields(test)));
  });
  provokeTest();
  const root = first?.parentTest?.root;
  if (root?.subtests.some(({ startTime }) => startTime !== null)) {
    stop('it was loaded after the tests had started');
  }
}

if (!(LOADED in globalThis)) {
  Object.defineProperty(globalThis, LOADED, { value: true });
  attach();
}
