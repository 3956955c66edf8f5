import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { LIBRARIES, ROOT } from './compilers';

/** Generates the client. Unless told otherwise, Prisma downloads an engine that this doesn't need, and reports the run. */
export function setup(): void {
  execFileSync(process.execPath, [join(ROOT, 'node_modules/prisma/build/index.js'), 'generate'], {
    cwd: LIBRARIES,
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
    stdio: 'pipe',
  });
}
