import { expect, test } from 'vitest';
import { findingsIn, verdictLine } from '../harness/findings';
import { runners, type Suite, withSuite } from '../harness/matrix';
import { testFile } from '../harness/source';

const edition = (title: string, calls: string) => ({
  watched: testFile(`const db = mock();
    expectCall(db).connect();
    test('${title}', () => { expectCall(db).close(); ${calls} });`),
});

/** Waits for the report on the test `title`. A watcher that is still starting misses a change, so it is made again. */
async function reportOn(suite: Suite, title: string, change = () => {}) {
  for (let poll = 0; poll < 3000; poll++) {
    if (poll % 100 === 0) change();
    await new Promise((resolve) => setTimeout(resolve, 100));
    try {
      const { tests, outside } = suite.report();
      if (tests[0]?.title === title) return [...tests.map(verdictLine), ...outside.flatMap(findingsIn)];
    } catch {
      // The report is missing or half written.
    }
  }
  throw new Error(`The runner never reported on ${title}`);
}

test.for(runners())('$name verifies each run of watch mode afresh', async (runner) => {
  // Mocha reloads only CommonJS files, which tsx gives.
  await withSuite([runner, { typescript: true }, edition('first', '')], async (suite) => {
    const { child, exit } = suite.launch('watch');
    const after = (title: string, calls: string) =>
      reportOn(suite, title, () => suite.writeTests(edition(title, calls)));
    try {
      expect(await reportOn(suite, 'first')).toEqual(['first => unmet', 'unmet']);
      expect(await after('second', 'db.connect(); db.close();')).toEqual(['second => passes']);
      expect(await after('third', 'db.connect();')).toEqual(['third => unmet']);
    } finally {
      child.kill();
      await exit;
    }
  });
});
