import expectcall from '@expectcall/vitest-plugin';
import { defineConfig } from 'vitest/config';

// Some snippets fail on purpose, so snippets.test.ts runs them all in a Vitest of their own.
const snippets = {
  include: ['.snippets/**/*.test.ts'],
  reporters: ['./tests/reporter.ts'],
  expect: { requireAssertions: true },
  isolate: false,
  maxWorkers: 1,
};

// The cookbook's Prisma recipe is typed by the client that the type tests generate.
const pages = { include: ['tests/*.test.ts'], globalSetup: '../compat/types/harness/prisma.ts' };

export default defineConfig(({ mode }) => ({
  plugins: [expectcall()],
  test: {
    name: 'docs',
    testTimeout: 120_000,
    hookTimeout: 240_000,
    ...(mode === 'snippets' ? snippets : pages),
  },
}));
