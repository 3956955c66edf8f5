// What goes on around the action of a call.
import assert from 'node:assert';
import { runInThisContext } from 'node:vm';
import {
  _,
  anyArgs,
  callsOf,
  doAll,
  doDefault,
  expectCall,
  expectThat,
  MockError,
  mock,
  mockFunction,
  niceMock,
  onCall,
  property,
  spy,
  strictMock,
  truly,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test, vi } from 'vitest';
import { kindsOf, openFile, swallow, thrownBy, verdictOf, warningsOf } from '../outcomes';

const fail = () => expect(7).toBe(8);
const callback = () => {};

test('each doDefault() of one action falls back anew', () => {
  withMocks(() => {
    let count = 0;
    const next = mockFunction({ delegate: () => ++count });
    expectCall(next)().willOnce(doAll(doDefault(), doDefault()));
    expect(next()).toBe(2);
  });
});

test('a call is on record as returned, also for the assertions of a runner', () => {
  withMocks(() => {
    const next = mockFunction({ mode: 'nice', delegate: () => 1 });
    next();
    expect(next.mock.results).toEqual([{ type: 'return', value: 1 }]);
  });
});

test('mockClear() empties the history, and leaves the counts of expectations', () => {
  withMocks(() => {
    const save = mockFunction();
    expectCall(save)(_).times(2);
    save(1);
    save.mockClear();
    save(2);
    expect([save.mock.calls, callsOf(save).length]).toEqual([[[2]], 1]);
  });
});

test('a failure that a matcher causes by throwing is spelled out where the call throws it', () => {
  verdictOf(() => {
    const save = mockFunction();
    expectCall(save)(truly(({ id }) => id > 0));
    const error = thrownBy(() => save(null));
    expect(error).toBeInstanceOf(MockError);
    expect(error.message).toMatch(/^A matcher threw TypeError/);
  });
});

test('a frozen error out of a matcher is reported like any other', () => {
  const refuse = () => {
    throw Object.freeze(new Error('frozen'));
  };
  const kinds = kindsOf(() => {
    const save = mockFunction({ mode: 'nice' });
    onCall(save)(truly(refuse)).returns();
    save(1);
  });
  expect(kinds).toEqual(['misuse']);
});

describe('an assertion that fails inside an action, and is caught,', () => {
  /** Node's assert, in a helper from another file. */
  const elsewhere = runInThisContext('(assert) => () => assert(false)', { filename: '/app/checks.js' })(
    assert,
  );

  const kindsWith = (action, ...args) =>
    kindsOf(() => {
      const db = niceMock();
      onCall(db).run(anyArgs).willByDefault(action);
      swallow(() => db.run(...args));
    });

  test("counts if it is Node's, unless a callback of the code may have made it", () => {
    expect(kindsWith(elsewhere, 'sql')).toEqual(['mismatch']);
    expect(kindsWith(() => assert(false), 'sql', callback)).toEqual(['mismatch']);
    expect(kindsWith((_sql, done) => done(), 'sql', elsewhere)).toEqual([]);
  });

  test('counts if it is in the defaultAction of a call with a callback', () => {
    const run = () => niceMock({ defaultAction: () => assert(false) }).run(callback);
    expect(kindsOf(() => swallow(run))).toEqual(['mismatch']);
  });

  test("counts if it is a test library's, wherever it is", () => {
    const check = runInThisContext('(expect) => () => expect(7).toBe(8)', { filename: '/app/checks.js' })(
      expect,
    );
    expect(kindsWith(check, callback)).toEqual(['mismatch']);
  });

  test('counts where stacks are turned off', ({ onTestFinished }) => {
    const { stackTraceLimit } = Error;
    onTestFinished(() => void Object.assign(Error, { stackTraceLimit }));
    Error.stackTraceLimit = 0;
    expect(kindsWith(() => assert(false), callback)).toEqual(['mismatch']);
  });

  test("fails the rule's test, where the call comes from none of the tests that overlap", () => {
    const { file, open, end } = openFile();
    const db = file.run(() => niceMock());
    const [owner, other] = [open(), open()];
    owner.run(() => expectCall(db).run().willOnce(fail));
    file.run(() => swallow(db.run));
    expect([end(owner), end(other), end(file)]).toEqual([['mismatch'], [], []]);
  });

  test('fails no running test where the call belongs to none', async () => {
    const db = niceMock({ defaultAction: fail });
    const gate = Promise.withResolvers();
    const bodies = [1, 2].map(() => withMocks(() => gate.promise));
    expect(db.run).toThrow('expected 7 to be 8');
    gate.resolve();
    await expect(Promise.all(bodies)).resolves.toHaveLength(2);
  });

  test('does not count where only a message has made the call', () => {
    const kinds = kindsOf(() => {
      const save = mockFunction();
      const user = niceMock({ defaultAction: fail });
      expectCall(save)(1, property('id', 7));
      swallow(() => save(2, user));
    });
    expect(kinds).toEqual(['unexpected-call', 'unsatisfied']);
  });
});

test('a message may ask a mock for a result, which its delegate or default gives with no call counted', () => {
  const { message } = verdictOf(() => {
    const [save, user] = [mockFunction(), strictMock({ delegate: { id: () => 8 } })];
    onCall(user).id('other').returns(1);
    expectCall(save)(1, property('id', 7));
    swallow(() => save(2, user));
    expect(callsOf(user)).toEqual([]);
  });
  expect(message).toMatch(/argument 1.*got 8/);
});

test("nor is such a call late, on an ended test's mock", () => {
  const { open, test: run, warnings } = openFile();
  const earlier = open();
  const user = earlier.run(() => mock());
  earlier.close();
  const kinds = run(() => {
    const save = mockFunction();
    expectCall(save)(1, property('id', 7));
    save(2, user);
  });
  expect([kinds, warnings]).toEqual([['unexpected-call', 'unsatisfied'], []]);
});

test('a call that fails gets no warning about the default that it missed', () => {
  const warnings = [];
  const body = () => {
    const users = strictMock();
    onCall(users).find(7).returns(1);
    users.find(7, 'extra');
  };
  verdictOf(body, { failFast: false, verbose: 'warning', onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([]);
});

test('the closest of many expectations is found, also if it is the oldest', () => {
  const { failures } = verdictOf(() => {
    const move = mockFunction();
    expectCall(move)('knight', 1).description('oldest');
    for (let step = 0; step < 15; step++) expectCall(move)('pawn', step);
    move('knight', 99);
  });
  expect(failures[0].description).toBe('oldest');
});

test('once a test has more failures than it can report, a call is compared with the newest expectations only', () => {
  verdictOf(() => {
    const move = mockFunction();
    for (let step = 0; step < 15; step++) expectCall(move)('pawn', step).description(`step ${step}`);
    for (let failure = 0; failure < 100; failure++) expectThat(1, 2);
    const blamedFor = (step) => thrownBy(() => move('king', step)).failures[0].description;
    expect([4, 5].map(blamedFor)).toEqual(['step 14', 'step 5']);
  });
});

test('a rule on a member named by a symbol gets no hint at a spelling', () => {
  class Mailer {
    close() {}
  }
  const warnings = warningsOf(() => void expectCall(mock(Mailer))[Symbol('clos')]().times(0));
  expect(warnings).toEqual([]);
});

test('a spy on a built-in sees nothing of the core, also after an action has thrown', () => {
  withMocks(() => {
    const save = mockFunction();
    expectCall(save)().throws(new Error('down'));
    spy(Object, 'assign');
    swallow(save);
    expect(callsOf(Object.assign)).toEqual([]);
  });
});

test('a call is uninteresting where its matcher has cleared the expectations', () => {
  const kinds = kindsOf(() => {
    const save = mockFunction({ mode: 'strict' });
    expectCall(save)(truly(() => !verifyAndClear(save))).times(0);
    save(1);
  });
  expect(kinds).toEqual(['uninteresting-call']);
});

test("a rule on a runner's mock function takes spread arguments as compilers write them", () => {
  withMocks(() => {
    const add = vi.fn();
    expectCall(add).apply(undefined, [1, 2]).returns(3);
    expect(add(1, 2)).toBe(3);
  });
});
