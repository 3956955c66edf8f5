// What follows from the member that holds another library's mock function.
import {
  _,
  anyArgs,
  callReal,
  callsOf,
  doDefault,
  expectCall,
  expectGet,
  niceMock,
  onCall,
  setMode,
  spy,
  stub,
  verifyAndClearExpectations,
  withMocks,
} from '@expectcall/core';
import { ModuleMocker } from 'jest-mock';
import sinon from 'sinon';
import { describe, expect, test, vi } from 'vitest';
import { kindsOf, misuseOf, openFile, verdictOf, warningsOf } from '../outcomes';
import { MOCKERS, watched } from './libraries';

const LIBRARIES = [
  ...MOCKERS.map(([name, create]) => [
    name,
    () => create().fn(),
    (object, key) => watched(create()).spyOn(object, key),
    (fn, value) => fn.mockReturnValue(value),
  ]),
  [
    'sinon',
    () => sinon.stub(),
    (object, key) => sinon.stub(object, key).callThrough(),
    (fn, value) => fn.returns(value),
  ],
];

describe.each(LIBRARIES)('%s', (_name, fn, spyOn, answer) => {
  test('callReal() goes past a stubbed spy, and doDefault() does not', () => {
    const maths = {
      factor: 2,
      scale(n) {
        return n * this.factor;
      },
    };
    answer(spyOn(maths, 'scale'), 0);
    withMocks(() => {
      expectCall(maths).scale(1).willOnce(callReal());
      expectCall(maths).scale(2).willOnce(doDefault());
      expectCall(maths).scale(3);
      expect([1, 2, 3].map((n) => maths.scale(n))).toEqual([2, 0, 0]);
    });
  });

  test('a member named then settles the code that waits', () =>
    withMocks(async () => {
      // biome-ignore lint/suspicious/noThenProperty: it is awaited.
      const query = { then: fn() };
      expectCall(query).then(anyArgs).times(3);
      expect(await query).toBeUndefined();
      onCall(query).then(anyArgs).resolves(3);
      expect(await query).toBe(3);
      onCall(query).then(anyArgs).rejects(new Error('down'));
      await expect((async () => await query)()).rejects.toThrow('down');
    }));

  test('a real then answers by itself', () =>
    withMocks(async () => {
      // biome-ignore lint/suspicious/noThenProperty: it is awaited.
      const query = { then: (done) => setTimeout(done, 0, 'rows') && Promise.resolve('handle') };
      spyOn(query, 'then');
      expectCall(query).then(anyArgs).times(2);
      expect(await query).toBe('rows');
      onCall(query)
        .then(anyArgs)
        .willByDefault(() => Promise.resolve('ours'));
      expect(await query).toBe('ours');
    }));

  test('a mode reaches nested objects and classes, but not what the functions were given', () => {
    const given = { other: fn() };
    const Client = fn();
    Client.prototype.send = fn();
    const mailer = { send: fn(), api: { v1: { get: fn() } }, Client };
    mailer.api.parent = mailer;
    mailer.send(given);
    const kindsFor = (call) => kindsOf(() => [setMode(mailer, 'strict'), call()]);
    expect([mailer.api.v1.get, Client.prototype.send, given.other].map(kindsFor)).toEqual([
      ['uninteresting-call'],
      ['uninteresting-call'],
      [],
    ]);
    withMocks(() => expect(callsOf(Client)).toEqual([]));
  });
});

test.each(MOCKERS)('%s: a call before a check point is not forbidden too late', (_name, create) => {
  const warningsFor = (after) =>
    warningsOf(() => {
      const fn = watched(create()).fn();
      fn(1);
      verifyAndClearExpectations(fn);
      after(fn);
      expectCall(fn)(1).times(0);
    }).map(({ kind }) => kind);
  expect([warningsFor(() => {}), warningsFor((fn) => fn(1))]).toEqual([[], ['forbidden-too-late']]);
});

test.each(MOCKERS.slice(0, 2))(
  "%s: a shared mock's calls from this test alone come too early",
  (_name, create) => {
    const fn = watched(create()).fn();
    const { test: run, open, end, warnings } = openFile();
    run(() => fn(1));
    run(() => [fn(2), expectCall(fn)(1).times(0)]);
    const [first, second] = [open(), open()];
    first.run(() => fn(3));
    end(first);
    second.run(() => [fn(4), expectCall(fn)(3).times(0)]);
    end(second);
    expect(warnings).toEqual([]);
    run(() => [fn(5), fn(6), expectCall(fn)(5).times(0)]);
    expect(warnings.map(({ kind }) => kind)).toEqual(['forbidden-too-late']);
  },
);

test('a misspelt member of a spy gets the nearest name, and no advice to spy on it', () => {
  const mailer = () => ({ send() {}, port: 25 });
  expect(misuseOf(() => expectCall(spy(mailer())).sned())).toBe(
    "object has no member 'sned'. Did you mean 'send'?",
  );
  expect(misuseOf(() => expectCall(spy(mailer())).other())).toBe(
    "object has no member 'other'. Check the name.",
  );
  expect(misuseOf(() => expectGet({ send: vi.fn(), port: 25 }, 'prot'))).toContain("Did you mean 'port'?");
  expect(misuseOf(() => stub(mailer(), 'sned'))).toContain("Did you mean 'send'?");
});

test('Vitest 3 is told that it cannot wrap our mocks', () => {
  const runner = Object.fromEntries(MOCKERS)['Vitest 3']();
  const db = niceMock({ name: 'db' });
  for (const wrap of [() => runner.spyOn(db, 'find'), () => runner.fn(db.find)])
    expect(misuseOf(wrap)).toMatch(
      /^db.find is an expectcall mock.*\n {2}onCall\(db\).find\(anyArgs\).returns\(value\)$/,
    );
  expect(misuseOf(() => runner.spyOn(spy({ send() {} }), 'send'))).toContain("Vitest 3 can't wrap");
});

test.each([
  ['Vitest', (exports) => vi.mockObject(exports)],
  [
    'Jest',
    (exports) => {
      const jest = new ModuleMocker(globalThis);
      return jest.generateFromMetadata(jest.getMetadata(exports));
    },
  ],
])('%s: an automocked class gives its name to its instances and its prototype', (_name, automock) => {
  class Real {
    send() {}
  }
  const exports = automock({
    Client: Object.defineProperty(Real, 'name', { value: 'Client' }),
    api: { get() {} },
  });
  const nameIn = (target) =>
    verdictOf(() => void expectCall(target).send(_)).message.match(/: (.*?)\(_\) /)[1];
  expect([new exports.Client(), exports.Client.prototype].map(nameIn)).toEqual([
    'Client.send',
    'Client.prototype.send',
  ]);
  const client = new exports.Client();
  for (const call of [() => exports.api.get(), () => client.send()]) {
    expect(kindsOf(() => [setMode(exports, 'strict'), call()])).toEqual(['uninteresting-call']);
  }
});
