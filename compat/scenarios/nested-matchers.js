// needs: expect
import { anyNumber, expectCall, gt, mock, startsWith } from '@expectcall/core';
import { describe, expect, test } from './runner.js';

describe('asymmetric matchers', () => {
  function save(order) {
    const repo = mock();
    expectCall(repo)
      .save({ id: expect.any(Number), tags: expect.arrayContaining([startsWith('a')]) })
      .times(anyNumber());
    repo.save(order);
  }

  test("the runner's accept inside ours => passes", () => save({ id: 1, tags: ['x', 'ab'] }));
  test("the runner's reject inside ours => unexpected", () => save({ id: '1', tags: ['ab'] }));

  test('ours work inside toEqual => passes', () => {
    expect({ cents: 3 }).toEqual({ cents: gt(2) });
    expect({ cents: 2 }).not.toEqual({ cents: gt(2) });
    expect({ cents: 3, id: 1 }).toMatchObject({ cents: gt(2) });
    expect(() => expect({ cents: 2 }).toEqual({ cents: gt(2) })).toThrow(/cents/);
  });
});
