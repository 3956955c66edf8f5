import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// Most tests wait for a spawned compiler, so they run side by side, one for each core.
export default defineConfig(({ mode }) => ({
  test: {
    name: 'types',
    include: [mode === 'matrix' ? 'matrix/*.test.ts' : 'tests/*.test.ts'],
    globalSetup: 'harness/prisma.ts',
    sequence: { concurrent: true },
    maxConcurrency: availableParallelism(),
    testTimeout: 600_000,
  },
}));
