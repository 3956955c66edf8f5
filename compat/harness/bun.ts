import { inCompat, readCompat } from './project';
import { type Driver, fileName, isBefore, type Report, type TestResult } from './runner';

const PLUGIN = '@expectcall/bun-plugin';
const TWICE = 'uninteresting, uninteresting';

/** A file's heading, an error that belongs to no test, or a test's line with any remark of Bun's under it. */
const MARK =
  /^(?<file>.+\.test\.c?[jt]s):$|^# Unhandled error between tests\n-+\n(?<stray>[\s\S]*?)\n-{9,}$|^\((?<status>pass|fail|skip|todo)\) (?<name>.+?)(?: \(attempt \d+\))?(?: \[[\d.]+m?s])?$(?<remark>\n {2}\^ .*)?/gm;
const CODE_FRAME = /^( *\d+ \|.*| *\^)\n/gm;
const STATUSES: Record<string, TestResult['status']> = { pass: 'passed', fail: 'failed' };

/** Reads Bun's terminal report, in which errors come above the line of their test. */
function read(output: string): Report {
  const [listing = ''] = output.split(/^\d+ tests? (?:skipped|todo|failed):$/m);
  const tests: TestResult[] = [];
  const outside: string[] = [];
  let failedHooks = 0;
  let skippedHooks = 0;
  let file = '';
  let end = 0;
  for (const { groups = {}, index, 0: text } of listing.matchAll(MARK)) {
    const { stray, name = '', remark = '' } = groups;
    const error = `${remark}\n${listing.slice(end, index)}`.replace(CODE_FRAME, '').trim();
    end = index + text.length;
    const title = name.split(' > ').at(-1) ?? '';
    const status = STATUSES[groups.status ?? ''] ?? 'skipped';
    // An error may have no stack to tell its file by.
    const placed = (text: string): string => `${text}\n(${file}.test.js)`;
    if (groups.file) file = fileName(groups.file);
    else if (stray) outside.push(placed(stray));
    else if (title === '(unnamed)' && status === 'skipped') skippedHooks++;
    else if (title === '(unnamed)') {
      failedHooks++;
      outside.push(placed(error));
    } else tests.push({ file, title, status, errors: status === 'failed' ? [error] : [] });
  }
  const total = (name: string): number =>
    Number(new RegExp(`^ +(\\d+) ${name}$`, 'm').exec(output)?.[1] ?? 0);
  return {
    tests,
    outside,
    // Bun counts a hook among its tests if it fails, and before 1.5 if it is skipped.
    counts: {
      passed: total('pass'),
      failed: total('fail') - failedHooks,
      skipped: total('skip') + total('todo') - skippedHooks,
    },
  };
}

export const bun: Driver = {
  family: 'bun',
  plugin: 'bun-plugin',
  versions: [
    {
      name: 'bun-1.3',
      major: 1,
      minor: 3,
      differs: {
        'fake-timers': { skip: 'Before 1.5, Bun fakes the timer of untilSatisfied too' },
        'nested-matchers': { skip: "Before 1.5, Bun's expect knows only its own matchers" },
        // Before 1.5, Bun doesn't tell the plugin of an uncaught error, so both show it.
        uncaught: {
          tests: {
            'in a timer': TWICE,
            'in a floating promise': TWICE,
            'in a promise that is rejected as the test ends': TWICE,
          },
        },
        interrupted: {
          tests: { 'while its body waits': TWICE, 'is not lost in a retry': `${TWICE}, ${TWICE}` },
        },
      },
    },
    { name: 'bun-1.5', major: 1, minor: 5 },
  ],

  features: (version) => ({
    bun: true,
    isolation: !isBefore(version, 1, 5),
    concurrency: true,
    'runner-mocks': true,
    expect: true,
    'expected-failures': true,
    'done-callback': true,
    interruption: true,
    'bun-around-hooks': !isBefore(version, 1, 5) || 'Around hooks came with Bun 1.5',
    'run-time-skip': "Bun can't skip a test at run time",
  }),

  differs: {
    'failed-block': { tests: { 'stops the block, as any error does': null }, outside: ['uninteresting'] },
    'timed-out-block': { tests: { 'stops its block': null }, outside: ['timeout'] },
    // Bun charges an uncaught error to no concurrent test, and prints it between them.
    'concurrent-uncaught': { outside: ['uninteresting', 'uninteresting'] },
    'runner-mocks': { tests: { 'with a Once value from before the rule': 'escaped' } },
    collecting: { skip: "Bun's collector may keep any one object" },
    'spy-matchers': { skip: "Bun's expect knows only its own mocks" },
    // Bun prints the errors of all attempts.
    interrupted: { tests: { 'is not lost in a retry': TWICE } },
    retries: { tests: { 'is verified like the first attempt': 'unmet, unmet, unmet' } },
  },

  // It has that name on every platform.
  executable: ({ name }) => inCompat('runners', name, 'node_modules/bun/bin/bun.exe'),

  configure: ({ plugins = 1, config }) => ({
    'package.json': JSON.stringify({ type: 'module' }),
    'reporter.js': readCompat('adapters/bun-reporter.js'),
    // The second load is of the CommonJS build.
    'plugin-again.cjs': `require('${PLUGIN}');`,
    'bunfig.toml': [
      '[test]',
      ...Object.entries({
        ...(plugins > 0 && { preload: [PLUGIN, './plugin-again.cjs'].slice(0, plugins) }),
        ...config,
      }).map(([key, value]) => `${key} = ${JSON.stringify(value)}`),
      '',
    ].join('\n'),
  }),

  command: ({ workers }, mode) => [
    mode === 'json' ? 'reporter.js' : 'test',
    '--timeout=120000',
    ...(workers ? ['--parallel=2'] : []),
    ...{
      json: [],
      watch: ['--watch'],
      junit: ['--reporter=junit', '--reporter-outfile=junit.xml'],
      terminal: [],
    }[mode],
  ],

  read: (project) => read(JSON.parse(project.read('report.json'))),

  setUps: [
    { name: 'preload', everyday: true },
    { name: 'TypeScript, loaded twice', typescript: true, plugins: 2 },
    { name: '--isolate', args: ['--isolate'], needs: 'isolation' },
    { name: '--isolate=modules', args: ['--isolate=modules'], needs: 'isolation' },
  ],
};
