// Builds the root package's dist/, with each package's own tsup config. For a git dependency, npm runs it
// as `prepare` and pnpm as `prepack`.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { PACKAGES, withRootNames } from './root-package.ts';

const ROOT = join(import.meta.dirname, '..');
const TSUP = fileURLToPath(import.meta.resolve('tsup/dist/cli-default.js'));

async function build(name: string): Promise<void> {
  const outDir = join(ROOT, 'dist', name);
  const tsconfig = join(import.meta.dirname, 'tsconfig.unchecked.json');
  await promisify(execFile)(process.execPath, [TSUP, '--out-dir', outDir, '--tsconfig', tsconfig], {
    cwd: join(ROOT, 'packages', name),
  });
  for (const file of readdirSync(outDir).map((base) => join(outDir, base))) {
    writeFileSync(file, withRootNames(readFileSync(file, 'utf8')));
  }
}

/** `prepare` also follows an install that was started inside the checkout, which has no use for dist/. */
function followsOwnInstall(): boolean {
  const { npm_lifecycle_event: script, INIT_CWD: startedIn = ROOT } = process.env;
  return script === 'prepare' && (realpathSync(startedIn) + sep).startsWith(ROOT + sep);
}

if (!followsOwnInstall()) {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  await Promise.all(PACKAGES.map(build));
}
