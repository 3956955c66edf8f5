import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLEAN, compile, VERSIONS } from '../harness/compilers';
import { createProject, read } from '../harness/project';

const HELPERS = read('fixtures/helpers.ts');
const EMIT = {
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: 'out',
};

/** An ES module that uses the helpers as they were published for CommonJS. */
const USER = `
  import { expectCall } from '@expectcall/core';
  import { actions, expectFind, order, positive, rest, tree, twice } from './helpers.cjs';
  expectCall(tree).find(positive, rest).times(twice).inSequence(order).after(expectFind(7)).willOnce(actions.resolves);
  // @ts-expect-error the other build's matcher keeps its type
  expectCall(tree).read(positive);`;

test.for(VERSIONS)(
  'TypeScript %s lets a library with no Node and no DOM export inferred helpers',
  async (version, context) => {
    const folder = createProject(context, { 'helpers.mts': HELPERS, 'helpers.cts': HELPERS }, EMIT);
    expect(await compile(version, folder)).toEqual(CLEAN);

    const published = readFileSync(join(folder, 'out/helpers.d.cts'), 'utf8');
    expect(published).not.toMatch(/\bany\b/);
    const files = { 'helpers.d.cts': published, 'user.mts': USER };
    expect(
      await compile('7', createProject(context, files, { skipLibCheck: false, skipDefaultLibCheck: true })),
    ).toEqual(CLEAN);
  },
);
