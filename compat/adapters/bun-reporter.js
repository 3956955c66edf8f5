// Runs `bun test`, and keeps what it prints. Bun has no JSON report, and before 1.4 its JUnit has no messages.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const { stdout, stderr, status } = spawnSync(process.execPath, ['test', ...process.argv.slice(2)], {
  encoding: 'utf8',
  maxBuffer: Infinity,
  // Sooner than the harness ends this process, which would leave that one behind.
  timeout: 240_000,
});
writeFileSync('report.json', JSON.stringify(stderr));
console.log(stdout + stderr);
process.exitCode = status ?? 1;
