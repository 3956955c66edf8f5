import {
  _,
  allowLeak,
  anyNumber,
  callReal,
  callsOf,
  doAll,
  doDefault,
  expectCall,
  expectGet,
  inSequence,
  mock,
  mockFunction,
  onCall,
  returns,
  setMode,
  spy,
  throws,
  untilSatisfied,
  verifyAndClear,
  verifyAndClearExpectations,
  withMocks,
} from '@expectcall/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { kindsOf, misuseOf, openFile, swallow, verdictOf, warningsOf } from '../outcomes';
import { MOCKERS, watched } from './libraries';

describe.each(MOCKERS)('%s', (name, create) => {
  let runner = create();
  beforeEach(() => {
    runner = create();
  });

  test('a rule is verified, and a swallowed failure still counts', () => {
    const fn = runner.fn();
    expect(kindsOf(() => void expectCall(fn)(1))).toEqual(['unsatisfied']);
    const wrong = () => {
      expectCall(fn)(1);
      fn(1);
      swallow(() => fn(2));
    };
    expect(kindsOf(wrong)).toEqual(['unexpected-call']);
  });

  test('it is nice, and its own behaviour answers the calls with no action', () => {
    const fn = runner.fn((n) => n * 2).mockReturnValueOnce('queued before');
    const body = () => {
      onCall(fn)(0).willByDefault(returns('ours'));
      fn.mockReturnValueOnce('queued after');
      expect([0, 1, 2, 3].map((n) => fn(n))).toEqual(['ours', 'queued before', 'queued after', 6]);
      fn.mockReturnValue('changed').mockReturnValueOnce('left over');
      expect(fn(0)).toBe('ours');
    };
    expect(warningsOf(body)).toEqual([]);
    expect([fn(0), fn(0)]).toEqual(['left over', 'changed']);
  });

  test('the real method is behind a spy, and its calls to itself are judged', () => {
    const maths = { unit: 1, factorial: (n) => (n === 0 ? maths.unit : n * maths.factorial(n - 1)) };
    const fn = runner.spyOn(maths, 'factorial');
    withMocks(() => {
      expectCall(maths).factorial(_).times(3);
      expectCall(fn)(1).willOnce(doAll(callReal(), doDefault(), returns(10)));
      expect(maths.factorial(2)).toBe(20);
    });
    expect(fn.mock.calls).toEqual([[2], [1], [0], [0]]);
    expect(fn.mock.contexts).toEqual([maths, maths, maths, maths]);
  });

  test('the runner records each call once, with the result that the caller got', () => {
    const fn = runner.fn(() => fn.mock.calls.length);
    const error = new Error('no');
    withMocks(() => {
      expectCall(fn)(_).willOnce(returns('ours')).willOnce(doDefault()).willOnce(throws(error));
      for (const letter of 'abc') swallow(() => fn.call(error, letter));
    });
    expect(fn.mock.calls).toEqual([['a'], ['b'], ['c']]);
    expect(fn.mock.lastCall).toEqual(['c']);
    expect(fn.mock.instances).toEqual([error, error, error]);
    expect(fn.mock.invocationCallOrder).toHaveLength(3);
    expect(fn.mock.results).toEqual([
      { type: 'return', value: 'ours' },
      { type: 'return', value: 2 },
      { type: 'throw', value: error },
    ]);
  });

  test('afterwards the function has no trace of us', () => {
    const fn = runner.fn();
    const state = () => [fn, fn.mock].map((part) => Object.getOwnPropertyDescriptors(part));
    fn();
    const before = state();
    withMocks(() => {
      expectCall(fn)();
      fn();
      expect(fn.getMockImplementation()).toBeUndefined();
    });
    expect(state()).toEqual(before);
  });

  test.each([
    ['mockClear', (fn) => fn.mockClear()],
    ['mockReset', (fn) => fn.mockReset()],
    ['mockRestore', (fn) => fn.mockRestore()],
    ['clearAllMocks', () => runner.clearAllMocks()],
    ['resetAllMocks', () => runner.resetAllMocks()],
    ['restoreAllMocks', () => runner.restoreAllMocks()],
    ['mockReturnThis', (fn) => fn.mockReturnThis()],
  ])('calls are still judged after %s', (_title, change) => {
    const fn = runner.fn();
    const body = (calls) => () => {
      expectCall(fn)().times(2);
      fn();
      change(fn);
      for (let left = calls; left > 0; left--) swallow(fn);
      change(fn);
    };
    expect([0, 1, 2].map((calls) => kindsOf(body(calls)))).toEqual([['unsatisfied'], [], ['excess-call']]);
  });

  test('and inside withImplementation', async () => {
    const fn = runner.fn(() => 'outside');
    await withMocks(async () => {
      expectCall(fn)().times(3);
      await fn.withImplementation(
        () => 'inside',
        async () => expect([fn(), await 0, fn()]).toEqual(['inside', 0, 'inside']),
      );
      expect(fn()).toBe('outside');
    });
  });

  test('a constructor makes its own instance, unless an action gives one', () => {
    const Client = runner.fn(function (host) {
      this.host = host;
    });
    const given = {};
    withMocks(() => {
      expectCall(Client)(_).times(2);
      expectCall(Client)('given').willOnce(returns(given));
      const made = [new Client('a'), new Client('b')];
      expect(made.map((each) => each instanceof Client && each.host)).toEqual(['a', 'b']);
      expect(Client.mock.instances).toEqual(made);
      expect(Client.mock.contexts).toEqual(made);
      expect(new Client('given')).toBe(given);
    });
  });

  test('a spy that is restored early still has its rules, until the scope ends', () => {
    const real = (path) => `removed ${path}`;
    const disk = { remove: real };
    const body = (path) => () => {
      const fn = runner.spyOn(disk, 'remove').mockReturnValue('faked');
      expectCall(disk).remove('a');
      fn.mockRestore();
      expect(disk.remove('a')).toBe('removed a');
      if (path) swallow(() => disk.remove(path));
    };
    expect([kindsOf(body()), kindsOf(body('b'))]).toEqual([[], ['unexpected-call']]);
    expect(disk.remove).toBe(real);
  });

  test("with a plugin's help that holds for restoreAllMocks, and for a new spy in its place", () => {
    const real = () => {};
    const disk = { remove: real };
    const body = (change) => () => {
      expectCall(runner.spyOn(disk, 'remove'))('forbidden').times(0);
      runner.restoreAllMocks();
      change();
      swallow(() => disk.remove('forbidden'));
      runner.restoreAllMocks();
    };
    watched(runner);
    for (const change of [() => {}, () => runner.spyOn(disk, 'remove').mockReturnValue(1)]) {
      expect(kindsOf(body(change))).toEqual(['excess-call']);
      expect(disk.remove).toBe(real);
    }
  });

  test('clearAllMocks clears what the runner sees of our mocks, in this test alone, and leaves the rules', () => {
    const fn = mockFunction();
    const { open, end } = openFile();
    const tests = [open(), open()];
    for (const each of tests) each.run(() => [expectCall(fn)(_).times(2), fn('before')]);
    tests[0].run(() => watched(runner).clearAllMocks());
    for (const each of tests) each.run(() => fn('after'));
    expect(tests.map((each) => each.run(() => fn.mock.calls.flat()))).toEqual([
      ['after'],
      ['before', 'after'],
    ]);
    expect(tests[0].run(() => callsOf(fn))).toHaveLength(2);
    expect(tests.map((each) => end(each))).toEqual([[], []]);
  });

  test('a call that the runner counts and we never saw fails the test, even if it is cleared', () => {
    const fn = runner.fn().mockName('send');
    const body = (clear) => () => {
      expectCall(fn)(_).times(0);
      // As a release of the runner would, whose calls take a way that we don't know.
      fn.mock.calls.push(['ada']);
      clear();
    };
    for (const clear of [() => {}, () => fn.mockClear(), () => watched(runner).clearAllMocks()])
      expect(verdictOf(body(clear)).message).toMatch(
        /^1 call got past the rules on send: .*\n {2}send\('ada'\)/,
      );
  });

  test("a spy that a test's teardown restores is left alone", () => {
    const real = () => {};
    const disk = { remove: real };
    const { open, end } = openFile();
    const scope = open();
    scope.run(() => {
      const fn = runner.spyOn(disk, 'remove');
      expectCall(disk).remove(_).times(0);
      scope.tearDown();
      fn.mockRestore();
      expect(disk.remove).toBe(real);
      disk.remove('temporary files');
    });
    expect(end(scope)).toEqual([]);
  });

  test('a call to a mock function that has taken its place fails the test', () => {
    const mailer = { send: runner.fn() };
    const error = verdictOf(() => {
      expectCall(mailer).send(_).times(0);
      mailer.send = runner.fn();
      mailer.send('ada');
    });
    expect(error.failures).toMatchObject([{ kind: 'misuse' }]);
    expect(error.message).toMatch(
      /^1 call got past the rules on send: .*\n {2}send\('ada'\)\n\nAnother mock/,
    );
  });

  test('a spy that was restored before its rule still has it', () => {
    const real = () => {};
    const disk = { remove: real };
    const fn = watched(runner).spyOn(disk, 'remove');
    runner.restoreAllMocks();
    expect(kindsOf(() => [expectCall(fn)(_).times(0), swallow(() => disk.remove('a'))])).toEqual([
      'excess-call',
    ]);
    expect(disk.remove).toBe(real);
  });

  test('a spy behind a getter is found', () => {
    const send = () => {};
    const store = {
      get send() {
        return send;
      },
    };
    watched(runner).spyOn(store, 'send');
    withMocks(() => {
      expectCall(store).send(1);
      store.send(1);
      expect(callsOf(store)).toHaveLength(1);
    });
  });

  test('order holds across our mocks and theirs', () => {
    const [db, mailer] = [mock({ mode: 'nice' }), { send: runner.fn() }];
    const body = (act) => () => {
      inSequence(() => {
        expectCall(db).save();
        expectCall(mailer).send();
      });
      act();
      expect(callsOf(mailer, db).map(({ method }) => method)).toEqual(['save', 'send']);
    };
    expect(kindsOf(body(() => [db.save(), mailer.send()]))).toEqual([]);
    expect(kindsOf(body(() => mailer.send()))).toContain('unexpected-call');
  });

  test('concurrent tests that share one get their own verdicts', () => {
    const fn = runner.fn(() => 'own');
    const { open, end } = openFile();
    const [first, second, third] = [open(), open(), open()];
    first.run(() => expectCall(fn)().willOnce(returns('first')));
    second.run(() => expectCall(fn)().times(2));
    expect([first.run(fn), third.run(fn)]).toEqual(['first', 'own']);
    expect([end(first), second.run(fn), end(second), end(third)]).toEqual([[], 'own', ['unsatisfied'], []]);
  });

  test('a rule of a block outlives the resets between its tests', () => {
    const fn = runner.fn();
    const { file, test: run } = openFile();
    file.run(() => expectCall(fn)('allowed').times(anyNumber()));
    for (const reset of ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks']) {
      runner[reset]();
      expect([run(() => fn('allowed')), run(() => fn('other'))]).toEqual([[], ['unexpected-call']]);
    }
  });

  test('the controls take the function, or an object that holds it', async () => {
    const mailer = { send: runner.fn(), close: runner.fn(), port: 25 };
    for (const target of [mailer, mailer.send]) {
      expect(kindsOf(() => [setMode(target, 'strict'), mailer.send()])).toEqual(['uninteresting-call']);
      expect(kindsOf(() => [expectCall(mailer).send(), allowLeak(target)])).toEqual([]);
      const cleared = () => {
        expectCall(mailer).send();
        onCall(mailer).send().willByDefault(returns(1));
        mailer.send();
        expect(verifyAndClearExpectations(target)).toBe(true);
        expect([mailer.send(), verifyAndClear(target), mailer.send()]).toEqual([1, true, undefined]);
      };
      expect(kindsOf(cleared)).toEqual([]);
      await withMocks(async () => {
        expectCall(mailer).send();
        setTimeout(mailer.send);
        await untilSatisfied(target);
      });
    }
  });

  test('callsOf has the calls from before the first rule, in order', () => {
    const mailer = { send: runner.fn(() => 'sent'), close: runner.fn() };
    withMocks(() => {
      mailer.send(1);
      mailer.close(2);
      onCall(mailer).send(_).willByDefault(returns('ours'));
      mailer.send(3);
      mailer.close(4);
      expect(callsOf(mailer).map(({ args }) => args[0])).toEqual([1, 2, 3, 4]);
      expect(callsOf(mailer.send)).toEqual([
        { mock: mailer, method: 'send', args: [1], result: 'sent' },
        { mock: mailer, method: 'send', args: [3], result: 'ours' },
      ]);
    });
  });

  test('callsOf refuses an order that it cannot know, and its fix works', () => {
    const body = (prepare) => () => {
      const [ours, fn] = [mockFunction({ mode: 'nice' }), runner.fn()];
      prepare(fn);
      for (const [index, each] of [fn, ours, fn].entries()) each(index);
      expect(callsOf(ours, fn).map(({ args }) => args[0])).toEqual([0, 1, 2]);
    };
    expect(misuseOf(body(() => {}))).toContain("setMode(fn, 'nice')");
    withMocks(body((fn) => setMode(fn, 'nice')));
  });

  test('a rule that comes after its call is pointed out, if the call is sure to be from this test', () => {
    const old = watched(runner).fn();
    const { test: run, warnings } = openFile();
    const forbidLate = (find) => () => {
      const fn = find();
      fn(1);
      expectCall(fn)(1).times(0);
      expect(callsOf(fn)).toHaveLength(1);
    };
    run(forbidLate(() => runner.fn()));
    run(forbidLate(() => [runner.clearAllMocks(), old][1]));
    runner.clearAllMocks();
    run(forbidLate(() => old));
    expect(warnings.map(({ kind }) => kind)).toEqual(Array(3).fill('forbidden-too-late'));
    run(() => expectCall(old)(1).times(0));
    expect(warnings).toHaveLength(3);

    const late = () => {
      const fn = runner.fn();
      fn(1);
      expectCall(fn)(1);
    };
    expect(verdictOf(late).message).toContain('came before the expectation was set');
  });

  test('it takes rules beside our own members', () => {
    const service = { start() {}, log: runner.fn() };
    const socket = mock({ props: { onOpen: runner.fn() } });
    withMocks(() => {
      expectCall(spy(service, 'start')).start();
      expectCall(service).log();
      expectCall(socket).onOpen();
      for (const fn of [service.start, service.log, socket.onOpen]) fn();
      expect(callsOf(service, socket).map(({ method }) => method)).toEqual(['start', 'log', 'onOpen']);
    });
  });

  test("the core's own calls to a spy are not judged", () => {
    const fn = runner.spyOn(console, 'warn').mockImplementation(() => {});
    const body = () => {
      expectCall(console).warn(_).times(0);
      mock().unexpected();
    };
    expect(kindsOf(body, { verbose: 'warning' })).toEqual([]);
    expect(fn.mock.calls).toHaveLength(1);
    fn.mockRestore();
  });

  test('messages use the name of the member, or else that of the function', () => {
    const nameIn = (body) => verdictOf(body).message.match(/: (.*?)\(\) /)[1];
    expect(nameIn(() => expectCall({ send: runner.fn() }).send())).toBe('send');
    expect(nameIn(() => expectCall(runner.fn().mockName('onDone'))())).toBe('onDone');
    expect(nameIn(() => expectCall(runner.fn())())).toBe(name.startsWith('Jest') ? 'jest.fn()' : 'vi.fn()');
  });

  test('a member that is no mock function is a misuse', () => {
    const mailer = { send: runner.fn(), close() {} };
    expect(misuseOf(() => expectCall(mailer).close())).toContain(
      "expectCall(spy(object, 'close')).close(anyArgs)",
    );
    expect(misuseOf(() => expectCall(mailer).sned())).toContain("no member 'sned'. Did you mean 'send'?");
    expect(misuseOf(() => expectCall(mailer.send).times(1))).toContain('arguments before any clause');
    expect(misuseOf(() => expectGet(mailer, 'close'))).toContain("spy(object, 'close')");
    expect(misuseOf(() => expectCall(mailer)())).toContain('Name one of its methods');
  });
});

test('an object may hold our own mock methods', () => {
  const { send } = mock({ name: 'mailer' });
  const exports = { send };
  withMocks(() => {
    expectCall(exports).send(1);
    send(1);
    expect(callsOf(exports)).toHaveLength(1);
  });
});

test.each([
  ['mockResolvedValue', 'onCall(db).find(anyArgs).willByDefault(resolves(value))'],
  ['mockRejectedValueOnce', 'onCall(db).find(anyArgs).willOnce(rejects(error))'],
  ['mockImplementation', 'onCall(db).find(anyArgs).willByDefault(implementation)'],
  ['mockReturnThis', 'onCall(db).find(anyArgs).willByDefault(returnsThis())'],
  ['mockReset', 'verifyAndClear(db.find)'],
])('%s on one of our mocks shows what to write', (method, fix) => {
  expect(misuseOf(() => mock({ name: 'db' }).find[method](1)).split('\n  ')).toEqual([
    `db.find is an expectcall mock, which has no ${method}(). Write this instead:`,
    fix,
  ]);
});

test('also on a mock function, a deep member and a spy', () => {
  const fixFor = (find) => misuseOf(() => find().mockReturnValue(1));
  expect(fixFor(() => mockFunction({ name: 'done' }))).toContain('onCall(done)(anyArgs)');
  expect(fixFor(() => mock({ name: 'db', deep: true }).user.find)).toContain('onCall(db.user).find(anyArgs)');
  expect(fixFor(() => spy(Math, 'random').random)).toContain('.random(anyArgs)');
});
