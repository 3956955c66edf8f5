// What the scopes know of a runner's own mock functions, through `watchMocker`.
import { mock as tracker } from 'node:test';
import { expectCall, niceMock, withMocks } from '@expectcall/core';
import { watchMocker } from '@expectcall/core/runner';
import { ModuleMocker } from 'jest-mock';
import { describe, expect, test } from 'vitest';
import { kindsOf, openFile, thrownBy } from '../outcomes';
import { watched } from '../runner-mocks/libraries';

const newRunner = () => watched(new ModuleMocker(globalThis));

test('clearAllMocks() inside a withMocks body clears the calls of its test too', () => {
  const runner = newRunner();
  openFile().test(() => {
    const db = niceMock();
    db.save();
    withMocks(() => runner.clearAllMocks());
    expect(db.save.mock.calls).toEqual([]);
  });
});

test('watching twice changes nothing, and adds no method that the runner lacks', () => {
  const runner = watched({ clearAllMocks() {} });
  const before = { ...runner };
  watchMocker(runner);
  expect(runner).toStrictEqual(before);
  expect(Object.keys(runner)).toEqual(['clearAllMocks']);
});

describe('a call that comes before .times(0) on a mock function of the runner', () => {
  /** Whether the call is known to be the test's own, and so is warned of. */
  function isWarnedOf(prepare, find = (fn) => fn) {
    const [runner, run] = [newRunner(), openFile()];
    const mailer = { send: runner.fn(), close() {} };
    prepare(runner, run, mailer);
    run.test(() => {
      const fn = find(mailer.send, runner, mailer);
      fn(1);
      expectCall(fn)(1).times(0);
    });
    return run.warnings.length > 0;
  }

  const clearIn =
    (reach) =>
    (runner, { open }) => {
      const earlier = open();
      reach(earlier, () => earlier.run(() => runner.clearAllMocks()));
      earlier.close();
    };

  test("is the test's own after a clearing in the teardown of the test before, or by its leftover work", () => {
    expect(isWarnedOf(clearIn((earlier, clear) => [earlier.tearDown(), clear()]))).toBe(true);
    expect(isWarnedOf(clearIn((earlier, clear) => [earlier.close(), clear()]))).toBe(true);
  });

  test('may be that of the test before, which cleared in its body', () => {
    const [runner, run] = [newRunner(), openFile()];
    const send = runner.fn();
    run.test(() => [runner.clearAllMocks(), send(1)]);
    run.test(() => expectCall(send)(1).times(0));
    expect(run.warnings).toEqual([]);
  });

  test('may be that of a test which overlaps', () => {
    expect(isWarnedOf((runner, { open }) => [open(), runner.clearAllMocks()])).toBe(false);
  });

  test('is its own on a spy that it has made, unless that was a mock function before', () => {
    const spyOn = (key) => (_fn, runner, mailer) => runner.spyOn(mailer, key);
    expect(isWarnedOf(() => {}, spyOn('close'))).toBe(true);
    expect(isWarnedOf(() => {}, spyOn('send'))).toBe(false);
  });

  test('may be older on a function that it spies on, which has calls from nobody knows when', () => {
    const withOldCall = (_runner, _run, mailer) => {
      mailer.send = new ModuleMocker(globalThis).fn();
      mailer.send(1);
    };
    expect(isWarnedOf(withOldCall, (_fn, runner, mailer) => runner.spyOn(mailer, 'send'))).toBe(false);
  });
});

test('a spy on a getter is no spy on the method that the getter gives', () => {
  const send = () => 'real';
  const mailer = Object.defineProperty({}, 'send', { get: () => send, configurable: true });
  const getter = newRunner().spyOn(mailer, 'send', 'get');
  withMocks(() => {
    expectCall(getter)();
    expect(mailer.send()).toBe('real');
  });
});

describe('node:test, once it is watched,', () => {
  /** Like the `t.mock` of a test, but with methods of its own, so that each test watches anew. */
  function newTracker() {
    const own = new tracker.constructor();
    watchMocker(own);
    return own;
  }

  test('has its mock functions judged, also the second after restoreAll()', () => {
    const own = newTracker();
    const fns = [own.fn(), own.fn()];
    own.restoreAll();
    for (const fn of fns)
      expect(kindsOf(() => [expectCall(fn)().times(0), thrownBy(fn)])).toEqual(['excess-call']);
  });

  test('restores nothing that it has let go of', () => {
    const own = newTracker();
    const fn = own.fn(() => 'original');
    own.reset();
    fn.mock.mockImplementation(() => 'changed');
    own.restoreAll();
    expect(fn()).toBe('changed');
  });

  test.each([
    ['an implementation that is no function', (own) => own.fn().mock.mockImplementation('text')],
    ['a method of null', (own) => own.method(null, 'send')],
    ['a method of nothing', (own) => own.method(undefined, 'send')],
    ['a method that is missing', (own) => own.method({}, 'send')],
  ])('keeps its own words for %s', (_name, misuse) => {
    expect(thrownBy(() => misuse(newTracker())).code).toMatch(/^ERR_INVALID_ARG/);
  });

  test('still mocks a getter', () => {
    const config = Object.defineProperty({}, 'port', { get: () => 80, configurable: true });
    const getter = newTracker().method(config, 'port', { getter: true });
    expect([config.port, getter.mock.callCount()]).toEqual([80, 1]);
  });
});
