// The rules for dependency-cruiser. Type imports count like any other.

/** The core's folders, lowest first. Each imports only from itself and from the rows above it. */
const LAYERS = [
  ['platform'],
  ['wording'],
  ['tree'],
  ['values'],
  ['matchers', 'actions'],
  ['rules'],
  ['messages'],
  ['notes'],
  ['scopes'],
  ['calls'],
  ['mocks'],
  ['spies'],
  ['runner-mocks'],
  ['setting'],
  ['controls'],
];

const CORE = '^packages/core/src/';
const inside = (folders) => `${CORE}(${folders.join('|')})/`;

export default {
  forbidden: [
    { name: 'circle', from: {}, to: { circular: true } },
    { name: 'folder-without-layer', from: { path: `${CORE}.+/`, pathNot: inside(LAYERS.flat()) }, to: {} },
    {
      name: 'engine-in-runner-entry',
      from: { path: `${CORE}runner\\.ts$` },
      to: { pathNot: inside(['platform', 'tree']), dependencyTypesNot: ['type-only'] },
    },
    ...LAYERS.flatMap((row, level) =>
      row.map((folder) => ({
        name: 'back-import',
        from: { path: inside([folder]) },
        to: { path: CORE, pathNot: inside([folder, ...LAYERS.slice(0, level).flat()]) },
      })),
    ),
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, includeOnly: '^packages/[^/]+/src/' },
};
