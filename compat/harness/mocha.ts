import { type Driver, fileName, type TestResult } from './runner';

interface Entry {
  title: string;
  file?: string;
  err: { stack?: string; message?: string };
}

interface MochaJson {
  stats: { passes: number; failures: number; pending: number };
  passes: Entry[];
  failures: Entry[];
  pending: Entry[];
}

const PLUGIN = '@expectcall/mocha-plugin';
const isHook = ({ title }: Entry): boolean => /^"(before|after) (all|each)" hook/.test(title);
const errorOf = ({ err }: Entry): string => err.stack ?? err.message ?? '';

export const mocha: Driver = {
  family: 'mocha',
  plugin: 'mocha-plugin',
  versions: [
    { name: 'mocha-10.0', major: 10, minor: 0, early: {} },
    { name: 'mocha-10', major: 10 },
    { name: 'mocha-11.0', major: 11, minor: 0, early: {} },
    { name: 'mocha-11', major: 11 },
    { name: 'mocha-12.0', major: 12, minor: 0, early: {} },
    { name: 'mocha-12', major: 12 },
  ],

  features: (_version, { typescript, esm = !typescript }) => ({
    mocha: true,
    'async-timers': true,
    commonjs: !esm,
    chai: true,
    sinon: true,
    'runner-mocks': true,
    'run-time-skip': true,
    'done-callback': true,
    // An uncaught error ends the test at once.
    interruption: true,
    concurrency: 'Mocha runs one test at a time',
    expect: 'Mocha has no expect of its own',
    'expected-failures': "Mocha can't expect a test to fail",
  }),

  differs: {
    'each-hooks': { tests: { 'is shown with it': null }, outside: ['own', 'uninteresting'] },
    'failed-block': { tests: { 'stops the block, as any error does': null }, outside: ['uninteresting'] },
    'timed-out-block': { tests: { 'stops its block': null }, outside: ['timeout'] },
  },

  configure: ({ typescript, esm = !typescript, workers, plugins = 1, config }) => ({
    'package.json': JSON.stringify({ type: esm ? 'module' : 'commonjs' }),
    // The second load is of the CommonJS build.
    'plugin-again.cjs': `module.exports = require('${PLUGIN}');`,
    '.mocharc.json': JSON.stringify({
      ...(plugins > 0 && {
        require: [...(typescript ? ['tsx'] : []), ...[PLUGIN, './plugin-again.cjs'].slice(0, plugins)],
      }),
      spec: '{,!(node_modules)/}*.test.[jt]s',
      timeout: 120_000,
      ...(workers && { parallel: true, jobs: 2 }),
      ...config,
    }),
  }),

  command(_setUp, mode) {
    const json = ['--reporter=json', '--reporter-option=output=report.json'];
    return [
      'node_modules/mocha/bin/mocha.js',
      ...{
        json,
        watch: [...json, '--watch', '--watch-files=*.test.ts'],
        junit: ['--reporter=xunit', '--reporter-option=output=junit.xml'],
        terminal: [],
      }[mode],
    ];
  },

  read(project) {
    const { stats, passes, failures, pending }: MochaJson = JSON.parse(project.read('report.json'));
    const results = (entries: Entry[], status: TestResult['status']): TestResult[] =>
      entries
        .filter((entry) => !isHook(entry))
        .map((entry) => ({
          file: fileName(entry.file ?? ''),
          title: entry.title,
          status,
          errors: status === 'failed' ? [errorOf(entry)] : [],
        }));
    const outside = failures.filter(isHook).map(errorOf);
    return {
      tests: [...results(passes, 'passed'), ...results(failures, 'failed'), ...results(pending, 'skipped')],
      outside,
      // Mocha counts a failed hook among its failures.
      counts: { passed: stats.passes, failed: stats.failures - outside.length, skipped: stats.pending },
    };
  },

  setUps: [
    { name: 'ES modules', everyday: true },
    { name: 'tsx, CommonJS', everyday: true, typescript: true },
    { name: '--parallel', everyday: true, workers: true },
    {
      name: 'jsdom, --check-leaks, loaded twice',
      plugins: 2,
      files: {
        'dom.cjs': `const { window } = new (require('jsdom').JSDOM)();
          Object.assign(globalThis, { window, document: window.document });`,
      },
      args: ['--require=./dom.cjs', '--check-leaks'],
    },
    { name: 'Node 20', node20: true },
  ],
};
