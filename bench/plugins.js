// What a plugin adds to a run of tests that use no mock.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { meanRatio, median } from './statistics.js';

export const TESTS_PER_FILE = 20;
const PACKAGES = join(import.meta.dirname, 'node_modules');
/** Below this folder, so that the runners are found from there. */
const PROJECTS = ['a', 'b'].map((name) => join(import.meta.dirname, 'reports', name));
const REPORT = 'report.json';

const jestCounts = (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests });

/** `size` is the number of test files. */
export const RUNNERS = [
  {
    id: 'plugin-jest',
    name: 'Jest',
    size: 100,
    pairs: 60,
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
    size: 50,
    pairs: 10,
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
    size: 200,
    pairs: 30,
    command: ['mocha/bin/mocha.js', '--reporter=json', `--reporter-option=output=${REPORT}`],
    withPlugin: ['--require=@expectcall/mocha-plugin'],
    type: 'module',
    header: "import assert from 'node:assert/strict';",
    assertion: (actual, expected) => `assert.equal(${actual}, ${expected})`,
    countsIn: ({ stats }) => ({ passed: stats.passes, failed: stats.failures }),
  },
];

function write(project, path, text) {
  mkdirSync(dirname(join(project, path)), { recursive: true });
  writeFileSync(join(project, path), `${text}\n`);
}

function createProject(project, { size, type, header, assertion, files = {} }) {
  rmSync(project, { recursive: true, force: true });
  write(project, 'package.json', JSON.stringify({ type }));
  for (const [path, text] of Object.entries(files)) write(project, path, text);
  for (let file = 0; file < size; file++) {
    const tests = Array.from(
      { length: TESTS_PER_FILE },
      (_, test) => `  it('adds ${test}', () => { ${assertion(`${file} + ${test}`, file + test)}; });`,
    );
    write(
      project,
      `test/${file}.test.js`,
      [header, `describe('file ${file}', () => {`, ...tests, '});'].join('\n'),
    );
  }
  // Copied as an install would. Runners transform linked packages as if they were the user's own code.
  for (const name of ['core', 'jest-plugin', 'vitest-plugin', 'mocha-plugin']) {
    for (const part of ['package.json', 'dist']) {
      const path = join('@expectcall', name, part);
      cpSync(join(PACKAGES, path), join(project, 'node_modules', path), { recursive: true });
    }
  }
}

/** Runs the tests, checks the report, and returns the CPU time of the runner and its workers in ms. */
async function timeRun(project, { command: [script, ...args], countsIn, size }, more, failed = 0) {
  rmSync(join(project, REPORT), { force: true });
  // Node can't read the CPU time of a child. The last line of `times` is that of all the shell's descendants.
  const { stdout } = await promisify(execFile)(
    'bash',
    ['-c', '"$@" >/dev/null; times', 'bash', process.execPath, join(PACKAGES, script), ...args, ...more],
    { cwd: project, encoding: 'utf8' },
  );
  const report = JSON.parse(readFileSync(join(project, REPORT), 'utf8'));
  assert.deepEqual(countsIn(report), { passed: size * TESTS_PER_FILE, failed });
  const [user, system] = [...stdout.matchAll(/(\d+)m(\d+)[.,](\d+)s/g)]
    .slice(-2)
    .map(([, minutes, seconds, fraction]) => minutes * 60_000 + Number(`${seconds}.${fraction}`) * 1000);
  return user + system;
}

/** Shows that the plugin is at work, by a test that only it can fail. That run also fills the runner's caches. */
async function checkPlugin(project, runner) {
  const path = 'test/unmet.test.js';
  const load =
    runner.type === 'module'
      ? "import * as core from '@expectcall/core';"
      : "const core = require('@expectcall/core');";
  const body = 'try { core.expectCall(core.mock()).find(); } catch {}';
  write(project, path, [runner.header, load, `it('is unmet', () => { ${body} });`].join('\n'));
  await timeRun(project, runner, runner.withPlugin, 1);
  rmSync(join(project, path));
}

/**
 * The median times of a run without and with the plugin, and their ratio. The two runs of a pair go side by side,
 * so that a change in the machine's speed meets both. They swap folders, and who starts, from pair to pair.
 */
export async function measurePlugin(runner) {
  for (const project of PROJECTS) createProject(project, runner);
  await Promise.all(PROJECTS.map((project) => checkPlugin(project, runner)));
  const pairs = [];
  for (let pair = 0; pair < runner.pairs; pair++) {
    const plugged = pair % 2;
    const times = await Promise.all(
      PROJECTS.map((project, index) => timeRun(project, runner, index === plugged ? runner.withPlugin : [])),
    );
    pairs.push({ without: times[1 - plugged], with: times[plugged] });
  }
  for (const project of PROJECTS) rmSync(project, { recursive: true });
  return {
    without: median(pairs.map((pair) => pair.without)),
    with: median(pairs.map((pair) => pair.with)),
    ...meanRatio(pairs.map((pair) => pair.with / pair.without)),
  };
}
