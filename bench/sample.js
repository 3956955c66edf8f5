// Takes one sample in a process of its own, and prints it as JSON:
//   node --expose-gc sample.js LIBRARY WORKLOAD [SIZE]
import assert from 'node:assert/strict';
import { LIBRARIES } from './libraries/index.js';
import { CAP, cpuTime } from './meters.js';
import { order, WORKLOADS } from './workloads.js';

// Not by `import`, which would spare a library that imports it some of its work.
const { createRequire } = process.getBuiltinModule('node:module');
const LOADERS = { import: (entry) => import(entry), require: createRequire(import.meta.url) };

async function timeLoading({ entries }, load) {
  const loaded = [];
  const start = cpuTime();
  for (const entry of entries) loaded.push(await load(entry));
  const time = cpuTime() - start;
  for (const exports of loaded) assert.notEqual(Object.keys(exports).length, 0);
  return { time };
}

/** A figure counts only if the library, as it is driven here, verifies and matches. */
function checkLibrary({ isBare }, inTest) {
  if (!isBare) {
    const other = order();
    other.customer.address.zip = '69001';
    let result;
    try {
      inTest(({ service, allow }) => {
        allow('save', [order()], 1);
        result = service.save(other);
      });
    } catch {
      // Some libraries throw at a call that nothing matches, and others return nothing.
    }
    assert.notEqual(result, 1, 'A wrong argument matched');
  }
  assert.throws(() => inTest(({ expectOnce }) => expectOnce('find', [7], 1)), 'An unmet expectation passed');
}

async function runWorkload(library, workload, size) {
  const { inTest } = await import(`./libraries/${library.id}.js`);
  const sample = await workload(inTest, size, library.id === 'expectcall' ? Infinity : CAP);
  // Afterwards, so that the engine has seen no failure when it optimizes.
  if (!sample.isCapped) checkLibrary(library, inTest);
  return sample;
}

const [id, work, size] = process.argv.slice(2);
const library = LIBRARIES.find((other) => other.id === id);
const sample = LOADERS[work]
  ? await timeLoading(library, LOADERS[work])
  : await runWorkload(library, WORKLOADS[work], Number(size));
console.log(JSON.stringify(sample));
