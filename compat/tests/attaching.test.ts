import { describe, expect, test } from 'vitest';
import { verdictLine } from '../harness/findings';
import { type Runner, run, runInTerminal, runners, type Suite, withSuite } from '../harness/matrix';
import { copyPackage } from '../harness/packages';
import { inCompat } from '../harness/project';
import { MET, testFile, UNMET } from '../harness/source';

const CONFIG_LINES = {
  jest: "setupFiles: ['@expectcall/jest-plugin']",
  vitest: 'plugins: [expectcall()]',
  mocha: '--require @expectcall/mocha-plugin',
};
const met = { met: testFile(MET) };

/** Gives the plugin a copy of the runner that is not the one that runs. */
function nestCopy(suite: Suite, { name, family }: Runner): void {
  const nested = `node_modules/@expectcall/${family}-plugin/node_modules/${family}`;
  copyPackage(suite, nested, inCompat('runners', name, 'node_modules', family));
}

describe.for(runners())('$name', (runner) => {
  test('with no plugin, an expectation fails with the config line', async () => {
    const { code, output } = await runInTerminal(runner, { plugins: 0 }, met);
    expect(output).toContain(CONFIG_LINES[runner.family]);
    expect(code).toBe(1);
  });
});

describe.for(runners('jest'))('$name', (runner) => {
  test.for(['setupFiles', 'setupFilesAfterEnv'])(
    'with jest-jasmine2, the plugin in %s stops the run',
    async (option) => {
      const config = { testRunner: 'jest-jasmine2', [option]: ['@expectcall/jest-plugin'] };
      const { code, output } = await runInTerminal(
        runner,
        { plugins: 0, config },
        { plain: "test('a', () => {});" },
      );
      expect(output).toContain("can't attach");
      expect(output).toContain(CONFIG_LINES.jest);
      expect(code).toBe(1);
    },
  );

  test('a plugin that missed the start of the run says so', async () => {
    const late = "test('late', () => { require('@expectcall/jest-plugin'); });";
    // As a later Jest might, this one starts without reading the value that the plugin watches.
    const unannounced = `require('@expectcall/jest-plugin');
      delete globalThis[Symbol.for('TEST_TIMEOUT_SYMBOL')];
      ${testFile(MET)}`;
    const { tests } = await run(runner, { plugins: 0 }, { late, unannounced });
    expect(Object.fromEntries(tests.map(({ file, errors }) => [file, errors]))).toEqual({
      late: [expect.stringContaining("can't attach: it was loaded after the tests had started")],
      unannounced: [expect.stringContaining("can't attach: this test runner is not one that it knows")],
    });
  });

  test('outside Jest, the plugin says where it belongs', async () => {
    const { code, output } = await withSuite(
      [runner, {}, {}],
      (suite) => suite.start(['-r', '@expectcall/jest-plugin', '-e', '']).exit,
    );
    expect(output).toContain(CONFIG_LINES.jest);
    expect(code).toBe(1);
  });
});

test('a Vitest that is too old to call the plugin stops the run', async () => {
  const old = { name: 'vitest-3.0', family: 'vitest', major: 3, minor: 0 };
  const swallowed = testFile("test('swallows', () => { try { strictMock().close(); } catch {} });");
  const { code, output } = await runInTerminal(old, {}, { swallowed });
  expect(output).toContain("can't attach to Vitest 3.0.");
  expect(output).not.toContain('passed');
  expect(code).toBe(1);
});

describe.for(runners('vitest'))('$name', (runner) => {
  test('an unknown version stops the run', async () => {
    const config = `import expectcall from '@expectcall/vitest-plugin';
      const future = { name: 'future', configureVitest({ vitest }) { vitest.version = '9.0.0'; } };
      export default { plugins: [future, expectcall()] };`;
    const { code, output } = await runInTerminal(runner, { files: { 'vitest.config.js': config } }, met);
    expect(output).toContain("can't attach to Vitest 9.0.0");
    expect(output).toContain(CONFIG_LINES.vitest);
    expect(code).toBe(1);
  });

  test('a second copy of Vitest changes no verdict', async () => {
    const { tests } = await withSuite([runner, {}, { both: testFile(MET + UNMET) }], (suite) => {
      nestCopy(suite, runner);
      return suite.run();
    });
    expect(tests.map(verdictLine)).toEqual(['met => passes', 'unmet => unmet']);
  });
});

describe.for(runners('mocha'))('$name', (runner) => {
  test('a second copy of Mocha stops the run', async () => {
    const { code, output } = await withSuite([runner, {}, met], (suite) => {
      nestCopy(suite, runner);
      return suite.launch('terminal').exit;
    });
    expect(output).toContain('another copy of Mocha');
    expect(output).toContain(CONFIG_LINES.mocha);
    expect(output).toContain('0 passing');
    expect(code).toBe(1);
  });

  test('a version without the methods that the plugin wraps stops the run', async () => {
    const files = { 'future.cjs': "delete require('mocha').Runner.prototype.hookUp;" };
    const config = { require: ['./future.cjs', '@expectcall/mocha-plugin'] };
    const { code, output } = await runInTerminal(runner, { files, config }, met);
    expect(output).toContain('has no Runner#hookUp');
    expect(output).toContain(CONFIG_LINES.mocha);
    expect(code).toBe(1);
  });
});
