// npm can't install a subfolder from a git URL, so the root package, `expectcall`, holds them all in its dist/,
// each built with its own tsup config. For a git dependency, npm runs this as `prepare` and pnpm as `prepack`.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { inCheckout, PACKAGES } from './checkout.ts';
import { withRootNames } from './root-names.ts';

async function build(name: string): Promise<void> {
  const outDir = inCheckout('dist', name);
  const tsup = inCheckout('node_modules/tsup/dist/cli-default.js');
  const tsconfig = inCheckout('packaging/tsconfig.unchecked.json');
  await promisify(execFile)(process.execPath, [tsup, '--out-dir', outDir, '--tsconfig', tsconfig], {
    cwd: inCheckout('packages', name),
  });
  for (const file of readdirSync(outDir).map((base) => join(outDir, base))) {
    writeFileSync(file, withRootNames(readFileSync(file, 'utf8')));
  }
}

/** `prepare` also follows an install that was started inside the checkout, which has no use for dist/. */
function followsOwnInstall(): boolean {
  const { npm_lifecycle_event: script, INIT_CWD: startedIn = '.' } = process.env;
  return script === 'prepare' && (realpathSync(startedIn) + sep).startsWith(inCheckout() + sep);
}

if (!followsOwnInstall()) {
  rmSync(inCheckout('dist'), { recursive: true, force: true });
  await Promise.all(PACKAGES.map(build));
}
