import { _, expectCall, mock, mockFunction, onCall, returns, truly, withMocks } from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';
import { expect, test } from 'vitest';
import { openFile } from '../outcomes';

test.each([false, true])(
  'a test keeps its rule while a block inside it runs, with a subtest: %s',
  (hasSubtest) => {
    const { open, end } = openFile();
    const outer = open();
    const block = openScope({ kind: 'block', name: 'inside', parent: outer });
    if (hasSubtest) open('subtest', block);
    outer.run(() => expectCall(mock()).send());
    expect([end(block), end(outer)]).toEqual([[], ['unsatisfied']]);
  },
);

test('the newest rule wins across scopes, also after a matcher has used some up', () => {
  withMocks(() => {
    const next = mockFunction({ mode: 'nice' });
    onCall(next)(_).returns('oldest');
    withMocks(() => {
      onCall(next)(_).returns('newer');
      for (const value of [1, 2]) onCall(next)(_).willOnce(returns(value));
      onCall(next)(truly((given) => given === 'outer' && [next(), next()].includes('no'))).returns('never');
      expect(next('outer')).toBe('newer');
    });
  });
});
