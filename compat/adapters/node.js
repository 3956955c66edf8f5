// node:test, under the names that the scenarios use.
import * as node from 'node:test';

const { setTimeout: setRealTimeout } = globalThis;

/** Node takes this file for the place of each test, so the reporter is told the real one in the title. */
const placed = (title) => `${title} @${/[^/\\]+\.test\.[jt]s/.exec(new Error().stack)}`;
/** Node passes `done` after the test's context. */
const adapted = (body) => (body.length === 1 ? (_context, done) => body(done) : body);

/** Only a whole suite can be concurrent, so those tests wait here to go into one of their own. */
let concurrent = [];
function flush() {
  const tests = concurrent;
  concurrent = [];
  if (tests.length === 0) return;
  node.describe('concurrent', { concurrency: 5 }, () => {
    for (const declared of tests) node.test(...declared);
  });
}

/** The timer of a time-out doesn't keep the process alive. */
const outlasting = (timeout, body) =>
  function (...args) {
    setRealTimeout(() => {}, timeout + 1);
    return body.apply(this, args);
  };

export function testWith({ concurrent: isConcurrent, fails, ...options }, title, body) {
  const declared = [
    placed(title),
    { ...options, expectFailure: fails },
    options.timeout ? outlasting(options.timeout, body) : adapted(body),
  ];
  if (isConcurrent) {
    concurrent.push(declared);
    queueMicrotask(flush);
    return;
  }
  flush();
  node.test(...declared);
}

export const test = Object.assign((title, body) => testWith({}, title, body), {
  only: (title, body) => testWith({ only: true }, title, body),
  skip: (title, body) => testWith({ skip: true }, title, body),
});

function describeWith(options, title, body) {
  flush();
  node.describe(placed(title), options, () => {
    body();
    flush();
  });
}

export const describe = Object.assign((title, body) => describeWith({}, title, body), {
  skip: (title, body) => describeWith({ skip: true }, title, body),
});
export const beforeAll = (hook) => node.before(adapted(hook));
export const afterAll = (hook) => node.after(adapted(hook));
export const beforeEach = (hook) => node.beforeEach(adapted(hook));
export const afterEach = (hook) => node.afterEach(adapted(hook));
export const beforeAllWithin = (timeout, hook) => node.before(outlasting(timeout, hook), { timeout });

export const each = (rows) => (_title, body) => {
  for (const row of rows) test(row[0], () => body(...row));
};
export const skipNow = (_self, context) => context.skip();

export function useFakeTimers() {
  const { timers } = node.mock;
  timers.enable({ apis: ['setTimeout'] });
  return { advance: (milliseconds) => timers.tick(milliseconds), restore: () => timers.reset() };
}
