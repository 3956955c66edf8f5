import { defineConfig } from 'tsup';

export default defineConfig([
  { entry: ['src/index.ts'], format: ['esm', 'cjs'], dts: true, shims: true },
  // With no shared chunk, which Vitest would leave to Node, and Node might give another copy of Vitest.
  {
    entry: ['src/setup.ts', 'src/setup-early.ts', 'src/setup-page.ts', 'src/global-setup.ts'],
    format: ['esm'],
    splitting: false,
  },
]);
