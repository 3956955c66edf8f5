import { writeFileSync } from 'node:fs';

/** Writes the errors of blocks and the unhandled ones, which Vitest's JSON report leaves out. */
export default class OutsideErrors {
  onTestRunEnd(modules, unhandled) {
    const suites = modules.flatMap((module) => [module, ...module.children.allSuites()]);
    const errors = [...suites.flatMap((suite) => suite.errors()), ...unhandled];
    writeFileSync('outside.json', JSON.stringify(errors.map(({ stack, message }) => stack ?? message)));
  }
}
