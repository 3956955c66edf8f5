import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { pages, ROOT } from './pages';
import type { Run } from './reporter';
import { snippetsOf } from './snippets';

const DOCS = join(ROOT, 'docs');
const snippets = pages.flatMap(snippetsOf);

function runTool(name: string, bin: string, ...args: string[]): Promise<{ failed: boolean; output: string }> {
  const folder = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  return new Promise((resolve) => {
    execFile(process.execPath, [join(folder, bin), ...args], { cwd: DOCS }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, output: stdout + stderr }),
    );
  });
}

beforeAll(() => {
  rmSync(join(DOCS, '.snippets'), { recursive: true, force: true });
  for (const { file, source } of snippets) {
    mkdirSync(dirname(join(DOCS, file)), { recursive: true });
    // With `wx`, two blocks of one name are an error, so that neither goes unchecked.
    writeFileSync(join(DOCS, file), source, { flag: 'wx' });
  }
});

test('all snippets compile', async () => {
  const { failed, output } = await runTool('typescript', 'bin/tsc');
  expect(failed, output).toBe(false);
});

describe('run with the Vitest plugin', () => {
  let run: Run;

  beforeAll(async () => {
    const { output } = await runTool('vitest', 'vitest.mjs', 'run', '--mode', 'snippets');
    const report = join(DOCS, '.snippets/run.json');
    expect(existsSync(report), output).toBe(true);
    run = JSON.parse(readFileSync(report, 'utf8'));
  });

  test.each(snippets.filter(({ file, output }) => file.endsWith('.test.ts') || output))(
    '$place prints what the page shows, and nothing else',
    ({ file, output }) => {
      expect(run.files[file]?.output.replaceAll(/line-\d+(?=\.test\.ts)/g, 'example')).toBe(output);
      expect(run.files[file]?.testsRun).toBeGreaterThan(0);
    },
  );

  test('no snippet leaves an error unhandled', () => {
    expect(run.unhandled).toEqual([]);
  });
});
