import { beforeAll, describe, expect, test } from 'vitest';
import { expectedOf, SCENARIOS, SUPPORT, sourceOf } from '../harness/contract';
import { findingsIn, verdictsIn } from '../harness/findings';
import { run, runners, setUpsOf } from '../harness/matrix';
import type { Run } from '../harness/runner';

for (const runner of runners()) {
  for (const setUp of setUpsOf(runner)) {
    describe(`${runner.name} (${setUp.name})`, () => {
      const scenarios = SCENARIOS.filter(({ lacks }) => !lacks?.(runner, setUp));
      let result: Run;

      beforeAll(async () => {
        const tests = Object.fromEntries(scenarios.map(({ name }) => [name, sourceOf(name)]));
        result = await run(runner, { ...setUp, files: { ...SUPPORT, ...setUp.files } }, tests);
      });

      for (const scenario of SCENARIOS) {
        const reason = scenario.lacks?.(runner, setUp);
        if (reason) test.skip(`${scenario.name}: ${reason}`);
        else {
          test(scenario.name, () => {
            expect(verdictsIn(result, scenario.name)).toEqual(expectedOf(scenario, runner.family));
          });
        }
      }

      test('reports nothing else, counts right and fails the run', () => {
        const expected = scenarios.map((scenario) => expectedOf(scenario, runner.family));
        const lines = expected.flatMap(({ tests }) => tests);
        const passed = lines.filter((line) => line.endsWith('=> passes')).length;
        const skipped = lines.filter((line) => line.endsWith('=> skipped')).length;

        expect(result.outside.flatMap(findingsIn).sort()).toEqual(
          expected.flatMap(({ outside }) => outside).sort(),
        );
        expect(result.counts).toEqual({ passed, skipped, failed: lines.length - passed - skipped });
        expect(result.code).toBeGreaterThan(0);
      });
    });
  }
}
