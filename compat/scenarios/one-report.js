import assert from 'node:assert/strict';
import { _, expectCall, mock, niceMock, spy, strictMock } from '@expectcall/core';
import { swallow } from './careless.js';
import { describe, test } from './runner.js';

function saveWith(finish) {
  const repo = mock();
  finish(expectCall(repo).save(_));
  return repo.save(7);
}

const check = (id) => assert.equal(id, 8, 'own failure');

describe('an assertion that fails inside an action', () => {
  test('and is caught => caught-assertion', () => swallow(() => saveWith((rule) => rule.willOnce(check))));

  test('after an await, and is caught => caught-assertion', async () => {
    await saveWith((rule) => rule.willOnce(async (id) => check(await id))).catch(() => {});
  });

  test('and gets out => own', () => saveWith((rule) => rule.willOnce(check)));

  test('is none if it is thrown on purpose => passes', async () => {
    const error = new assert.AssertionError({ message: 'planned' });
    assert.throws(() => saveWith((rule) => rule.throws(error)), error);
    await assert.rejects(
      saveWith((rule) => rule.rejects(error)),
      error,
    );
  });
});

describe('a failed call', () => {
  function catching(handle) {
    try {
      strictMock().save(7);
    } catch (error) {
      handle(error);
    }
  }

  test('whose message is logged to another mock => uninteresting', () => {
    catching(({ message }) => strictMock().error(`Failed: ${message}`));
  });

  test('that is wrapped with its message and as a cause => own, uninteresting', () => {
    catching((cause) => {
      throw new Error(`own failure: ${cause.message}`, { cause });
    });
  });

  test('to a spy with many uses => unexpected, allow-others', () => {
    const logger = spy({ debug() {} });
    expectCall(logger).debug('saved');
    logger.debug('saved');
    logger.debug('closing');
  });

  test('with the wrong one of two unnamed mocks => unexpected, namesakes', () => {
    const [queue, one, other] = [niceMock({ name: 'queue' }), mock(), mock()];
    expectCall(queue).add(one);
    queue.add(other);
  });
});
