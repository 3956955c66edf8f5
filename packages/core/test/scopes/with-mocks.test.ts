import {
  allowLeak,
  configure,
  expectCall,
  expectThat,
  MockError,
  mock,
  mockFunction,
  onCall,
  returns,
  strictMock,
  UsageError,
  verifyAndClear,
  verifyAndClearExpectations,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { kindsIn, kindsOf, swallow, thrownBy, verdictOf } from '../outcomes';

const own = new Error('own');

describe('withMocks', () => {
  test('returns the result of its body', async () => {
    expect(withMocks(() => 1)).toBe(1);
    await expect(withMocks(async () => 2)).resolves.toBe(2);
  });

  test('verifies an async body when it ends', async () => {
    const run = (calls) =>
      withMocks(async () => {
        const fn = mockFunction();
        await null;
        expectCall(fn)();
        await null;
        if (calls) fn();
      });
    await expect(run(true)).resolves.toBe(undefined);
    expect(kindsIn(await run(false).catch((error) => error))).toEqual(['unsatisfied']);
  });

  test("rethrows the body's own error, whatever is unmet", async () => {
    const body = () => {
      expectCall(mock()).send();
      throw own;
    };
    expect(thrownBy(() => withMocks(body))).toBe(own);
    await expect(withMocks(async () => body())).rejects.toBe(own);
    await expect(withMocks(() => Promise.reject(undefined))).rejects.toBe(undefined);
  });

  test("makes the body's own error the cause where calls failed too", () => {
    const error = thrownBy(() =>
      withMocks(() => {
        swallow(strictMock().send);
        throw own;
      }),
    );
    expect([kindsIn(error), error.cause]).toEqual([['uninteresting-call'], own]);
  });

  test('keeps its failures out of the enclosing scope', () => {
    const kinds = kindsOf(() => {
      const shared = strictMock();
      expect(kindsOf(() => shared.send())).toEqual(['uninteresting-call']);
    });
    expect(kinds).toEqual([]);
  });

  test("treats an inner scope's error as the body's own", () => {
    const error = thrownBy(() => withMocks(() => withMocks(() => strictMock().send())));
    expect(kindsIn(error)).toEqual(['uninteresting-call']);
  });

  test('verifies an inner body that nobody awaited', () => {
    const kinds = kindsOf(() => {
      void withMocks(() => {
        expectCall(mock()).send();
        return new Promise(() => {});
      });
    });
    expect(kinds).toEqual(['unsatisfied']);
  });

  test('reports a failed call in an inner body that nobody awaited', () => {
    const kinds = kindsOf(() => {
      void withMocks(() => new Promise(() => swallow(strictMock().send)));
    });
    expect(kinds).toEqual(['uninteresting-call']);
  });

  test('keeps 100 failures of any kind', () => {
    const many = (step) =>
      kindsOf(() => Array.from({ length: 130 }, (_, index) => step(mockFunction(), index)));
    expect(many((fn) => expectCall(fn))).toEqual(Array(100).fill('misuse'));
    expect(many((fn, index) => [expectCall(fn)(index), index < 60 && swallow(fn)])).toHaveLength(100);
  });

  test('counts the unfinished rules that it does not keep', () => {
    const { message } = verdictOf(() => Array.from({ length: 130 }, () => expectCall(mockFunction())));
    const shown = message.match(/^Unfinished/gm).length;
    expect(message).toContain(`… and ${130 - shown} more failures`);
  });

  test('reports failures earliest first, keeps 100 and counts the rest', () => {
    const error = verdictOf(() => {
      const strict = strictMock();
      expectThat(1, 2);
      for (let call = 0; call < 150; call++) swallow(() => strict.send(call));
      expectCall(strict).close();
    });
    expect(kindsIn(error)).toEqual(['mismatch', ...Array(99).fill('uninteresting-call')]);
    const shown = error.message.match(/^(Uninteresting|expectThat)/gm).length;
    expect(error.message.split('\n').at(-1)).toBe(`… and ${152 - shown} more failures`);
  });

  test('lists unmet expectations in the order in which they were set', () => {
    const error = verdictOf(() => {
      const steps = mock();
      for (const [index, name] of [...'aba'].entries()) expectCall(steps)[name]().description(`${index}`);
    });
    expect(error.failures.map(({ description }) => description)).toEqual(['0', '1', '2']);
  });
});

describe('with no scope open', () => {
  test('mocks and defaults work, and expectations are refused', () => {
    const clock = mock({ mode: 'nice' });
    onCall(clock).now().willByDefault(returns(1));
    expect([clock.now(), withMocks(() => clock.now())]).toEqual([1, 1]);
    expect(() => expectCall(clock)).toThrow(UsageError);
  });

  test('a failure is thrown, also with failFast off', ({ onTestFinished }) => {
    configure({ failFast: false });
    onTestFinished(() => configure({ failFast: true }));
    expect(() => strictMock().send()).toThrow(MockError);
    expect(() => expectThat(1, 2)).toThrow(MockError);
  });
});

describe('a check point', () => {
  test.each([
    [verifyAndClearExpectations, 'default'],
    [verifyAndClear, undefined],
  ])('%o passes, and clears the way', (verify, result) => {
    withMocks(() => {
      const db = mock({ mode: 'nice' });
      onCall(db).query().willByDefault(returns('default'));
      expectCall(db).query();
      db.query();
      expect([verify(db), db.query()]).toEqual([true, result]);
    });
  });

  test('fails the test once for what is unmet, also on a mock that may leak', () => {
    const body = (outcome) => () => {
      const db = mock();
      allowLeak(db);
      expectCall(db).open();
      outcome(() => verifyAndClear(db));
    };
    expect(kindsOf(body((verify) => expect(verify).toThrow(MockError)))).toEqual(['unsatisfied']);
    expect(
      kindsOf(
        body((verify) => expect(verify()).toBe(false)),
        { failFast: false },
      ),
    ).toEqual(['unsatisfied']);
  });

  test('is false after an excess call, and reports nothing more', () => {
    const kinds = kindsOf(() => {
      const fn = mockFunction();
      expectCall(fn)().times(0);
      swallow(fn);
      expect(verifyAndClear(fn)).toBe(false);
    });
    expect(kinds).toEqual(['excess-call']);
  });

  test('counts the unmet expectations that it does not keep', () => {
    const { message } = verdictOf(() => {
      const fn = mockFunction();
      for (let index = 0; index < 130; index++) expectCall(fn)(index);
      verifyAndClear(fn);
    });
    expect(message).toContain(`… and ${130 - message.match(/^Unmet/gm).length} more failures`);
  });

  test("leaves other mocks, and other scopes' rules, alone", () => {
    const kinds = kindsOf(() => {
      const [db, cache] = [mock(), mock()];
      expectCall(db).open();
      expectCall(cache).open();
      expect(withMocks(() => verifyAndClear(db))).toBe(true);
      expect(verifyAndClear(mock())).toBe(true);
    });
    expect(kinds).toEqual(['unsatisfied', 'unsatisfied']);
  });
});

describe('allowLeak', () => {
  test('hides unmet expectations of that mock, but no failed call', () => {
    const kinds = kindsOf(() => {
      const leaky = mock();
      expectCall(leaky).send(1);
      allowLeak(leaky);
      expectCall(mock()).send();
      swallow(() => leaky.send(2));
    });
    expect(kinds).toEqual(['unexpected-call', 'unsatisfied']);
  });

  test('ends with its scope', () => {
    const kinds = kindsOf(() => {
      const leaky = mock();
      expectCall(leaky).send();
      withMocks(() => allowLeak(leaky));
    });
    expect(kinds).toEqual(['unsatisfied']);
  });
});
