import { defineConfig } from 'tsup';

// In Jest's sandbox each read of a global goes through an interceptor, which doubles the cost of a call.
// CJS only: a runner that rewrites an ES module may use `Object` above this line.
const SAVED_GLOBALS =
  'const { Array, Error, Infinity, Map, Number, Object, Proxy, Reflect, Set, Symbol } = globalThis;';

export default defineConfig({
  entry: ['src/index.ts', 'src/runner.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  // Together, these give the CJS entry points one shared chunk and plain exports, so they load sooner.
  splitting: true,
  treeshake: true,
  banner: ({ format }) => (format === 'cjs' ? { js: SAVED_GLOBALS } : {}),
  sourcemap: true,
  dts: true,
  clean: true,
});
