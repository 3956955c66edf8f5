import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { name: 'conformance', include: ['*.test.ts'], testTimeout: 60_000 } });
