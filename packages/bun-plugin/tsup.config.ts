import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  // For `import.meta.url` in CommonJS.
  shims: true,
  dts: true,
  clean: true,
});
