// Mocha, under the names that the scenarios use.
import FakeTimers from '@sinonjs/fake-timers';

// Looked up at each call, as Mocha sets new globals for each file.
export const describe = Object.assign((...args) => globalThis.describe(...args), {
  skip: (...args) => globalThis.describe.skip(...args),
});
export const test = Object.assign((...args) => it(...args), {
  only: (...args) => it.only(...args),
  skip: (...args) => it.skip(...args),
});
export const beforeAll = (hook) => before(hook);
export const afterAll = (hook) => after(hook);
export const beforeEach = (hook) => globalThis.beforeEach(hook);
export const afterEach = (hook) => globalThis.afterEach(hook);

export const each = (rows) => (_title, body) => {
  for (const row of rows) it(row[0], () => body(...row));
};
export const skipNow = (self) => self.skip();

export function useFakeTimers() {
  const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout'] });
  return {
    advance: (milliseconds) => clock.tick(milliseconds),
    runAll: () => clock.runAllAsync(),
    restore: () => void clock.uninstall(),
  };
}

export function testWith({ timeout, retries }, title, body) {
  const added = it(title, body);
  if (timeout) added.timeout(timeout);
  if (retries) added.retries(retries);
}

export function beforeAllWithin(timeout, hook) {
  before(function () {
    this.timeout(timeout);
    return hook();
  });
}
