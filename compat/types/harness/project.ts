import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'vitest';
import { ROOT } from './compilers';

/** No Node and no DOM. */
const BARE = {
  target: 'ES2022',
  lib: ['ES2022'],
  module: 'NodeNext',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/**
 * Makes a user's project, which lasts as long as the test. The core is copied in: through a link,
 * the compiler could name its private files.
 */
export function createProject(
  { onTestFinished }: Pick<TestContext, 'onTestFinished'>,
  files: Record<string, string>,
  options: object = {},
): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'expectcall-types-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const core = 'node_modules/@expectcall/core';
  mkdirSync(join(folder, core), { recursive: true });
  for (const part of ['package.json', 'dist'])
    cpSync(join(ROOT, core, part), join(folder, core, part), { recursive: true });
  const all = {
    ...files,
    'package.json': JSON.stringify({ type: 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...BARE, ...options }, files: Object.keys(files) }),
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return folder;
}

export function read(...path: string[]): string {
  return readFileSync(join(ROOT, ...path), 'utf8');
}
