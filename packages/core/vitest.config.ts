import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string) => fileURLToPath(new URL(`src/${file}`, import.meta.url));

// Tests import the package by name, as users do. They get the source, so that Stryker can mutate it.
export default defineConfig({
  resolve: {
    alias: { '@expectcall/core/runner': source('runner.ts'), '@expectcall/core': source('index.ts') },
  },
  test: { name: 'core', include: ['test/**/*.test.ts'], testTimeout: 60_000 },
});
