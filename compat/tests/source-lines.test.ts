import { describe, expect, test } from 'vitest';
import { tsJest } from '../harness/jest';
import { run, runners } from '../harness/matrix';
import { readCompat } from '../harness/project';
import type { Family, SetUp } from '../harness/runner';
import { lineOf } from '../harness/source';

const source = readCompat('fixtures/typed-source.ts');
const FOLDER = 'my tests (é 测试)';
const FILES = {
  lf: source,
  crlf: source.replaceAll('\n', '\r\n'),
  bom: `\uFEFF${source}`,
  [`${FOLDER}/nested`]: source.replace('./runner.js', '../runner.js'),
};

const COMPILERS: Record<Family, SetUp[]> = {
  jest: [{ name: 'babel-jest' }, { name: 'ts-jest', config: tsJest }],
  vitest: [{ name: 'Vite', config: { isolate: false } }],
  mocha: [{ name: 'tsx, CommonJS' }, { name: 'tsx, ES modules', esm: true }],
};

describe.for(runners())('source lines in $name', (runner) => {
  test.for(COMPILERS[runner.family])('are right with $name', async (setUp) => {
    const { tests } = await run(runner, { ...setUp, typescript: true, folder: 'a project (ü)' }, FILES);

    expect(tests).toHaveLength(8);
    for (const { file, title, errors } of tests) {
      const [error = ''] = errors;
      const at = (mark: string) => `${file}.test.ts:${lineOf(source, mark)}`;
      expect(error).toContain(`${at(title === 'unmet' ? 'unmet' : 'rule')})`);
      expect(/^ +at .*/m.exec(error)?.[0]).toContain(`${at(title === 'unmet' ? 'unmet' : 'call')}:`);
      expect(error).not.toContain('@expectcall');
    }
  });
});
