import { expect, test } from 'vitest';
import { runners, withSuite } from '../harness/matrix';
import { inCompat, readCompat } from '../harness/project';
import type { Family } from '../harness/runner';

const shared = readCompat('fixtures/to-satisfy-matcher.ts');

const PROGRAMS: Record<Family, { types: string[]; files: Record<string, string> }> = {
  jest: {
    types: ['jest', '@expectcall/jest-plugin'],
    files: { 'global.ts': shared, 'imported.ts': `import { expect } from '@jest/globals';\n${shared}` },
  },
  vitest: {
    types: ['@expectcall/vitest-plugin'],
    files: {
      'imported.ts': `import { expect } from 'vitest';\n${shared}`,
      'config.ts': `import expectcall from '@expectcall/vitest-plugin';
        import { defineConfig } from 'vitest/config';
        export default defineConfig({ plugins: [expectcall({ defaultMode: 'strict' })] });
        // @ts-expect-error a function can't be sent to a worker
        expectcall({ onWarning() {} });`,
    },
  },
  mocha: { types: ['mocha'], files: { 'chai.ts': readCompat('fixtures/satisfy-matcher.ts') } },
};

test.for(runners())("the plugin's types fit $name", async (runner) => {
  const { types, files } = PROGRAMS[runner.family];
  // A clash with the runner's own declarations shows only in a check of them. Jest's need @types/node for that.
  const skipLibCheck = runner.family === 'jest';
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck, module: 'nodenext', types };
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  const exit = await withSuite(
    [runner, { files: { ...files, 'tsconfig.json': tsconfig } }, {}],
    (suite) => suite.start([inCompat('../node_modules/typescript/bin/tsc')]).exit,
  );
  expect(exit).toEqual({ code: 0, output: '' });
});
