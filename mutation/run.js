// Scores the core's tests by mutation. Arguments narrow it to some files: npm run mutate -- 'rules/rule*'
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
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

/** A mutant as equivalent.txt lists it, with no line number, so that the list outlasts edits. */
function entryOf({ fileName, location: { start, end }, replacement }) {
  const line = readFileSync(fileName, 'utf8').split(/\r?\n/)[start.line - 1];
  const [from, to] = [start.column - 1, start.line === end.line ? end.column - 1 : line.length];
  const change = `«${line.slice(from, to)} → ${replacement.replace(/\s+/g, ' ')}»`;
  return `${pathOf(fileName)}: ${(line.slice(0, from) + change + line.slice(to)).trim()}`;
}

const pathOf = (fileName) => relative(SOURCE, fileName).replaceAll('\\', '/');
const equivalent = readFileSync(`${import.meta.dirname}/equivalent.txt`, 'utf8').split(/\r?\n/);
const percent = (dead, all) => `${((100 * dead) / all).toFixed(1)}%`;

for (const [part, itsFolders] of Object.entries(PARTS)) {
  const all = mutants.filter(({ fileName }) => itsFolders.includes(pathOf(fileName).split('/')[0]));
  if (all.length === 0) continue;
  const survivors = all.filter(({ status }) => status !== 'Killed' && status !== 'Timeout');
  const dead = all.length - survivors.length;
  const alive = [];
  for (const mutant of survivors) {
    // An entry excuses one mutant.
    const index = equivalent.indexOf(entryOf(mutant));
    if (index === -1) alive.push(mutant);
    else equivalent.splice(index, 1);
  }
  const mortal = dead + alive.length;
  console.log(`\n${part}: ${dead} of ${all.length} die, ${percent(dead, all.length)}.`);
  console.log(
    `Without the ${all.length - mortal} that are equivalent, ${percent(dead, mortal)}. Still alive:`,
  );
  for (const mutant of alive) console.log(`  ${entryOf(mutant)}  (line ${mutant.location.start.line})`);
  if (named.length === 0 && dead / mortal < TARGET) process.exitCode = 1;
}
