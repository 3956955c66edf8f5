import type { Report, TestResult } from './runner';

/** What each kind of error says, once. */
const FINDINGS: Record<string, RegExp> = {
  unexpected: /Unexpected call:/,
  'out-of-order': /Call out of order:/,
  excess: /Excess call:/,
  uninteresting: /Uninteresting call on a strict mock:/,
  late: /Late call on a strict mock:/,
  unmet: /Unmet expectation:/,
  unverified: /Also unmet:/,
  mismatch: /expectThat\(\) failed/,
  misuse: /Unfinished rule:/,
  warning: /This warning fails the test/,
  'caught-assertion': /An assertion failed inside the action/,
  'not-awaited': /was not awaited:/,
  'allow-others': /(?<=debug\('closing'\)[\s\S]*)To allow other calls/,
  namesakes: /expected mock#1, got mock#2/,
  note: /Note: what the mocks did/,
  'missed-default': /matched no default, so/,
  'no-action': /had no action, so/,
  'merely-read': /was read and never called/,
  'unrun-callback': /was given a callback/,
  mistaken: /make mocks lack/,
  escaped: /got past the rules on/,
  own: /(?:[Ee]rror|\[ERR_ASSERTION\]|Message):\s+own failure/,
  timeout:
    /Exceeded timeout of|timed out (?:in|after) \d+ms|hook timed out|Timeout of \d+ms exceeded|STACK_TRACE_ERROR/,
  'did-not-fail': /Failing test passed|Expect test to fail|expected to fail but passed|failing but it passed/,
  cancelled: /did not finish before its parent/,
  subtests: /\d subtests? failed/,
  'no-assertions':
    /Expected at least one assertion|expected any number of assertion|received 0 assertions|assertions but received 0/,
};

const NAMES = Object.keys(FINDINGS);
const ANY_FINDING = new RegExp(
  Object.values(FINDINGS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);
/** Only some reports hold an error's cause. Jest 30 gives a time-out itself as its cause. */
const CAUSE = /^ *\[cause]: .*/ms;
const CODE_FRAME = /^[ >]*\d+ ?\|.*$/gm;

/** The findings in an error, in order. An error that holds none is given whole, so that none goes unseen. */
export function findingsIn(error: string): string[] {
  const matches = [...error.replace(CAUSE, '').replace(CODE_FRAME, '').matchAll(ANY_FINDING)];
  return matches.length > 0
    ? matches.map(([, ...groups]) => NAMES[groups.findIndex(Boolean)] as string)
    : [error];
}

/** A test's title, with the verdict that it got in place of the one that it states. */
export function verdictLine({ title, status, errors }: TestResult): string {
  const verdict = { passed: 'passes', skipped: 'skipped', failed: errors.flatMap(findingsIn).join(', ') }[
    status
  ];
  return `${title.replace(/ => .*/, '')} => ${verdict}`;
}

/** What a report says about one file. An error outside the tests is known by its stack. */
export function verdictsIn({ tests, outside }: Report, file: string): { tests: string[]; outside: string[] } {
  const inFile = new RegExp(`[/\\\\( ]${file}\\.test\\.`);
  return {
    tests: tests
      .filter((test) => test.file === file)
      .map(verdictLine)
      .sort(),
    outside: outside
      .filter((error) => inFile.test(error))
      .flatMap(findingsIn)
      .sort(),
  };
}
