// Writes down what each snippet printed: its warnings, then its errors.
import { writeFileSync } from 'node:fs';
import type { SerializedError, UserConsoleLog } from 'vitest';
import type { Reporter, TestModule } from 'vitest/node';

export interface Run {
  unhandled: string[];
  files: Record<string, { testsRun: number; output: string }>;
}

const show = ({ name, message }: SerializedError) => `${name}: ${message}`;

export default class implements Reporter {
  private readonly logs: UserConsoleLog[] = [];

  onUserConsoleLog(log: UserConsoleLog): void {
    this.logs.push(log);
  }

  onTestRunEnd(modules: readonly TestModule[], unhandled: readonly SerializedError[]): void {
    const run: Run = { unhandled: unhandled.map(show), files: {} };
    for (const module of modules) {
      const tests = [...module.children.allTests()];
      const blocks = [...module.children.allSuites(), module];
      const ids = new Set([...tests, ...blocks].map(({ id }) => id));
      const logs = this.logs.filter(({ taskId = '' }) => ids.has(taskId));
      const errors = [
        ...tests.flatMap((test) => test.result().errors ?? []),
        ...blocks.flatMap((block) => block.errors()),
      ];
      run.files[module.relativeModuleId] = {
        testsRun: tests.filter((test) => test.result().state !== 'skipped').length,
        output: [...logs.map(({ content }) => content.trimEnd()), ...errors.map(show)].join('\n'),
      };
    }
    writeFileSync('.snippets/run.json', JSON.stringify(run));
  }
}
