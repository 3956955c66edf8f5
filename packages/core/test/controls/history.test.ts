import {
  anyArgs,
  callsOf,
  expectCall,
  mockFunction,
  niceMock,
  onCall,
  returns,
  throws,
  UsageError,
  withMocks,
} from '@expectcall/core';
import { expect, test } from 'vitest';
import { kindsOf, swallow } from '../outcomes';

test('callsOf lists the calls of mocks and methods in one order', () => {
  withMocks(() => {
    const [db, mailer, done] = [niceMock({ props: { port: 1 } }), niceMock(), mockFunction({ mode: 'nice' })];
    const [user, error] = [{ id: 1 }, new Error()];
    onCall(db).save(anyArgs).willOnce(returns(7)).willOnce(throws(error));
    db.save(user);
    mailer.send('ada');
    mailer.close();
    done();
    swallow(db.save);
    expect(callsOf(done, mailer.send, db, db.save)).toStrictEqual([
      { mock: db, method: 'save', args: [user], result: 7 },
      { mock: mailer, method: 'send', args: ['ada'], result: undefined },
      { mock: done, method: undefined, args: [], result: undefined },
      { mock: db, method: 'save', args: [], result: undefined, thrown: error },
    ]);
    expect(callsOf(db)[0].args[0]).toBe(user);
  });
});

test('a failed call is in the history', () => {
  const kinds = kindsOf(() => {
    const fn = mockFunction();
    expectCall(fn)(1).times(0);
    for (const argument of [1, 2]) swallow(() => fn(argument));
    expect(callsOf(fn).map(({ args }) => args)).toEqual([[1], [2]]);
  });
  expect(kinds).toEqual(['excess-call', 'unexpected-call']);
});

test.each([0, 3, 20])(
  'past a historyLimit of %i, counts stay exact and reading is refused',
  (historyLimit) => {
    const body = () => {
      const db = niceMock();
      expectCall(db)
        .get()
        .times(historyLimit + 2);
      for (let call = 0; call < historyLimit; call++) db.get();
      expect(callsOf(db)).toHaveLength(historyLimit);
      for (const _ of [1, 2]) {
        db.get();
        expect(() => callsOf(db)).toThrow(UsageError);
        expect(() => db.get.mock.calls).toThrow(UsageError);
      }
      expect(callsOf(db.put)).toEqual([]);
    };
    withMocks(body, { historyLimit });
  },
);

test('a call that is still running is in the history, which may have no limit', () => {
  const body = () => {
    const fn = mockFunction();
    expectCall(fn)().willOnce(() => fn.mock.results);
    expect(fn()).toEqual([{ type: 'incomplete', value: undefined }]);
  };
  withMocks(body, { historyLimit: Number.POSITIVE_INFINITY });
});
