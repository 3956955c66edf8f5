import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { projects: ['{packages/core,conformance,compat,compat/types,docs}/vitest.config.ts'] },
});
