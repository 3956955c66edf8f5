// What a plugin adds to a run of tests that use no mock.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { median } from './median.js';

const FILES = 50;
const TESTS_PER_FILE = 20;
const PACKAGES = join(import.meta.dirname, 'node_modules');
/** Below this folder, so that the runners are found from there. */
const PROJECT = join(import.meta.dirname, 'reports', 'project');
const REPORT = 'report.json';

const jestCounts = (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests });

export const RUNNERS = [
  {
    id: 'plugin-jest',
    name: 'Jest',
    samples: 7,
    command: ['jest/bin/jest.js', '--json', `--outputFile=${REPORT}`],
    withPlugin: ['--setupFiles=@expectcall/jest-plugin'],
    type: 'commonjs',
    header: '',
    assertion: (actual, expected) => `expect(${actual}).toBe(${expected})`,
    countsIn: jestCounts,
  },
  {
    id: 'plugin-vitest',
    name: 'Vitest',
    samples: 9,
    command: ['vitest/vitest.mjs', 'run', '--reporter=json', `--outputFile=${REPORT}`],
    withPlugin: ['--config=plugin.config.js'],
    files: {
      'vitest.config.js': 'export default {};',
      'plugin.config.js':
        "import expectcall from '@expectcall/vitest-plugin';\nexport default { plugins: [expectcall()] };",
    },
    type: 'module',
    header: "import { describe, expect, it } from 'vitest';",
    assertion: (actual, expected) => `expect(${actual}).toBe(${expected})`,
    countsIn: jestCounts,
  },
  {
    id: 'plugin-mocha',
    name: 'Mocha',
    samples: 15,
    command: ['mocha/bin/mocha.js', '--reporter=json', `--reporter-option=output=${REPORT}`],
    withPlugin: ['--require=@expectcall/mocha-plugin'],
    type: 'module',
    header: "import assert from 'node:assert/strict';",
    assertion: (actual, expected) => `assert.equal(${actual}, ${expected})`,
    countsIn: ({ stats }) => ({ passed: stats.passes, failed: stats.failures }),
  },
];

function write(path, text) {
  mkdirSync(dirname(join(PROJECT, path)), { recursive: true });
  writeFileSync(join(PROJECT, path), `${text}\n`);
}

function createProject({ type, header, assertion, files = {} }) {
  rmSync(PROJECT, { recursive: true, force: true });
  write('package.json', JSON.stringify({ type }));
  for (const [path, text] of Object.entries(files)) write(path, text);
  for (let file = 0; file < FILES; file++) {
    const tests = Array.from(
      { length: TESTS_PER_FILE },
      (_, test) => `  it('adds ${test}', () => { ${assertion(`${file} + ${test}`, file + test)}; });`,
    );
    write(`test/${file}.test.js`, [header, `describe('file ${file}', () => {`, ...tests, '});'].join('\n'));
  }
  // Copied as an install would. Runners transform linked packages as if they were the user's own code.
  for (const name of ['core', 'jest-plugin', 'vitest-plugin', 'mocha-plugin']) {
    for (const part of ['package.json', 'dist']) {
      const path = join('@expectcall', name, part);
      cpSync(join(PACKAGES, path), join(PROJECT, 'node_modules', path), { recursive: true });
    }
  }
}

/** Runs the tests, checks the report, and returns the CPU time of the runner and its workers in ms. */
function timeRun({ command: [script, ...args], countsIn }, more, failed = 0) {
  rmSync(join(PROJECT, REPORT), { force: true });
  // Node can't read the CPU time of a child. The last line of `times` is that of all the shell's descendants.
  const { stdout, error } = spawnSync(
    'bash',
    ['-c', '"$@" >/dev/null; times', 'bash', process.execPath, join(PACKAGES, script), ...args, ...more],
    { cwd: PROJECT, encoding: 'utf8' },
  );
  if (error) throw error;
  const report = JSON.parse(readFileSync(join(PROJECT, REPORT), 'utf8'));
  assert.deepEqual(countsIn(report), { passed: FILES * TESTS_PER_FILE, failed });
  const [user, system] = [...stdout.matchAll(/(\d+)m(\d+)[.,](\d+)s/g)]
    .slice(-2)
    .map(([, minutes, seconds, fraction]) => minutes * 60_000 + Number(`${seconds}.${fraction}`) * 1000);
  return user + system;
}

/** Shows that the plugin is at work, by a test that only it can fail. That run also fills the runner's caches. */
function checkPlugin(runner) {
  const path = 'test/unmet.test.js';
  const load =
    runner.type === 'module'
      ? "import * as core from '@expectcall/core';"
      : "const core = require('@expectcall/core');";
  const body = 'try { core.expectCall(core.mock()).find(); } catch {}';
  write(path, [runner.header, load, `it('is unmet', () => { ${body} });`].join('\n'));
  timeRun(runner, runner.withPlugin, 1);
  rmSync(join(PROJECT, path));
}

/** The median times of a run without and with the plugin. */
export function measurePlugin(runner) {
  createProject(runner);
  checkPlugin(runner);
  const pairs = Array.from({ length: runner.samples }, () => [
    timeRun(runner, []),
    timeRun(runner, runner.withPlugin),
  ]);
  rmSync(PROJECT, { recursive: true });
  return { without: median(pairs.map(([time]) => time)), with: median(pairs.map(([, time]) => time)) };
}
