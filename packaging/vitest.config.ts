import { defineConfig } from 'vitest/config';

// `npm run test:install` packs the tarballs, then runs these. An install waits on the registry, and may be slow.
export default defineConfig({
  test: { name: 'packaging', include: ['tests/*.test.ts'], testTimeout: 600_000, hookTimeout: 900_000 },
});
