import { inCompat, readCompat } from './project';
import { type Driver, fileName, isBefore, type Report, type TestResult } from './runner';

interface Result {
  name: string;
  file?: string;
  type?: string;
  skip?: unknown;
  todo?: unknown;
  error?: { failureType?: string; text: string };
}

const PLUGIN = '@expectcall/node-plugin';

/** Node reports a test that carries the failures of a block or a file as it does any other. */
const isOutside = ({ name, type, file }: Result): boolean =>
  type === 'suite' || name.startsWith('verify mocks in ') || name === file;

function toTest({ name, file = '', skip, todo, error }: Result): TestResult {
  const [title = '', placed = file] = name.split(/ @(?=\S+$)/);
  const status = skip || todo ? 'skipped' : error ? 'failed' : 'passed';
  return { file: fileName(placed), title, status, errors: error ? [error.text] : [] };
}

function read(json: string): Report {
  const { results, remarks }: { results: Result[]; remarks: { message: string; file?: string }[] } =
    JSON.parse(json);
  const total = (name: string): number =>
    Number(remarks.findLast(({ message }) => message.startsWith(`${name} `))?.message.split(' ')[1]);
  const outside = results.filter(
    (result) => isOutside(result) && result.error && result.error.failureType !== 'subtestsFailed',
  );
  return {
    tests: results.filter((result) => !isOutside(result)).map(toTest),
    outside: [
      // A time-out has no stack to tell its file by.
      ...outside.map(
        (result) =>
          `${result.error?.text}\n(${toTest({ ...result, name: result.name.replace(/"$/, '') }).file}.test.js)`,
      ),
      ...remarks.filter(({ message }) => message.startsWith('Error: ')).map(({ message }) => message),
    ],
    counts: {
      passed: total('pass'),
      failed: total('fail') + total('cancelled') - outside.filter(({ type }) => type !== 'suite').length,
      skipped: total('skipped') + total('todo'),
    },
  };
}

export const node: Driver = {
  family: 'node',
  plugin: 'node-plugin',
  versions: [
    { name: 'node-20.16', major: 20, minor: 16 },
    { name: 'node-20', major: 20, early: {} },
    { name: 'node-22', major: 22 },
    { name: 'node-26', major: 26 },
    // Last, so that every `npm test` takes the Node that the workspace runs on.
    { name: 'node-24', major: 24 },
  ],

  features: (version, { typescript, esm = !typescript }) => ({
    'node:test': true,
    'one-process': !isBefore(version, 22),
    commonjs: !esm,
    concurrency: true,
    'runner-mocks': true,
    'run-time-skip': true,
    'done-callback': true,
    'expected-failures': !isBefore(version, 24) || 'Node 24 brought expected failures',
    expect: 'node:test has no expect of its own',
  }),

  differs: {
    blocks: { tests: { 'has no rules': null } },
    'failed-block': {
      tests: { 'stops the block, as any error does': 'cancelled' },
      outside: ['uninteresting'],
    },
    'timed-out-block': { tests: { 'stops its block': 'cancelled' }, outside: ['timeout'] },
    // Node keeps a fake timer whose callback threw, and fires it again in the next test.
    'fake-timers': { outside: ['late'] },
    retries: { skip: "node:test doesn't retry a test" },
  },

  executable: ({ name, major }) =>
    major === 24 ? process.execPath : inCompat('runners', name, 'node_modules/node/bin/node'),

  configure: ({ typescript, esm = !typescript }) => ({
    'package.json': JSON.stringify({ type: esm ? 'module' : 'commonjs' }),
    'reporter.mjs': readCompat('adapters/node-reporter.js'),
  }),

  command({ plugins = 1, workers }, mode) {
    const json = ['--test-reporter=./reporter.mjs'];
    return [
      // The second load is of the CommonJS build.
      ...[`--import=${PLUGIN}`, `--require=${PLUGIN}`].slice(0, plugins),
      '--test',
      `--test-concurrency=${workers ? 2 : 1}`,
      ...{
        json,
        watch: [...json, '--watch'],
        junit: ['--test-reporter=junit', '--test-reporter-destination=junit.xml'],
        terminal: ['--test-reporter=spec'],
      }[mode],
    ];
  },

  read: (project) => read(project.read('report.json')),

  setUps: [
    { name: '--import', everyday: true },
    {
      name: 'type stripping, one process, loaded twice',
      everyday: true,
      typescript: true,
      esm: true,
      plugins: 2,
      needs: 'one-process',
      args: ['--experimental-test-isolation=none'],
    },
  ],
};
