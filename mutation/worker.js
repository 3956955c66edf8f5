// Loads the core's tests once, and runs some of them for each mutant.
import { globSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { catchStrayErrors, describe, failureOf, tests } from './vitest.js';

/** Tests that start processes or load large libraries are left out. That can only lower the score. */
const FILES = [
  '{rules,scopes,calls,setting,messages,controls,actions,wording}/*.test.ts',
  'mocks/{creating,properties,rereading}.test.ts',
  'runner-mocks/{jest-and-vitest,node-test}.test.ts',
  'spies/stubs.test.ts',
];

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
catchStrayErrors();

/** In Vitest each file has a core of its own. Here one time-out would turn a fast path off for all later tests. */
function run(test) {
  globalThis[Symbol.for('expectcall.shared')].survey.hasTimedOut = false;
  return failureOf(test);
}

async function runAll() {
  const results = [];
  for (const [index, test] of tests.entries()) {
    const start = performance.now();
    stryker.currentTestId = String(index);
    const failureMessage = await run(test);
    // Stryker's numbers for success and failure.
    const status = failureMessage === undefined ? 0 : 1;
    const timeSpentMs = performance.now() - start;
    results.push({ id: String(index), name: test.name, status, failureMessage, timeSpentMs });
  }
  stryker.currentTestId = undefined;
  // Only a mutant that no test reaches by itself is worth loading everything again.
  const { mutantCoverage } = stryker;
  for (const id of Object.values(mutantCoverage.perTest).flatMap(Object.keys))
    delete mutantCoverage.static[id];
  return { status: 'complete', tests: results, mutantCoverage };
}

/** Neighbouring mutants tend to die of the same test, so the latest killers go first. */
const order = tests.map((_, index) => String(index));

async function runMutant({ id, testFilter = order, hitLimit, isAlone }) {
  const wanted = new Set(testFilter);
  function failureWith(activeMutant, testId) {
    Object.assign(stryker, { activeMutant, hitLimit, hitCount: 0 });
    return run(tests[testId]);
  }
  for (const testId of order.filter((other) => wanted.has(other))) {
    const failureMessage = await failureWith(id, testId);
    if (failureMessage === undefined) continue;
    order.unshift(...order.splice(order.indexOf(testId), 1));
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
  return { status: 'survived', nrOfTests: wanted.size };
}

parentPort.on('message', async (request) => {
  parentPort.postMessage(await (request.isDry ? runAll() : runMutant(request)));
});
