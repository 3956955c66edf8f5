// What depends on the host, or on a core that has just loaded. Each test runs the built package in a new process.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';

/** The body gets the runner entry, and a function that imports. It can't use this file's variables. */
function inNewProcess(body, { before = '', flags = [], env = {} } = {}) {
  const script = `${before};
    const result = await (${body})(await import('@expectcall/core/runner'), (name) => import(name));
    process.stdout.write(JSON.stringify(result));`;
  const options = { cwd: import.meta.dirname, env: { ...process.env, ...env }, stdio: 'pipe' };
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], options));
}

test('options that are right load no engine, also from another realm or with an undefined among them', () => {
  const isLoaded = inNewProcess(async ({ openScope, watchMocker }, load) => {
    const [{ createRequire }, { runInNewContext }] = [await load('node:module'), await load('node:vm')];
    const options = runInNewContext("({ defaultMode: 'strict', failFast: undefined })");
    watchMocker({ clearAllMocks() {} });
    openScope({ kind: 'block', name: 'file', options }).close();
    return Object.keys(createRequire(`${process.cwd()}/`).cache).length > 0;
  });
  expect(isLoaded).toBe(false);
});

test('EXPECTCALL_VERBOSE sets the default of verbose, and a wrong one is refused', () => {
  const countWarnings = async (_runner, load) => {
    const { mock, withMocks } = await load('@expectcall/core');
    let count = 0;
    withMocks(() => mock().send(), { onWarning: () => count++ });
    return count;
  };
  const run = (EXPECTCALL_VERBOSE) => inNewProcess(countWarnings, { env: { EXPECTCALL_VERBOSE } });
  expect([run(''), run('error')]).toEqual([1, 0]);
  expect(() => run('loud')).toThrow("EXPECTCALL_VERBOSE must be one of 'info', 'warning', 'error'");
});

test('with no scope open, a warning is printed even under failOnWarning, and what onWarning throws gets out', () => {
  const seen = inNewProcess(async (_runner, load) => {
    const { configure, mock } = await load('@expectcall/core');
    const seen = [];
    console.warn = (message) => seen.push(message.split(':')[0]);
    configure({ failOnWarning: true });
    mock().send();
    configure({ onWarning: () => JSON.parse('') });
    try {
      mock().send();
    } catch ({ name }) {
      seen.push(name);
    }
    return seen;
  });
  expect(seen).toEqual(['Uninteresting call', 'SyntaxError']);
});

test("with no async context, as in a browser, a runner's clearing is for the one test that runs", () => {
  const counts = inNewProcess(
    async ({ openScope, watchMocker }, load) => {
      const { niceMock, withMocks } = await load('@expectcall/core');
      const runner = { clearAllMocks() {} };
      watchMocker(runner);
      const file = openScope({ kind: 'block', name: 'file' });
      withMocks(() => new Promise(() => {}));
      const [db, first] = [niceMock(), openScope({ kind: 'test', name: 'first', parent: file })];
      const callsAfterClearing = () => {
        first.run(() => db.save());
        runner.clearAllMocks();
        return first.run(() => db.save.mock.calls.length);
      };
      const alone = callsAfterClearing();
      openScope({ kind: 'test', name: 'second', parent: file });
      return [alone, callsAfterClearing()];
    },
    { before: 'delete process.getBuiltinModule' },
  );
  expect(counts).toEqual([0, 1]);
});

describe('where each promise pays for the async context, as before Node 24', () => {
  const flags = ['--no-async-context-frame'];

  test('it is followed from the start of a file until the last one has closed, and after a time-out for good', () => {
    const steps = inNewProcess(
      async ({ openScope }) => {
        // Node marks each promise that it follows, and stops a moment after it is told to.
        const isFollowed = async () => {
          await new Promise(setImmediate);
          return Object.getOwnPropertySymbols(Promise.resolve()).length > 0;
        };
        const openFile = () => openScope({ kind: 'block', name: 'file' });
        const steps = { 'at first': await isFollowed() };
        const [one, other] = [openFile(), openFile()];
        one.close();
        steps['one of two closed'] = await isFollowed();
        other.close();
        steps['both closed'] = await isFollowed();
        openScope({ kind: 'test', name: 'alone' }).close();
        steps['between tests with no file'] = await isFollowed();
        openFile().close({ timedOut: true });
        return { ...steps, 'timed out': await isFollowed() };
      },
      { flags },
    );
    expect(steps).toEqual({
      'at first': false,
      'one of two closed': true,
      'both closed': false,
      'between tests with no file': true,
      'timed out': true,
    });
  });
});

test('hideOwnFrames takes out the frames of the plugin that opened the first scope', () => {
  const stack = inNewProcess(async ({ openScope, hideOwnFrames }, load) => {
    const { runInThisContext } = await load('node:vm');
    const plugin = "(open, body) => open({ kind: 'test', name: 'test' }).run(body)";
    const body = runInThisContext("() => new Error('own')", { filename: '/app/cart.test.js' });
    const error = runInThisContext(plugin, { filename: '/app/plugin.js' })(openScope, body);
    hideOwnFrames(error);
    return error.stack;
  });
  expect(stack.match(/\/app\/[\w.]+/g)).toEqual(['/app/cart.test.js']);
});
