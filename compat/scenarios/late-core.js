// needs: concurrency, expect
// Nothing here imports the core until the tests are running, so the plugin has opened their scopes without it.
import { gate } from './gate.js';
import { loadCore } from './load-core.cjs';
import { describe, expect, test, testWith } from './runner.js';

describe('overlapping tests that import the core', () => {
  const { open, opened } = gate();

  testWith({ concurrent: true }, 'one owns what it sets => unmet', async () => {
    await opened;
    const { expectCall, mock } = loadCore();
    expectCall(mock()).send();
  });

  testWith({ concurrent: true }, 'the other has used a matcher before that => passes', async () => {
    try {
      expect(() => expect({ cents: 1 }).toSatisfyMatcher({ cents: 2 })).toThrow(/cents: expected 2, got 1/);
    } finally {
      open();
    }
    const { expectCall, mock } = loadCore();
    const mailer = mock();
    expectCall(mailer).send();
    mailer.send();
  });
});

test('a later test finds nothing left => passes', () => expect(1).toSatisfyMatcher(1));
