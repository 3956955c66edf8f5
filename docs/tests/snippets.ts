// Turns each `ts` block of a page into a file. CONTRIBUTING.md has the rules, under "The manual".
import { visit } from 'unist-util-visit';
import { type Export, exportsOf } from './exports';
import type { Page } from './pages';

export interface Snippet {
  /** The page and line. */
  place: string;
  /** From the docs folder. */
  file: string;
  source: string;
  /** What the page says that it prints. */
  output: string;
}

const CORE = exportsOf('@expectcall/core');
const RUNNER = ['test', 'describe', 'expect', 'vi', 'beforeAll', 'beforeEach', 'afterAll', 'afterEach'].map(
  (name) => ({ name, isType: false }),
);

export function snippetsOf({ path, tree }: Page): Snippet[] {
  const snippets: Snippet[] = [];
  const modules = new Map([
    ['@expectcall/core', CORE],
    ['vitest', RUNNER],
  ]);
  visit(tree, 'code', ({ lang, meta, value: code, position }) => {
    const previous = snippets.at(-1);
    if (meta === 'output' && previous) previous.output = code;
    if (lang !== 'ts') return;
    const line = position?.start.line;
    const name = /^\/\/ ([\w.-]+\.ts)\b/.exec(code)?.[1];
    const runs = /^(test|describe)\b/m.test(code) && !/from '(@jest\/globals|mocha)'/.test(code);
    snippets.push({
      place: `${path}:${line}`,
      file: `.snippets/${path.replace(/\.md$/, '')}/${name ?? `line-${line}${runs ? '.test' : ''}.ts`}`,
      // Imports are hoisted, so at the end they keep each line at its number.
      source: name ? code : [code, ...missingImports(code, modules)].join('\n'),
      output: '',
    });
    if (name) modules.set(`./${name.replace(/\.ts$/, '')}`, declaredIn(code));
  });
  return snippets;
}

function declaredIn(code: string): Export[] {
  const declarations = code.matchAll(/^export (?:async )?(interface|type|class|function|const) (\w+)/gm);
  return [...declarations].map(([, kind, name = '']) => ({
    name,
    isType: kind === 'interface' || kind === 'type',
  }));
}

function missingImports(code: string, modules: Map<string, Export[]>): string[] {
  const words = new Set(code.match(/\w+/g));
  const imported = new Set(
    code
      .match(/^import [^;]+ from/gm)
      ?.join(' ')
      .match(/\w+/g),
  );
  return [...modules].flatMap(([specifier, exports]) =>
    exports
      .filter(({ name }) => words.has(name) && !imported.has(name))
      .map(({ name, isType }) => `import ${isType ? 'type ' : ''}{ ${name} } from '${specifier}';`),
  );
}
