import { defineConfig } from 'tsup';

// CommonJS only: Jest loads it in every mode, and the plugin needs Jest's synchronous `require`.
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['cjs'],
  dts: true,
  clean: true,
  external: ['@jest/globals', 'expect'],
});
