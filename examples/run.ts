// `npm run example`: runs each example's tests, then the one that must fail.
import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters, styleText } from 'node:util';

interface Step {
  title: string;
  folder: string;
  script: string;
  exitCode: number;
  /** What the report must hold, so that a run which did nothing, or crashed, doesn't count. */
  shows: RegExp[];
}

const STEPS: Step[] = [
  { title: 'Jest: a retry loop', folder: 'jest', script: 'test', exitCode: 0, shows: [/Tests: +\d+ passed/] },
  {
    title: 'Vitest: a transaction',
    folder: 'vitest',
    script: 'test',
    exitCode: 0,
    shows: [/Tests +\d+ passed/],
  },
  {
    title: 'Mocha and Chai: shared defaults',
    folder: 'mocha',
    script: 'test',
    exitCode: 0,
    shows: [/[1-9]\d* passing/],
  },
  {
    title: 'Broken code: this test is meant to fail',
    folder: 'vitest',
    script: 'test:broken',
    exitCode: 1,
    shows: [/Call out of order: ledger\.commit\(\)/, /broken\/refund\.ts:6:/, /Tests +1 failed \(1\)/],
  },
];

// The runners write to a pipe, so they can't tell for themselves.
const COLORS = process.stdout.hasColors?.() ? { FORCE_COLOR: '1' } : { NO_COLOR: '1' };

/** Runs a step and prints its report. Returns how it differs from what is meant. */
function run({ title, folder, script, exitCode, shows }: Step): string[] {
  console.log(styleText('bold', `\n== ${title} (examples/${folder}) ==\n`));
  const { status, stdout } = spawnSync(`npm run --silent ${script} 2>&1`, {
    shell: true,
    cwd: new URL(folder, import.meta.url),
    encoding: 'utf8',
    env: { ...process.env, ...COLORS },
  });
  console.log(stdout.trimEnd());
  const report = stripVTControlCharacters(stdout);
  return [
    ...(status === exitCode ? [] : [`${title}: exited with ${status}, not ${exitCode}`]),
    ...shows.filter((text) => !text.test(report)).map((text) => `${title}: the report lacks ${text}`),
  ];
}

const surprises = STEPS.flatMap(run);
if (surprises.length > 0) {
  console.error(`\n${surprises.join('\n')}`);
  process.exitCode = 1;
} else {
  console.log('\nThe three examples passed, and the broken code was caught, as meant.');
}
