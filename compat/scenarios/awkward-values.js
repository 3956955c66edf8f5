import { anyNumber, expectCall, mock } from '@expectcall/core';
import { describe, test } from './runner.js';

describe('a failure that must reach the main process', () => {
  const loop = { id: 1 };
  loop.self = loop;
  function save(expected, actual) {
    const repo = mock();
    expectCall(repo).save(expected).times(anyNumber());
    repo.save(actual);
  }

  test('with a circular argument => unexpected', () => save({ id: 2 }, loop));
  test('with a BigInt argument => unexpected', () => save({ id: 2n }, { id: 3n }));
  test('with a function and a symbol => unexpected', () => save({ id: 2 }, { id: Symbol('id'), save }));
  test('with both in its expectation => unmet', () => void expectCall(mock()).save(loop, 2n));
  test('loses no other result => passes', () => {});
});
