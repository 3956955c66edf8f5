import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { checkPackage, Package } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

/** All that publint has to say about an installed package, suggestions included. */
export async function publintMessages(folder: string): Promise<unknown[]> {
  const { messages, pkg } = await publint({ pkgDir: folder, pack: false });
  return messages.map((message) => formatMessage(message, pkg, { color: false }));
}

/** The problems that attw finds with an installed package's types, under every module resolution. */
export async function attwProblems(folder: string): Promise<unknown[]> {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [
      `/node_modules/${name}/${relative(folder, file).replaceAll(sep, '/')}`,
      readFileSync(file),
    ]);
  const result = await checkPackage(new Package(Object.fromEntries(files), name, version));
  return result.types ? result.problems : ['The package has no types'];
}
