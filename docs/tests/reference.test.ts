import { globSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { exportsOf } from './exports';
import { ROOT } from './pages';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

const entryPoints = globSync('packages/*/package.json', { cwd: ROOT }).flatMap((path) => {
  const { name, exports } = JSON.parse(read(path));
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => posix.join(name, subpath));
});

/** An entry is a table row. The names that it defines start the code spans of its first cell. */
const entries = read('docs/reference.md')
  .split('\n')
  .flatMap((line) => /^\|([^|]+)\|/.exec(line)?.[1]?.match(/(?<=(?:^ |, )`)\w+/g) ?? []);

test.each(entryPoints)('the reference has an entry for every export of %s', (specifier) => {
  // The importer names a default export, so the entry point's own line stands for it.
  const names = exportsOf(specifier)
    .map(({ name }) => name)
    .filter((name) => name !== 'default');
  expect(names.filter((name) => !entries.includes(name))).toEqual([]);
  expect(read('docs/reference.md')).toContain(`\`${specifier}\``);
});
