import { describe, expect, test } from 'vitest';
import { type Runner, run, runners, withSuite } from '../harness/matrix';
import { readCompat } from '../harness/project';
import type { Family, SetUp } from '../harness/runner';
import { testFile } from '../harness/source';

const source = readCompat('fixtures/no-mocks.js');

/** The options that bear on what the plugins touch: the order of hooks, their time limits and stray errors. */
const OPTIONS: Record<Family, SetUp[]> = {
  jest: [
    {
      args: ['--randomize', '--seed=1', '--errorOnDeprecated'],
      config: { fakeTimers: { enableGlobally: true } },
    },
  ],
  vitest: [
    { args: ['--retry=1', '--sequence.hooks=parallel', '--sequence.shuffle.tests', '--sequence.seed=1'] },
  ],
  mocha: [{ args: ['--retries=1', '--async-only'] }, { args: ['--bail'] }, { args: ['--dry-run'] }],
};

function observe(runner: Runner, plugins: number, suiteSource: string, setUp: SetUp = {}) {
  return withSuite(
    [runner, { ...setUp, plugins, files: { 'order.log': '' } }, { plain: suiteSource }],
    async (suite) => {
      const { tests, outside, counts, code, output } = await suite.run();
      const headline = (error: string) => error.trim().split('\n')[0]?.replaceAll(suite.root, '');
      return {
        tests: tests.map(({ errors, ...rest }) => ({ ...rest, errors: errors.map(headline) })),
        outside: outside.map(headline),
        counts,
        code,
        order: suite.read('order.log').replaceAll(suite.root, '').split('\n'),
        ownFrames: [...tests.flatMap(({ errors }) => errors), ...outside, output]
          .join('\n')
          .match(/.*@expectcall.*/g),
      };
    },
  );
}

describe.for(runners())('a suite with no mocks in $name', (runner) => {
  test('has the same results, counts, stacks and hook order with the plugin', async () => {
    const without = await observe(runner, 0, source);
    expect(Math.min(...Object.values(without.counts))).toBeGreaterThan(0);
    expect(await observe(runner, 1, source)).toEqual(without);
  });

  test('and with .only', async () => {
    const focused = source.replace("test('comes last'", "test.only('comes last'");
    const without = await observe(runner, 0, focused);
    expect(without.counts).toMatchObject({ passed: 1, failed: 0 });
    expect(await observe(runner, 1, focused)).toEqual(without);
  });

  test.for(OPTIONS[runner.family])('and with $args', async (setUp) => {
    const without = await observe(runner, 0, source, setUp);
    expect(without.tests).not.toEqual([]);
    expect(await observe(runner, 1, source, setUp)).toEqual(without);
  });
});

test.for(runners('node', 'bun'))(
  'a suite with no mocks in $name has the same results, counts, stacks and hook order with the plugin',
  async (runner) => {
    const without = await observe(runner, 0, source);
    expect(Math.min(...Object.values(without.counts))).toBeGreaterThan(0);
    expect(await observe(runner, 1, source)).toEqual(without);
  },
);

describe.for(runners('mocha'))('a suite with no mocks in $name', (runner) => {
  test('has the same leaks, blamed on the same tests and hooks', async () => {
    const leaks = readCompat('fixtures/leaks.js');
    const setUp = { args: ['--check-leaks', '--delay'] };
    const without = await observe(runner, 0, leaks, setUp);
    expect(without.tests).toContainEqual(
      expect.objectContaining({ title: 'is tidied up', status: 'failed' }),
    );
    expect(await observe(runner, 1, leaks, setUp)).toEqual(without);
  });
});

describe.for(runners('vitest'))('a suite with no mocks in $name', (runner) => {
  test('is not held to hookTimeout if it has no hooks', async () => {
    const plain = testFile("describe('block', () => { test('plain', () => {}); });");
    const { counts, code } = await run(runner, { config: { hookTimeout: 1e-9 } }, { plain });
    expect([counts.passed, code]).toEqual([1, 0]);
  });
});
