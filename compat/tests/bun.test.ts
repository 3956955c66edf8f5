// What the contract can't show of Bun: attaching, exit codes, command-line options, reports and types.
import { describe, expect, test } from 'vitest';
import { findingsIn, verdictLine } from '../harness/findings';
import { run, runInTerminal, runners, withSuite } from '../harness/matrix';
import { inCompat, readCompat } from '../harness/project';
import { isBefore } from '../harness/runner';
import { lineOf, MET, testFile, UNMET } from '../harness/source';

const PLUGIN = '@expectcall/bun-plugin';
const CONFIG_LINE = `preload = ["${PLUGIN}"]`;
const count = (text: string, pattern: RegExp) => text.match(new RegExp(pattern, 'gm'))?.length ?? 0;

describe.for(runners('bun'))('$name', (runner) => {
  test.for([
    ['a block', `describe('block', () => { beforeAll(() => { expectCall(mock()).close(); }); ${MET} });`],
    ['a file', `expectCall(mock()).close(); ${MET}`],
    [
      "a file whose tests are node:test's",
      `import { it } from 'node:test'; expectCall(mock()).close(); it('a', () => {});`,
    ],
  ] as const)('an unmet expectation of %s alone fails the run', async ([, body]) => {
    const { code, counts, outside } = await run(runner, {}, { only: testFile(body), other: testFile(MET) });
    expect(outside.join()).toContain('mock.close()  (only.test.js:3)');
    expect(counts).toEqual({ passed: 2, failed: 0, skipped: 0 });
    expect(outside.flatMap(findingsIn)).toEqual(['unmet']);
    expect(code).toBe(1);
  });

  test('tests are verified wherever their function comes from', async () => {
    const core = "import { expectCall, mock } from '@expectcall/core';";
    const from = (name: string) => `${core} import { test } from '${name}'; ${UNMET}`;
    const { tests } = await run(
      runner,
      {},
      { globals: core + UNMET, jest: from('@jest/globals'), vitest: from('vitest'), node: from('node:test') },
    );
    expect(tests.map(verdictLine)).toEqual(Array(4).fill('unmet => unmet'));
  });

  test("a preload's rules and hooks hold for each test file, and a file's for no other", async () => {
    const setUp = `import { afterAll, beforeAll, beforeEach } from 'bun:test';
      import { expectCall, mock, onCall, returns, spy } from '@expectcall/core';
      onCall(spy(Math, 'hypot')).hypot().willByDefault(returns(7));
      expectCall(globalThis.db = mock()).close();
      beforeAll(() => { onCall(db).version().willByDefault(returns(8)); });
      beforeEach(() => { expectCall(db).query(); });
      afterAll(() => { db.close(); });`;
    const spying = `if (Math.cbrt.name !== 'cbrt') throw new Error('own failure'); spy(Math, 'cbrt');`;
    const file = testFile(`${spying}
      test('is set up', () => { db.query(); if (Math.hypot() + db.version() !== 15) throw new Error(); });`);
    const skipped = testFile(`${spying} expectCall(mock()).open(); test.skip('skipped', () => {});`);
    const { code, counts } = await run(
      runner,
      { config: { preload: [PLUGIN, './set-up.js'] }, files: { 'set-up.js': setUp } },
      { a: file, b: skipped, c: file, d: skipped },
    );
    expect(counts).toEqual({ passed: 2, failed: 0, skipped: 2 });
    expect(code).toBe(0);
  });

  test('a file that fails to load leaves no rule to the next', async () => {
    const broken = testFile(`expectCall(mock()).open(); ${MET} throw new Error('own failure');`);
    const { outside } = await run(runner, {}, { a: broken, b: testFile(MET), c: broken });
    expect(outside.flatMap(findingsIn)).toEqual(['own', 'own']);
  });

  test('--rerun-each verifies each run of a file', async () => {
    const file = testFile(`expectCall(mock()).open(); ${MET} ${UNMET}`);
    const { counts, outside } = await run(runner, { args: ['--rerun-each=2'] }, { file });
    expect(counts).toEqual({ passed: 2, failed: 2, skipped: 0 });
    expect(outside.flatMap(findingsIn)).toEqual(['unmet', 'unmet']);
  });

  test.runIf(!isBefore(runner, 1, 5))('--parallel verifies each test and file', async () => {
    const file = testFile(`expectCall(mock()).open(); ${MET} ${UNMET}`);
    const { counts, outside } = await run(runner, { workers: true }, { a: file, b: file, c: file });
    expect(counts).toEqual({ passed: 3, failed: 3, skipped: 0 });
    expect(outside).toHaveLength(3);
  });

  test.runIf(!isBefore(runner, 1, 5))("the end of a file's aroundAll is verified", async () => {
    const file = testFile(`import { aroundAll } from 'bun:test';
      aroundAll(async (runFile) => { await runFile(); expectCall(mock()).close(); });
      ${MET}`);
    const { code, outside } = await run(runner, {}, { a: file, b: file });
    expect(outside.flatMap(findingsIn)).toEqual(['unmet', 'unmet']);
    expect(code).toBe(1);
  });

  test('under --concurrent and --todo, each test has its verdict', async () => {
    const file = testFile(`const db = mock();
      afterEach(() => db.close());
      test('met', async () => { expectCall(db).close(); await Bun.sleep(1); });
      test('excess', () => { expectCall(db).close().times(0); });
      test.todo('todo', () => { expectCall(db).open(); });`);
    const { tests } = await run(runner, { args: ['--concurrent', '--todo'] }, { file });
    expect(Object.fromEntries(tests.map(({ title, status }) => [title, status]))).toEqual({
      met: 'passed',
      excess: 'failed',
      todo: 'skipped',
    });
  });

  test.for([
    ['by a test file', ['test']],
    ['by a script', ['run', 'script.js']],
  ] as const)('a plugin that is loaded %s stops the run', async ([, args]) => {
    const source = `import '${PLUGIN}';`;
    const { code, output } = await withSuite(
      [runner, { plugins: 0, files: { 'script.js': source } }, { late: source + testFile(MET) }],
      (suite) =>
        suite.start([...args], { node: inCompat('runners', runner.name, 'node_modules/bun/bin/bun.exe') })
          .exit,
    );
    expect(output).toContain("can't attach: it was not preloaded");
    expect(output).toContain(CONFIG_LINE);
    expect(code).toBe(1);
  });

  test("the report shows a failure once, with the user's code and a diff", async () => {
    const source = readCompat('fixtures/failures.js');
    const { output } = await runInTerminal(runner, {}, { checkout: source });

    expect(count(output, /^MockError: /)).toBe(4);
    for (const mark of ['unexpected', 'out-of-order', 'unmet', 'nested']) {
      expect(output).toMatch(
        new RegExp(`^ *${lineOf(source, mark)} \\|.*// ${mark}\\n +\\^\\nMockError`, 'm'),
      );
    }
    expect(output).toMatch(/^- +city: 'Lyon',\n\+ +city: 'Paris',$/m);
    expect(output).not.toMatch(/@expectcall|showDiff/);
  });

  test("an error of the test's own is printed as it is without the plugin", async () => {
    const own = `import { expect, test } from 'bun:test';
      test('differs', () => {
        expect({ city: 'Paris' }).toEqual({ city: 'Lyon' });
      });`;
    const reportWith = async (plugins: number) =>
      (await runInTerminal(runner, { plugins }, { own })).output.replace(/^ +at .*\/|\)$| \[.*s]$/gm, '');
    const without = await reportWith(0);
    expect(without).toMatch(/^3 \| .*\n +\^\nerror: expect/m);
    expect(await reportWith(1)).toBe(without);
  });

  test("the lines of TypeScript are right, and a tail call has its test's", async () => {
    const source = `${readCompat('fixtures/typed-source.ts')}
      test('tail', () => mock<Mailer>({ mode: 'strict' }).close()); // tail`;
    const { tests } = await run(runner, { typescript: true, folder: 'a project (ü)' }, { typed: source });
    const [unexpected = ''] = tests[0]?.errors ?? [];

    expect(unexpected).toContain(`(typed.test.ts:${lineOf(source, 'rule')})`);
    expect(tests.map(({ errors }) => /^ +at .*typed\.test\.ts:(\d+)/m.exec(errors.join())?.[1])).toEqual(
      ['call', 'unmet', 'tail'].map((mark) => String(lineOf(source, mark))),
    );
  });

  test('JUnit has the line of each test, as it does without the plugin', async () => {
    const file = testFile(`${MET}\n${UNMET}`);
    const xml = await withSuite([runner, {}, { file }], async (suite) => {
      await suite.launch('junit').exit;
      return suite.read('junit.xml');
    });
    expect(xml).toMatch(/name="met".* line="3"[^>]*\/>\s*<testcase name="unmet".* line="4".*\s*<failure/);
  });

  test.runIf(!isBefore(runner, 1, 4))("JUnit has a note after the test's own error", async () => {
    const xml = await withSuite([runner, {}, { noted: readCompat('fixtures/noted.js') }], async (suite) => {
      await suite.launch('junit').exit;
      return suite.read('junit.xml');
    });
    expect(xml).toMatch(/<failure[^<]*Lyon[^<]*matched no default/);
  });

  test.runIf(!isBefore(runner, 1, 5))("the plugin's types fit", async () => {
    const types = ['bun-types', PLUGIN];
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', types };
    const files = {
      'typed.ts': `import { expect } from 'bun:test';
        import { gt, startsWith } from '@expectcall/core';
        expect(3).toSatisfyMatcher(gt(2));
        expect(3).not.toSatisfyMatcher(gt(3));
        expect(Promise.resolve(3)).resolves.toSatisfyMatcher(gt(2));
        // @ts-expect-error a matcher of strings, on a number
        expect(3).toSatisfyMatcher(startsWith('3'));`,
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.ts'] }),
    };
    const exit = await withSuite(
      [runner, { files }, {}],
      (suite) => suite.start([inCompat('../node_modules/typescript/bin/tsc')]).exit,
    );
    expect(exit).toEqual({ code: 0, output: '' });
  });
});
