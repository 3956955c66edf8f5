import { _, atLeast, expectCall, mock, niceMock, onCall, onGet, returns, withMocks } from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { kindsOf, misuseOf, quietly, swallow, thrownBy, warningsOf } from '../outcomes';

const error = new Error('down');
const SHORT = ['returns', 'resolves', 'rejects', 'throws'];

describe.each([
  ['an expectation', expectCall],
  ['a default', onCall],
])('on %s', (_name, set) => {
  test('each acts as its action does', () =>
    withMocks(async () => {
      const db = niceMock();
      set(db).a().returns(3);
      set(db).b().resolves(4);
      set(db).c().rejects(error);
      set(db).d().throws(error);
      set(db).e().resolves();
      expect(db.a()).toBe(3);
      await expect(db.b()).resolves.toBe(4);
      await expect(db.c()).rejects.toBe(error);
      expect(thrownBy(db.d)).toBe(error);
      await expect(db.e()).resolves.toBe(undefined);
    }));

  const long = set === onCall ? 'willByDefault' : 'willRepeatedly';
  const pairs = SHORT.flatMap((one) => [...SHORT.map((other) => [one, other]), [one, long], [long, one]]);
  test.each(pairs)('.%s() and then .%s() is refused with the fix', (first, second) => {
    const message = misuseOf(() => set(mock()).send()[first](returns(1))[second](returns(2)));
    expect(message).toContain(`.${second}() can't follow .${first}()`);
    expect(message).toContain(`.willOnce(${first === long ? 'action' : `${first}(…)`}).${second}(…)`);
  });
});

const once = returns(1);

test.each([
  ['alone', (rule) => rule.returns(3), [3]],
  ['after a willOnce', (rule) => rule.willOnce(once).returns(3), [1, 3]],
  ['before a willOnce', (rule) => rule.returns(3).willOnce(once), [1, 3]],
  ['before times', (rule) => rule.returns(3).times(2), [3, 3]],
  ['after times', (rule) => rule.times(3).willOnce(once).returns(3), [1, 3, 3]],
])('%s, an expectation wants exactly these calls', (_name, finish, results) => {
  const run = (calls) => () => {
    const db = mock();
    finish(expectCall(db).count());
    for (let call = 0; call < calls; call++) {
      if (call < results.length) expect(db.count()).toBe(results[call]);
      else swallow(db.count);
    }
  };
  expect(warningsOf(run(results.length))).toEqual([]);
  expect(kindsOf(run(results.length - 1))).toEqual(['unsatisfied']);
  expect(kindsOf(run(results.length + 1))).toEqual(['excess-call']);
});

test('it serves any count that times allows, and warns if that leaves it no call', () => {
  const warnings = warningsOf(() => {
    const db = mock();
    expectCall(db).count().returns(3).times(atLeast(1));
    expectCall(db).close().times(0).resolves();
    expect([db.count(), db.count(), db.count()]).toEqual([3, 3, 3]);
  });
  expect(warnings).toEqual([{ kind: 'too-many-actions', message: expect.stringContaining('a .resolves()') }]);
});

test('on a default it is willByDefault', () => {
  quietly(() => {
    const db = mock();
    onCall(db).count(_).willOnce(once).returns(3);
    onCall(db).never().rejects(error);
    onGet(db, 'port').returns(80);
    expect([db.count(), db.count(), db.count(), db.port]).toEqual([1, 3, 3, 80]);
  });
  expect(misuseOf(() => onCall(mock()).count().returns(3).willOnce(once))).toContain(
    'Put it before .returns()',
  );
});
