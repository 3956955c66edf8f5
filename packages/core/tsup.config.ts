import { rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

// In Jest's sandbox each read of a global goes through an interceptor, which doubles the cost of a call.
// CJS only: a runner that rewrites an ES module may use `Object` above this line.
const SAVED_GLOBALS =
  'const { Array, Error, Infinity, Map, Number, Object, Proxy, Reflect, Set, Symbol } = globalThis;';

/** How the runner entry loads the engine, where it needs one and no test has imported it. */
const LOADERS = {
  cjs: "const loadEngine = () => require('./index.cjs');",
  // By an import, which a runner's sandbox answers with a `require` for its own realm.
  esm: `import { createRequire } from 'node:module';
const loadEngine = () => createRequire(import.meta.url)('./index.cjs');`,
  // A browser or a bundler can load nothing synchronously.
  eager: "import './index.js'; const loadEngine = () => {};",
};

const COMMON: Options = {
  platform: 'neutral',
  // Each entry point is one file with its own copy of the tree, since finding a file takes longer than parsing it.
  splitting: false,
  treeshake: true,
  sourcemap: true,
};

export default defineConfig(({ outDir = 'dist' }) => {
  // The builds run side by side, so none of them can clean up.
  rmSync(outDir, { recursive: true, force: true });
  return [
    {
      ...COMMON,
      entry: ['src/index.ts'],
      format: ['esm', 'cjs'],
      banner: ({ format }) => (format === 'cjs' ? { js: SAVED_GLOBALS } : {}),
      dts: { entry: ['src/index.ts', 'src/runner.ts'] },
    },
    {
      ...COMMON,
      entry: ['src/runner.ts'],
      format: ['esm', 'cjs'],
      banner: ({ format }) => ({ js: format === 'cjs' ? `${SAVED_GLOBALS}\n${LOADERS.cjs}` : LOADERS.esm }),
    },
    { ...COMMON, entry: { 'runner-eager': 'src/runner.ts' }, format: 'esm', banner: { js: LOADERS.eager } },
  ];
});
