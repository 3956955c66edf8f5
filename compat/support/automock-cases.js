// What a test can do with the automocks of outbox.js and client.js, in Jest and in Vitest.
import assert from 'node:assert/strict';
import { _, callsOf, expectCall, mock, onCall, UsageError, withMocks } from '@expectcall/core';
import { expect } from './runner.js';
import { clearAll } from './runner-mocks.js';

export const automockCases = ({ mailer, invite, Client, Level }) => ({
  module() {
    clearAll();
    expectCall(mailer).send('Welcome, Ada').returns('sent');
    expectCall(mailer.send)('Welcome, Bob');
    mailer.send.mockReturnValueOnce('own');
    expect([invite('Ada'), invite('Bob'), Level.high]).toEqual(['sent', 'own', 1]);
    expect(mailer.send).toHaveBeenCalledWith('Welcome, Ada');
    expect(callsOf(mailer)).toHaveLength(2);
  },

  names() {
    const unmet = (rule) => () => withMocks(rule);
    assert.throws(
      unmet(() => expectCall(mailer).send(1)),
      /: send\(1\)/,
    );
    assert.throws(
      unmet(() => expectCall(Client)(1)),
      /: Client\(1\)/,
    );
    assert.throws(
      unmet(() => expectCall(Client).version()),
      /: Client\.version\(\)/,
    );
    assert.throws(
      unmet(() => expectCall(Client.prototype).send(1)),
      /: Client\.prototype\.send\(1\)/,
    );
    assert.throws(() => expectCall({ Level, Client }).Level(), UsageError);
  },

  class() {
    clearAll();
    const early = new Client('early');
    expectCall(Client)('host');
    expectCall(Client.prototype).send(1).returns('ours').times(2);
    expectCall(Client.prototype).send(2);
    Client.prototype.send.mockReturnValueOnce('own');
    const client = new Client('host');
    expect([client.send(2), client.send(1), early.send(1)]).toEqual(['own', 'ours', 'ours']);
    expect(client).toBeInstanceOf(Client);
    expect(Client.mock.instances).toHaveLength(2);
    expect(Client.mock.instances[1]).toBe(client);
    expect(Client.prototype.send.mock.calls).toEqual([[2], [1], [1]]);
    expect(client.send.mock.calls).toEqual([[2], [1]]);
  },

  instance() {
    clearAll();
    const [client, other] = [new Client(), new Client()];
    expectCall(client).send(1);
    onCall(Client.prototype).send(_).returns('prototype');
    expect([client.send(1), other.send(2)]).toEqual(['prototype', 'prototype']);
    expect(Client.prototype.send).toHaveBeenCalledTimes(2);
    expect(client.send).toHaveBeenCalledTimes(1);
  },

  /** Vitest 4 and 5 show us the call. For the others it is an escape. */
  stubbedInstance() {
    const body = () => {
      expectCall(Client.prototype).send(_).times(0);
      const client = new Client();
      client.send.mockReturnValue('own');
      client.send(1);
    };
    assert.throws(() => withMocks(body), /Excess call|got past the rules on Client.prototype.send/);
  },

  async droppedAwait() {
    const body = async () => {
      expectCall(Client.prototype).send(1).resolves().awaited();
      new Client().send(1);
      await new Promise((resolve) => setTimeout(resolve, 20));
    };
    await assert.rejects(withMocks(body), /was not awaited/);
    await withMocks(async () => {
      expectCall(Client.prototype).send(1).resolves().awaited();
      await new Client().send(1);
    });
  },

  clearing() {
    const db = mock();
    expectCall(db).save(_).times(2);
    db.save(1);
    clearAll();
    expect(db.save).not.toHaveBeenCalled();
    db.save(2);
    expect(db.save.mock.calls).toEqual([[2]]);
  },
});
