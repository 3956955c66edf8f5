import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLEAN, compile, LIBRARIES, VERSIONS } from '../harness/compilers';
import { listMethods, sweepOf } from '../harness/sweep';

const GENERATED = join(LIBRARIES, 'generated');
const methods = listMethods();

// The libraries' cases come along, since loading the libraries is most of what they cost.
writeFileSync(join(GENERATED, 'sweep.ts'), sweepOf(methods));
writeFileSync(
  join(GENERATED, 'tsconfig.json'),
  JSON.stringify({ extends: '../tsconfig.json', include: ['../*.ts', 'sweep.ts'] }),
);

test('the sweep finds the methods of each subject, which an unresolved import would hide', () => {
  expect([...methods].filter(([, paths]) => paths.length === 0)).toEqual([]);
  expect(methods.get('prisma')).toContainEqual(['book', 'groupBy']);
  expect(methods.get('knex')).toContainEqual([]);
  expect(methods.get('stripe')).toContainEqual(['checkout', 'sessions', 'create']);
});

test.for(VERSIONS)('TypeScript %s lets every method take anyArgs and an action', async (version) => {
  expect(await compile(version, GENERATED)).toEqual(CLEAN);
});
