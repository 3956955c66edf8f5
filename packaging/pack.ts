// `npm run tarballs`: packs the four packages into tarballs/. Each builds itself first, in `prepack`.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

// Or the tarballs of an earlier version would answer to `tarballs/*.tgz` too.
rmSync(join(ROOT, 'tarballs'), { recursive: true, force: true });
execSync('npm run pnpm -- --filter "./packages/*" pack --pack-destination tarballs', {
  cwd: ROOT,
  stdio: 'inherit',
});
