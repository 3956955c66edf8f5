import { describe, expect, test } from 'vitest';
import { type Runner, runners, withSuite } from '../harness/matrix';
import { readCompat } from '../harness/project';

const source = readCompat('fixtures/no-mocks.js');

function observe(runner: Runner, plugins: number, suiteSource: string) {
  return withSuite([runner, { plugins }, { plain: suiteSource }], async (suite) => {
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
  });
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
});
