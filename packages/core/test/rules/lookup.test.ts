// The index of rules by literal arguments must be invisible. These properties compare it with a plain scan.
import {
  _,
  anyArgs,
  defineEquality,
  expectCall,
  gt,
  MockError,
  matches,
  mockFunction,
  onCall,
  returns,
  truly,
  withMocks,
} from '@expectcall/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { kindsOf, openFile, swallow, thrownBy, verdictOf } from '../outcomes';

/** Mutation testing runs these for each mutant, and asks for fewer cases. */
const runs = (full) => (process.env.FEW_RUNS ? full / 20 : full);

const leaf = fc.constantFrom(0, -0, 1, 2, '1', 'a', Number.NaN, null, undefined, true, 1n);
const shapes = (inner) =>
  fc.oneof(
    { arbitrary: inner, weight: 3 },
    fc.record({ id: inner, zip: inner }, { requiredKeys: [] }),
    fc.record({ id: fc.record({ id: inner }) }),
    fc.array(inner, { maxLength: 2 }),
    inner.map((id) => new Map([['id', id]])),
  );
const value = shapes(leaf);
const matcher = shapes(fc.oneof({ arbitrary: leaf, weight: 4 }, fc.constantFrom(_, gt(0))));
const rules = fc.array(
  fc.record({
    matchers: fc.array(matcher, { maxLength: 2 }),
    takesRest: fc.boolean(),
    retires: fc.boolean(),
    after: fc.option(fc.nat(), { freq: 2 }),
    ofBlock: fc.boolean(),
  }),
  { minLength: 20, maxLength: 60 },
);
const calls = fc.array(fc.array(value, { maxLength: 3 }), { minLength: 30, maxLength: 60 });

function accepts({ matchers, takesRest }, args) {
  const hasExtra = !takesRest && args.slice(matchers.length).some((extra) => extra !== undefined);
  return !hasExtra && matchers.every((one, index) => matches(one)(args[index]));
}

const argumentsOf = ({ matchers, takesRest }) => (takesRest ? [...matchers, anyArgs] : matchers);

test('a call gets the same default as a scan from newest to oldest, across scopes', async () => {
  const property = fc.property(rules, calls, (defaults, argumentLists) => {
    const { file, open } = openFile({ defaultMode: 'nice' });
    const fn = file.run(() => mockFunction());
    // While a test runs, what its file sets belongs to the test, so the file's defaults go first.
    const ordered = [...defaults.filter((rule) => rule.ofBlock), ...defaults.filter((rule) => !rule.ofBlock)];
    let scope = file;
    for (const [index, rule] of ordered.entries()) {
      if (!rule.ofBlock && scope === file) scope = open();
      scope.run(() => onCall(fn)(...argumentsOf(rule)).willByDefault(returns(index)));
    }
    for (const args of argumentLists) {
      expect(scope.run(() => fn(...args)) ?? -1).toBe(ordered.findLastIndex((rule) => accepts(rule, args)));
    }
    file.close();
  });
  await fc.assert(property, { seed: 1, numRuns: runs(100) });
});

test('a call gets the same expectation as a scan, with blocked and retired ones', async () => {
  const property = fc.property(rules, calls, (expectations, argumentLists) => {
    verdictOf(() => {
      const fn = mockFunction();
      const model = [];
      for (const [index, rule] of expectations.entries()) {
        const handle = expectCall(fn)(...argumentsOf(rule)).willOnce(returns(index));
        const before = rule.after === null ? undefined : model[rule.after % Math.max(index, 1)];
        if (before) handle.after(before.handle);
        if (rule.retires) handle.retiresOnSaturation();
        else handle.willRepeatedly(returns(index));
        model.push({ ...rule, handle, before, isCalled: false, isRetired: false });
      }
      const chainOf = ({ before }) => (before ? [before, ...chainOf(before)] : []);
      const isReady = (rule) => !rule.isRetired && chainOf(rule).every(({ isCalled }) => isCalled);
      for (const args of argumentLists) {
        const index = model.findLastIndex((rule) => isReady(rule) && accepts(rule, args));
        let result = -1;
        swallow(() => {
          result = fn(...args);
        });
        expect(result).toBe(index);
        if (index === -1) continue;
        Object.assign(model[index], { isCalled: true, isRetired: model[index].retires });
        for (const earlier of chainOf(model[index])) earlier.isRetired = true;
      }
    });
  });
  await fc.assert(property, { seed: 2, numRuns: runs(60) });
});

test('swallowing failed calls never changes which failures a scenario has', async () => {
  const property = fc.property(rules, calls, (expectations, argumentLists) => {
    const thrown = [];
    const run = () => {
      const fn = mockFunction();
      for (const rule of expectations.slice(0, 4)) expectCall(fn)(...argumentsOf(rule));
      for (const args of argumentLists.slice(0, 8)) {
        const error = thrownBy(() => fn(...args));
        if (error instanceof MockError) thrown.push(error.failures[0].kind);
      }
    };
    const kinds = kindsOf(run);
    expect(kinds.filter((kind) => kind !== 'unsatisfied')).toEqual(thrown);
    expect(kinds).toEqual(kindsOf(run, { failFast: false }));
    expect(kinds).not.toEqual([]);
  });
  await fc.assert(property, { seed: 3, numRuns: runs(100) });
});

test('a large table tries only the rules that its literals allow', () => {
  withMocks(() => {
    const fn = mockFunction({ mode: 'nice' });
    let tries = 0;
    const counted = { asymmetricMatch: () => ++tries > 0 };
    for (let id = 0; id < 1000; id++) onCall(fn)(counted, { user: [id] }).willByDefault(returns(id));
    expect([fn(0, { user: [500] }), tries]).toEqual([500, 1]);
    defineEquality(Date, () => true);
    expect([fn(0, { user: [200] }), tries]).toEqual([200, 2]);
  });
});

test('a large table honours defineEquality, and fields that throw', () => {
  withMocks(() => {
    const fn = mockFunction({ mode: 'nice' });
    for (let id = 0; id < 20; id++) onCall(fn)([id]).willByDefault(returns(id));
    expect(fn(Object.defineProperty([0], 0, { get: () => fn.missing() }))).toBe(undefined);
    defineEquality(Array, ([expected], [actual]) => String(expected) === actual);
    expect(fn(['15'])).toBe(15);
  });
});

/** A function whose later rules are past those that are merely scanned. */
function withLargeTable() {
  const fn = mockFunction({ mode: 'nice' });
  for (let id = 0; id < 20; id++) onCall(fn)('filler', id).returns(id);
  return fn;
}

const [ONE, OTHER] = [Symbol('one'), Symbol('other')];
const count = (length) => Array.from({ length }, (_, index) => index);

test.each([
  ['the name of a field', [{ id: 1 }, { zip: 1 }]],
  ['a symbol key', [{ [ONE]: 1 }, { [OTHER]: 1 }]],
  ['the end of a very long list', [count(20_000), [...count(19_999), 'end']]],
])('a large table tells rules apart that differ only in %s', (_name, values) => {
  withMocks(() => {
    const fn = withLargeTable();
    for (const [index, expected] of values.entries()) onCall(fn)(expected).returns(index);
    expect(values.map((given) => fn(given))).toEqual([0, 1]);
  });
});

test('a large table takes an undefined field for none, also one that every object inherits', () => {
  withMocks(() => {
    const fn = withLargeTable();
    onCall(fn)({ id: 1, toString: undefined }).returns('found');
    expect([fn({ id: 1 }), fn(null), fn('text')]).toEqual(['found', undefined, undefined]);
  });
});

test('a large table runs no getter of an instance, which no plain data can equal', () => {
  class Lazy {
    reads = 0;
    get id() {
      return ++this.reads;
    }
  }
  const lazy = new Lazy();
  withMocks(() => {
    const fn = withLargeTable();
    onCall(fn)({ id: 1 }).returns('found');
    expect([fn(lazy), lazy.reads]).toEqual([undefined, 0]);
  });
});

describe.each([
  ['one scope', (body) => body()],
  ['two scopes', withMocks],
])('with rules in %s', (_name, inScope) => {
  test('a matcher may call its own mock, and so use up the rules that were still to be tried', () => {
    withMocks(() => {
      const next = mockFunction({ mode: 'nice' });
      onCall(next)(_).returns('oldest');
      inScope(() => {
        onCall(next)(_).returns('last');
        for (const _turn of [1, 2]) onCall(next)(_).willOnce(returns('once'));
        const drain = (given) => given === 'outer' && [next(), next()].includes('never');
        onCall(next)(truly(drain)).returns('never');
        expect(next('outer')).toBe('last');
      });
    });
  });
});
