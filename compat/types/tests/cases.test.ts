import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLEAN, compile, ROOT, VERSIONS } from '../harness/compilers';

const CASES = join(ROOT, 'cases');

test.for(VERSIONS)('TypeScript %s accepts and refuses what the cases say', async (version) => {
  expect(await compile(version, CASES)).toEqual(CLEAN);
});

test('so it does with the DOM library and exact optional properties', async () => {
  expect(await compile('7', CASES, '--lib', 'ES2022,DOM', '--exactOptionalPropertyTypes')).toEqual(CLEAN);
});

test('real libraries can be mocked in a project that is not strict', async () => {
  const { output } = await compile('7', CASES, '--strict', 'false');

  // Some mistakes compile without strictness (TS2578), but all that is right still must.
  const codes = [...output.matchAll(/^libraries\.ts\S+ error (\w+)/gm)].map(([, code]) => code);
  expect(output).toContain('arguments.ts');
  expect(codes.filter((code) => code !== 'TS2578')).toEqual([]);
});
