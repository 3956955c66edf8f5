// outside: late
import assert from 'node:assert/strict';
import { createServer, get } from 'node:http';
import { anyNumber, configure, expectCall, mock, returns, strictMock } from '@expectcall/core';
import { swallow } from './careless.js';
import { gate } from './gate.js';
import { afterAll, beforeAll, describe, test } from './runner.js';

describe('a server started in beforeAll', () => {
  const repo = mock();
  const server = createServer((request, response) => {
    swallow(() => response.write(repo.find(request.url)));
    response.end();
  });
  beforeAll(() => new Promise((resolve) => void server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => new Promise((resolve) => void server.close(() => resolve())));

  async function request(path) {
    const address = { host: '127.0.0.1', port: server.address().port, path, agent: false };
    const response = await new Promise((resolve, reject) => get(address, resolve).on('error', reject));
    return (await response.toArray()).join('');
  }

  test("sees one test's rules => passes", async () => {
    expectCall(repo).find('/1').willOnce(returns('ada'));
    assert.equal(await request('/1'), 'ada');
  });

  test('charges a failed call to the running test => unexpected', async () => {
    expectCall(repo).find('/1').times(anyNumber());
    await request('/2');
  });

  test("sees the next test's rules => passes", async () => {
    expectCall(repo).find('/1').willOnce(returns('bob'));
    assert.equal(await request('/1'), 'bob');
  });
});

describe('work that an ended test left running', () => {
  const shared = mock();
  const warnings = [];
  beforeAll(() => void configure({ onWarning: (warning) => warnings.push(warning) }));

  /** Starts `work` in the calling test's context, to go on when the returned function is called. */
  function leave(work) {
    const resume = gate();
    const done = resume.opened.then(work);
    return () => {
      resume.open();
      return done;
    };
  }

  let jobs;
  test('the starter => passes', () => {
    const [own, strict] = [mock(), strictMock()];
    jobs = {
      good: leave(() => shared.send('ada')),
      bad: leave(() => shared.send('bob')),
      own: leave(() => own.send('ada')),
      strict: leave(() => strict.send('ada')),
    };
  });

  test("meets the running test's rule on a shared mock => passes", async () => {
    expectCall(shared).send('ada').willOnce(returns('sent'));
    assert.equal(await jobs.good(), 'sent');
  });

  test('fails the running test there, and names the starter => unexpected', async () => {
    expectCall(shared).send('ada').times(anyNumber());
    await assert.rejects(jobs.bad(), /the starter/);
  });

  test("only warns on the starter's own mock => passes", async () => {
    await jobs.own();
    assert.deepEqual(
      warnings.map(({ kind }) => kind),
      ['late'],
    );
    assert.match(warnings[0].message, /the starter/);
  });

  test('and fails the block on its strict one => passes', () => jobs.strict());
});
