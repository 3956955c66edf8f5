// What a user can change until the scope ends.
import { runInNewContext } from 'node:vm';
import {
  assertThat,
  configure,
  defineEquality,
  definePrinter,
  expectCall,
  expectThat,
  MockError,
  matches,
  mock,
  mockFunction,
  returns,
  setMode,
  withMocks,
} from '@expectcall/core';
import { checkMatcher, openScope, watchMocker } from '@expectcall/core/runner';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { kindsOf, misuseOf, openFile, thrownBy, verdictOf, warningsOf } from '../outcomes';

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

afterEach(() => void vi.restoreAllMocks());

describe('a misuse says what is wanted, and by whom:', () => {
  test.each([
    ['failFast must be true or false', () => configure({ failFast: 'no' })],
    ['name must be a string', () => mock({ name: 7 })],
    ['props must be an object', () => mock({ props: 'host' })],
    ['delegate must be an object', () => mock({ delegate: null })],
    ['withMocks(() => { … })', () => withMocks('body')],
    ['withMocks()', () => withMocks(() => {}, { mode: 'nice' })],
    ['openScope()', () => openScope({ kind: 'test', title: 'a test' })],
    ['The plugin', () => openScope({ kind: 'test', name: 'a test', options: { mode: 'nice' } })],
    ['definePrinter(Money, (money) => money.format())', () => definePrinter('Money', String)],
    ['definePrinter(Money, (money) => money.format())', () => definePrinter(Money, 'format')],
    ['defineEquality(Money, (a, b) => a.equals(b))', () => defineEquality('Money', Object.is)],
    ['defineEquality(Money, (a, b) => a.equals(b))', () => defineEquality(Money, 'equals')],
    [
      'The function of defineEquality()',
      () => [defineEquality(Money, async () => true), matches(new Money(1))(new Money(2))],
    ],
  ])('%s', (words, body) => {
    expect(misuseOf(body)).toContain(words);
  });

  test.each([undefined, {}])('watchMocker(%o)', (api) => {
    expect(misuseOf(() => watchMocker(api))).toMatch(
      /^watchMocker\(\) .*the object that controls a runner's mocks.*watchMocker\(vi\)/s,
    );
  });

  test.each(
    [null, 'strict', 7, [], new Map(), new Money(1), { [Symbol.toStringTag]: 'Module' }].map((one) => [one]),
  )('configure(%o)', (options) => {
    expect(misuseOf(() => configure(options))).toContain('its options as an object');
  });
});

test.each([
  ['have no prototype', Object.assign(Object.create(null), { defaultMode: 'strict' })],
  ['come from another realm', runInNewContext("({ defaultMode: 'strict' })")],
])('options may %s', (_name, options) => {
  expect(kindsOf(() => [configure(options), mock().send()])).toEqual(['uninteresting-call']);
});

test('a function with members will do as the delegate of an object', () => {
  const delegate = Object.assign(() => {}, { get: () => 'real' });
  expect(mock({ delegate, mode: 'nice' }).get()).toBe('real');
});

test('assertThat stops the test, and expectThat lets it go on', () => {
  verdictOf(() => {
    expect(thrownBy(() => assertThat(1, 2))).toBeInstanceOf(MockError);
    expect(thrownBy(() => expectThat(1, 2))).toBe(undefined);
  });
});

test('checkMatcher explains either answer', () => {
  const [passed, failed] = [checkMatcher(7, 7), checkMatcher(7, 8)];
  expect([passed.pass, failed.pass]).toEqual([true, false]);
  expect(failed.message()).toContain('expected 7, got 8');
});

test('an equality that a test defined is gone for the block too, once the test has ended', () => {
  const { file, test: run } = openFile();
  const isEqual = () => matches(new Money(1))(new Money(2));
  run(() => [defineEquality(Money, () => true), expect(isEqual()).toBe(true)]);
  expect(file.run(isEqual)).toBe(false);
});

test('what a timed-out test defines or sets reaches nobody, not even its block', () => {
  const { file, open, end } = openFile({ verbose: 'error' });
  const db = file.run(() => mock());
  const slow = open();
  slow.close({ timedOut: true });
  slow.run(() => [defineEquality(Money, () => true), setMode(db, 'strict')]);
  file.run(() => [expect(matches(new Money(1))(new Money(2))).toBe(false), db.send()]);
  expect(end(file)).toEqual([]);
});

test('nor do its options govern its own late calls', () => {
  const { file, open, end } = openFile({ verbose: 'error' });
  const db = file.run(() => mock());
  const slow = open();
  slow.close({ timedOut: true });
  slow.run(() => [configure({ defaultMode: 'strict' }), db.send()]);
  expect(end(file)).toEqual([]);
});

test('a test counts no assertion for the block around it', () => {
  const onAssertion = vi.fn();
  const file = openScope({ kind: 'block', name: 'file', onAssertion });
  openScope({ kind: 'test', name: 'a test', parent: file }).run(() => expectThat(1, 1));
  file.close();
  expect(onAssertion).not.toHaveBeenCalled();
});

describe('a warning', () => {
  test('that fails its test is not printed as well', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(kindsOf(() => mock().send(), { verbose: 'warning', failOnWarning: true })).toEqual(['warning']);
    expect(warn).not.toHaveBeenCalled();
  });

  test("reaches no onWarning where verbose is 'error', even if it fails its test", () => {
    const onWarning = vi.fn();
    expect(kindsOf(() => mock().send(), { onWarning, failOnWarning: true })).toEqual(['warning']);
    expect(onWarning).not.toHaveBeenCalled();
  });

  test('that is dropped prints no argument', () => {
    const printer = vi.fn(() => 'money');
    verdictOf(() => [definePrinter(Money, printer), mock().send(new Money(1))]);
    expect(printer).not.toHaveBeenCalled();
  });

  test.each([
    ['no action', (rule) => rule.times(2)],
    ['an action for each call', (rule) => rule.times(2).willOnce(returns(1)).willOnce(returns(2))],
  ])('of too few actions is not given for a count with %s', (_name, addClauses) => {
    const warnings = warningsOf(() => {
      const next = mockFunction();
      addClauses(expectCall(next)());
      next();
      next();
    });
    expect(warnings).toEqual([]);
  });
});
