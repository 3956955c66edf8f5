// What the figures should reach. A full run prints these for whoever works on speed; the page leaves them out.
import { formatChange, formatHeap, formatInterval, formatRatio } from './format.js';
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

  function faster(row, peer, times, ours = 'expectcall') {
    const ratio = figure(row, peer) / figure(row, ours);
    const goal = `${nameOf(ours)} ${times}× as fast as ${nameOf(peer)}`;
    return [titleOf(row), goal, formatRatio(ratio), ratio >= times];
  }

  function fastest(row) {
    const peers = Object.keys(results[row]).filter((id) => id !== 'expectcall');
    return faster(row, peers.sort((a, b) => figure(row, a) - figure(row, b))[0], 1);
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

  function plugin(id, limit) {
    const { name } = RUNNERS.find((runner) => runner.id === id);
    const { ratio } = results[id];
    const measured = `${formatChange(ratio)} (${formatInterval(results[id])})`;
    return [`The plugin in ${name}`, `at most ${formatChange(limit)}`, measured, ratio <= limit];
  }

  return [
    faster('test', 'jest-fn', 2.5),
    faster('test', 'strong-mock', 1),
    fastest('call-primitive'),
    faster('call-primitive', 'jest-fn', 2.5),
    faster('call-nested', 'ts-mockito', 5),
    faster('rule-call', 'jest-when', 1, 'jest-rule'),
    faster('rule-call', 'vi-when', 1, 'vi-rule'),
    growth('table'),
    growth('sequence'),
    within('heap-calls', 'at most 5 MB', 5, formatHeap),
    within('heap-tests', `no growth (at most ${HEAP_NOISE} MB)`, HEAP_NOISE, formatHeap),
    ...['load-import', 'load-require'].map((row) => faster(row, 'jest-fn', 1, 'runner-entry')),
    plugin('plugin-jest', 1.03),
    plugin('plugin-vitest', 1.03),
    plugin('plugin-mocha', 1.08),
  ].map(([work, goal, measured, isMet]) => ({ work, goal, measured, isMet }));
}
