import { formatTime } from './format.js';
import { ROWS } from './rows.js';

const PANELS = ['test', 'call-primitive', 'call-nested'].map((id) => ROWS.find((row) => row.id === id));
const MARGIN = 16;
const NAME_WIDTH = 130;
const PANEL_WIDTH = 230;
const BAR_WIDTH = 160;
const LINE = 24;
const TOP = 44;

function colorOf({ id, isBare }) {
  if (id === 'expectcall') return '#0969da';
  return isBare ? '#d1d9e0' : '#818b98';
}

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
const baseline = (line) => TOP + line * LINE + 13;

function drawPanel(row, figures, left) {
  const best = Math.min(...Object.values(figures).map(({ value }) => value));
  const bars = row.libraries.flatMap((library, line) => {
    const { value } = figures[library.id];
    const width = Math.max(1, Math.round((BAR_WIDTH * best) / value));
    return [
      `<rect x="${left}" y="${TOP + line * LINE}" width="${width}" height="17" fill="${colorOf(library)}"/>`,
      text(left + width + 6, baseline(line), formatTime(value)),
    ];
  });
  return [text(left, TOP - 14, row.title, ' font-weight="600"'), ...bars];
}

/** An SVG with a panel of bars for each of the main rows. It has its own background, for dark pages. */
export function drawChart(results) {
  const { libraries } = PANELS[0];
  const left = MARGIN + NAME_WIDTH;
  const width = left + PANELS.length * PANEL_WIDTH;
  const height = baseline(libraries.length + 1);
  const legend = 'Bars show speed, so longer is faster. Labels show CPU time. Pale bars match no arguments.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    '<title>The speed of expectcall and other mocking libraries</title>',
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    ...libraries.map(({ name }, line) => text(left - 10, baseline(line), name, ' text-anchor="end"')),
    ...PANELS.flatMap((row, index) => drawPanel(row, results[row.id], left + index * PANEL_WIDTH)),
    text(left, height - MARGIN, legend, ' fill="#59636e"'),
    '</svg>\n',
  ].join('\n');
}
