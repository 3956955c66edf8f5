// outside: late
import assert from 'node:assert/strict';
import { _, configure, expectCall, mock, returns, strictMock } from '@expectcall/core';
import { gate } from './gate.js';
import { beforeAll, describe, test, testWith } from './runner.js';

describe('what a timed-out test goes on to do', () => {
  const mailer = mock();
  const warnings = [];
  beforeAll(() => void configure({ onWarning: (warning) => warnings.push(warning) }));

  /** Adds a test that times out, and returns the function that lets it go on to `leftover`. */
  function timeOut(title, leftover, before = () => {}) {
    const resume = gate();
    const done = gate();
    testWith({ timeout: 20 }, title, async () => {
      const made = before();
      await resume.opened;
      done.open((async () => leftover(made))());
    });
    return async () => {
      warnings.length = 0;
      resume.open();
      const result = await done.opened;
      return { result, warnings: warnings.map(({ kind }) => kind), text: warnings[0]?.message };
    };
  }

  const callLate = timeOut(
    'slow caller => timeout, unverified',
    () => mailer.send('ada'),
    () => expectCall(mailer).send('ada'),
  );
  test("its call doesn't take the next test's rule => passes", async () => {
    expectCall(mailer).send(_).willOnce(returns('mine'));
    const late = await callLate();
    assert.equal(late.result, undefined);
    assert.deepEqual(late.warnings, ['late']);
    assert.match(late.text, /slow caller/);
    assert.equal(mailer.send('bob'), 'mine');
  });

  const satisfyLate = timeOut('slow helper => timeout', () => mailer.send('ada'));
  test("its call doesn't meet the next test's rule => unmet", async () => {
    expectCall(mailer).send('ada');
    await satisfyLate();
  });

  const expectLate = timeOut('slow planner => timeout', () => void expectCall(mailer).send('eve'));
  test('its rule is dropped => passes', async () => {
    assert.deepEqual((await expectLate()).warnings, ['late']);
  });

  const callStrictLate = timeOut(
    'slow and strict => timeout',
    (own) => own.send('ada'),
    () => strictMock(),
  );
  test('its call on a strict mock fails the block, not the next test => passes', async () => {
    await callStrictLate();
  });
});
