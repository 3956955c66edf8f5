// `npm run tarballs`: packs the packages into tarballs/. Each builds itself first, in `prepack`.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { inCheckout } from './checkout.ts';

// Or the tarballs of an earlier version would answer to `tarballs/*.tgz` too.
rmSync(inCheckout('tarballs'), { recursive: true, force: true });
execSync('npm run pnpm -- --filter "./packages/*" pack --pack-destination tarballs', {
  cwd: inCheckout(),
  stdio: 'inherit',
});
