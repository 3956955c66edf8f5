import type { Runner } from './matrix';
import { readCompat } from './project';
import type { Family, SetUp } from './runner';

/**
 * A file under scenarios/. Each test's title ends in its verdict: `=> passes`, `=> skipped`, or the findings
 * of its failure, in order.
 */
export interface Scenario {
  name: string;
  /** The findings that belong to no test, in any order. */
  outside?: string[];
  /** Why a runner can't run it, if it can't. */
  lacks?(runner: Runner, setUp: SetUp): string | false;
  /** Where a runner has its own way of reporting any error. A verdict of `null` is a test that it leaves out. */
  differs?: Partial<Record<Family, { tests: Record<string, string | null>; outside?: string[] }>>;
}

const notIn = (family: Family, reason: string) => (runner: Runner) => runner.family === family && reason;
const onlyIn = (family: Family, reason: string) => (runner: Runner) => runner.family !== family && reason;

export const SCENARIOS: Scenario[] = [
  { name: 'verdicts' },
  { name: 'uncaught' },
  { name: 'interrupted', lacks: onlyIn('mocha', 'Only Mocha ends a test at an uncaught error') },
  {
    name: 'each-hooks',
    differs: { mocha: { tests: { 'is shown with it': null }, outside: ['own', 'uninteresting'] } },
  },
  { name: 'blocks', outside: ['unmet', 'uninteresting', 'excess', 'unexpected'] },
  {
    name: 'failed-block',
    differs: {
      vitest: { tests: { 'stops the block, as any error does': 'skipped' }, outside: ['uninteresting'] },
      mocha: { tests: { 'stops the block, as any error does': null }, outside: ['uninteresting'] },
    },
  },
  {
    name: 'timed-out-block',
    differs: {
      vitest: { tests: { 'stops its block': 'skipped' }, outside: ['timeout'] },
      mocha: { tests: { 'stops its block': null }, outside: ['timeout'] },
    },
  },
  { name: 'module-level', outside: ['unmet'] },
  {
    name: 'retries',
    // Vitest reports the errors of all attempts.
    differs: { vitest: { tests: { 'is verified like the first attempt': 'unmet, unmet, unmet' } } },
  },
  {
    name: 'block-retries',
    lacks: ({ family, major }) => (family !== 'jest' || major < 30) && 'Only Jest 30 retries a whole block',
  },
  { name: 'skips', lacks: notIn('jest', "Jest can't skip a test at run time") },
  { name: 'expected-failures', lacks: notIn('mocha', "Mocha can't expect a test to fail") },
  { name: 'concurrent', lacks: notIn('mocha', 'Mocha runs one test at a time') },
  { name: 'timeouts', outside: ['late'] },
  { name: 'spies' },
  { name: 'fake-timers' },
  { name: 'callbacks', lacks: notIn('vitest', 'Vitest has no done callback') },
  { name: 'awkward-values' },
  { name: 'undoing' },
  { name: 'other-contexts', outside: ['late'] },
  { name: 'copies' },
  { name: 'runner-expect', lacks: notIn('mocha', 'Mocha has no expect of its own') },
  { name: 'chai', lacks: onlyIn('mocha', "The Chai plugin comes with Mocha's") },
  {
    name: 'jest-mock',
    lacks: ({ family }, { esm }) =>
      (family !== 'jest' || esm === true) && "jest.mock is Jest's, for CommonJS",
  },
  { name: 'vi-mock', lacks: onlyIn('vitest', "vi.mock is Vitest's") },
  { name: 'fixtures', lacks: onlyIn('vitest', 'Only Vitest has fixtures') },
  {
    name: 'around-hooks',
    lacks: ({ family, major }) => (family !== 'vitest' || major < 4) && 'Around hooks came with Vitest 4.1',
  },
];

export const sourceOf = (name: string): string => readCompat('scenarios', `${name}.js`);

/** The modules that scenarios import. */
export const SUPPORT: Record<string, string> = Object.fromEntries(
  ['careless.js', 'gate.js', 'mailer.js', 'second-core.cjs', 'welcome.js'].map((name) => [
    name,
    readCompat('fixtures', name),
  ]),
);

/** What a runner of `family` must report for `scenario`, as sorted `title => verdict` lines. */
export function expectedOf(
  { name, outside = [], differs }: Scenario,
  family: Family,
): { tests: string[]; outside: string[] } {
  const own = differs?.[family];
  const tests = [...sourceOf(name).matchAll(/(['"])((?:(?!\1).)+) => ([a-z, -]+)\1/g)].flatMap(
    ([, , title = '', stated]) => {
      const verdict = own && title in own.tests ? own.tests[title] : stated;
      return verdict ? `${title} => ${verdict}` : [];
    },
  );
  return { tests: tests.sort(), outside: (own?.outside ?? outside).toSorted() };
}
