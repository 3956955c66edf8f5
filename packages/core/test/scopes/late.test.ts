import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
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
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const { file, open } = openFile();
    const real = { get() {} };
    const [shared, order] = file.run(() => [mock({ mode: 'nice' }), sequence()]);
    const ofBlock = file.run(() => expectCall(shared).open());
    const running = open();
    const references = running.run(() => {
      const [own, argument, assigned, result] = [mock(), new (class Live {})(), {}, {}];
      expectCall(shared).put(argument, own).after(ofBlock).inSequence(order).willOnce(returns(result));
      expectCall(own).unmet(argument);
      void untilSatisfied(own);
      shared.open();
      shared.put(argument, own);
      shared.field = assigned;
      spy(real).get(argument);
      swallow(() => shared.put(argument));
      return [own, argument, assigned, result].map((value) => new WeakRef(value));
    });
    running.close();
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    expect(references.map((reference) => reference.deref())).toEqual(Array(4).fill(undefined));
    // All that outlives a test is still in use here.
    expect([running.close().mockError, shared.put(order, ofBlock), real.get()]).toEqual(
      Array(3).fill(undefined),
    );
  });
});
