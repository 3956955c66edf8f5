// Scores the core's tests by mutation. Arguments narrow it to some files: npm run mutate -- 'rules/rule*'
import { Stryker } from '@stryker-mutator/core';

const SOURCE = 'packages/core/src';
const PARTS = {
  'The rules': ['rules'],
  'The scopes': ['scopes', 'tree'],
  'The way of a call': ['calls'],
};
const TARGET = 0.95;

const named = process.argv.slice(2);
const folders = Object.values(PARTS).flat();
const globs = named.length > 0 ? named : folders.map((folder) => `${folder}/**`);

const mutants = await new Stryker({
  mutate: globs.map((glob) => `${SOURCE}/${glob}`),
  ignorePatterns: ['/*', '!/tsconfig.base.json', '!/packages', '/packages/*-plugin', 'dist'],
  plugins: [`${import.meta.dirname}/runner.js`],
  testRunner: 'resident',
  // For the tests that start a process.
  buildCommand: 'npm --prefix packages/core run build -- --no-dts',
  disableTypeChecks: false,
  concurrency: Number(process.env.MUTATE_WORKERS ?? 2),
  // A time-out counts as a kill, so a busy machine must not cause one. The hit limit ends most loops at once.
  timeoutMS: 30_000,
  dryRunTimeoutMinutes: 15,
  reporters: ['progress', 'html', 'json'],
  warnings: { slow: false },
}).runMutationTest();

const isDead = ({ status }) => status === 'Killed' || status === 'Timeout';

for (const [part, itsFolders] of Object.entries(PARTS)) {
  const own = mutants.filter(({ fileName }) =>
    itsFolders.includes(/.*[\\/]src[\\/]([^\\/]+)/.exec(fileName)[1]),
  );
  if (own.length === 0) continue;
  const alive = own.filter((mutant) => !isDead(mutant));
  const score = 1 - alive.length / own.length;
  console.log(`${part}: ${(score * 100).toFixed(1)}% dead, ${alive.length} of ${own.length} alive`);
  if (score < TARGET) process.exitCode = 1;
}
