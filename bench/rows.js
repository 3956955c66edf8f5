// What the benchmark measures. Rows with the same `work` and `size` share their samples.
import { LIBRARIES } from './libraries/index.js';

const matching = LIBRARIES.filter(({ isBare }) => !isBare);
const ordering = LIBRARIES.filter(({ orders }) => orders);
const loadable = LIBRARIES.filter(({ entries }) => entries);

function row(id, title, work, { size, measure = 'time', libraries = LIBRARIES, samples = 3 } = {}) {
  return { id, title, work, size, measure, libraries, samples };
}

export const ROWS = [
  row('test', 'A whole test', 'wholeTest', { samples: 9 }),
  row('call-primitive', 'A call, two primitives', 'primitiveCall'),
  row('call-million', 'The same, 1,000,000 on one mock', 'manyCalls', { size: 1_000_000 }),
  row('call-nested', 'A call, nested argument', 'nestedCall'),
  row('table-small', 'Table of 2,000', 'table', { size: 2000, libraries: matching }),
  row('table-large', 'Table of 20,000', 'table', { size: 20_000, libraries: matching }),
  row('sequence-small', 'Sequence of 2,000', 'sequence', { size: 2000, libraries: ordering }),
  row('sequence-large', 'Sequence of 20,000', 'sequence', { size: 20_000, libraries: ordering }),
  row('heap-calls', 'Heap after 1,000,000 calls', 'manyCalls', { size: 1_000_000, measure: 'heap' }),
  row('heap-tests', 'Heap after 100,000 tests', 'manyTests', { size: 100_000, measure: 'heap' }),
  row('load-import', 'Loading by `import`', 'import', { libraries: loadable, samples: 9 }),
  row('load-require', 'Loading by `require`', 'require', { libraries: loadable, samples: 9 }),
];
