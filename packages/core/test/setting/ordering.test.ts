import {
  _,
  anyNumber,
  atLeast,
  expectCall,
  inSequence,
  mock,
  mockFunction,
  sequence,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { expect, test } from 'vitest';
import { kindsOf, misuseOf, openFile, swallow, verdictOf } from '../outcomes';

const ORDERS = ['abc', 'acb', 'bac', 'bca', 'cab', 'cba'];

function passingOrders(setRules, orders = ORDERS) {
  const passes = (order) =>
    !verdictOf(() => {
      const steps = mock();
      setRules(steps);
      for (const name of order) steps[name]();
    });
  return orders.filter(passes);
}

test('expectations have no order of their own', () => {
  const orders = passingOrders((steps) => {
    for (const name of 'abc') expectCall(steps)[name]();
  });
  expect(orders).toEqual(ORDERS);
});

test('a nested inSequence block continues the outer one', () => {
  const orders = passingOrders((steps) =>
    inSequence(() => {
      expectCall(steps).a();
      inSequence(() => expectCall(steps).b());
      expectCall(steps).c();
    }),
  );
  expect(orders).toEqual(['abc']);
});

test('a block ends with its body, also if that throws', () => {
  const orders = passingOrders((steps) => {
    swallow(() =>
      inSequence(() => {
        expectCall(steps).a();
        expectCall(steps).b();
        throw new Error('stop');
      }),
    );
    expectCall(steps).c();
  });
  expect(orders).toEqual(['abc', 'acb', 'cab']);
});

test('sequences give a partial order', () => {
  const orders = passingOrders((steps) => {
    const [left, right] = [sequence(), sequence()];
    expectCall(steps).a().inSequence(left, right, left);
    expectCall(steps).b().inSequence(left);
    expectCall(steps).c().inSequence(right);
  });
  expect(orders).toEqual(['abc', 'acb']);
});

test('.after() takes expectations and iterables, also newer ones and the same one twice', () => {
  const orders = passingOrders((steps) => {
    const c = expectCall(steps).c();
    const a = expectCall(steps).a();
    c.after(a, new Set([expectCall(steps).b(), a]));
  });
  expect(orders).toEqual(['abc', 'bac']);
});

test('an indirect prerequisite counts, and a call retires all before it', () => {
  const setRules = (steps) =>
    inSequence(() => {
      expectCall(steps).a().times(atLeast(1));
      expectCall(steps).b().times(anyNumber());
      expectCall(steps).c();
    });
  expect(passingOrders(setRules, ['ca', 'ac', 'aabbc', 'aca', 'acb', 'aba'])).toEqual(['ac', 'aabbc']);
});

test('an excess call blocks the expectations after it', () => {
  const body = () => {
    const steps = mock();
    const a = expectCall(steps).a();
    expectCall(steps).b().after(a);
    for (const name of 'aab') steps[name]();
  };
  expect(kindsOf(body, { failFast: false })).toEqual(['excess-call', 'unexpected-call', 'unsatisfied']);
});

test('a cleared expectation that was met lets later ones pass', () => {
  const kinds = kindsOf(() => {
    const [first, second] = [mockFunction(), mockFunction()];
    expectCall(second)().after(expectCall(first)());
    first();
    verifyAndClear(first);
    second();
  });
  expect(kinds).toEqual([]);
});

test('an expectation whose turn has come still yields to a newer one', () => {
  const kinds = kindsOf(() => {
    const steps = mock();
    expectCall(steps).b(_).after(expectCall(steps).a());
    expectCall(steps).b(1);
    steps.a();
    steps.b(1);
    steps.b(2);
  });
  expect(kinds).toEqual([]);
});

test('a retired expectation stays retired when a clause changes it', () => {
  const kinds = kindsOf(() => {
    const steps = mock();
    const a = expectCall(steps).a().times(anyNumber());
    expectCall(steps).b().after(a);
    steps.b();
    a.description('too late');
    steps.a();
  });
  expect(kinds).toEqual(['unexpected-call']);
});

test('an expectation keeps its other prerequisites when one goes with its scope', () => {
  const orders = passingOrders(
    (steps) => {
      const b = expectCall(steps)
        .b()
        .after(expectCall(steps).a().times(atLeast(1)));
      withMocks(() => b.after(expectCall(steps).c().times(anyNumber())));
    },
    ['ab', 'ba', 'aba'],
  );
  expect(orders).toEqual(['ab']);
});

test('a sequence that tests share starts clean in each', () => {
  const { file, test: run } = openFile();
  const [order, fn] = file.run(() => [sequence(), mockFunction()]);
  expect(run(() => expectCall(fn)(1).inSequence(order))).toEqual(['unsatisfied']);
  const kinds = run(() => {
    expectCall(fn)(2).inSequence(order);
    fn(2);
  });
  expect(kinds).toEqual([]);
});

test("an order between a block's expectation and a test's ends with the test", () => {
  const { file, test: run, end } = openFile();
  const steps = file.run(() => mock());
  const ofBlock = file.run(() => expectCall(steps).a());
  let ofTest: unknown;
  const first = run(() => {
    ofTest = expectCall(steps).b();
    ofBlock.after(ofTest);
    steps.a();
  });
  const second = run(() => {
    expectCall(steps).c().after(ofBlock, ofTest);
    steps.a();
    steps.c();
  });
  expect([first, second, end(file)]).toEqual([['unexpected-call', 'unsatisfied'], [], []]);
});

test('a sequence of 30,000 expectations works', () => {
  const run = (count) => () => {
    const fn = mockFunction();
    inSequence(() => {
      expectCall(fn)('first');
      for (let index = 0; index < 30_000; index++) expectCall(fn)(index, _).times(anyNumber());
      expectCall(fn)('last');
    });
    for (const step of ['first', 'last'].slice(-count)) fn(step);
  };
  expect(kindsOf(run(2))).toEqual([]);
  expect(kindsOf(run(1))).toEqual(['unexpected-call', 'unsatisfied', 'unsatisfied']);
});

test.each([1, 2, 4])('a cycle of %i expectations is refused', (length) => {
  const message = misuseOf(() => {
    const fn = mockFunction();
    const chain = [expectCall(fn)(0)];
    while (chain.length < length) chain.push(expectCall(fn)(chain.length).after(chain.at(-1)));
    chain[0].after(chain.at(-1));
  });
  expect(message).toContain('This order is a cycle');
});

test('an expectation that others follow may still be given a prerequisite', () => {
  const orders = passingOrders((steps) => {
    const b = expectCall(steps).b();
    expectCall(steps).c().after(b);
    b.after(expectCall(steps).a());
  });
  expect(orders).toEqual(['abc']);
});

test("a block's expectation goes on taking calls when one that was to follow it has gone unused", () => {
  const kinds = kindsOf(() => {
    const db = mock();
    const query = expectCall(db).query().times(2);
    withMocks(() => void expectCall(db).close().times(anyNumber()).after(query));
    db.query();
    db.query();
  });
  expect(kinds).toEqual([]);
});

test('a call that comes too early names no prerequisite that has gone with its scope', () => {
  const { message } = verdictOf(() => {
    const db = mock();
    const close = expectCall(db).close().after(expectCall(db).open());
    kindsOf(() => close.after(expectCall(db).migrate()));
    db.close();
  });
  expect(message).toContain('must come after:\n  mock.open()');
  expect(message).not.toContain('migrate');
});

test('a call that comes too late names the first call that retired its expectation', () => {
  const { failures } = verdictOf(() => {
    const db = mock();
    const query = expectCall(db).query().times(anyNumber());
    expectCall(db).commit().after(query);
    expectCall(db).close().after(query);
    db.commit();
    db.close();
    db.query();
  });
  expect(failures[0].message).toContain('this later one was called:\n  mock.commit()');
});
