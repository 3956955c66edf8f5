import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// Each test waits for a spawned runner, so they run side by side, one for each core.
export default defineConfig({
  test: {
    name: 'compat',
    include: ['tests/*.test.ts'],
    sequence: { concurrent: true },
    maxConcurrency: availableParallelism(),
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
