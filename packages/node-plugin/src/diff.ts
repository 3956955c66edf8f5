import util from 'node:util';

interface Diffable extends Error {
  actual?: string;
  expected?: string;
  showDiff?: boolean;
}

/** Node 22.15 brought it. A line that only the first list has is marked 1, and one of the second -1. */
const { diff } = util as { diff?: (actual: string[], expected: string[]) => [number, string][] };

/**
 * Writes a `MockError`'s `actual` and `expected` into its message as a diff, as `node:assert` does. Node would
 * print them as two escaped strings. They stay readable for reporters that make their own diff.
 */
export function addDiff(thrown: unknown): void {
  const error = thrown as Diffable | undefined;
  if (error?.name !== 'MockError' || !error.showDiff) return;
  const { message, stack, actual = '', expected = '' } = error;
  delete error.showDiff;
  Object.defineProperties(error, { actual: { enumerable: false }, expected: { enumerable: false } });
  if (!diff) return;
  const added = (line: string): string => util.styleText('green', `+ ${line}`);
  const missing = (line: string): string => util.styleText('red', `- ${line}`);
  const lines = diff(actual.split('\n'), expected.split('\n')).map(([side, line]) =>
    side === 0 ? `  ${line}` : (side > 0 ? added : missing)(line),
  );
  error.message = [message, '', `${added('actual')} ${missing('expected')}`, '', ...lines, ''].join('\n');
  error.stack = stack?.replace(message, () => error.message);
}
