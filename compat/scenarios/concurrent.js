// needs: concurrency
import assert from 'node:assert/strict';
import { _, expectCall, mock, onCall, returns, spy } from '@expectcall/core';
import { swallow } from './careless.js';
import { gate } from './gate.js';
import { afterAll, describe, test, testWith } from './runner.js';

const concurrent = (title, body) => testWith({ concurrent: true }, title, body);

/** Holds each caller until `count` have come, so that the tests surely overlap. */
function meeting(count) {
  const { open, opened } = gate();
  let arrived = 0;
  return () => {
    if (++arrived === count) open();
    return opened;
  };
}

describe('overlapping tests on one mock', () => {
  const mailer = mock();
  const rulesSet = meeting(4);
  const callsMade = meeting(4);
  async function overlap(name, calls) {
    expectCall(mailer).send(name).willOnce(returns(name));
    onCall(mailer).sender(_).willByDefault(returns(name));
    await rulesSet();
    const results = [mailer.sender(1)];
    for (const call of calls) swallow(() => results.push(mailer.send(call)));
    await callsMade();
    assert.deepEqual([...new Set(results)], [name]);
  }

  concurrent('one meets its rule => passes', () => overlap('ada', ['ada']));
  concurrent('one does not => unmet', () => overlap('bob', []));
  concurrent("one can't meet another's => unexpected", () => overlap('eve', ['eve', 'bob']));
  concurrent('one lets its failure escape => excess', async () => {
    await overlap('joe', ['joe']);
    mailer.send('joe');
  });
});

describe('a spy that two tests share', () => {
  const now = () => 1;
  const clock = { now };
  const bothSpying = meeting(2);
  const firstDone = gate();
  afterAll(() => assert.equal(clock.now, now));

  concurrent('the first ends => passes', async () => {
    spy(clock, 'now');
    await bothSpying();
    setTimeout(firstDone.open);
  });

  concurrent('and the second still has it => passes', async () => {
    expectCall(spy(clock, 'now')).now().willOnce(returns(2));
    await bothSpying();
    await firstDone.opened;
    assert.equal(clock.now(), 2);
  });
});

describe('more tests than run at once', () => {
  const mailer = mock();
  async function send(times) {
    expectCall(mailer).send();
    await new Promise((resolve) => setTimeout(resolve));
    for (let call = 0; call < times; call++) mailer.send();
  }

  concurrent('first in the queue => passes', () => send(1));
  concurrent('second in the queue => unmet', () => send(0));
  concurrent('third in the queue => passes', () => send(1));
  concurrent('fourth in the queue => excess', () => send(2));
  concurrent('fifth in the queue => passes', () => send(1));
  concurrent('sixth in the queue => unmet', () => send(0));
  concurrent('seventh in the queue => passes', () => send(1));
  concurrent('eighth in the queue => passes', () => send(1));
});

describe('a concurrent test that times out', () => {
  const mailer = mock();
  const started = gate();
  const resume = gate();
  const done = gate();

  testWith({ concurrent: true, timeout: 20 }, 'while it waits => timeout', async () => {
    started.open();
    await resume.opened;
    done.open(mailer.send('ada'));
  });

  test("can't take a later test's rule => passes", async () => {
    expectCall(mailer).send(_).willOnce(returns('mine'));
    // Jest 30.0 runs this test alongside that one, whose shorter timer must fire first.
    await started.opened;
    await new Promise((resolve) => setTimeout(resolve, 40));
    resume.open();
    assert.equal(await done.opened, undefined);
    assert.equal(mailer.send('bob'), 'mine');
  });
});
