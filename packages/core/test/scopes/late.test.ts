import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  _,
  callsOf,
  configure,
  expectCall,
  expectThat,
  mock,
  mockFunction,
  onCall,
  returns,
  sequence,
  setMode,
  spy,
  strictMock,
  untilSatisfied,
  withMocks,
} from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';
import { describe, expect, test } from 'vitest';
import { kindsOf, openFile, swallow, warningsOf } from '../outcomes';

const kindsOfWarnings = (warnings) => warnings.map(({ kind }) => kind);

async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
}

describe('a test that timed out', () => {
  function timeOut(mode) {
    const run = openFile();
    const shared = run.file.run(() => mock({ mode }));
    run.file.run(() => onCall(shared).get().willOnce(returns('first')).willByDefault(returns('block')));
    const slow = run.open('slow');
    slow.close({ timedOut: true });
    return { ...run, shared, slow, next: run.open('next') };
  }

  test("touches none of the next test's rules, and uses up none of its block's", () => {
    const { shared, slow, next, end, file, warnings } = timeOut('nice');
    next.run(() => [expectCall(shared).put(), onCall(shared).get(1).willByDefault(returns('next'))]);
    expect(slow.run(() => [shared.put(), shared.put(), shared.get(), shared.get(1)])).toEqual([
      undefined,
      undefined,
      'block',
      undefined,
    ]);
    expect(next.run(() => [callsOf(shared), shared.get()])).toEqual([[], 'first']);
    expect([end(next), end(file), kindsOfWarnings(warnings)]).toEqual([
      ['unsatisfied'],
      [],
      ['late', 'late'],
    ]);
  });

  test('fails its block by a call on a strict mock, without a throw', () => {
    const { shared, slow, next, end, file } = timeOut('strict');
    slow.run(() => shared.put());
    expect([end(next), end(file)]).toEqual([[], ['uninteresting-call']]);
  });

  test('has what it sets dropped', () => {
    const { shared, slow, next, end, file, warnings } = timeOut('nice');
    const order = sequence();
    const real = { get() {} };
    const { get } = real;
    slow.run(() => {
      expectCall(shared).put().inSequence(order);
      onCall(shared).put().willByDefault(returns('late'));
      expectCall(spy(real, 'get')).get();
      expectThat(1, 2);
      void untilSatisfied();
      setMode(shared, 'strict');
      configure({ defaultMode: 'strict' });
      shared.owner = 'slow';
    });
    next.run(() => {
      expectCall(shared).close().inSequence(order);
      expect([shared.put(), shared.close(), Object.keys(shared), real.get]).toEqual([
        undefined,
        undefined,
        [],
        get,
      ]);
    });
    expect([end(next), end(file), kindsOfWarnings(warnings)]).toEqual([[], [], Array(6).fill('late')]);
  });

  test("has its withMocks bodies go by its block's options, not by those of a test around it", () => {
    const { open } = openFile();
    const outer = open('test');
    outer.run(() => configure({ defaultMode: 'strict' }));
    const slow = open('subtest', outer);
    slow.close({ timedOut: true });
    expect(slow.run(() => kindsOf(() => mock().send()))).toEqual([]);
  });

  test('is heard of by the nearest block that is still open', () => {
    const { file, open, warnings } = openFile();
    const block = openScope({ kind: 'block', name: 'block', parent: file });
    const slow = open('slow', block);
    slow.close({ timedOut: true });
    block.close();
    file.run(() => configure({ failOnWarning: true }));
    slow.run(() => expectThat(1, 2));
    expect(kindsOfWarnings(warnings)).toEqual(['late']);
    expect(file.close().mockError.failures).toMatchObject([{ kind: 'warning' }]);
  });

  test('still verifies a withMocks body of its own', () => {
    const { slow, next, end } = timeOut('nice');
    expect(slow.run(() => kindsOf(() => expectCall(mock()).send()))).toEqual(['unsatisfied']);
    expect(end(next)).toEqual([]);
  });
});

describe('a test that ended', () => {
  function endTest(mode) {
    const run = openFile();
    const shared = run.file.run(() => mockFunction());
    const earlier = run.open('earlier');
    const own = earlier.run(() => mock({ mode }));
    earlier.close();
    return { ...run, shared, own, earlier, next: run.open('next') };
  }

  test.each([
    ['nice', [], ['late']],
    ['strict', ['uninteresting-call', 'uninteresting-call'], []],
  ])('makes calls on its %s mock late', (mode, failures, warned) => {
    const { own, earlier, next, end, file, warnings } = endTest(mode);
    for (const scope of [earlier, next]) scope.run(() => own.send());
    expect([end(next), end(file), kindsOfWarnings(warnings)]).toEqual([[], failures, warned]);
  });

  test('leaves its mock to a later test that sets a rule on it', () => {
    const { own, next, end, warnings } = endTest('strict');
    next.run(() => [expectCall(own).send(), own.send(), swallow(own.close)]);
    expect([end(next), warnings]).toEqual([['uninteresting-call'], []]);
  });

  test('leaves its mock to a later test that sets its mode', () => {
    const { own, next, end } = endTest('nice');
    next.run(() => [setMode(own, 'strict'), swallow(own.close)]);
    expect(end(next)).toEqual(['uninteresting-call']);
  });

  test("lets a later test read its mock's late calls", () => {
    const { own, next } = endTest('nice');
    expect(next.run(() => [own.send(1), callsOf(own).length])).toEqual([undefined, 1]);
  });

  test('has its leftover calls on a shared mock counted for the running test', () => {
    const { shared, earlier, next, end } = endTest('nice');
    next.run(() => expectCall(shared)());
    earlier.run(shared);
    expect(end(next)).toEqual([]);
  });

  test('has a leftover expectation on its own mock verified by its block', () => {
    const { own, earlier, next, end, file } = endTest('nice');
    earlier.run(() => expectCall(own).send());
    expect([end(next), end(file)]).toEqual([[], ['unsatisfied']]);
  });

  test('a late call fails the scope around a withMocks body, and only warns where there is none', () => {
    expect(kindsOf(() => withMocks(() => strictMock()).send())).toEqual(['uninteresting-call']);
    const orphan = withMocks(() => strictMock());
    expect(kindsOfWarnings(warningsOf(() => orphan.send()))).toEqual(['late']);
  });

  test('is the only kind of scope whose mocks go out of date', () => {
    const { file, test: run } = openFile();
    const block = openScope({ kind: 'block', name: 'block', parent: file });
    const made = block.run(() => strictMock());
    block.close();
    expect(run(() => made.send())).toEqual(['uninteresting-call']);
  });

  test('keeps no mock, argument or action alive', async () => {
    const { file, open } = openFile();
    const real = { get() {} };
    const [shared, order] = file.run(() => [mock({ mode: 'nice' }), sequence()]);
    const ofBlock = file.run(() => expectCall(shared).open());
    const running = open();
    const references = running.run(() => {
      const [own, argument, assigned, result] = [mock(), new (class Live {})(), {}, {}];
      expectCall(shared).put(argument, own).after(ofBlock).inSequence(order).willOnce(returns(result));
      expectCall(own).unmet(argument);
      onCall(own).unfinished(argument);
      void untilSatisfied(own);
      shared.open();
      shared.put(argument, own);
      shared.field = assigned;
      spy(real).get(argument);
      swallow(() => shared.put(argument));
      return [own, argument, assigned, result].map((value) => new WeakRef(value));
    });
    running.close();
    await collectGarbage();
    expect(references.map((reference) => reference.deref())).toEqual(Array(4).fill(undefined));
    // All that outlives a test is still in use here.
    expect([running.close().mockError, shared.put(order, ofBlock), real.get()]).toEqual(
      Array(3).fill(undefined),
    );
  });
});

test('with no scope open, a mock that nobody holds is let go with its rules and calls', async () => {
  const references = (() => {
    const [db, argument, assigned] = [mock({ mode: 'nice' }), new (class Live {})(), {}];
    onCall(db).unfinished(argument);
    db.put(argument);
    db.field = assigned;
    return [db, argument, assigned].map((value) => new WeakRef(value));
  })();
  await collectGarbage();
  expect(references.map((reference) => reference.deref())).toEqual(Array(3).fill(undefined));
});

test('a history that has outgrown its limit lets go of the calls in it', () =>
  withMocks(
    async () => {
      const put = mockFunction({ mode: 'nice' });
      onCall(put)(_).returns();
      const references = Array.from({ length: 12 }, () => new WeakRef({}));
      for (const reference of references) put(reference.deref());
      await collectGarbage();
      expect(references[8].deref()).toBe(undefined);
    },
    { historyLimit: 10 },
  ));
