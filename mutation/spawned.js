// Loaded into each process that a test starts. It says which mutants that reached, and ends one that loops.
import { appendFileSync } from 'node:fs';

const stryker = { hitCount: 0, hitLimit: 100_000 };
globalThis.__stryker__ = stryker;

process.on('exit', () => {
  const { REACHED_LOG } = process.env;
  if (REACHED_LOG) appendFileSync(REACHED_LOG, `${Object.keys(stryker.mutantCoverage?.static ?? {})},`);
});
