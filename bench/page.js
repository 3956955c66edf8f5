// Writes the figures into docs/performance.md, each part between its two markers, and draws the chart.
import { readFileSync, writeFileSync } from 'node:fs';
import { arch, cpus, totalmem, type } from 'node:os';
import { drawChart } from './chart.js';
import { count, formatChange, formatFigure, formatInterval, formatTime } from './format.js';
import { LIBRARIES } from './libraries/index.js';
import { RUNNERS, TESTS_PER_FILE } from './plugins.js';
import { ROWS } from './rows.js';
import { median } from './statistics.js';

const PAGE = new URL('../docs/performance.md', import.meta.url);
const CHART = new URL('../docs/performance.svg', import.meta.url);

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function libraryTable(results, rows) {
  function cell(row, { id }) {
    const figure = results[row.id][id];
    if (!figure) return '';
    const finished = Object.values(results[row.id]).filter(({ isCapped }) => !isCapped);
    const isBest = row.measure === 'time' && figure.value === Math.min(...finished.map(({ value }) => value));
    return isBest ? `**${formatFigure(row, figure)}**` : formatFigure(row, figure);
  }
  const libraries = LIBRARIES.filter(({ id }) => rows.some((row) => results[row.id][id]));
  return table(
    ['', ...rows.map(({ title }) => title)],
    libraries.map((library) => [library.name, ...rows.map((row) => cell(row, library))]),
  );
}

function readJson(path) {
  return JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
}

function describeSetUp() {
  const versions = Object.keys(readJson('package.json').devDependencies)
    .filter((name) => !name.startsWith('@expectcall/'))
    .map((name) => `${name} ${readJson(`node_modules/${name}/package.json`).version}`);
  const machine = `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `- Machine: ${machine}, ${type()} on ${arch()}, Node ${process.versions.node}.\n- Versions: ${versions.join(', ')}.`;
}

function describeNoise(results) {
  const spreads = ROWS.filter(({ measure }) => measure === 'time')
    .flatMap(({ id }) => Object.values(results[id]))
    .flatMap(({ spread, isCapped }) => (isCapped ? [] : [Math.round(spread * 100)]));
  return `The samples behind a time lie ${median(spreads)}% apart in a typical cell, and ${Math.max(...spreads)}% in the worst.`;
}

export function writePage(results) {
  const rowsLike = (pattern) =>
    libraryTable(
      results,
      ROWS.filter(({ id }) => pattern.test(id)),
    );
  const parts = {
    speed: rowsLike(/^(test|call)/),
    rules: rowsLike(/^rule/),
    growth: rowsLike(/^(table|sequence)/),
    heap: rowsLike(/^heap/),
    load: rowsLike(/^load/),
    plugins: table(
      ['', 'Tests', 'Without the plugin', 'What it adds', '95% interval', 'Pairs'],
      RUNNERS.map(({ id, name, size, pairs }) => [
        name,
        count(size * TESTS_PER_FILE),
        formatTime(results[id].without),
        formatChange(results[id].ratio),
        formatInterval(results[id]),
        pairs,
      ]),
    ),
    'set-up': describeSetUp(),
    noise: describeNoise(results),
  };
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, text] of Object.entries(parts)) {
    const marked = new RegExp(`(?<=<!-- ${name} -->).*(?=<!-- /${name} -->)`, 's');
    if (!marked.test(page)) throw new Error(`docs/performance.md has no markers for "${name}"`);
    page = page.replace(marked, () => `\n\n${text}\n\n`);
  }
  writeFileSync(PAGE, page);
  writeFileSync(CHART, drawChart(results));
}
