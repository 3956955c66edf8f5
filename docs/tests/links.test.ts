import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { toString as textOf } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { type Page, pages, ROOT } from './pages';

function linksOf({ tree }: Page): string[] {
  const links: string[] = [];
  visit(tree, (node) => {
    if ('url' in node) links.push(node.url);
    if (node.type === 'html') links.push(...(node.value.match(/(?<=\b(?:href|src|srcset)=")[^"]+/g) ?? []));
  });
  // Tests stay off the network.
  return links.filter((link) => !/^[a-z]+:/.test(link));
}

function anchorsOf({ tree }: Page): string[] {
  const slugger = new Slugger();
  const anchors: string[] = [];
  visit(tree, 'heading', (heading) => void anchors.push(slugger.slug(textOf(heading))));
  return anchors;
}

function isAlive(link: string, from: Page): boolean {
  const [file, anchor] = decodeURI(link).split('#');
  const path = file ? posix.join(posix.dirname(from.path), file) : from.path;
  const target = pages.find((page) => page.path === path);
  return target && anchor ? anchorsOf(target).includes(anchor) : existsSync(join(ROOT, path));
}

test.each(pages)('$path has no dead link', (page) => {
  expect(linksOf(page).filter((link) => !isAlive(link, page))).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const links = pages.filter(({ path }) => path === 'README.md').flatMap(linksOf);
  const manual = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'));
  expect(manual.filter((path) => !links.includes(path))).toEqual([]);
});
