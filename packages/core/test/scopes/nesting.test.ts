import { AsyncLocalStorage } from 'node:async_hooks';
import {
  anyNumber,
  assertThat,
  callsOf,
  configure,
  expectCall,
  expectThat,
  mock,
  mockFunction,
  onCall,
  returns,
  setMode,
  spy,
  strictMock,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';
import { describe, expect, test } from 'vitest';
import { kindsIn, openFile, swallow, thrownBy } from '../outcomes';

describe('a mock that tests share', () => {
  test('starts each test clean, and keeps the defaults of its block', () => {
    const { file, test: run, warnings } = openFile();
    const clock = file.run(() => mock({ mode: 'nice', props: { zone: 'UTC' } }));
    file.run(() => onCall(clock).now().willByDefault(returns('block')));
    file.run(() => clock.now());
    const first = run(() => {
      onCall(clock).now().willByDefault(returns('test'));
      expectCall(clock).stop();
      clock.zone = 'CET';
      expect(clock.now()).toBe('test');
      setMode(clock, 'strict');
      configure({ failFast: false });
    });
    const second = run(() => {
      expect([callsOf(clock), clock.zone, clock.now(), clock.stop()]).toEqual([
        [],
        'UTC',
        'block',
        undefined,
      ]);
      expect(() => strictMock().send()).toThrow();
    });
    expect([first, second, warnings]).toEqual([['unsatisfied'], ['uninteresting-call'], []]);
  });

  test("counts the calls of all tests toward a block's expectation, and charges a failed one to its test", () => {
    const { file, test: run, end } = openFile();
    const fn = file.run(() => mockFunction());
    file.run(() => [expectCall(fn)(1).times(2), expectCall(fn)(2)]);
    const verdicts = [1, 3, 1].map((argument) => run(() => fn(argument)));
    expect([...verdicts, end(file)]).toEqual([[], ['unexpected-call'], [], ['unsatisfied']]);
  });

  test('warns once in each test', () => {
    const { file, test: run, warnings } = openFile();
    const log = file.run(() => mock());
    for (const _ of [1, 2]) run(() => [log.info(), log.info(), log.error()]);
    expect(warnings).toHaveLength(4);
  });
});

describe('work from outside any test', () => {
  test.each(['the file', 'no scope'])('in the context of %s acts for the running test', (context) => {
    const { file, open, end } = openFile();
    const outside = (body) => (context === 'the file' ? file.run(body) : body());
    const fn = file.run(() => mockFunction());
    const running = open();
    running.run(() => expectCall(fn)(1));
    outside(() => [fn(1), swallow(() => fn(2)), expectCall(fn)(3)]);
    expect([end(running), end(file)]).toEqual([['unexpected-call', 'unsatisfied'], []]);
  });

  test('reaches the rules of a withMocks body, which answers for it', async () => {
    const fn = mockFunction({ mode: 'strict' });
    const gate = Promise.withResolvers();
    const running = withMocks(() => gate.promise).catch(kindsIn);
    swallow(fn);
    swallow(() => expectThat(1, 2));
    gate.resolve();
    expect(await running).toEqual(['uninteresting-call', 'mismatch']);
  });
});

describe('tests that overlap', () => {
  function overlap() {
    const run = openFile();
    const shared = run.file.run(() => strictMock());
    const [a, b] = [run.open('a'), run.open('b')];
    return { ...run, shared, a, b, verdicts: () => [a, b, run.file].map((scope) => run.end(scope)) };
  }

  test("don't see each other's rules, modes or assignments", () => {
    const { shared, a, b, verdicts } = overlap();
    a.run(() => {
      expectCall(shared).get().willOnce(returns('a'));
      setMode(shared, 'nice');
      shared.owner = 'a';
    });
    b.run(() => {
      swallow(shared.get);
      shared.owner = 'b';
    });
    expect(a.run(() => [shared.get(), shared.owner, callsOf(shared).length])).toEqual(['a', 'a', 1]);
    expect(verdicts()).toEqual([[], ['uninteresting-call'], []]);
  });

  test('a call from neither is charged to the owner of the rule', () => {
    const { file, shared, a, b, verdicts } = overlap();
    a.run(() => expectCall(shared).put({ id: 1, name: 'a' }));
    b.run(() => expectCall(shared).put({ id: 2, name: 'b' }).times(0));
    file.run(() => {
      shared.put({ id: 1, name: 'a' });
      swallow(() => shared.put({ id: 1, name: 'z' }));
      swallow(() => shared.put({ id: 2, name: 'b' }));
    });
    expect(verdicts()).toEqual([['unexpected-call'], ['excess-call'], []]);
  });

  test('or else to the owner of the mock, or else to the block', () => {
    const { file, shared, b, verdicts } = overlap();
    const own = b.run(() => strictMock());
    file.run(() => [swallow(own.send), swallow(shared.send)]);
    expect(verdicts()).toEqual([[], ['uninteresting-call'], ['uninteresting-call']]);
  });

  test.each([
    ['a default', (real) => onCall(real).remove().willByDefault(returns(1))],
    ['the spy', (real) => spy(real)],
    ['a mode', (real) => setMode(real.remove, 'nice')],
  ])('or to the one test that owns %s', (_name, claim) => {
    const { file, open } = openFile();
    const real = file.run(() => spy({ remove() {} }));
    const [a, b] = [open(), open()];
    a.run(() => claim(real));
    file.run(() => real.remove());
    expect([a, b].map((scope) => scope.run(() => callsOf(real).length))).toEqual([1, 0]);
  });

  test("a default's test answers for a call that a strict mock refuses", () => {
    const { file, shared, a, b, verdicts } = overlap();
    a.run(() => onCall(shared).get().willByDefault(returns(1)));
    b.run(() => [expectCall(shared).get(), shared.get(), verifyAndClear(shared)]);
    file.run(() => swallow(shared.get));
    expect(verdicts()).toEqual([['uninteresting-call'], [], []]);
  });

  test("what a rule's action sets belongs to that rule's test", () => {
    const { file, shared, a, verdicts } = overlap();
    a.run(() =>
      expectCall(shared)
        .open()
        .willOnce(() => expectCall(shared).close()),
    );
    file.run(() => shared.open());
    expect(verdicts()).toEqual([['unsatisfied'], [], []]);
  });

  test('a failure that no scope owns fails all that are open', async () => {
    const shared = strictMock();
    const gate = Promise.withResolvers();
    const bodies = [1, 2].map(() => withMocks(() => gate.promise).catch(kindsIn));
    swallow(shared.send);
    gate.resolve();
    expect(await Promise.all(bodies)).toEqual([['uninteresting-call'], ['uninteresting-call']]);
  });

  test('a test answers for its own calls while a withMocks body runs in it', async () => {
    const { open, end } = openFile();
    const running = open();
    const gate = Promise.withResolvers();
    const body = running.run(() => withMocks(() => gate.promise));
    running.run(() => swallow(strictMock().send));
    gate.resolve();
    await body;
    expect(end(running)).toEqual(['uninteresting-call']);
  });
});

describe('a scope of a plugin', () => {
  const own = new Error('own');

  function failTwice() {
    const running = openFile().open();
    const escaped = running.run(() => {
      const strict = strictMock();
      expectCall(strict).close();
      swallow(strict.first);
      return thrownBy(strict.second);
    });
    return { running, escaped };
  }

  test("keeps a test's own errors, and reports an escaped failure once", () => {
    const { running, escaped } = failTwice();
    const { ownErrors, mockError } = running.close({ errors: [escaped, own, 'text'] });
    expect(ownErrors).toEqual([own, 'text']);
    expect(kindsIn(mockError)).toEqual(['uninteresting-call', 'uninteresting-call', 'unsatisfied']);
    expect(running.close({ errors: [own] })).toEqual({ ownErrors: [own], mockError: undefined });
  });

  test('keeps an error that holds a failure of another scope beside its own', () => {
    const { running, escaped } = failTwice();
    const mixed = { failures: [...escaped.failures, { message: 'from elsewhere' }] };
    expect(running.close({ errors: [mixed] }).ownErrors).toEqual([mixed]);
  });

  test('leaves the running test alone when it is closed again', () => {
    const { file, open, end } = openFile();
    const ended = open();
    ended.close();
    const running = open();
    ended.close();
    file.run(() => expectCall(mock()).send());
    expect([end(running), end(file)]).toEqual([['unsatisfied'], []]);
  });

  test('leaves out what the runner has reported already', () => {
    const { running, escaped } = failTwice();
    const { ownErrors, mockError } = running.close({ errors: [escaped], reported: true });
    expect(ownErrors).toEqual([escaped]);
    expect(mockError.failures.map(({ message }) => message.includes('first'))).toEqual([true]);
  });

  test('still verifies where the runner has reported nothing', () => {
    const { open, end } = openFile();
    const [passing, failing] = [open(), open()];
    for (const scope of [passing, failing]) scope.run(() => expectCall(mock()).send());
    expect(end(passing, { reported: true })).toEqual(['unsatisfied']);
    expect(failing.close({ errors: [own], reported: true })).toEqual({
      ownErrors: [own],
      mockError: undefined,
    });
  });

  test('counts each expectation and assertion, also inside withMocks', () => {
    let count = 0;
    const scope = openScope({ kind: 'test', name: 'counted', onAssertion: () => count++ });
    scope.run(() => {
      const fn = mockFunction();
      onCall(fn)().willByDefault(returns(1));
      expectCall(fn)().times(anyNumber());
      expectThat(1, 1);
      withMocks(() => assertThat(1, 1));
    });
    scope.close();
    expect(count).toBe(3);
  });

  test('passes this and arguments to run, and follows async work after enter', async () => {
    const { open, end } = openFile();
    const [a, b] = [open(), open()];
    const echo = function (...args) {
      return [this, ...args];
    };
    expect([a.run(echo, 'this', [1]), a.run(echo)]).toEqual([['this', 1], [undefined]]);
    await b.run(async () => {
      await null;
      a.enter();
      await null;
      expectCall(mock()).send();
    });
    expect([end(a), end(b)]).toEqual([['unsatisfied'], []]);
  });

  test('options set in a block reach the tests that are running in it', () => {
    const { file, open, end } = openFile();
    const [a, b] = [open(), open()];
    b.run(() => configure({ defaultMode: 'nice' }));
    file.run(() => configure({ defaultMode: 'strict' }));
    for (const scope of [a, b]) scope.run(() => swallow(mock().send));
    expect([end(a), end(b)]).toEqual([['uninteresting-call'], []]);
  });
});

describe('a subtest that its test did not wait for', () => {
  test('leaves the test what it sets and asserts, and takes what comes from nowhere', () => {
    const { file, open, end } = openFile();
    const outer = open('test');
    const inner = open('subtest', outer);
    outer.run(() => [expectCall(mock()).send(), expectThat(1, 2)]);
    file.run(() => expectCall(mock()));
    expect([end(inner), end(outer), end(file)]).toEqual([['misuse'], ['mismatch', 'unsatisfied'], []]);
  });

  test('takes what the leftover work of an earlier subtest sets', () => {
    const { open, end } = openFile();
    const outer = open('test');
    const earlier = open('earlier', outer);
    earlier.close();
    const inner = open('subtest', outer);
    earlier.run(() => expectThat(1, 2));
    expect([end(inner), end(outer)]).toEqual([['mismatch'], []]);
  });
});

test("an ended test's leftover work is charged to its block while other tests overlap", () => {
  const { file, open, end } = openFile();
  const db = file.run(() => strictMock());
  file.run(() => expectCall(db).open());
  const earlier = open();
  earlier.close();
  const running = [open(), open()];
  earlier.run(() => [db.open(), swallow(db.save)]);
  expect([...running.map((scope) => end(scope)), end(file)]).toEqual([[], [], ['uninteresting-call']]);
});

test('when the older of two tests that overlap ends, work from outside goes to the other', () => {
  const { file, open, end } = openFile();
  const [older, newer] = [open(), open()];
  older.close();
  file.run(() => expectCall(mock()).send());
  expect([end(newer), end(file)]).toEqual([['unsatisfied'], []]);
});

test("a block sees nothing of an ended test's rules on a method that both have used", () => {
  const { file, test: run } = openFile();
  const clock = file.run(() => mock({ mode: 'nice' }));
  file.run(() => onCall(clock).now().returns('block'));
  run(() => onCall(clock).now().returns('test'));
  expect(file.run(() => clock.now())).toBe('block');
});

test("of a test's rule and its block's later one, a failure blames the newer", () => {
  const { file, open } = openFile();
  const save = file.run(() => mockFunction());
  file.run(() => expectCall(save)(0).description('oldest'));
  const [running] = [open(), open()];
  running.run(() => expectCall(save)(1).description('older'));
  file.run(() => expectCall(save)(2).description('newer'));
  expect(running.run(() => thrownBy(() => save(3))).failures[0].description).toBe('newer');
});

test('a scope that is closed twice with no errors has none', () => {
  const running = openFile().open();
  const clean = { ownErrors: [], mockError: undefined };
  expect([running.close(), running.close()]).toEqual([clean, clean]);
});

test('a test that only has a failed call has no own error, and no note', () => {
  const running = openFile().open();
  running.run(() => [mock({ mode: 'nice' }).find(), swallow(strictMock().send)]);
  expect(running.close()).toEqual({ ownErrors: [], mockError: expect.any(Error) });
});

test("a block's withMocks body answers for the block's own work while it runs", async () => {
  const { file, end } = openFile();
  const gate = Promise.withResolvers();
  const body = file.run(() => withMocks(() => gate.promise));
  file.run(() => expectThat(1, 2));
  gate.resolve();
  expect([await body.catch(kindsIn), end(file)]).toEqual([['mismatch'], []]);
});

test('a scope keeps 100 failures, also where the runner has reported its errors', () => {
  const running = openFile().open();
  running.run(() => Array.from({ length: 101 }, (_, index) => expectThat(index, -1)));
  expect(running.close({ errors: [new Error('own')], reported: true }).mockError.failures).toHaveLength(100);
});

test('a spy is in force after run() has returned, and sees nothing of how that follows the work', () => {
  const running = openFile().open();
  const [clock, storage] = running.run(() => [
    spy({ now() {} }),
    spy(AsyncLocalStorage.prototype, 'run', 'enterWith'),
  ]);
  clock.now();
  expect(running.run(() => [callsOf(clock).length, callsOf(storage).length])).toEqual([1, 0]);
});
