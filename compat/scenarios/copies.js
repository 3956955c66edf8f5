import assert from 'node:assert/strict';
import * as first from '@expectcall/core';
import { swallow } from './careless.js';
import { describe, test } from './runner.js';
import { second } from './second-core.cjs';

describe('two copies of the core', () => {
  test('are two => passes', () => assert.notEqual(first.mock, second.mock));

  test('share mocks, matchers and actions => passes', () => {
    const mailer = first.mock();
    second.expectCall(mailer).send(first.gt(1)).willOnce(first.returns('sent'));
    assert.equal(mailer.send(2), 'sent');
  });

  test('share the running test => unmet', () => void second.expectCall(second.mock()).send());
  test('share a swallowed failure => uninteresting', () => swallow(() => second.strictMock().send()));
  test('show one that escapes once => uninteresting', () => void second.strictMock().send());
});
