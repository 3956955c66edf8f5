import * as core from '@expectcall/core';
import { describe, expect, test, vi } from 'vitest';
import { exported, misuseIn, thrownBy } from '../values/verdicts';

const {
  anyArgs,
  assign,
  callReal,
  captor,
  deferred,
  doAll,
  doDefault,
  expectCall,
  ignoreResult,
  invokeArgument,
} = core;
const { mock, onCall, rejects, resolves, returns, returnsArg, saveArg, setArgFields, setArrayArgument } =
  core;
const { spy, throws, withArgs, withMocks, withoutArgs } = core;

/** Makes one call for each list of arguments, on a mock method with this action, and gives the results. */
function resultsOf(action: unknown, ...calls: unknown[][]) {
  return withMocks(() => {
    const service = mock({ name: 'service' });
    expectCall(service).run(anyArgs).times(calls.length).willRepeatedly(action);
    return calls.map((args) => service.run(...args));
  });
}

const resultOf = (action: unknown, ...args: unknown[]) => resultsOf(action, args)[0];
const list = (...args: unknown[]) => args;
const error = new Error('boom');
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

test.each([
  ['a function', list, [1, 2], [1, 2]],
  ['returns', returns(5), [1], 5],
  ['returns, with no value', returns(), [1], undefined],
  ['returns, with a function', returns(list), [1], list],
  ['returnsArg', returnsArg(1), ['a', 'b'], 'b'],
  ['returnsArg, for an omitted argument', returnsArg(1), ['a'], undefined],
  ['invokeArgument', invokeArgument(1, 'a', 'b'), [0, list], ['a', 'b']],
  ['doAll', doAll(returns(1), list), ['a'], ['a']],
  ['ignoreResult', ignoreResult(returns(1)), [], undefined],
  ['withArgs', withArgs([2, 0, 0], list), ['a', 'b', 'c'], ['c', 'a', 'a']],
  ['withoutArgs', withoutArgs(list), ['a'], []],
])('%s gives its result', (_name, action, args, result) => {
  expect(resultOf(action, ...args)).toEqual(result);
});

test('returns and returnsArg give the very object', () => {
  const object = {};
  expect(resultOf(returns(object))).toBe(object);
  expect(resultOf(returnsArg(0), object)).toBe(object);
});

test.each([
  ['alone', (action) => action],
  ['in doAll', doAll],
  ['in withArgs', (action) => withArgs([], action)],
  ['in withoutArgs', withoutArgs],
])('returnsThis gives the mock, %s', (_name, wrap) => {
  withMocks(() => {
    const response = mock();
    expectCall(response).status(404).willOnce(wrap(core.returnsThis()));
    expect(response.status(404) === response).toBe(true);
  });
});

test('returnsNew makes an instance at each call', () => {
  const [first, second] = resultsOf(core.returnsNew(Set, [1]), [], []);
  expect([first, second]).toEqual([new Set([1]), new Set([1])]);
  expect(first).not.toBe(second);
});

test('returnsRoundRobin cycles through a copy of its list', () => {
  const values = [1, 2];
  const action = core.returnsRoundRobin(values);
  values.pop();
  expect(resultsOf(action, [], [], [])).toEqual([1, 2, 1]);
});

test.each([error, 'text', undefined])('throws throws %s, which is no failure', (thrown) => {
  const caught = withMocks(() => {
    const service = mock();
    expectCall(service).run().willOnce(throws(thrown));
    return thrownBy(() => service.run());
  });
  expect(caught).toBe(thrown);
});

describe('async actions', () => {
  test('resolves and rejects return promises', async () => {
    await expect(resultOf(resolves(5))).resolves.toBe(5);
    await expect(resultOf(resolves())).resolves.toBeUndefined();
    await expect(resultOf(resolves(Promise.resolve(5)))).resolves.toBe(5);
    await expect(resultOf(rejects(error))).rejects.toBe(error);
  });

  test('resolves can give a strict mock', async () => {
    await withMocks(async () => {
      const connection = core.strictMock();
      expect((await resultOf(resolves(connection))) === connection).toBe(true);
    });
  });

  test('an unused rejection is not unhandled', async ({ onTestFinished }) => {
    const listener = vi.fn();
    process.on('unhandledRejection', listener);
    onTestFinished(() => void process.off('unhandledRejection', listener));
    withMocks(() => void onCall(mock()).run().willByDefault(rejects(error)));
    deferred().reject(error);
    await nextTurn();
    expect(listener).not.toHaveBeenCalled();
  });

  test('yieldsAsync starts anew at each call, also from an iterator', async () => {
    const seen = [];
    for (const pages of resultsOf(core.yieldsAsync([1, 2].values()), [], [])) {
      for await (const page of pages) seen.push(page);
    }
    expect(seen).toEqual([1, 2, 1, 2]);
  });

  test('deferred stays pending until the test settles it, once for all calls', async () => {
    const reply = deferred();
    const early = resultOf(reply);
    expect(await Promise.race([early, nextTurn().then(() => 'pending')])).toBe('pending');
    reply.resolve(5);
    reply.reject(error);
    expect(await Promise.all([early, resultOf(reply)])).toEqual([5, 5]);
  });

  test('deferred can reject', async () => {
    const reply = deferred();
    const result = resultOf(reply);
    reply.reject(error);
    await expect(result).rejects.toBe(error);
  });
});

describe('side effects', () => {
  test('assign sets a property at the call', () => {
    const state = { isOpen: true };
    const action = assign(state, 'isOpen', false);
    expect([state.isOpen, resultOf(action), state.isOpen]).toEqual([true, undefined, false]);
  });

  test("saveArg keeps the caller's own objects", () => {
    const [saved, object] = [captor(), {}];
    expect(saved.values).toEqual([]);
    resultsOf(saveArg(1, saved), [0, 'a'], [0], [0, object]);
    expect(saved.values).toEqual(['a', undefined, object]);
    expect(saved.value).toBe(object);
  });

  test('setArgFields sets the named fields, through setters too', () => {
    const [tag, set] = [Symbol('tag'), vi.fn()];
    const row = Object.defineProperty({ id: 0, name: 'a' }, 'at', { set });
    resultOf(setArgFields(1, { id: 7, at: 5, [tag]: 1 }), 0, row);
    expect([row, set.mock.calls]).toEqual([{ id: 7, name: 'a', [tag]: 1 }, [[5]]]);
  });

  test('setArrayArgument overwrites the start of an array, which grows as needed', () => {
    const arrays = [[], [7, 8, 9]];
    resultsOf(setArrayArgument(0, [1, 2]), [arrays[0]], [arrays[1]]);
    expect(arrays).toEqual([
      [1, 2],
      [1, 2, 9],
    ]);
  });

  test.each([
    ['an ArrayBuffer', (buffer) => buffer, [1, 2, 0, 0]],
    ['a Buffer', (buffer) => Buffer.from(buffer, 1), [0, 1, 2, 0]],
    ['a typed array', (buffer) => new Int8Array(buffer, 2), [0, 0, 1, 2]],
    ['a DataView', (buffer) => new DataView(buffer, 1, 2), [0, 1, 2, 0]],
  ])('setArrayArgument fills %s', (_name, view, bytes) => {
    const buffer = new ArrayBuffer(4);
    resultOf(setArrayArgument(0, Buffer.from([1, 2])), view(buffer));
    expect([...new Uint8Array(buffer)]).toEqual(bytes);
  });

  test('doAll runs its steps in order, and stops at a throw', () => {
    const saved = captor();
    const action = doAll(
      saveArg(1, saved),
      ignoreResult(saveArg(0, saved)),
      throws(error),
      saveArg(0, saved),
    );
    expect(thrownBy(() => resultOf(action, 'a', 'b'))).toBe(error);
    expect(saved.values).toEqual(['b', 'a']);
  });
});

describe('handing a call on', () => {
  class Counter {
    step = 1;
    add(n: number) {
      return n + this.step;
    }
  }

  test('doDefault runs the matching onCall, else the real member, also inside doAll', () => {
    withMocks(() => {
      const [counter, saved] = [spy(new Counter()), captor()];
      onCall(counter).add(1).willByDefault(returns(-1));
      expectCall(counter)
        .add(anyArgs)
        .willRepeatedly(doAll(saveArg(0, saved), doDefault()));
      expect([counter.add(1), counter.add(2), saved.values]).toEqual([-1, 3, [1, 2]]);
    });
  });

  test('doDefault inside an onCall goes on to what the mock does without one', () => {
    withMocks(() => {
      const counter = core.niceMock({ defaultAction: returns(9) });
      onCall(counter).add(1).willByDefault(doDefault());
      expect(counter.add(1)).toBe(9);
    });
  });

  test('doDefault still knows its call after a step has called another mock', () => {
    withMocks(() => {
      const counter = spy(new Counter());
      expectCall(counter)
        .add(1)
        .willOnce(doAll(() => resultOf(returns(0)), doDefault()));
      expect(counter.add(1)).toBe(2);
    });
  });

  test.each([
    ['a spy', () => spy(new Counter())],
    ['a delegate', () => mock({ delegate: new Counter() })],
    ['a class', () => mock(Counter, { props: { step: 1 } })],
  ])('callReal reaches the member of %s, past any onCall', (_name, make) => {
    withMocks(() => {
      const counter = make();
      onCall(counter).add(anyArgs).willByDefault(returns(-1));
      expectCall(counter)
        .add(anyArgs)
        .willOnce(callReal())
        .willOnce(withArgs([1], callReal()));
      expect([counter.add(1), counter.add(1, 5)]).toEqual([2, 6]);
    });
  });
});

describe('misuse', () => {
  const A_COUNT = 'a whole number, 0 or more';
  const ANY_LIST = 'an array or another iterable';

  // biome-ignore format: a table
  test.each<[string, unknown[], string, string, string]>([
    ['returnsArg', [-1], A_COUNT, '-1', 'returnsArg(0)'],
    ['invokeArgument', ['0'], A_COUNT, "'0'", "invokeArgument(0, 'done')"],
    ['saveArg', [0.5, captor()], A_COUNT, '0.5', 'saveArg(0, captor())'],
    ['saveArg', [0, []], 'a captor', '[]', 'saveArg(0, captor())'],
    ['setArgFields', [{}], A_COUNT, '{}', 'setArgFields(0, { id: 7 })'],
    ['setArgFields', [0, 1], 'an object', '1', 'setArgFields(0, { id: 7 })'],
    ['setArrayArgument', [[1]], A_COUNT, '[1]', 'setArrayArgument(0, [1, 2])'],
    ['setArrayArgument', [0, 'ab'], ANY_LIST, "'ab'", 'setArrayArgument(0, [1, 2])'],
    ['returnsNew', [{}], 'a class', '{}', 'returnsNew(Map)'],
    ['returnsRoundRobin', [1, 2], ANY_LIST, '1', 'returnsRoundRobin([1, 2])'],
    ['returnsRoundRobin', [[]], 'at least one value', '[]', 'returnsRoundRobin([1, 2])'],
    ['yieldsAsync', [1], ANY_LIST, '1', 'yieldsAsync([1, 2])'],
    ['assign', [null, 'a', 1], 'an object', 'null', "assign(state, 'isOpen', false)"],
    ['assign', [{}, { a: 1 }], "a member's name", '{ a: 1 }', "assign(state, 'isOpen', false)"],
    ['doAll', [], 'at least one action', '[]', 'doAll(saveArg(0, saved), returns(1))'],
    ['withArgs', [['a'], list], 'argument positions', "['a']", 'withArgs([1, 0], action)'],
  ])('%s refuses %o', (name, operands, wanted, got, example) => {
    expect(misuseIn(() => exported[name](...operands))).toBe(`${name}() needs ${wanted}, but got ${got}. For example:\n  ${example}`);
  });

  test.each([
    ['doAll', (action) => doAll(list, action)],
    ['ignoreResult', ignoreResult],
    ['withArgs', (action) => withArgs([0], action)],
    ['withoutArgs', withoutArgs],
  ])('%s refuses a value and an uncalled factory', (name, wrap) => {
    expect(misuseIn(() => wrap(5))).toBe(
      `${name}() needs an action, but got 5. To give a value, use returns(value) or resolves(value).`,
    );
    expect(misuseIn(() => wrap(callReal))).toBe(
      'callReal was passed without being called. Write callReal(…).',
    );
  });

  test.each([
    [invokeArgument(0), 1, 'invokeArgument() needs argument 0 of the call to be a function, but it is 1.'],
    [
      setArgFields(1, {}),
      {},
      'setArgFields() needs argument 1 of the call to be an object, but it is undefined.',
    ],
    ...[
      ['ab', "'ab'"],
      [new Uint8Array(1), 'Uint8Array [0]'],
    ].map(([argument, got]) => [
      setArrayArgument(0, [1, 2]),
      argument,
      `setArrayArgument() needs argument 0 of the call to be an array, or a buffer with room for 2, but it is ${got}.`,
    ]),
    [
      callReal(),
      1,
      'callReal() found nothing real behind service.run. Use spy(), mock(Class) or the option delegate.',
    ],
  ])(
    'an action that cannot run fails the test, even if the caller catches it: %#',
    (action, argument, message) => {
      let caught: string | undefined;
      const { failures } = thrownBy(() =>
        withMocks(() => {
          const service = mock({ name: 'service' });
          expectCall(service).run(anyArgs).willOnce(action);
          caught = misuseIn(() => service.run(argument));
        }),
      );
      expect(caught).toBe(message);
      expect(failures).toMatchObject([{ kind: 'misuse', message: expect.stringContaining(message) }]);
    },
  );

  test.each(['doDefault', 'callReal'])('%s cannot run outside a call', (name) => {
    expect(misuseIn(exported[name]())).toBe(
      `${name}() ran outside a call to a mock. Use it as an action, before any await:\n  .willOnce(${name}())`,
    );
  });

  test('an empty captor has no value, but can be copied and compared', () => {
    expect(misuseIn(() => captor().value)).toBe(
      'This captor has no value yet. Read .value after a call that runs saveArg(), or check .values first.',
    );
    expect({ ...captor() }).toEqual({ values: [] });
  });
});
