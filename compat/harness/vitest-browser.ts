import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readCompat } from './project';
import type { Driver, SetUp } from './runner';
import { vitest } from './vitest';

/** The Chromium on the PATH, if there is one. */
export const CHROMIUM = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync);

/** What scenarios import that a page lacks, and the file under adapters/page that stands in for it. */
const STAND_INS = {
  'node:assert/strict': 'assert.js',
  'node:http': 'http.js',
  'node:v8': 'gc.js',
  'node:vm': 'gc.js',
};

/** The start of a config file. `inPage(keys)` gives the config of a project that runs in Chromium. */
export const PAGE_CONFIG = `import expectcall from '@expectcall/vitest-plugin';
  import { playwright } from '@vitest/browser-playwright';
  const here = (path) => import.meta.dirname + '/' + path;
  const launchOptions = { executablePath: ${JSON.stringify(CHROMIUM)}, args: ['--js-flags=--expose-gc'] };
  const inPage = (test) => ({
    test: {
      testTimeout: 120_000,
      hookTimeout: 120_000,
      maxWorkers: 1,
      ...test,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions }),
        instances: [{ browser: 'chromium' }],
      },
    },
  });`;

const aliases = Object.entries(STAND_INS).map(([name, file]) => `'${name}': here('page/${file}')`);

// The second copy of the core is the CommonJS build, which Vite makes fit for a page by pre-bundling it.
const configOf = ({ config = {} }: SetUp): string => `${PAGE_CONFIG}
  export default {
    plugins: [expectcall()],
    resolve: {
      alias: {
        ${aliases.join(', ')},
        './second-core.cjs': here('page/second-core.js'),
        'second-core': here('node_modules/@expectcall/core/dist/index.cjs'),
      },
    },
    optimizeDeps: { include: ['second-core'] },
    ...inPage(${JSON.stringify(config)}),
  };`;

const IN_TURN = 'Its tests wait for each other, and a page runs them in turn';

export const vitestBrowser: Driver = {
  ...vitest,
  family: 'vitest-browser',
  versions: [
    { name: 'vitest-browser-4', major: 4 },
    { name: 'vitest-browser-5', major: 5, needsNode22: true },
  ],

  differs: {
    ...vitest.differs,
    // tests/browser.test.ts covers what a page can do of these.
    concurrent: { skip: IN_TURN },
    'concurrent-uncaught': { skip: IN_TURN },
    'late-core': { skip: IN_TURN },
    'runner-mocks-concurrent': { skip: IN_TURN },
    'vi-namespaces': { skip: "A page's module namespaces can't be changed" },
    // A page can't tell who started the work that an earlier test or hook has left, so it is the running test's.
    'other-contexts': { tests: { 'fails the running test there, and names the starter': 'own, unexpected' } },
    'timed-out-block': {
      tests: { 'stops its block': 'skipped', 'is not given the rule that it goes on to set': 'unmet' },
      outside: ['timeout'],
    },
    timeouts: {
      tests: {
        "its call doesn't take the next test's rule": 'own',
        "its call doesn't meet the next test's rule": 'passes',
        'its rule is dropped': 'own, unverified',
      },
    },
  },

  configure: (setUp) => ({
    ...vitest.configure(setUp),
    'vitest.config.js': configOf(setUp),
    'vitest-adapter.js': readCompat('adapters/vitest.js'),
    'runner-mocks.js': readCompat('adapters/vitest-mocks.js'),
    ...Object.fromEntries(
      [...Object.values(STAND_INS), 'second-core.js'].map((file) => [
        `page/${file}`,
        readCompat('adapters/page', file),
      ]),
    ),
  }),

  setUps: CHROMIUM ? [{ name: 'Chromium' }, { name: 'isolate: false', config: { isolate: false } }] : [],
};
