// Runs the layer check on a copy of the source in which a fault has been planted.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');

const PLANTED = {
  'calls/up.ts': "import type { ProxyNode } from '../mocks/proxy-node'; export type Up = ProxyNode;",
  'actions/sideways.ts': "export { _ } from '../matchers/wildcards';",
  'scopes/hen.ts': "import type { Egg } from './egg'; export type Hen = { egg: Egg };",
  'scopes/egg.ts': "import type { Hen } from './hen'; export type Egg = { hen: Hen };",
  'attic/box.ts': "export { tick } from '../platform/shared';",
};

test('the layer check finds back imports, circles and a folder with no layer', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'layers-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const source = join(cwd, 'packages/core/src');
  cpSync(join(ROOT, 'packages/core/src'), source, { recursive: true });
  for (const [path, text] of Object.entries(PLANTED)) {
    mkdirSync(dirname(join(source, path)), { recursive: true });
    writeFileSync(join(source, path), text);
  }
  const cruiser = join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruiser.mjs');
  const args = [cruiser, '--config', join(ROOT, 'layers.js'), 'packages/core/src'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

  expect([...stdout.matchAll(/error\S* ([\w-]+): \S*src\/(\S+\.ts)/g)].map((row) => row.slice(1))).toEqual([
    ['folder-without-layer', 'attic/box.ts'],
    ['circle', 'scopes/egg.ts'],
    ['back-import', 'calls/up.ts'],
    ['back-import', 'actions/sideways.ts'],
  ]);
  expect(status).toBeGreaterThan(0);
});
