// Measures every row and writes docs/performance.md. Given the starts of some rows' ids, it only prints those.
import { formatChange, formatFigure, formatInterval, formatTime } from './format.js';
import { judge } from './goals.js';
import { measureRow } from './measure.js';
import { writePage } from './page.js';
import { measurePlugin, RUNNERS } from './plugins.js';
import { ROWS } from './rows.js';

const filters = process.argv.slice(2);
const ids = [...ROWS, ...RUNNERS].map(({ id }) => id);
const unknown = filters.find((filter) => !ids.some((id) => id.startsWith(filter)));
if (unknown !== undefined) {
  console.error(`No row starts with "${unknown}". The rows are: ${ids.join(', ')}`);
  process.exit(2);
}
const isWanted = ({ id }) => filters.length === 0 || filters.some((filter) => id.startsWith(filter));

const results = {};
for (const row of ROWS.filter(isWanted)) {
  console.log(`${row.id}: ${row.title}`);
  results[row.id] = measureRow(row);
  for (const { id, name } of row.libraries) {
    const figure = results[row.id][id];
    const spread =
      row.measure === 'time' && !figure.isCapped ? `  spread ${Math.round(figure.spread * 100)}%` : '';
    console.log(`  ${name.padEnd(18)}${formatFigure(row, figure).padStart(10)}${spread}`);
  }
}
for (const runner of RUNNERS.filter(isWanted)) {
  const figure = await measurePlugin(runner);
  results[runner.id] = figure;
  const change = `${formatChange(figure.ratio)} (${formatInterval(figure)})`;
  console.log(
    `${runner.id}: ${formatTime(figure.without)} without, ${formatTime(figure.with)} with, ${change}`,
  );
}

if (filters.length === 0) {
  writePage(results);
  for (const { work, goal, measured, isMet } of judge(results))
    console.log(`${isMet ? 'met   ' : 'MISSED'} ${work}, ${goal}: ${measured}`);
}
