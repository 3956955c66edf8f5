// What the figures should reach.
import { formatChange, formatHeap, formatRatio, formatTime } from './format.js';
import { LIBRARIES } from './libraries/index.js';
import { RUNNERS } from './plugins.js';
import { ROWS } from './rows.js';

/** The heap that the engine's own tables and code may take up, in megabytes: 5 bytes for each test. */
const HEAP_NOISE = 0.5;

/** Each goal, with what was measured and whether that meets it. */
export function judge(results) {
  const titleOf = (row) => ROWS.find(({ id }) => id === row).title;
  const nameOf = (library) => LIBRARIES.find(({ id }) => id === library).name;
  const figure = (row, library = 'expectcall') => results[row][library].value;
  const lead = (row, peer) => figure(row, peer) / figure(row);

  function faster(row, peer, times) {
    const ratio = lead(row, peer);
    return [titleOf(row), `${times}× as fast as ${nameOf(peer)}`, formatRatio(ratio), ratio >= times];
  }

  function fastest(row) {
    const peers = Object.keys(results[row]).filter((id) => id !== 'expectcall');
    const [best] = peers.sort((a, b) => figure(row, a) - figure(row, b));
    const ratio = lead(row, best);
    return [
      titleOf(row),
      'ahead of every peer',
      `${formatRatio(ratio)} as fast as ${nameOf(best)}`,
      ratio > 1,
    ];
  }

  function growth(kind) {
    const ratio = figure(`${kind}-large`) / figure(`${kind}-small`);
    return [`From 2,000 to 20,000 in a ${kind}`, 'at most 20× the time', formatRatio(ratio), ratio <= 20];
  }

  const within = (row, goal, limit, format) => [
    titleOf(row),
    goal,
    format(figure(row)),
    figure(row) <= limit,
  ];

  function plugin({ id, name }) {
    const ratio = results[id].with / results[id].without;
    return [`The plugin in ${name}`, 'at most 10% more time', formatChange(ratio), ratio <= 1.1];
  }

  return [
    fastest('test'),
    faster('test', 'jest-fn', 1.5),
    ...['call-primitive', 'call-million'].flatMap((row) => [
      faster(row, 'ts-mockito', 10),
      faster(row, 'jest-fn', 5),
    ]),
    faster('call-nested', 'ts-mockito', 5),
    growth('table'),
    growth('sequence'),
    within('heap-calls', 'at most 5 MB', 5, formatHeap),
    within('heap-tests', `no growth (at most ${HEAP_NOISE} MB)`, HEAP_NOISE, formatHeap),
    ...['load-import', 'load-require'].flatMap((row) => [
      within(row, 'at most 15 ms', 15, formatTime),
      faster(row, 'sinon', 4),
    ]),
    ...RUNNERS.map(plugin),
  ].map(([work, goal, measured, isMet]) => ({ work, goal, measured, isMet }));
}
