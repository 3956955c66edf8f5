import { stripVTControlCharacters } from 'node:util';
import { type Driver, fileName, isBefore, type Report } from './runner';

interface JestJson {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
  numTodoTests: number;
  testResults: {
    name: string;
    message: string;
    assertionResults: { title: string; status: string; failureMessages: string[] }[];
  }[];
}

/** Reads the tests and counts of a report in Jest's format, which Vitest writes too. */
export function readJestJson(json: JestJson): Omit<Report, 'outside'> {
  return {
    tests: json.testResults.flatMap(({ name, assertionResults }) =>
      assertionResults.map(({ title, status, failureMessages }) => ({
        file: fileName(name),
        title,
        status: status === 'passed' || status === 'failed' ? status : 'skipped',
        errors: failureMessages.map(stripVTControlCharacters),
      })),
    ),
    counts: {
      passed: json.numPassedTests,
      failed: json.numFailedTests,
      skipped: json.numPendingTests + json.numTodoTests,
    },
  };
}

const PLUGIN = '@expectcall/jest-plugin';
const BABEL = {
  presets: ['@babel/preset-typescript'],
  plugins: ['@babel/plugin-transform-modules-commonjs'],
};
const TSCONFIG = {
  allowJs: true,
  isolatedModules: true,
  module: 'commonjs',
  target: 'es2022',
  esModuleInterop: true,
};

export const tsJest = { transform: { '\\.[jt]s$': ['ts-jest', { tsconfig: TSCONFIG }] } };

export const jest: Driver = {
  family: 'jest',
  plugin: 'jest-plugin',
  versions: [
    { name: 'jest-29', major: 29 },
    { name: 'jest-30.0', major: 30, minor: 0, early: {} },
    { name: 'jest-30.4', major: 30, minor: 4, early: {} },
    { name: 'jest-30', major: 30 },
  ],

  features: (version, { esm }) => ({
    jest: true,
    'async-timers': true,
    commonjs: !esm,
    concurrency: true,
    expect: true,
    'runner-mocks': true,
    'expected-failures': true,
    'done-callback': true,
    'jest.mock': !esm || 'jest.mock is for CommonJS',
    'block-retries': !isBefore(version, 30, 5) || 'Retrying a whole block came with Jest 30.5',
    'run-time-skip': "Jest can't skip a test at run time",
  }),

  differs: {},

  configure: ({ esm, plugins = 1, config }) => ({
    'package.json': JSON.stringify({ type: esm ? 'module' : 'commonjs' }),
    'jest.config.json': JSON.stringify({
      setupFiles: plugins > 0 ? [PLUGIN] : [],
      setupFilesAfterEnv: plugins > 1 ? [PLUGIN] : [],
      testRegex: '\\.test\\.[jt]s$',
      testTimeout: 120_000,
      transform: esm ? {} : { '\\.[jt]s$': ['babel-jest', BABEL] },
      watchman: false,
      ...config,
    }),
  }),

  command: ({ esm, workers }, mode) => [
    ...(esm ? ['--experimental-vm-modules'] : []),
    'node_modules/jest/bin/jest.js',
    workers ? '--maxWorkers=2' : '--runInBand',
    ...{
      json: ['--json', '--outputFile=report.json'],
      watch: ['--json', '--outputFile=report.json', '--watchAll', '--watchPathIgnorePatterns=json$|jest_'],
      junit: ['--reporters=jest-junit'],
      terminal: [],
    }[mode],
  ],

  read(project) {
    const json: JestJson = JSON.parse(project.read('report.json'));
    const outside = json.testResults.flatMap(({ message }) =>
      stripVTControlCharacters(message).split('● Test suite failed to run').slice(1),
    );
    return { ...readJestJson(json), outside };
  },

  setUps: [
    { name: 'setupFiles, babel-jest, workers', everyday: true, workers: true },
    {
      name: 'setupFilesAfterEnv, ts-jest',
      typescript: true,
      config: { ...tsJest, setupFiles: [], setupFilesAfterEnv: [PLUGIN] },
    },
    { name: 'native ESM, injectGlobals: false', esm: true, config: { injectGlobals: false } },
    {
      name: 'jsdom, resetModules, restoreMocks, loaded twice',
      plugins: 2,
      config: { testEnvironment: 'jsdom', resetModules: true, restoreMocks: true, resetMocks: true },
    },
    { name: 'Node 20, two shards', node20: true, shards: 2 },
  ],
};
