/** For an even number of values, the upper of the two in the middle. */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The geometric mean of ten or more ratios, and its 95% confidence interval. */
export function meanRatio(ratios) {
  const logs = ratios.map(Math.log);
  const centre = mean(logs);
  const freedom = logs.length - 1;
  const error = Math.sqrt(mean(logs.map((log) => (log - centre) ** 2)) / freedom);
  // Student's t, to within 1%.
  const margin = (1.96 + 2.6 / freedom) * error;
  return { ratio: Math.exp(centre), low: Math.exp(centre - margin), high: Math.exp(centre + margin) };
}
