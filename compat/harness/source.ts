/** A test file with `body`, and the imports that short ones need. */
export const testFile = (body: string): string =>
  `import { configure, expectCall, mock, spy, strictMock } from '@expectcall/core';
import { afterEach, beforeAll, describe, test } from './runner.js';
${body}`;

export const MET = `test('met', () => { const db = mock(); expectCall(db).close(); db.close(); });`;
export const UNMET = `test('unmet', () => { expectCall(mock()).close(); });`;

/** The number of the line that ends in the comment `// mark`. */
export function lineOf(source: string, mark: string): number {
  const index = source.split('\n').findIndex((line) => line.endsWith(`// ${mark}`));
  if (index < 0) throw new Error(`No line is marked ${mark}`);
  return index + 1;
}
