import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { runInTerminal, runners, withSuite } from '../harness/matrix';
import { readCompat } from '../harness/project';
import { lineOf, testFile } from '../harness/source';

const source = readCompat('fixtures/failures.js');
const tests = { checkout: source };
const count = (text: string, pattern: RegExp) => text.match(new RegExp(pattern, 'gm'))?.length ?? 0;

test.for(runners('mocha'))(
  "$name keeps an error's diff with it when a mock failure follows",
  async (runner) => {
    const both = testFile(`import assert from 'node:assert/strict';
    test('both', () => { expectCall(mock()).close(); assert.equal('tea', 'milk'); });`);
    const { output } = await runInTerminal(runner, {}, { both });
    expect(output).toMatch(/AssertionError.*\+ expected - actual.*Also unmet:/s);
  },
);

describe.for(runners())('the report of $name', (runner) => {
  test.for(['without', 'with'])('looks native %s colour', async (colour) => {
    const env: Record<string, string> = colour === 'with' ? { FORCE_COLOR: '1' } : {};
    const { output } = await runInTerminal(runner, { env }, tests);
    // Vitest 3 repeats any error's message in its list of tests, on stdout.
    const text = stripVTControlCharacters(output).replace(/^ +→ .*/gm, '');

    for (const headline of [
      /Unexpected call:/,
      /Call out of order:/,
      /Unmet expectation:/,
      /Uninteresting call on a strict mock:/,
      /Uninteresting call:/,
    ]) {
      expect(count(text, headline), `${headline} in\n${text}`).toBe(1);
    }
    for (const mark of ['unexpected', 'out-of-order', 'unmet', 'nested']) {
      const line = lineOf(source, mark);
      const pointer = {
        jest: `> +${line} \\|.*// ${mark}$`,
        vitest: `❯ .*checkout\\.test\\.js:${line}:\\d+\n(.*\n){2} +${line}\\|.*\n +\\| +\\^`,
        // Mocha has no code frame: its first stack frame is the pointer.
        mocha: `^(?! +at ).*\n +at .*checkout\\.test\\.js:${line}:`,
      }[runner.family];
      expect(text).toMatch(new RegExp(pointer, 'm'));
    }
    expect(count(text, /^ *- +\W*city.*(Lyon|Paris)/)).toBe(1);
    expect(count(text, /^ *\+ +\W*city.*(Lyon|Paris)/)).toBe(1);
    expect(text).not.toMatch(/@expectcall|Serialized Error/);

    const diffLine =
      output.split('\n').find((line) => /^ *\+ .*city/.test(stripVTControlCharacters(line))) ?? '';
    expect(diffLine !== stripVTControlCharacters(diffLine)).toBe(colour === 'with');
  });

  test('has the right counts in JUnit', async () => {
    const xml = await withSuite([runner, {}, tests], async (suite) => {
      await suite.launch('junit').exit;
      return suite.read('junit.xml');
    });
    expect(count(xml, /<testcase /)).toBe(5);
    expect(count(xml, /<failure[ >]/)).toBe(4);
    // Mocha puts its failures under `errors`.
    expect(xml).toMatch(/<testsuite [^>]*\b(failures|errors)="4"/);
    expect(xml).toMatch(/<testsuite [^>]*\btests="5"/);
    expect(xml).toContain('Unmet expectation:');
  });
});
