// The root package.json repeats what the other packages say. These keep it in step.
import { expect, test } from 'vitest';
import { manifestIn, PACKAGES } from '../checkout.ts';
import { withRootNames } from '../root-names.ts';

const root = manifestIn();
const packages = PACKAGES.map((folder) => ({ folder, ...manifestIn('packages', folder) }));

test.each(packages)('has the version and the engines of $name', ({ version, engines }) => {
  expect(root).toMatchObject({ version, engines });
});

test('exports each entry point of theirs, and no other', () => {
  const entries = packages.flatMap(({ folder, name, exports }) =>
    Object.entries(exports).map(([path, target]) => [
      withRootNames(name + path.slice(1)).replace('expectcall', '.'),
      JSON.parse(JSON.stringify(target).replaceAll('./dist/', `./dist/${folder}/`)),
    ]),
  );

  expect(root.exports).toEqual({
    ...Object.fromEntries(entries.filter(([path]) => !path.endsWith('/package.json'))),
    './package.json': './package.json',
  });
});

test.each(['dependencies', 'peerDependencies'] as const)('has their %s', (field) => {
  const needed = packages.flatMap((manifest) => Object.entries(manifest[field] ?? {}));

  expect(root[field] ?? {}).toEqual(
    Object.fromEntries(needed.filter(([name]) => name !== '@expectcall/core')),
  );
});
