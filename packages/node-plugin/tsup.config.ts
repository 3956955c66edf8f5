import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  // `node:test` has no name without its prefix.
  removeNodeProtocol: false,
  dts: true,
  clean: true,
});
