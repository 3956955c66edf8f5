import { beforeAll, describe, expect, test } from 'vitest';
import { expectedOf, reasonToSkip, SCENARIOS, SUPPORT, sourceOf } from '../harness/contract';
import { findingsIn, verdictsIn } from '../harness/findings';
import { everyRunner, isCovered, type Runner, run, setUpsOf } from '../harness/matrix';
import type { Run } from '../harness/runner';

test.for(SCENARIOS)('some runner has what $name needs', (scenario) => {
  const fits = (runner: Runner) =>
    setUpsOf(runner, true).some((setUp) => !reasonToSkip(scenario, runner, setUp));
  expect(everyRunner(true).filter(fits)).not.toEqual([]);
});

for (const runner of everyRunner()) {
  for (const setUp of setUpsOf(runner).filter((one) => !isCovered(runner, one))) {
    describe(`${runner.name} (${setUp.name})`, () => {
      const scenarios = SCENARIOS.filter((scenario) => !reasonToSkip(scenario, runner, setUp));
      let result: Run;

      beforeAll(async () => {
        const tests = Object.fromEntries(scenarios.map(({ name }) => [name, sourceOf(name)]));
        result = await run(runner, { ...setUp, files: { ...SUPPORT, ...setUp.files } }, tests);
      });

      for (const scenario of SCENARIOS) {
        const reason = reasonToSkip(scenario, runner, setUp);
        if (reason) test.skip(`${scenario.name}: ${reason}`);
        else {
          test(scenario.name, () => {
            expect(verdictsIn(result, scenario.name)).toEqual(expectedOf(scenario, runner.family, runner));
          });
        }
      }

      test('warns no scenario that it proves nothing', () => {
        const warnings = /(Forbidden too late|Read but never called|Unknown member|Default missed): .*/g;
        const unplanned = result.output.match(warnings)?.filter((line) => !line.includes('notes.test.'));
        expect(unplanned ?? []).toEqual([]);
      });

      test('reports nothing else, counts right and fails the run', () => {
        const expected = scenarios.map((scenario) => expectedOf(scenario, runner.family, runner));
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
