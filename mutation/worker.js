// Loads the core's tests once, and runs some of them for each mutant.
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { catchStrayErrors, describe, failureOf, tests } from './vitest.js';

/** Tests that load large libraries are left out. That can only lower the score. */
const FILES = [
  '{rules,scopes,calls,setting,messages,notes,controls,actions,wording}/*.test.ts',
  'mocks/{creating,properties,rereading}.test.ts',
  'runner-mocks/{jest-and-vitest,node-test,members,restores}.test.ts',
  'spies/stubs.test.ts',
  'late-engine.test.ts',
];

/** Tests that start a process are slow, so they go last, and only for the code that they are about. */
const isSpawning = ({ name }) => /^(late-engine|scopes.hosts)\./.test(name);
const SPAWNED_FOR = /src.(tree|scopes.(current|recording))/;

const ALIASES = {
  vitest: import.meta.resolve('./vitest.js'),
  '@expectcall/core': pathToFileURL(`${workerData.core}/index.js`).href,
  '@expectcall/core/runner': pathToFileURL(`${workerData.core}/runner.js`).href,
};

registerHooks({
  resolve(name, context, next) {
    if (!context.parentURL?.includes('/packages/core/test/')) return next(name, context);
    return next(ALIASES[name] ?? (name.startsWith('.') ? `${name}.ts` : name), context);
  },
});

const stryker = { activeMutant: workerData.loadedWith };
globalThis.__stryker__ = stryker;

for (const file of globSync(FILES, { cwd: 'packages/core/test' }).sort()) {
  await describe(file, () => import(pathToFileURL(`packages/core/test/${file}`)));
}
tests.sort((one, other) => isSpawning(one) - isSpawning(other));
const reachedOnLoad = new Set(Object.keys(stryker.mutantCoverage?.static ?? {}));
catchStrayErrors();
process.env.NODE_OPTIONS = `--import ${import.meta.resolve('./spawned.js')}`;

function run(test) {
  // In Vitest each file has a core of its own. Here one time-out would turn a fast path off for all later tests.
  globalThis[Symbol.for('expectcall.shared')].survey.hasTimedOut = false;
  process.env.__STRYKER_ACTIVE_MUTANT__ = stryker.activeMutant ?? '';
  return failureOf(test);
}

async function runAll() {
  const [results, ofSpawned] = [[], {}];
  const log = resolve(workerData.core, 'reached');
  process.env.REACHED_LOG = log;
  for (const [index, test] of tests.entries()) {
    const [id, start] = [String(index), performance.now()];
    stryker.currentTestId = id;
    writeFileSync(log, '');
    const failureMessage = await run(test);
    ofSpawned[id] = readFileSync(log, 'utf8').match(/\d+/g) ?? [];
    // Stryker's numbers for success and failure.
    const status = failureMessage === undefined ? 0 : 1;
    results.push({ id, name: test.name, status, failureMessage, timeSpentMs: performance.now() - start });
  }
  stryker.currentTestId = undefined;
  delete process.env.REACHED_LOG;

  // Only a mutant that no test reaches by itself is sure to need everything loaded again.
  const { perTest, static: onLoad } = stryker.mutantCoverage;
  for (const id of Object.values(perTest).flatMap(Object.keys)) delete onLoad[id];
  for (const [testId, ids] of Object.entries(ofSpawned))
    perTest[testId] = { ...perTest[testId], ...Object.fromEntries(ids.map((id) => [id, 1])) };
  return { status: 'complete', tests: results, mutantCoverage: { perTest, static: onLoad } };
}

/** Neighbouring mutants tend to die of the same test, so the latest killers go first. */
const order = tests.map((_, index) => String(index));

async function runMutant({ id, fileName, testFilter = order, hitLimit, isAlone }) {
  const wanted = new Set(testFilter.filter((test) => SPAWNED_FOR.test(fileName) || !isSpawning(tests[test])));
  function failureWith(activeMutant, testId) {
    Object.assign(stryker, { activeMutant, hitLimit, hitCount: 0 });
    return run(tests[testId]);
  }
  for (const testId of order.filter((other) => wanted.has(other))) {
    const failureMessage = await failureWith(id, testId);
    if (failureMessage === undefined) continue;
    if (!isSpawning(tests[testId])) order.unshift(...order.splice(order.indexOf(testId), 1));
    // The mutant is to blame if the test passes without it, and then fails with it again.
    const isSure =
      isAlone ||
      ((await failureWith(undefined, testId)) === undefined && (await failureWith(id, testId)) !== undefined);
    return {
      status: 'killed',
      killedBy: [testId],
      failureMessage,
      nrOfTests: wanted.size,
      isSpoiled: !isSure,
    };
  }
  return { status: 'survived', nrOfTests: wanted.size, isReachedOnLoad: reachedOnLoad.has(id) };
}

parentPort.on('message', async (request) => {
  parentPort.postMessage(await (request.isDry ? runAll() : runMutant(request)));
});
