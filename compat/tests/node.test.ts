// What the contract can't show of node:test: attaching, exit codes, command-line options and reporters.
import { describe, expect, test } from 'vitest';
import { findingsIn, verdictLine } from '../harness/findings';
import { run, runInTerminal, runners, withSuite } from '../harness/matrix';
import { readCompat } from '../harness/project';
import type { SetUp } from '../harness/runner';
import { lineOf, MET, testFile, UNMET } from '../harness/source';

const PLUGIN = '@expectcall/node-plugin';
const COMMAND = `node --import ${PLUGIN} --test`;
const count = (text: string, pattern: RegExp) => text.match(new RegExp(pattern, 'gm'))?.length ?? 0;

describe.for(runners('node'))('$name', (runner) => {
  function reportsOf(tests: Record<string, string>): Promise<string[]> {
    const args = ['tap', 'spec'].flatMap((name) => [
      `--test-reporter=${name}`,
      `--test-reporter-destination=${name}.txt`,
    ]);
    return withSuite([runner, { args }, tests], async (suite) => {
      await suite.launch('junit').exit;
      return ['junit.xml', 'tap.txt', 'spec.txt'].map((name) => suite.read(name));
    });
  }

  test.for<SetUp>([
    { name: '--require', plugins: 0, args: [`--require=${PLUGIN}`] },
    { name: 'NODE_OPTIONS', plugins: 0, env: { NODE_OPTIONS: `--import=${PLUGIN}` } },
  ])('verifies tests and files with $name', async (setUp) => {
    const file = testFile(`expectCall(mock()).open(); ${MET} ${UNMET}`);
    const { tests, outside } = await run(runner, setUp, { file });
    expect(tests.map(verdictLine)).toEqual(['met => passes', 'unmet => unmet']);
    expect(outside.flatMap(findingsIn)).toEqual(['unmet']);
  });

  test.for([
    ['a block', `describe('block', () => { beforeAll(() => { expectCall(mock()).close(); }); ${MET} });`],
    ['a file', `expectCall(mock()).close(); ${MET}`],
    ["a file's hook", `beforeAll(() => { expectCall(mock()).close(); }); ${MET}`],
    ['a file with no test', 'expectCall(mock()).close();'],
    ['a file that exits early', `expectCall(mock()).close(); test('exits', () => process.exit(0));`],
  ] as const)('an unmet expectation of %s alone fails the run', async ([, body]) => {
    const { code, output } = await runInTerminal(runner, {}, { only: testFile(body) });
    expect(output).toContain('Unmet expectation: mock.close()  (only.test.js:3)');
    expect(code).toBe(1);
  });

  test("a failed call that escapes from a suite's last hook fails the run", async () => {
    const only = testFile(`import { after } from 'node:test';
      describe('block', () => { after(() => strictMock().close()); ${MET} });`);
    const { code, outside } = await run(runner, {}, { only });
    expect(outside.flatMap(findingsIn)).toEqual(['uninteresting']);
    expect(code).toBe(1);
  });

  test('--test-force-exit waits for the verdict on a file', async () => {
    const only = testFile(`setInterval(() => {}, 1000); expectCall(mock()).close(); ${MET}`);
    const { code, output } = await runInTerminal(runner, { args: ['--test-force-exit'] }, { only });
    expect(output).toContain('Unmet expectation:');
    expect(code).toBe(1);
  });

  test("a set-up file's rules hold for each test file, and a file whose tests are skipped is not verified", async () => {
    const setUp = `import { expectCall, mock, onCall, returns, spy } from '@expectcall/core';
      onCall(spy(Math, 'hypot')).hypot().willByDefault(returns(7));
      expectCall(globalThis.db = mock()).open();`;
    const file = testFile(
      "test('is set up', () => { db.open(); if (Math.hypot() !== 7) throw new Error(); });",
    );
    const skipped = testFile("expectCall(mock()).close(); test.skip('skipped', () => {});");
    const { code, counts } = await run(
      runner,
      { args: ['--import=./set-up.js'], files: { 'set-up.js': setUp } },
      { a: file, b: file, skipped },
    );
    expect(counts).toEqual({ passed: 2, failed: 0, skipped: 1 });
    expect(code).toBe(0);
  });

  test('a failure in a todo test, or one that is noticed after it, passes the run', async () => {
    const todo = testFile(`import { todo } from 'node:test';
      todo('unmet', () => { expectCall(mock()).close(); });
      todo('floats', () => { void (async () => strictMock().close())(); });`);
    expect(await runInTerminal(runner, {}, { todo })).toMatchObject({ code: 0 });
  });

  test('an unhandled MockError that no test has recorded still fails the run', async () => {
    const floating = testFile(`import { withMocks } from '@expectcall/core';
      test('floats', () => { withMocks(async () => { expectCall(mock()).close(); }); });`);
    const { code, output } = await runInTerminal(runner, {}, { floating });
    expect(output).toContain('Unmet expectation:');
    expect(code).toBe(1);
  });

  test('a filter leaves the failure of a file in', async () => {
    const file = testFile(`expectCall(mock()).open(); ${MET} ${UNMET}`);
    const { outside, code } = await run(runner, { args: ['--test-name-pattern=^met'] }, { file });
    expect(outside.flatMap(findingsIn)).toEqual(['unmet']);
    expect(code).toBe(1);
  });

  test('--test-only leaves the other tests out', async () => {
    const file = testFile(
      `${UNMET} describe('block', () => { ${UNMET} }); ${MET.replace('test', 'test.only')}`,
    );
    expect(await run(runner, { args: ['--test-only'] }, { file })).toMatchObject({
      code: 0,
      counts: { passed: 1 },
    });
  });

  test('a forked process, which inherits the plugin, prints nothing', async () => {
    const file = testFile(`import { spawnSync } from 'node:child_process';
      import assert from 'node:assert';
      test('forks', () => {
        const { output } = spawnSync(process.execPath, ['--import=${PLUGIN}', '-e', ''], { env: {} });
        assert.equal(output.join(''), '');
      });`);
    expect((await run(runner, {}, { file })).tests.map(verdictLine)).toEqual(['forks => passes']);
  });

  test('a plugin that is loaded too late stops the run', async () => {
    const late = testFile(`test('late', () => import('${PLUGIN}').catch(() => {}));`);
    const { code, output } = await runInTerminal(runner, { plugins: 0 }, { late });
    expect(output).toContain("can't attach: it was loaded after the tests had started");
    expect(output).toContain(COMMAND);
    expect(code).toBe(1);
  });

  test.for([
    ['has no Test#runHook', 'delete test.constructor.prototype.runHook'],
    ['runs tests in an unknown way', 'test.runInAsyncScope = AsyncResource.prototype.runInAsyncScope'],
  ] as const)('a Node that %s stops the run', async ([reason, change]) => {
    const future = `const { AsyncResource, createHook } = require('node:async_hooks');
    createHook({ init(_id, type, _trigger, test) {
      if (type === 'Test' && process.env.NODE_TEST_CONTEXT) ${change};
    } }).enable();`;
    const setUp = { files: { 'future.cjs': future }, args: ['--require=./future.cjs'] };
    const { code, output } = await runInTerminal(runner, setUp, { met: testFile(MET) });
    expect(output).toContain(reason);
    expect(output).toContain(COMMAND);
    expect(code).toBe(1);
  });

  test("each reporter shows a note after the test's own error", async () => {
    const [xml, tap, spec] = await reportsOf({ noted: readCompat('fixtures/noted.js') });
    expect(xml).toMatch(/<failure [^>]*message="Expected values[^"]*matched no default/);
    for (const text of [tap, spec]) expect(text).toMatch(/\+ +city: undefined.*matched no default/s);
  });

  test("each reporter shows a failure once, at the user's line", async () => {
    const source = readCompat('fixtures/failures.js');
    const [xml = '', tap = '', spec = ''] = await reportsOf({ checkout: source });
    // Before Node 22, the list of tests has each error too.
    const failing = spec.slice(spec.indexOf('failing tests:'));

    expect(count(xml, /<failure [^>]*message="(Unexpected|Call out|Unmet|Uninteresting)/)).toBe(4);
    for (const text of [tap, failing]) {
      expect(count(text, /(Unexpected call|out of order|Unmet expectation|on a strict mock):/)).toBe(4);
      for (const mark of ['unexpected', 'out-of-order', 'unmet', 'nested']) {
        expect(text).toContain(`checkout.test.js:${lineOf(source, mark)}:`);
      }
      expect(text).not.toMatch(/@expectcall|showDiff/);
    }
    if (runner.major >= 22) expect(failing).toMatch(/^ +\+ +city: 'Paris',\n +- +city: 'Lyon',$/m);
  });
});

test.for(runners('node').filter(({ major }) => major === 24))(
  '$name gives the lines of TypeScript, stripped or under tsx',
  async (runner) => {
    const source = readCompat('fixtures/typed-source.ts');
    for (const args of [[], ['--import=tsx']]) {
      const { tests } = await run(runner, { typescript: true, esm: true, args }, { typed: source });
      const [unexpected, unmet] = tests.map(({ errors }) => /^ +at .*/m.exec(errors.join())?.[0]);
      expect(unexpected).toContain(`typed.test.ts:${lineOf(source, 'call')}:`);
      expect(unmet).toContain(`typed.test.ts:${lineOf(source, 'unmet')}:`);
    }
  },
);
