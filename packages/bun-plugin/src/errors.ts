// Bun prints an error's message, its enumerable properties and the frames of its stack, and takes one error from
// a test or hook.
import { hideOwnFrames } from '@expectcall/core/runner';
import { native } from './bun';

interface Diffable extends Error {
  actual?: string;
  expected?: string;
  showDiff?: boolean;
}

const FRAME = /^ +at .*/gm;

const framesOf = ({ stack }: Error): string[] => stack?.match(FRAME) ?? [];

export const isMockError = (error: unknown): error is Diffable =>
  error instanceof Error && error.name === 'MockError';

/** Whether an error is a `MockError`, or has one among its causes. */
export const holdsMockError = (error: unknown, depth = 10): boolean =>
  isMockError(error) || (depth > 0 && error instanceof Error && holdsMockError(error.cause, depth - 1));

/** Leaves only the user's frames. Bun shows the code of the first, which before 1.5 needs a name and a column. */
export function tidyStack(error: unknown): void {
  if (!(error instanceof Error) || typeof error.stack !== 'string') return;
  hideOwnFrames(error);
  const stack = error.stack
    .replace(/\n +at (.* \()?(unknown|native)[:\d]*\)?$/gm, '')
    .replace(/^( +at .*\D:\d+)(\)?)$/gm, '$1:1$2')
    .replace(/^( +at )(.*\d)$/gm, '$1<anonymous> ($2)');
  Reflect.set(error, 'stack', stack);
}

/** A call that is the last thing a function does takes its frame away, so a failed one may have none. */
export function placeAt(error: Error, site: Error | undefined): void {
  if (site && framesOf(error).length === 0) error.stack = [error.stack, ...framesOf(site)].join('\n');
  tidyStack(error);
}

/** Moves a `MockError`'s `expected` and `actual` into its message, as the diff that `expect` makes of them. */
export function addDiff(error: unknown): void {
  if (!isMockError(error) || !error.showDiff) return;
  const { message, stack, actual, expected } = error;
  delete error.actual;
  delete error.expected;
  delete error.showDiff;
  try {
    native.expect(actual).toBe(expected);
  } catch (difference) {
    // Its first line names the matcher.
    error.message = `${message}\n${(difference as Error).message.replace(/.*\n/, '')}`;
    error.stack = stack?.replace(message, () => error.message);
  }
}

/** One error for all of `parts`. It is a copy of the first, which may be frozen or thrown again. */
export function join(parts: unknown[]): unknown {
  const [first, ...others] = parts;
  if (first instanceof Error && others.length === 0) return first;
  const base = first instanceof Error ? first : errorOf(String(first));
  const message = [base.message, ...others.map(textOf)].join('\n\n');
  const hidden = (value: unknown) => ({ value, writable: true, configurable: true });
  return Object.defineProperties(new Error(), {
    ...Object.getOwnPropertyDescriptors(base),
    name: hidden(base.name),
    message: hidden(message),
    stack: hidden([`${base.name}: ${message}`, ...framesOf(base)].join('\n')),
  });
}

/** Bun prints a thrown text twice. With no frame at all, it would show the code of this function. */
function errorOf(text: string): Error {
  const [, name = 'Error', message = text] = /^(\w+): (.*)/s.exec(text) ?? [];
  return { name, message, stack: '    at unknown' };
}

/** An error's place goes on a line that Bun doesn't take for a frame of the first error. */
function textOf(part: unknown): string {
  if (!(part instanceof Error)) return String(part);
  const [place] = framesOf(part);
  return `${part.name}: ${part.message}${place ? `\n  (${place.trim()})` : ''}`;
}
