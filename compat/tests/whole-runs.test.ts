// What can be seen only in a run of its own: exit codes, and options that hold for all files.
import { describe, expect, test } from 'vitest';
import { findingsIn, verdictLine } from '../harness/findings';
import { run, runInTerminal, runners, withSuite } from '../harness/matrix';
import { readCompat } from '../harness/project';
import { type Family, isBefore, type SetUp } from '../harness/runner';
import { MET, testFile, UNMET } from '../harness/source';

const SET_UP_FILE: Record<Family, SetUp['config']> = {
  jest: { setupFilesAfterEnv: ['./set-up.js'] },
  vitest: { setupFiles: ['./set-up.js'], isolate: false },
  mocha: { require: ['@expectcall/mocha-plugin', './set-up.js'], parallel: true, jobs: 2 },
};

describe.for(runners())('$name', (runner) => {
  test("a set-up file's options and spies hold for each test file, and the run passes", async () => {
    const setUp = `import { configure, onCall, returns, spy } from '@expectcall/core';
      configure({ absentMembers: ['onInit'] });
      onCall(spy(Math, 'hypot')).hypot().willByDefault(returns(7));`;
    const file = testFile(`${MET}
      test('is set up', () => { if (mock().onInit || Math.hypot() !== 7) throw new Error('own failure'); });`);
    const config = SET_UP_FILE[runner.family];
    const { code, counts } = await run(
      runner,
      { config, files: { 'set-up.js': setUp } },
      { a: file, b: file, c: file },
    );
    expect(counts).toEqual({ passed: 6, failed: 0, skipped: 0 });
    expect(code).toBe(0);
  });

  test('a fault in closing a scope fails the run', async () => {
    const core = `node_modules/@expectcall/${runner.family}-plugin/node_modules/@expectcall/core`;
    const files = {
      [`${core}/package.json`]: JSON.stringify({ exports: { './runner': './runner.cjs' } }),
      [`${core}/runner.cjs`]: readCompat('fixtures/faulty-core.cjs'),
    };
    const { code, output } = await runInTerminal(runner, { files }, { faulty: testFile(MET) });
    expect(output).toContain('the fault');
    expect(code).toBe(1);
  });

  test.for([
    ['a block', `describe('block', () => { beforeAll(() => { expectCall(mock()).close(); }); ${MET} });`],
    ['a file', `expectCall(mock()).close(); ${MET}`],
  ] as const)('an unmet expectation of %s alone fails the run', async ([, body]) => {
    const { code, counts, outside } = await run(runner, {}, { only: testFile(body) });
    expect(counts).toEqual({ passed: 1, failed: 0, skipped: 0 });
    expect(outside.flatMap(findingsIn)).toEqual(['unmet']);
    expect(code).toBe(1);
  });
});

describe.for(runners('jest', 'vitest'))('$name', (runner) => {
  test('a file whose tests are all skipped is not verified, and its spies are undone', async () => {
    // Node's own modules outlive a test file, so whichever file comes second would see a spy that was left.
    const file = testFile(`import os from 'node:os';
      if (os.arch._isMockFunction) throw new Error('own failure');
      expectCall(spy(os, 'arch')).arch();
      test.skip('skipped', () => {});`);
    const config = runner.family === 'vitest' ? { isolate: false } : {};
    const { code, counts, outside } = await run(runner, { config }, { a: file, b: file });
    expect(outside).toEqual([]);
    expect(counts).toEqual({ passed: 0, failed: 0, skipped: 2 });
    expect(code).toBe(0);
  });
});

describe.for(runners('jest'))('$name', (runner) => {
  test("an earlier test's unhandled failure doesn't keep a later one's body from running", async () => {
    const file = testFile(`import { beforeEach } from './runner.js';
      test('rejects', () => { void (async () => strictMock().close())(); });
      describe('later', () => {
        beforeEach(() => new Promise((resolve) => setTimeout(resolve)));
        test('fails if it runs', () => { throw new Error('own failure'); });
      });`);
    const { tests } = await run(runner, {}, { stray: file });
    expect(tests.map(verdictLine)).toEqual(['rejects => uninteresting', 'fails if it runs => own']);
  });

  const plugin = ['@expectcall/jest-plugin'];
  const automocks: SetUp[] = [
    { name: 'setupFiles', config: { automock: true } },
    {
      name: 'setupFilesAfterEnv',
      config: { automock: true, resetModules: true, setupFiles: [], setupFilesAfterEnv: plugin },
    },
    // Earlier versions can't automock an ES module.
    ...(isBefore(runner, 30, 5) ? [] : [{ name: 'native ESM', esm: true, config: { automock: true } }]),
  ];
  test.for(automocks)('automock spares the core and nothing else, with $name', async (setUp) => {
    const file = `import { expectCall, mock } from '@expectcall/core';
      import { send } from './mailer.js';
      ${MET} ${UNMET}
      test('automocked', () => { expect(send()).toBeUndefined(); });`;
    const files = { 'mailer.js': "export const send = () => 'sent';" };
    const { tests, outside } = await run(runner, { ...setUp, files }, { automock: file });
    expect(outside).toEqual([]);
    expect(tests.map(verdictLine)).toEqual(['met => passes', 'unmet => unmet', 'automocked => passes']);
  });
});

// Before Node 24, an AsyncLocalStorage hangs its value on async resources, and costs each promise until disabled.
describe.for(runners('jest'))('$name on Node 20', (runner) => {
  test('a finished file can be collected', async () => {
    const { counts, code } = await run(
      runner,
      { node20: true, args: ['--detectLeaks'] },
      { met: testFile(MET) },
    );
    expect(counts.passed).toBe(1);
    expect(code).toBe(0);
  });

  test('a finished file leaves nothing on the promises of later ones', async () => {
    const file = `test('counts', () => {
      require('node:fs').appendFileSync('marks', Object.getOwnPropertySymbols(Promise.resolve()).length + ' ');
    });`;
    const growth = (plugins: number) =>
      withSuite([runner, { node20: true, plugins }, { a: file, b: file }], async (suite) => {
        await suite.run();
        const [first, second] = suite.read('marks').split(' ');
        return Number(second) - Number(first);
      });
    // Jest 30 leaves one of its own.
    expect(await growth(1)).toBe(await growth(0));
  });
});

describe.for(runners('vitest'))('$name', (runner) => {
  test("the plugin's options reach the tests, and requireAssertions counts expectations", async () => {
    const config = `import expectcall from '@expectcall/vitest-plugin';
      export default {
        plugins: [expectcall({ defaultMode: 'strict' })],
        test: { expect: { requireAssertions: true } },
      };`;
    const file = testFile(`${MET} test('empty', () => {}); test('strict', () => { mock().close(); });`);
    const { tests } = await run(runner, { files: { 'vitest.config.js': config } }, { options: file });
    expect(tests.map(verdictLine)).toEqual([
      'met => passes',
      'empty => no-assertions',
      'strict => uninteresting',
    ]);
  });

  test("the root config's line covers every project that has none of its own", async () => {
    const config = `import expectcall from '@expectcall/vitest-plugin';
      const project = (name, more) => ({ test: { name, include: [name + '.test.js'] }, ...more });
      export default {
        plugins: [expectcall({ defaultMode: 'strict' })],
        test: {
          isolate: false,
          projects: [
            project('inline'),
            project('apart', { extends: false }),
            project('own', { extends: false, plugins: [expectcall()] }),
            './vitest.file.config.js',
          ],
        },
      };`;
    const files = {
      'vitest.config.js': config,
      'vitest.file.config.js': `export default { test: { include: ['file*.test.js'], isolate: false, maxWorkers: 1 } };`,
    };
    const file = testFile(`test('swallows', () => { try { mock().close(); } catch {} });`);
    const { tests } = await run(
      runner,
      { files },
      { inline: file, apart: file, own: file, file1: file, file2: file },
    );
    expect(Object.fromEntries(tests.map((one) => [one.file, verdictLine(one)]))).toEqual({
      inline: 'swallows => uninteresting',
      apart: 'swallows => uninteresting',
      file1: 'swallows => uninteresting',
      file2: 'swallows => uninteresting',
      own: 'swallows => passes',
    });
  });

  test('an unhandled MockError that no test reports still fails the run', async () => {
    const file = testFile(`import { withMocks } from '@expectcall/core';
      test('floats', async () => {
        withMocks(async () => { expectCall(mock()).close(); });
        await new Promise((resolve) => setTimeout(resolve));
      });`);
    const { code, outside } = await run(runner, {}, { floating: file });
    expect(outside.flatMap(findingsIn)).toEqual(['unmet']);
    expect(code).toBe(1);
  });
});

describe.for(runners('mocha'))('$name', (runner) => {
  test('--bail stops at a mock failure, runs afterEach, and verifies no block that it cut short', async () => {
    const file = testFile(`describe('block', () => {
      beforeAll(() => { expectCall(mock()).open(); });
      afterEach(() => console.log('cleaned up'));
      ${UNMET} ${MET}
    });`);
    const { tests, outside, output, code } = await run(runner, { args: ['--bail'] }, { bail: file });
    expect(tests.map(verdictLine)).toEqual(['unmet => unmet']);
    expect(outside).toEqual([]);
    expect(output).toBe('cleaned up\n');
    expect(code).toBe(1);
  });

  test("a set-up file's expectation is verified", async () => {
    const files = { 'set-up.js': testFile('expectCall(mock()).close();') };
    const { outside, code } = await run(
      runner,
      { files, config: { require: ['@expectcall/mocha-plugin', './set-up.js'] } },
      { met: testFile(MET) },
    );
    expect(outside.flatMap(findingsIn)).toEqual(['unmet']);
    expect(code).toBe(1);
  });

  const swallowing = (more = '') => ({
    files: { 'set-up.js': testFile(`try { strictMock().close(); } catch {} ${more}`) },
    config: { require: ['@expectcall/mocha-plugin', './set-up.js'] },
  });

  test("a set-up file's swallowed failure is reported", async () => {
    const { outside, counts, code } = await run(runner, swallowing(), { met: testFile(MET) });
    expect(outside.flatMap(findingsIn)).toEqual(['uninteresting']);
    expect(counts.passed).toBe(1);
    expect(code).toBe(1);
  });

  test.for<SetUp>([
    { name: '--parallel', ...swallowing(), workers: true },
    { name: 'a global teardown', ...swallowing('export function mochaGlobalTeardown() {}') },
    { name: 'no test to run', ...swallowing(), args: ['--grep=nothing'] },
  ])('and fails the run with $name too', async (setUp) => {
    const { output, code } = await runInTerminal(runner, setUp, { a: testFile(MET), b: testFile(MET) });
    expect(output.match(/Uninteresting call on a strict mock:/g)).toHaveLength(1);
    expect(code).toBe(1);
  });

  test.for([
    ['mochaGlobalSetup', false],
    ['mochaGlobalSetup', true],
    ['mochaGlobalTeardown', false],
  ] as const)('an expectation in %s is verified (parallel: %s)', async ([fixture, workers]) => {
    const runWith = (call: string) => {
      const source = `import { expectCall, mock } from '@expectcall/core';
        export async function ${fixture}() { const db = mock(); await null; expectCall(db).close(); ${call} }`;
      const config = { require: ['@expectcall/mocha-plugin', './global.js'] };
      return runInTerminal(
        runner,
        { files: { 'global.js': source }, config, workers },
        { met: testFile(MET) },
      );
    };
    const [met, unmet] = [await runWith('db.close();'), await runWith('')];
    expect([met.code, unmet.code]).toEqual([0, 1]);
    expect(unmet.output.match(/Unmet expectation: mock.close\(\) {2}\(global.js:2\)/g)).toHaveLength(1);
  });

  test('a run started from code is verified', async () => {
    const main = `import Mocha from 'mocha';
      import { mochaHooks } from '@expectcall/mocha-plugin';
      const mocha = new Mocha({ rootHooks: mochaHooks, reporter: 'json', reporterOption: { output: 'report.json' } });
      await mocha.addFile('both.test.js').loadFilesAsync();
      mocha.run();`;
    const { tests } = await withSuite(
      [runner, { files: { 'main.js': main } }, { both: testFile(MET + UNMET) }],
      async (suite) => {
        await suite.start(['main.js']).exit;
        return suite.report();
      },
    );
    expect(tests.map(verdictLine)).toEqual(['met => passes', 'unmet => unmet']);
  });
});
