import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from './statistics.js';

/**
 * @typedef {object} Figure
 * @property {number} value The median.
 * @property {number} spread How far the samples lie apart, as a share of the median.
 * @property {boolean} isCapped
 * @property {number} [reached]
 */

function takeSample(library, { work, size }) {
  const args = ['--expose-gc', join(import.meta.dirname, 'sample.js'), library.id, work, String(size)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

/** The libraries take turns, so that a change in the machine's load meets them all. */
function takeSamples(row) {
  const samples = new Map(row.libraries.map((library) => [library, []]));
  for (let round = 0; round < row.samples; round++) {
    for (const [library, taken] of samples) if (!taken.at(-1)?.isCapped) taken.push(takeSample(library, row));
  }
  return samples;
}

function toFigure(samples, measure) {
  const last = samples.at(-1);
  if (last.isCapped) return { value: last[measure], spread: 0, isCapped: true, reached: last.reached };
  const values = samples.map((sample) => sample[measure]);
  const value = median(values);
  return { value, spread: (Math.max(...values) - Math.min(...values)) / value, isCapped: false };
}

const samplesByWork = new Map();

/** A row's figures, by the id of the library. */
export function measureRow(row) {
  const key = [row.work, row.size, ...row.libraries.map(({ id }) => id)].join();
  if (!samplesByWork.has(key)) samplesByWork.set(key, takeSamples(row));
  return Object.fromEntries(
    [...samplesByWork.get(key)].map(([{ id }, samples]) => [id, toFigure(samples, row.measure)]),
  );
}
