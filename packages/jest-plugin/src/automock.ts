// Under `automock`, Jest would replace the core and the files that it is made of, for the tests and for this
// plugin. So this comes before any import of the core.
import type * as Globals from '@jest/globals';

try {
  const { jest } = require('@jest/globals') as typeof Globals;
  for (const name of ['@expectcall/core', '@expectcall/core/runner']) {
    jest.deepUnmock(name);
    // For `import`. Jest 29 lacks it, and can't automock an ES module.
    jest.unstable_unmockModule?.(name);
  }
} catch {
  // This is not Jest, and attaching will say so.
}
