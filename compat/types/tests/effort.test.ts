import { mkdirSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../harness/compilers';
import { openInEditor } from '../harness/editor';

const FOLDER = join(LIBRARIES, 'generated/effort');
const PRELUDE = `
  import { expectCall, mock, resolves } from '@expectcall/core';
  import type { Author, Book, PrismaClient } from '../prisma/client.js';
  declare const dune: Book, ada: Author;
  const db = mock<PrismaClient>({ deep: true });`;

type Call = [model: string, call: string, result: string];
const CALLS = [1, 2, 3, 4, 5].flatMap((n): Call[] => [
  ['book', `findMany({ where: { title: { contains: '${n}' } }, take: ${n} })`, '[dune]'],
  ['book', `findUnique({ where: { id: ${n} } })`, 'dune'],
  ['book', `create({ data: { title: '${n}' } })`, 'dune'],
  ['book', `update({ where: { id: ${n} }, data: { title: 'Dune' } })`, 'dune'],
  ['book', `count({ where: { authorId: ${n} } })`, '3'],
  ['book', `deleteMany({ where: { id: { gt: ${n} } } })`, '{ count: 1 }'],
  ['author', `findFirst({ where: { name: '${n}' }, orderBy: { id: 'asc' } })`, 'null'],
  ['author', `create({ data: { name: '${n}', books: { create: [{ title: 'Dune' }] } } })`, 'ada'],
  ['author', `upsert({ where: { id: ${n} }, create: { name: 'Ada' }, update: { name: 'Ada' } })`, 'ada'],
  ['author', `delete({ where: { id: ${n} } })`, 'ada'],
]);

const FORMS: Record<string, (call: Call) => string> = {
  real: ([model, call]) => `await db.${model}.${call};`,
  short: ([model, call, result]) => `expectCall(db.${model}).${call}.resolves(${result});`,
  long: ([model, call, result]) => `expectCall(db.${model}).${call}.willOnce(resolves(${result}));`,
};

mkdirSync(FOLDER, { recursive: true });
writeFileSync(
  join(FOLDER, 'tsconfig.json'),
  JSON.stringify({ extends: '../../tsconfig.json', include: ['*.ts'] }),
);
for (const [name, form] of Object.entries(FORMS))
  writeFileSync(join(FOLDER, `${name}.ts`), [PRELUDE, ...CALLS.map(form)].join('\n'));

// The function calls inside the compiler stand in for its time: they follow it closely, and never vary.
test.for(['5.4', '6'])(
  'after an edit, TypeScript %s checks 50 Prisma rules with under twice the effort of 50 real calls',
  { concurrent: false },
  async (version, { onTestFinished }) => {
    const profiler = new Session();
    profiler.connect();
    onTestFinished(() => profiler.disconnect());
    await profiler.post('Profiler.enable');
    await profiler.post('Profiler.startPreciseCoverage', { callCount: true });
    async function callsSinceLastAsked(): Promise<number> {
      const { result } = await profiler.post('Profiler.takePreciseCoverage');
      const functions = result.flatMap((script) => script.functions);
      return functions.reduce((sum, { ranges }) => sum + (ranges[0]?.count ?? 0), 0);
    }

    let edits = 0;
    const ts = createRequire(import.meta.url)(`typescript-${version}`);
    const editor = openInEditor(ts, FOLDER, (file) => (file.includes('/effort/') ? edits : 0));
    async function effortFor(name: string): Promise<number> {
      edits++;
      await callsSinceLastAsked();
      expect(editor.getSemanticDiagnostics(join(FOLDER, `${name}.ts`))).toEqual([]);
      return callsSinceLastAsked();
    }

    await effortFor('real'); // Loads the project.
    const real = await effortFor('real');
    expect((await effortFor('short')) / real).toBeLessThan(2);
    expect((await effortFor('long')) / real).toBeLessThan(2);
  },
);
