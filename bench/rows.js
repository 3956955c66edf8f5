// What the benchmark measures. Rows with the same `work`, `size` and libraries share their samples.
import { LIBRARIES } from './libraries/index.js';

const main = LIBRARIES.filter(({ isAside }) => !isAside);
const matching = main.filter(({ isBare }) => !isBare);
const onRunners = LIBRARIES.filter(({ id }) => /-(rule|when)$/.test(id));
const ordering = LIBRARIES.filter(({ orders }) => orders);
const loadable = LIBRARIES.filter(({ entries }) => entries);

function row(id, title, work, { size, measure = 'time', libraries = main, samples = 3 } = {}) {
  return { id, title, work, size, measure, libraries, samples };
}

export const ROWS = [
  row('test', 'A whole test', 'wholeTest', { samples: 9 }),
  row('call-primitive', 'A call, two primitives', 'primitiveCall', { samples: 7 }),
  row('call-million', 'The same, 1,000,000 on one mock', 'manyCalls', { size: 1_000_000 }),
  row('call-nested', 'A call, nested argument', 'nestedCall'),
  row('rule-call', 'A call, two primitives', 'primitiveCall', { libraries: onRunners, samples: 5 }),
  row('rule-test', 'A whole test', 'wholeTest', { libraries: onRunners }),
  row('table-small', 'Table of 2,000', 'table', { size: 2000, libraries: matching }),
  row('table-large', 'Table of 20,000', 'table', { size: 20_000, libraries: matching }),
  row('sequence-small', 'Sequence of 2,000', 'sequence', { size: 2000, libraries: ordering }),
  row('sequence-large', 'Sequence of 20,000', 'sequence', { size: 20_000, libraries: ordering }),
  row('heap-calls', 'Heap after 1,000,000 calls', 'manyCalls', { size: 1_000_000, measure: 'heap' }),
  row('heap-tests', 'Heap after 100,000 tests', 'manyTests', { size: 100_000, measure: 'heap' }),
  row('load-import', 'Loading by `import`', 'import', { libraries: loadable, samples: 11 }),
  row('load-require', 'Loading by `require`', 'require', { libraries: loadable, samples: 11 }),
];
