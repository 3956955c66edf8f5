import { readJestJson } from './jest';
import { readCompat } from './project';
import { type Driver, isBefore } from './runner';

const VM_THREADS = 'vmThreads, jsdom, restoreMocks, hooks in a list, loaded twice';

export const vitest: Driver = {
  family: 'vitest',
  plugin: 'vitest-plugin',
  versions: [
    { name: 'vitest-3.2', major: 3, minor: 2, early: {} },
    { name: 'vitest-3', major: 3 },
    { name: 'vitest-4.0', major: 4, minor: 0, early: { alsoIn: [VM_THREADS] } },
    { name: 'vitest-4.1', major: 4, minor: 1, early: {} },
    { name: 'vitest-4', major: 4 },
    { name: 'vitest-5.0', major: 5, minor: 0, early: {} },
    { name: 'vitest-5', major: 5, needsNode22: true },
  ],

  features: (version) => ({
    vitest: true,
    'async-timers': true,
    concurrency: true,
    expect: true,
    'runner-mocks': true,
    'expected-failures': true,
    'run-time-skip': true,
    fixtures: true,
    'vi.mock': true,
    'around-hooks': !isBefore(version, 4, 1) || 'Around hooks came with Vitest 4.1',
    'done-callback': 'Vitest has no done callback',
  }),

  differs: {
    'failed-block': {
      tests: { 'stops the block, as any error does': 'skipped' },
      outside: ['uninteresting'],
    },
    'timed-out-block': { tests: { 'stops its block': 'skipped' }, outside: ['timeout'] },
    // Vitest reports the errors of all attempts.
    retries: { tests: { 'is verified like the first attempt': 'unmet, unmet, unmet' } },
  },

  configure({ plugins = 1, workers, config }) {
    const test = { testTimeout: 120_000, hookTimeout: 120_000, maxWorkers: workers ? 2 : 1, ...config };
    return {
      'package.json': JSON.stringify({ type: 'module' }),
      'reporter.js': readCompat('adapters/vitest-reporter.js'),
      'vitest.config.js': `import expectcall from '@expectcall/vitest-plugin';
        export default { plugins: [${'expectcall(),'.repeat(plugins)}], test: ${JSON.stringify(test)} };`,
    };
  },

  command(_setUp, mode) {
    const json = ['--reporter=./reporter.js', '--reporter=json', '--outputFile=report.json'];
    return [
      'node_modules/vitest/vitest.mjs',
      ...{
        json: ['run', ...json],
        watch: ['watch', ...json],
        junit: ['run', '--reporter=junit', '--outputFile=junit.xml'],
        terminal: ['run'],
      }[mode],
    ];
  },

  read: (project) => ({
    ...readJestJson(JSON.parse(project.read('report.json'))),
    outside: JSON.parse(project.read('outside.json')),
  }),

  setUps: [
    { name: 'forks', everyday: true, workers: true, config: { pool: 'forks' } },
    { name: 'threads, TypeScript, two shards', typescript: true, shards: 2, config: { pool: 'threads' } },
    { name: 'isolate: false', everyday: true, config: { isolate: false } },
    {
      name: VM_THREADS,
      plugins: 2,
      config: {
        pool: 'vmThreads',
        environment: 'jsdom',
        restoreMocks: true,
        mockReset: true,
        sequence: { hooks: 'list' },
      },
    },
    {
      name: 'two projects',
      config: {
        isolate: false,
        projects: ['[a-l]', '[m-z]'].map((name) => ({
          extends: true,
          test: { name, include: [`${name}*.test.js`] },
        })),
      },
    },
    { name: 'Node 20', node20: true, config: { isolate: false } },
  ],
};
