// What the contract can't say about Vitest's browser mode.
import { beforeAll, describe, expect, test } from 'vitest';
import { SUPPORT } from '../harness/contract';
import { verdictLine } from '../harness/findings';
import { runners, setUpsOf, withSuite } from '../harness/matrix';
import { readCompat } from '../harness/project';
import type { Run } from '../harness/runner';
import { lineOf } from '../harness/source';
import { CHROMIUM, PAGE_CONFIG } from '../harness/vitest-browser';

const LINES = readCompat('fixtures/page-lines.ts');
const SERVED = readCompat('fixtures/page-served.ts');
const TURNS = readCompat('fixtures/page-turns.js');
const RULES = `import { expectCall } from '@expectcall/core';
  interface Closable {
    close(): void;
  }

  export function expectClose(closable: Closable): void {
    expectCall(closable).close(); // shared
  }`;
const OVERLAP = `import { test } from 'vitest';
  const { promise, resolve } = Promise.withResolvers();
  test.concurrent('waits', () => promise);
  test.concurrent('for the next', () => resolve());`;

// The plugin's Vite config doesn't reach a project that doesn't extend the root, so there the core is pre-bundled.
const CONFIG = `${PAGE_CONFIG}
  export default {
    plugins: [expectcall()],
    test: {
      maxWorkers: 1,
      projects: [
        { extends: true, ...inPage({ name: 'plain', include: ['**/plain-*.test.*'] }) },
        { extends: false, cacheDir: here('src/.cache'), ...inPage({ name: 'bundled', include: ['**/bundled-*.test.*'] }) },
        { extends: true, ...inPage({ name: 'served', include: ['**/served.test.ts'] }) },
        { extends: true, test: { name: 'node', include: ['overlap.test.js'], maxWorkers: 1 } },
      ],
    },
  };`;

const filesIn = (folder: string) => ({
  ...SUPPORT,
  'vitest.config.js': CONFIG,
  [`${folder}/rules.ts`]: RULES,
  [`${folder}/plain-lines.test.ts`]: LINES,
  [`${folder}/bundled-lines.test.ts`]: LINES,
  [`${folder}/served.test.ts`]: SERVED,
  'public/worker.js': readCompat('fixtures/page-worker.js'),
  'plain-turns.test.js': TURNS,
  'bundled-turns.test.js': TURNS,
  'plain-modules.test.js': readCompat('fixtures/page-modules.js'),
  'overlap.test.js': OVERLAP,
});

const browsers = runners('vitest-browser').filter((runner) => setUpsOf(runner).length > 0);

// `.ci/run` sets the variable, so that a missing browser can't pass for a green run.
test.runIf(process.env.EXPECTCALL_NEEDS_BROWSER)('the browser tests run', () => {
  expect(browsers.map(({ major }) => major)).toEqual([4, 5]);
});

if (browsers.length === 0) {
  const reason = CHROMIUM ? '`npm run test:compat` runs them' : 'there is no `chromium` on the PATH';
  process.stderr.write(`The tests of Vitest's browser mode were skipped: ${reason}.\n`);
}

describe.for(browsers)('$name', (runner) => {
  let result: Run;
  let terminal: string;
  const testsOf = (file: string) => result.tests.filter((one) => one.file === file);

  beforeAll(async () => {
    // Vitest 4 shows no code frame for any error, if the file's URL has escapes.
    const files = filesIn(runner.major === 4 ? 'src' : 'src/my tests (é 测试)');
    result = await withSuite([runner, { files, args: ['--reporter=verbose'] }, {}], (suite) => suite.run());
    terminal = result.output;
  });

  describe.for(['plain', 'bundled'])('with the core %s', (how) => {
    const file = `${how}-lines.test.ts`;
    const at = (mark: string) => `${file}:${lineOf(LINES, mark)}`;
    const errorOf = (title: string) => testsOf(`${how}-lines`).find((one) => one.title === title)?.errors[0];

    test("a message names the user's lines", () => {
      expect(errorOf('unexpected')).toContain(`(${at('rule')})`);
      expect(errorOf('a rule from another module, with XMLHttpRequest stubbed')).toContain(
        `(rules.ts:${lineOf(RULES, 'shared')})`,
      );
      expect(errorOf("two calls to the runner's mock")).toContain(`(${at('forbids')})`);
      expect(errorOf("two calls to the runner's mock")).toContain(`(${at('second')})`);
    });

    test('so do a warning and a location', () => {
      expect(terminal).toContain(`(${at('warns')})`);
      expect(errorOf('a location')).toBeUndefined();
      expect(terminal).toMatch(
        new RegExp(`${file} > a location\nLocated on line ${lineOf(LINES, 'located')}\n`),
      );
    });

    test('the code frame is at the failed call, and no frame is ours', () => {
      for (const mark of ['call', 'first']) {
        expect(terminal).toMatch(new RegExp(`❯ .*${at(mark)}:\\d+\n(.*\n){2} +${lineOf(LINES, mark)}\\|`));
      }
      expect(errorOf('a rule from another module, with XMLHttpRequest stubbed')).toMatch(
        /^ +at .*\/rules\.ts/m,
      );
      expect(
        testsOf(`${how}-lines`)
          .flatMap(({ errors }) => errors)
          .join(),
      ).not.toMatch(/expectcall[/_]core/);
    });

    test('concurrent tests get their own verdicts', () => {
      const tests = testsOf(`${how}-turns`);
      expect(tests).toHaveLength(9);
      expect(tests.map(verdictLine)).toEqual(tests.map(({ title }) => title));
    });
  });

  test('says once that they run in turn, and lets them overlap in Node', () => {
    expect(terminal.match(/concurrent tests run one at a time/g)).toHaveLength(1);
    expect(testsOf('overlap').map(({ status }) => status)).toEqual(['passed', 'passed']);
  });

  test('a module takes rules once Vitest has mocked it', () => {
    const tests = testsOf('plain-modules');
    expect(tests).toHaveLength(4);
    expect(tests.map(verdictLine)).toEqual(tests.map(({ title }) => title));
  });

  // The page is blocked while it fetches a source map.
  test("a service worker that waits for the page doesn't hang it", () => {
    expect(testsOf('served')[0]?.errors[0]).toContain(`(served.test.ts:${lineOf(SERVED, 'started')})`);
  });

  test('reports nothing else', () => {
    expect(result.outside).toEqual([]);
    expect(terminal).not.toMatch(/reload|Serialized Error/);
  });
});
