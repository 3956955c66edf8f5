import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bun } from '../../compat/harness/bun';
import { expectedOf, SCENARIOS, SUPPORT, sourceOf } from '../../compat/harness/contract';
import { verdictsIn } from '../../compat/harness/findings';
import { jest } from '../../compat/harness/jest';
import { mocha } from '../../compat/harness/mocha';
import { node } from '../../compat/harness/node';
import { Project, readCompat } from '../../compat/harness/project';
import type { Run } from '../../compat/harness/runner';
import { vitest } from '../../compat/harness/vitest';
import { inCheckout, readCheckout } from '../checkout.ts';
import { install } from '../harness/install.ts';
import { attwProblems, publintMessages } from '../harness/linters.ts';
import { gitUrl, type Source, tarballs } from '../harness/sources.ts';

const DRIVERS = [jest, vitest, mocha, node, bun];

/** The heart of the runner contract: unmet expectations, failed calls, and rules from every kind of hook. */
const CONTRACT = ['verdicts', 'each-hooks', 'blocks', 'module-level'].map((name) => {
  const scenario = SCENARIOS.find((one) => one.name === name);
  if (!scenario) throw new Error(`There is no scenario ${name}`);
  return scenario;
});

const fixture = (name: string): string => readCheckout('packaging/fixtures', name);

function checkInstall(source: Source, manager: 'npm' | 'pnpm'): void {
  let project: Project;

  function write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) project.write({ [name]: source.spell(text) });
  }

  beforeAll(async () => {
    project = new Project();
    await install(project, source, manager);
  });
  afterAll(() => project.remove());

  describe.each(DRIVERS)('$family', (driver) => {
    const { family, versions } = driver;
    let run: Run;

    beforeAll(async () => {
      write({
        ...driver.configure({}),
        ...SUPPORT,
        ...Object.fromEntries(CONTRACT.map(({ name }) => [`${name}.test.js`, sourceOf(name)])),
        'lines.test.js': fixture('lines.js'),
        'runner.js': readCompat('adapters', `${family}.js`),
        'report.json': '',
      });
      const [runtime] = versions.slice(-1).map((newest) => driver.executable?.(newest));
      const exit = await project.start(driver.command({}, 'json').map(source.spell), { node: runtime }).exit;
      expect(project.read('report.json'), exit.output).not.toBe('');
      run = { ...exit, ...driver.read(project) };
    });

    test.each(CONTRACT)('gives the verdicts of $name', (scenario) => {
      expect(verdictsIn(run, scenario.name)).toEqual(expectedOf(scenario, family));
    });

    test('fails the run', () => {
      expect(run.code).toBeGreaterThan(0);
    });

    test.each(['unmet', 'uninteresting'])("starts the stack at the user's line: %s", (title) => {
      const line =
        fixture('lines.js')
          .split('\n')
          .findIndex((text) => text.endsWith(`// ${title}`)) + 1;
      const error = run.tests.find((one) => one.file === 'lines' && one.title === title)?.errors[0];
      const frames = error?.match(/^\s+at .*/gm) ?? [];

      expect(frames[0]).toContain(`lines.test.js:${line}:`);
      expect(frames.filter((frame) => /node_modules.@?expectcall\b/.test(frame))).toEqual([]);
    });
  });

  test('the entry points load as ES modules and as CommonJS', async () => {
    write({ 'entry-points.mjs': fixture('entry-points.mjs') });

    expect(await project.start(['entry-points.mjs']).exit).toEqual({ code: 0, output: '' });
  });

  test('the entry points have types, for ES modules and for CommonJS', async () => {
    write({ 'types.mts': fixture('types.ts'), 'types.cts': fixture('types.ts') });
    const tsc = inCheckout('node_modules/typescript/bin/tsc');
    const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];

    // One at a time, as a project is of one kind, and each has its own copy of the declarations.
    for (const file of ['types.mts', 'types.cts']) {
      expect(await project.start([tsc, ...options, file]).exit).toEqual({ code: 0, output: '' });
    }
  });

  test('with no plugin, the error names the plugins as this install has them', async () => {
    write({ 'no-plugin.mjs': fixture('no-plugin.mjs') });
    const { output } = await project.start(['no-plugin.mjs']).exit;

    for (const { family } of DRIVERS) {
      expect(output).toMatch(
        new RegExp(`['" ]${source.spell(`@expectcall/${family}-plugin`)}(['" ]|$)`, 'm'),
      );
    }
  });

  // pnpm lays out the same files.
  if (manager === 'npm') {
    describe.each(source.packages)('%s', (name) => {
      test('passes publint', async () => {
        expect(await publintMessages(project.path('node_modules', name))).toEqual([]);
      });

      test('passes attw', async () => {
        expect(await attwProblems(project.path('node_modules', name))).toEqual([]);
      });

      test('has a README and the licence', () => {
        expect(project.read(`node_modules/${name}/README.md`)).toContain(`# ${name}\n`);
        expect(project.read(`node_modules/${name}/LICENSE`)).toBe(readCheckout('LICENSE'));
      });
    });
  }
}

// The routes run side by side. Within one, the runners take turns in the same project.
for (const source of [gitUrl, tarballs]) {
  for (const manager of ['npm', 'pnpm'] as const) {
    describe.concurrent(`from ${source.name}, with ${manager}`, () => {
      describe('the project', { concurrent: false }, () => checkInstall(source, manager));
    });
  }
}
