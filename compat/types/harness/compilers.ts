import { execFile } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
export const LIBRARIES = join(ROOT, 'libraries');
export const VERSIONS = ['5.4', '6', '7'] as const;
export type Version = (typeof VERSIONS)[number];

/** Runs `tsc` on the project in a folder. */
export function compile(
  version: Version,
  folder: string,
  ...flags: string[]
): Promise<{ isClean: boolean; output: string }> {
  const tsc = join(ROOT, 'node_modules', `typescript-${version}`, 'bin/tsc');
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [tsc, '--pretty', 'false', ...flags],
      { cwd: folder },
      (error, stdout, stderr) => resolve({ isClean: !error, output: stdout + stderr }),
    );
  });
}

export const CLEAN = { isClean: true, output: '' };
