// Stands in for Vitest in the worker: its own `expect` and `vi`, and as much of the rest as the tests use.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { format } from 'node:util';
import FakeTimers from '@sinonjs/fake-timers';
import { chai, expect, vi as realVi } from 'vitest';

export { assert, expect } from 'vitest';

const TIME_LIMIT = 3000;
/** Two tests that take longer than all others together, and one that needs Vitest's module mocker. */
const LEFT_OUT = /30,000 expectations|the trip from a worker|^Vitest: an automocked class/;

export const tests = [];
let suite = { names: [], before: [], after: [] };
let finishers = [];
let runningFile;

export function describe(name, body) {
  const outer = suite;
  suite = { names: [...outer.names, name], before: [...outer.before], after: [...outer.after] };
  const leave = () => {
    suite = outer;
  };
  return body()?.then(leave) ?? leave();
}

export function test(name, body) {
  if (!LEFT_OUT.test(name)) tests.push({ name: [...suite.names, name].join(' > '), body, suite });
}

for (const define of [describe, test]) {
  define.each = (rows) => (name, body) => {
    for (const row of rows) {
      const args = rows.every(Array.isArray) ? row : [row];
      define(typeof args[0] === 'string' ? format(name, args[0]) : name, () => body(...args));
    }
  };
}

export const beforeEach = (hook) => suite.before.push(hook);
export const afterEach = (hook) => suite.after.unshift(hook);
export const onTestFinished = (hook) => finishers.unshift(hook);

let clock;
export const vi = {
  ...realVi,
  useFakeTimers() {
    clock ??= FakeTimers.install({ toNotFake: ['nextTick', 'queueMicrotask'] });
  },
  runAllTimersAsync: () => clock.runAllAsync(),
  advanceTimersByTimeAsync: (milliseconds) => clock.tickAsync(milliseconds),
  useRealTimers() {
    clock?.uninstall();
    clock = undefined;
  },
};

chai.Assertion.addMethod('toMatchInlineSnapshot', function (snapshot) {
  const [indent] = /(?<=^\n) */.exec(snapshot) ?? [''];
  expect(`"${this._obj}"`).toBe(snapshot.trim().replaceAll(`\n${indent}`, '\n'));
});

chai.Assertion.addMethod('toMatchFileSnapshot', function (name) {
  expect(this._obj).toBe(readFileSync(join('packages/core/test', dirname(runningFile), name), 'utf8'));
});

let errors = [];

/** Charges the running test with what nothing catches. It is for once the files have loaded. */
export function catchStrayErrors() {
  for (const event of ['unhandledRejection', 'uncaughtException'])
    process.on(event, (error) => errors.push(error));
}

for (const name of ['warn', 'info']) console[name] = () => {};

/** Runs a test with its hooks, and gives its first error as a text. */
export async function failureOf({ body, suite: { names, before, after } }) {
  [runningFile, errors, finishers] = [names[0], [], []];
  let timer;
  const limit = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error('The test hangs.')), TIME_LIMIT);
  });
  const attempt = (step) =>
    Promise.race([Promise.try(step, { onTestFinished }), limit]).catch((error) => errors.push(error));
  for (const step of [...before, body, ...after]) await attempt(step);
  for (const step of finishers) await attempt(step);
  clearTimeout(timer);
  // An unhandled rejection shows only after the microtasks.
  await new Promise(setImmediate);
  return errors.length > 0 ? String(errors[0]?.message ?? errors[0]).slice(0, 500) : undefined;
}
