// The work that is measured. Each workload gets a library's `inTest`, and checks the result of every call.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { cpuTime, liveHeap, MEASURED, repeatFor, timeWhenWarm, WARM_UP } from './meters.js';

/**
 * @typedef {object} Sample
 * @property {number} [time] In milliseconds.
 * @property {number} [heap] In megabytes.
 * @property {boolean} [isCapped] The work was stopped at the cap.
 * @property {number} [reached] How many calls or tests it had done by then.
 */

/** Few enough for every library to keep them all in its history, and for none to strain the heap. */
const CALLS_PER_TEST = 1000;
const TESTS_PER_TURN = 50;

function check(actual, expected) {
  if (actual !== expected) throw new Error(`A call returned ${actual}, not ${expected}`);
}

function smallTest({ service, expectOnce }) {
  expectOnce('find', [7, 'ada'], 1);
  expectOnce('save', ['ada', true], 2);
  expectOnce('remove', [7], 3);
  check(service.find(7, 'ada'), 1);
  check(service.save('ada', true), 2);
  check(service.remove(7), 3);
}

function runSmallTests(inTest) {
  for (let done = 0; done < TESTS_PER_TURN; done++) inTest(smallTest);
}

async function wholeTest(inTest) {
  return { time: (await timeWhenWarm(() => runSmallTests(inTest))) / TESTS_PER_TURN };
}

function callWithPrimitives(service) {
  for (let done = 0; done < CALLS_PER_TEST; done++) check(service.find(7, 'ada'), 1);
}

async function primitiveCall(inTest) {
  function test({ service, allow }) {
    allow('find', [7, 'ada'], 1);
    callWithPrimitives(service);
  }
  return { time: (await timeWhenWarm(() => inTest(test))) / CALLS_PER_TEST };
}

/** 6 objects and 8 leaves. */
export const order = () => ({
  id: 7,
  customer: { name: 'Ada', address: { city: 'Paris', zip: '75002' } },
  lines: [
    { sku: 'tea', count: 2 },
    { sku: 'cup', count: 1 },
  ],
});

async function nestedCall(inTest) {
  function test({ service, allow }) {
    allow('save', [order()], 1);
    const equal = order();
    for (let done = 0; done < CALLS_PER_TEST; done++) check(service.save(equal), 1);
  }
  return { time: (await timeWhenWarm(() => inTest(test))) / CALLS_PER_TEST };
}

class Capped extends Error {}

/** Times one test in which `expectAll` sets `size` expectations, and the call with `n` then returns `n`. */
async function manyExpectations(inTest, size, cap, expectAll) {
  function run(length) {
    const start = cpuTime();
    const keepTo = (done) => {
      if (done % 100 === 99 && cpuTime() - start > cap) throw new Capped();
    };
    inTest((tools) => {
      const numbers = Array.from({ length }, (_, index) => index);
      expectAll(tools, numbers, keepTo);
      for (const number of numbers) {
        check(tools.service.find(number), number);
        keepTo(number);
      }
    });
    // Verifying can't be interrupted.
    if (cpuTime() - start > cap) throw new Capped();
  }
  // A cold start would weigh most on the smaller size, and make the growth look better than it is.
  await repeatFor(WARM_UP, () => run(200));
  try {
    return { time: await repeatFor(MEASURED, () => run(size)) };
  } catch (error) {
    if (error instanceof Capped) return { time: cap, isCapped: true };
    throw error;
  }
}

function table(inTest, size, cap) {
  return manyExpectations(inTest, size, cap, ({ expectOnce }, numbers, keepTo) => {
    for (const number of numbers) {
      expectOnce('find', [number], number);
      keepTo(number);
    }
  });
}

function sequence(inTest, size, cap) {
  return manyExpectations(inTest, size, cap, ({ expectInOrder }, numbers) => expectInOrder('find', numbers));
}

/** The time of a call, from a cold start, and the heap that the mock holds while its test still runs. */
function manyCalls(inTest, count, cap) {
  let sample;
  inTest(({ service, allow }) => {
    allow('find', [7, 'ada'], 1);
    const before = liveHeap();
    const start = cpuTime();
    let reached = 0;
    for (; reached < count && cpuTime() - start < cap; reached += CALLS_PER_TEST) callWithPrimitives(service);
    const time = (cpuTime() - start) / reached;
    sample = { time, heap: liveHeap() - before, isCapped: reached < count, reached };
    check(service.find(7, 'ada'), 1);
  });
  return sample;
}

async function manyTests(inTest, count, cap) {
  // The compiled code is on the heap too.
  await repeatFor(MEASURED, () => runSmallTests(inTest));
  const before = liveHeap();
  const start = cpuTime();
  let reached = 0;
  for (; reached < count && cpuTime() - start < cap; reached += TESTS_PER_TURN) {
    runSmallTests(inTest);
    await nextTurn();
  }
  return { heap: liveHeap() - before, isCapped: reached < count, reached };
}

export const WORKLOADS = { wholeTest, primitiveCall, nestedCall, table, sequence, manyCalls, manyTests };
