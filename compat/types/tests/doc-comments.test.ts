import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-6';
import { expect, type TestContext, test } from 'vitest';
import { CLEAN, compile, ROOT } from '../harness/compilers';
import { openInEditor } from '../harness/editor';
import { createProject, read } from '../harness/project';

interface Export {
  name: string;
  summary: string;
  examples: string[];
}

/** A module's exports, with the doc comments that an editor shows for them. */
function exportsOf(module: string, context: TestContext): Export[] {
  const folder = createProject(
    context,
    { 'all.ts': `export * from '${module}';` },
    { noLib: true, lib: undefined },
  );
  const program = openInEditor(ts, folder).getProgram() as ts.Program;
  const checker = program.getTypeChecker();
  const file = checker.getSymbolAtLocation(program.getSourceFile(join(folder, 'all.ts')) as ts.SourceFile);
  return checker.getExportsOfModule(file as ts.Symbol).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const tags = symbol.getJsDocTags(checker).filter(({ name }) => name === 'example');
    return {
      name: exported.name,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: tags.map(({ text }) => ts.displayPartsToString(text)),
    };
  });
}

const CORE = '@expectcall/core';
const RUNNER = '@expectcall/core/runner';

test.for([CORE, RUNNER])('every export of %s has a doc comment with an example', async (module, context) => {
  const exports = exportsOf(module, context);

  expect(exports.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(await import(module))));
  expect(exports.filter(({ summary, examples }) => !summary || !examples[0])).toEqual([]);
});

test('every example compiles', async (context) => {
  const core = exportsOf(CORE, context);
  const runner = exportsOf(RUNNER, context).filter(({ name }) => !core.some((other) => other.name === name));
  const importOf = (exports: Export[], module: string) =>
    `import { ${exports.map(({ name }) => name)} } from '${module}';`;
  const imports = importOf(core, CORE) + importOf(runner, RUNNER);
  // Numbered, since `Sequence` and `sequence` are one file name on some systems.
  const files = [...core, ...runner].map(({ name, examples }, index) => [
    `${index}-${name}.ts`,
    [imports, ...examples.map((example) => `{ ${example}\n}`)].join('\n'),
  ]);
  const folder = createProject(
    context,
    { ...Object.fromEntries(files), 'world.ts': read('fixtures/example-world.ts') },
    { types: ['node'] },
  );
  for (const name of ['@types', 'vitest', 'zod'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');

  expect(await compile('7', folder)).toEqual(CLEAN);
});
