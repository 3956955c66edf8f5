import { describe, expect, test } from 'vitest';
import { run, runInTerminal, runners, withSuite } from '../harness/matrix';
import { lineOf } from '../harness/source';

const HEAD = `import assert from 'node:assert/strict';
import { niceMock, onCall, spy, strictMock } from '@expectcall/core';
import { test, testWith } from './runner.js';
function miss() {
  const users = niceMock({ name: 'users' });
  onCall(users).find('U1').returns('Lyon'); // default
  return users.find('u1');
}
`;
const source = `${HEAD}test('city', () => {
  assert.deepEqual({ city: miss() }, { city: 'Lyon' }); // assertion
});
test('real', () => {
  spy({ parse: JSON.parse }).parse('{');
});
test('wrapped', () => {
  try {
    strictMock().save();
  } catch (cause) {
    throw new Error('Not saved: ' + cause.message, { cause });
  }
});`;
const count = (text: string, part: string) => text.split(part).length - 1;

describe.for(runners('jest', 'vitest', 'mocha'))('$name', (runner) => {
  test("shows each note once, after the error's own diff and line, and a wrapped failure once", async () => {
    const { output } = await runInTerminal(runner, {}, { users: source });
    // Vitest 3 repeats any error's message in its list of tests.
    const text = output.replace(/^ +→ .*(\n(?! +[×✓]|⎯).*)*/gm, '');
    const [before = '', after = '', ...more] = text.split('Note: what the mocks did');
    expect(more, text).toEqual([expect.stringContaining('the real member ran')]);
    expect(text).not.toMatch(/@expectcall.core/);
    expect(before).toMatch(/^ *[-+] +\W*city.*Lyon/m);
    expect(before).toContain(`users.test.js:${lineOf(source, 'assertion')}:`);
    expect(after).toContain(`users.find('U1')  (users.test.js:${lineOf(source, 'default')})`);
    expect(count(text, 'Uninteresting call on a strict mock'), text).toBe(1);
    expect(text).toContain('Not saved: [the MockError below]');
  });

  test('has the note in JUnit', async () => {
    const xml = await withSuite([runner, {}, { users: source }], async (suite) => {
      await suite.launch('junit').exit;
      return suite.read('junit.xml');
    });
    expect(xml).toMatch(/<failure[^<]*matched no default/);
    expect(xml).toMatch(/<testsuite [^>]*\b(failures|errors)="3"/);
  });

  test('gives the verdicts that it would give with no note', async () => {
    const canFail = runner.family !== 'mocha';
    const verdicts = `${HEAD}let attempts = 0;
      ${canFail ? "testWith({ fails: true }, 'expected', () => miss().length);" : ''}
      ${canFail ? "testWith({ fails: true }, 'unexpected pass', () => void miss());" : ''}
      testWith({ retries: 1 }, 'retried', () => void (attempts++ === 0 && miss().length));`;
    const { tests } = await run(runner, {}, { verdicts });
    expect(tests.map(({ status }) => status)).toEqual(canFail ? ['passed', 'failed', 'passed'] : ['passed']);
  });
});

test.for(runners('vitest').filter(({ major }) => major > 3))(
  "$name shows a retry's condition no note",
  async (runner) => {
    const conditions = `${HEAD}const attempts = [0, 0];
    for (const [index, condition] of [/reading 'length'/, /default/].entries())
      test('retry ' + index, { retry: { count: 1, condition } }, () => void (attempts[index]++ === 0 && miss().length));`;
    const { tests } = await run(runner, {}, { conditions });
    expect(tests.map(({ status }) => status)).toEqual(['passed', 'failed']);
    expect(tests[1]?.errors.join()).toContain('matched no default');
  },
);

test.for(runners('mocha'))(
  "$name points from a test's own error to the failed call behind it",
  async (runner) => {
    const masked = `${HEAD}test('masked', () => {
    try { strictMock().save(); } catch { throw new Error('disk is full'); }
  });`;
    const { output } = await runInTerminal(runner, {}, { masked });
    expect(output).toMatch(
      /Error: disk is full \[a call to a mock failed too: see below]\n.*Uninteresting call/s,
    );
  },
);
