// Every Markdown file of the repository, parsed.
import { globSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';

export const ROOT = join(import.meta.dirname, '../..');

export interface Page {
  /** From the root, with forward slashes. */
  path: string;
  tree: ReturnType<typeof fromMarkdown>;
}

export const pages: Page[] = globSync(['**/*.md', '.changeset/*.md'], {
  cwd: ROOT,
  exclude: ['**/node_modules', '**/dist'],
})
  .sort()
  .map((path) => ({ path: path.replaceAll(sep, '/'), tree: fromMarkdown(readFileSync(join(ROOT, path))) }));
