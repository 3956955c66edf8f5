export const count = (number) => number.toLocaleString('en-US');
const rounded = (number) => count(Number(number.toPrecision(number < 100 ? 2 : 3)));

export function formatTime(milliseconds) {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(2)} s`;
  if (milliseconds >= 1) return `${rounded(milliseconds)} ms`;
  return `${rounded(milliseconds * 1000)} µs`;
}

export const formatHeap = (megabytes) => `${Math.abs(megabytes) < 0.05 ? 0 : megabytes.toFixed(1)} MB`;

export const formatRatio = (ratio) => `${ratio.toPrecision(3)}×`;

export const formatChange = (ratio) => `${ratio < 1 ? '' : '+'}${((ratio - 1) * 100).toFixed(1)}%`;

export const formatInterval = ({ low, high }) => `${formatChange(low)} to ${formatChange(high)}`;

export function formatFigure({ measure }, { value, isCapped, reached }) {
  const text = measure === 'heap' ? formatHeap(value) : formatTime(value);
  if (!isCapped) return text;
  return reached === undefined ? `over ${text}` : `${text} (at ${count(reached)})`;
}
