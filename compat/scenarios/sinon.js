// needs: sinon
import assert from 'node:assert/strict';
import { _, expectCall } from '@expectcall/core';
import sinon from 'sinon';
import { swallow } from './careless.js';
import { describe, test } from './runner.js';

describe("Sinon's stubs", () => {
  test('answer by withArgs, and Sinon can still assert => passes', () => {
    const send = sinon.stub();
    send.withArgs('ada').returns('sent');
    expectCall(send)(_).times(2);
    assert.deepEqual([send('ada'), send('bob')], ['sent', undefined]);
    sinon.assert.calledTwice(send);
    sinon.assert.calledWith(send, 'bob');
  });

  test('hide no call behind withArgs => excess', () => {
    const send = sinon.stub();
    expectCall(send)(_).times(0);
    send.withArgs('ada').returns('sent');
    swallow(() => send('ada'));
  });

  test('take its matchers in our rules => unexpected', () => {
    const send = sinon.stub();
    expectCall(send)(sinon.match.string, sinon.match({ id: 1 }));
    swallow(() => send(7, { id: 1 }));
    send('ada', { id: 1, more: true });
  });
});
