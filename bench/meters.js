// How a sample measures its own process.
import { setImmediate as nextTurn } from 'node:timers/promises';

// In milliseconds of CPU time. A peer is stopped at the cap; expectcall always does the whole work.
export const CAP = 2000;
export const WARM_UP = 300;
export const MEASURED = 300;

/** In milliseconds, of all threads: the compiler's and the garbage collector's count too. */
export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Repeats `step` for at least `budget` ms, and returns the time of one. */
export async function repeatFor(budget, step) {
  const start = cpuTime();
  let steps = 0;
  do {
    step();
    steps++;
    // As between real tests. Until then, the engine keeps all that a `WeakRef` points to.
    await nextTurn();
  } while (cpuTime() - start < budget);
  return (cpuTime() - start) / steps;
}

export async function timeWhenWarm(step) {
  await repeatFor(WARM_UP, step);
  return repeatFor(MEASURED, step);
}

/** In megabytes, after full collections. */
export function liveHeap() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}
