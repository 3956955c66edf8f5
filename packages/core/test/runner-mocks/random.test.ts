// Two functions get the same random stubbing, resets and calls. One has rules too, and its twin shows what the
// library would have done without them.
import { _, anyNumber, expectCall, onCall, returns } from '@expectcall/core';
import * as fc from 'fast-check';
import sinon from 'sinon';
import { expect, test } from 'vitest';
import { kindsOf } from '../outcomes';
import { MOCKERS, watched } from './libraries';

const callWith = (method) => (fn, n) => fn[method](`${method} ${n}`);

function jestStyle(create) {
  const runner = watched(create());
  return {
    fn: () => runner.fn((n) => `made with ${n}`),
    spyOn: (objects) => objects.map((object) => runner.spyOn(object, 'run')),
    recordOf: ({ mock }) => [mock.calls, mock.results],
    /** A call that an action of ours answers. */
    callAnswered: (fn, call) => fn.withImplementation(() => 'ours', call),
    changes: [
      ...['mockReturnValue', 'mockReturnValueOnce', 'mockClear', 'mockReset', 'mockRestore'].map(callWith),
      (fn, n) => fn.mockImplementation((arg) => arg + n),
      (fn, n) => fn.mockImplementationOnce((arg) => arg - n),
      (fn, n) => fn.whenCalledWith?.(n).mockReturnValue('when'),
    ],
    resets: ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'].map((name) => () => runner[name]()),
  };
}

function sinonStyle() {
  const sandbox = sinon.createSandbox();
  return {
    fn: () => sandbox.stub(),
    spyOn(objects) {
      if (objects[0].run.isSinonProxy) return objects.map(({ run }) => run);
      sandbox.restore();
      return objects.map((object) => sandbox.stub(object, 'run').callThrough());
    },
    recordOf: (fn) => fn.args,
    callAnswered: (_fn, call) => call(),
    changes: [
      ...['returns', 'reset', 'resetHistory', 'resetBehavior'].map(callWith),
      (fn, n) => fn.withArgs(n).returns('with arguments'),
      (fn, n) => fn.onCall(n).returns('on call'),
      (fn) => fn.restore?.(),
    ],
    resets: ['reset', 'resetHistory', 'restore'].map((name) => () => sandbox[name]()),
  };
}

const LIBRARIES = [
  ...MOCKERS.map(([name, create]) => [name, () => jestStyle(create)]),
  ['Sinon', sinonStyle],
];

const step = fc.record({
  act: fc.constantFrom('call', 'call', 'call', 'change', 'change', 'reset', 'forbid', 'answer'),
  pick: fc.nat(100),
  n: fc.nat(2),
});
const script = fc.record({
  isSpy: fc.boolean(),
  byMember: fc.boolean(),
  tests: fc.array(fc.tuple(fc.array(step, { maxLength: 4 }), fc.array(step, { maxLength: 20, size: 'max' }))),
});

function play(library, { isSpy, byMember, tests }) {
  const objects = [0, 1].map(() => ({ run: isSpy ? (n) => `real ${n}` : library.fn() }));
  const [ruled, twin] = objects;
  let fns = [];
  let forbidden = new Set();
  let answered = new Set();
  let wanted = [];

  const mockBoth = () => {
    fns = isSpy ? library.spyOn(objects) : objects.map(({ run }) => run);
  };
  const rule = (entry, matcher) => (byMember ? entry(ruled).run(matcher) : entry(fns[0])(matcher));
  const ACTS = {
    call(n) {
      if (forbidden.has(n)) wanted.push('excess-call');
      if (!answered.has(n)) return expect(ruled.run(n)).toBe(twin.run(n));
      library.callAnswered(fns[1], () => twin.run(n));
      return expect(ruled.run(n)).toBe('ours');
    },
    change: (n, pick) => fns.map((fn) => library.changes[pick % library.changes.length](fn, n)),
    reset: (_n, pick) => library.resets[pick % library.resets.length](),
    forbid: (n) => [rule(expectCall, n).times(0), forbidden.add(n)],
    answer: (n) => [rule(onCall, n).willByDefault(returns('ours')), answered.add(n)],
  };
  function run(steps) {
    for (const { act, n, pick } of steps) {
      ACTS[act](n, pick);
      expect(library.recordOf(fns[0])).toEqual(library.recordOf(fns[1]));
    }
  }

  for (const [before, during] of tests) {
    [forbidden, answered, wanted] = [new Set(), new Set(), []];
    mockBoth();
    run(before.filter(({ act }) => act !== 'forbid' && act !== 'answer'));
    mockBoth();
    const body = () => {
      rule(expectCall, _).times(anyNumber());
      run(during);
    };
    expect(kindsOf(body, { failFast: false })).toEqual(wanted);
    expect(fns[0] === ruled.run).toBe(fns[1] === twin.run);
  }
}

test.each(LIBRARIES)(
  '%s: every call is judged, and the function behaves as without us',
  async (_name, create) => {
    await fc.assert(
      fc.property(script, (given) => play(create(), given)),
      { seed: 20_261, numRuns: 50 },
    );
  },
);
