import { readJestJson } from './jest';
import { readCompat } from './project';
import type { Driver } from './runner';

export const vitest: Driver = {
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
      name: 'vmThreads, jsdom, restoreMocks, hooks in a list, loaded twice',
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
