import { defineConfig } from 'tsup';

export default defineConfig([
  { entry: ['src/index.ts'], format: ['esm', 'cjs'], dts: true, shims: true },
  { entry: ['src/setup.ts'], format: ['esm'] },
]);
