import { expect, onTestFinished, test } from 'vitest';
import { addPackages } from '../harness/packages';
import { inCompat, Project, readCompat } from '../harness/project';
import { lineOf } from '../harness/source';

const source = readCompat('fixtures/typed-source.ts');

test("Deno, with withMocks, shows each failure once at the user's code", { concurrent: false }, async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  addPackages(project, 'deno-2');
  project.write({
    'package.json': JSON.stringify({ type: 'module', dependencies: { '@expectcall/core': '*' } }),
    'runner.js': `import { withMocks } from '@expectcall/core';
      export const test = (name, body) => Deno.test(name, () => withMocks(body));`,
    'typed.test.ts': `${source}\ntest('met', () => { const db = mock<Mailer>(); expectCall(db).close(); db.close(); });`,
  });
  const { code, output } = await project.start(['test', '--no-check'], {
    node: inCompat('runners/deno-2/node_modules/deno', process.platform === 'win32' ? 'deno.exe' : 'deno'),
    env: { DENO_DIR: project.path('.deno'), DENO_NO_UPDATE_CHECK: '1' },
  }).exit;

  expect(output).toContain('1 passed | 2 failed');
  expect(output).toContain(`(typed.test.ts:${lineOf(source, 'rule')})`);
  expect(output.match(/expected once, never called/g)).toHaveLength(2);
  for (const mark of ['call', 'unmet']) {
    expect(output).toMatch(new RegExp(`// ${mark}\\n +\\^`));
    expect(output).toContain(`typed.test.ts:${lineOf(source, mark)}:`);
  }
  expect(output).not.toContain('node_modules');
  expect(code).toBe(1);
});
