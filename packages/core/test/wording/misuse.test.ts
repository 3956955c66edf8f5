import * as namespace from 'node:path';
import {
  _,
  anyArgs,
  atLeast,
  between,
  callReal,
  callsOf,
  configure,
  defineCardinality,
  doDefault,
  expectCall,
  expectGet,
  expectSet,
  inSequence,
  mock,
  mockFunction,
  niceMock,
  onCall,
  onGet,
  returns,
  sequence,
  setMode,
  spy,
  untilSatisfied,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';
import { expect, test } from 'vitest';
import { kindsOf, linesFromHere, misuseOf, thrownBy, verdictOf } from '../outcomes';

const one = returns(1);
const rule = () => expectCall(mock()).send();

class Clock {
  get zone() {
    return 'UTC';
  }
  now() {}
}

function callWith(action) {
  const fn = mockFunction();
  expectCall(fn)().willOnce(action);
  fn();
}

const MISUSES = {
  'a rule on no mock': () => expectCall(new Clock()),
  'a rule on the result of a call': () => onCall(niceMock().send()),
  'a control on no mock': () => verifyAndClear({}),
  'calling the recorder of an object': () => expectCall(mock())(),
  'a clause before the arguments': () => expectCall(mock()).send.times(1),
  'a call rule on a prop': () => expectCall(mock({ props: { port: 80 } })).port(),
  'a rule through a mock among the props': () => expectCall(mock({ props: { db: mock() } })).db.query(),
  'an uncalled defaultAction': () => mock({ defaultAction: callReal }),
  'waiting for a default': () => untilSatisfied(onCall(mock()).send().willOnce(one)),
  'a call rule on an accessor': () => expectCall(mock(Clock)).zone(),
  'a rule on a member with no spy': () => expectCall(spy(new Clock(), 'zone')).now(),
  'a rule on a spy that has ended': () => expectCall(withMocks(() => spy(new Clock()).now))(),
  'a rule on a spy that was replaced': () => expectCall(Object.assign(spy(new Clock()), { now() {} })).now(),
  'a property rule on a spied method': () => onGet(spy(new Clock()), 'now'),
  'a property rule with no key': () => expectGet(mock()),
  'expectGet with a matcher': () => expectGet(mock(), 'port', 80),
  'expectSet with no matcher': () => expectSet(mock(), 'port'),
  'anyArgs before another argument': () => expectCall(mock()).send(anyArgs, 1),
  'a value for an action': () => rule().willOnce(7),
  'an uncalled action': () => rule().willRepeatedly(callReal),
  'willOnce after willRepeatedly': () => rule().willRepeatedly(one).willOnce(one),
  'willOnce after willByDefault': () => onCall(mock()).send().willByDefault(one).willOnce(one),
  'willByDefault twice': () => onCall(mock()).send().willByDefault(one).willByDefault(one),
  'times twice': () => rule().times(1).times(1),
  'with twice': () => rule().with(_).with(_),
  'description twice': () => rule().description('').description(''),
  'a description that is no string': () => rule().description(1),
  'a bare function for with': () => rule().with(() => true),
  'a negative count': () => rule().times(-1),
  'a fractional count': () => atLeast(1.5),
  'an uncalled cardinality': () => rule().times(atLeast),
  'an inverted count': () => between(3, 1),
  'between with one bound': () => between(1),
  'an incomplete cardinality': () => defineCardinality({ description: 'odd' }),
  'an async cardinality': () =>
    rule().times(
      defineCardinality({ description: '', isSatisfiedBy: async () => true, isSaturatedBy: () => false }),
    ),
  'after itself': () => {
    const first = rule();
    first.after(first);
  },
  'an ordering cycle': () => {
    const first = rule();
    first.after(rule().after(rule().after(first)));
  },
  'after a default': () => rule().after(onCall(mock()).send().willOnce(one)),
  'after nothing': () => rule().after(),
  'inSequence with no sequence': () => rule().inSequence(),
  'an uncalled sequence': () => rule().inSequence(sequence),
  'an async inSequence body': () => inSequence(async () => expect.unreachable()),
  'an inSequence body that returns a promise': () => inSequence(() => Promise.reject()),
  'doDefault outside a call': () => doDefault()(),
  'callReal with nothing real': () => callWith(callReal()),
  'an unknown option of a mock': () => mock({ send() {} }),
  'a mode for niceMock': () => niceMock({ mode: 'strict' }),
  'a name in place of options': () => mock('mailer'),
  'an instance in place of a class': () => mock(new Clock()),
  'an arrow function in place of a class': () => mock(() => {}),
  'an object as the delegate of a function': () => mockFunction({ delegate: {} }),
  'an unknown mode': () => setMode(mock(), 'loose'),
  'an unknown option': () => configure({ failfast: false }),
  'a wrong historyLimit': () => withMocks(() => {}, { historyLimit: -1 }),
  'wrong absentMembers': () => configure({ absentMembers: ['a', 1] }),
  'withMocks with no body': () => withMocks(),
  'an outgrown history': () =>
    withMocks(
      () =>
        callsOf(
          niceMock({
            defaultAction() {
              return this;
            },
          }).send(),
        ),
      { historyLimit: 0 },
    ),
  'callsOf nothing': () => callsOf(),
  'settled results': () => mockFunction().mock.settledResults,
  'waiting for no mock': () => untilSatisfied(500),
  'a wrong timeout': () => untilSatisfied({ timeout: -1 }),
  'a wrong signal': () => untilSatisfied(mock(), { signal: new AbortController() }),
  'a spy on no object': () => spy(undefined),
  'a spy on a mock': () => spy(mock()),
  'a spy on a missing member': () => spy(new Clock(), 'tick'),
  "a spy on a class, for its instances' member": () => spy(Clock, 'now'),
  'a spy on a frozen member': () => spy(Object.freeze({ now() {} })),
  'a spy on a module namespace': () => spy(namespace, 'join'),
  'a spy with no method': () => spy({ port: 80 }),
  'a scope with no kind': () => openScope({ name: 'test' }),
  'a parent that is no scope': () => openScope({ kind: 'test', name: 'test', parent: {} }),
};

test('each misuse shows its fix', async () => {
  const messages = Object.entries(MISUSES).map(([name, body]) => `# ${name}\n${misuseOf(body)}\n`);
  await expect(messages.join('\n')).toMatchFileSnapshot('misuse.txt');
});

test.each([
  ['expectCall', () => expectCall(mock())],
  ['expectGet', () => expectGet(mock(), 'port')],
  ['spy', () => spy(new Clock())],
  ['untilSatisfied', () => untilSatisfied()],
])('%s with no scope open says how to set up a plugin', (name, body) => {
  expect(thrownBy(body).message.split('\n')).toEqual([
    `${name}() needs a running test, or nothing would verify or undo it. Set up your runner's plugin, or use withMocks():`,
    "  Jest:   setupFiles: ['@expectcall/jest-plugin']",
    "  Vitest: plugins: [expectcall()] in the root config, with expectcall from '@expectcall/vitest-plugin'",
    '  Mocha:  --require @expectcall/mocha-plugin',
    '  Node:   node --import @expectcall/node-plugin --test',
    '  Bun:    preload = ["@expectcall/bun-plugin"] under [test] in bunfig.toml',
  ]);
});

test('an unfinished rule fails its scope', () => {
  const relative = linesFromHere();
  const { message, failures } = verdictOf(() => {
    expectCall(mock()).send;
    expectCall(mock());
    onCall(mockFunction());
    onCall(mock()).send(1).with(_);
    onCall(mock()).send(2).willOnce(one);
  });
  expect(failures.map(({ kind }) => kind)).toEqual(Array(4).fill('misuse'));
  expect(relative(message)).toMatchInlineSnapshot(`
    "Unfinished rule: mock#1.send  (line +2)
      expectCall() was never given the call's arguments, so it set no rule. Finish it:
        expectCall(mock).method(anyArgs)

    Unfinished rule: mock#2  (line +3)
      expectCall() was never given the call's arguments, so it set no rule. Finish it:
        expectCall(mock).method(anyArgs)

    Unfinished rule: mockFunction  (line +4)
      onCall() was never given the call's arguments, so it set no rule. Finish it:
        onCall(fn)(anyArgs)

    Unfinished rule: mock#3.send(1).with(_)  (line +5)
      This default has no action, so it does nothing. Give it one:
        .willByDefault(returns(value))"
  `);
});

test('a rule that is finished after a later one has begun is no misuse', () => {
  const kinds = kindsOf(() => {
    const first = onCall(mock()).send();
    onCall(mock()).close();
    first.willOnce(one);
  });
  expect(kinds).toEqual(['misuse']);
});

test('a rule that an error cut short is no misuse', () => {
  const { close, run } = openScope({ kind: 'test', name: 'test' });
  const error = run(() => thrownBy(() => expectCall(mock()).send(JSON.parse(''))));
  expect(close({ errors: [error] })).toEqual({ ownErrors: [error], mockError: undefined });
});

test('a misuse that a test catches leaves no rule behind', () => {
  const kinds = kindsOf(() => {
    for (const name of [
      'calling the recorder of an object',
      'a clause before the arguments',
      'anyArgs before another argument',
    ]) {
      expect(MISUSES[name]).toThrow();
    }
  });
  expect(kinds).toEqual([]);
});
