// Finds where the code under test has passed a failure on, so that one cause gets one report.
import { isAssertionError } from '../actions/assertions';
import type { Report } from '../messages/report';
import { hide, type MockError } from '../platform/errors';
import { mockRegistry } from '../values/mock-registry';
import { attempt, baseOf, fieldOf, isObject, UNREAD } from '../values/types';

const DEPTH = 3;
const BREADTH = 20;

/** The messages of the failures that an error stands for. A runner may have copied it, so it goes by shape. */
export function messagesOf(error: unknown): string[] {
  const messages = attempt(() =>
    isObject(error) ? (error as MockError).failures.map(({ message }) => message) : [],
  );
  return messages === UNREAD ? [] : messages;
}

export function isOurs(error: unknown): boolean {
  const name = isObject(error) && !mockRegistry.has(error) && fieldOf(error, 'name');
  return name === 'MockError' || name === 'UsageError';
}

/** An error's message, or a thrown text itself. */
export function textOf(error: unknown): string {
  const text = isObject(error) && !mockRegistry.has(error) ? fieldOf(error, 'message') : error;
  return typeof text === 'string' ? text : '';
}

/** The strings in some data. It runs no getter. */
function textsIn(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return [value];
  if (depth > DEPTH || !['Object', 'Array', 'Error'].includes(baseOf(value) ?? '')) return [];
  const texts = attempt(() =>
    Reflect.ownKeys(value as object)
      .slice(0, BREADTH)
      .flatMap((key) => textsIn(Reflect.getOwnPropertyDescriptor(value as object, key)?.value, depth + 1)),
  );
  return texts === UNREAD ? [] : texts;
}

/** The earlier failure that a call's arguments hold, as an error or in a text. */
export function quotedIn(args: readonly unknown[], reports: readonly Report[]): Report | undefined {
  if (reports.length === 0) return undefined;
  const texts = textsIn(args, 0);
  return reports.findLast(({ failure, isEcho }) => {
    // Code that wraps a message may lower its first letter.
    const [heading = ''] = failure.message.slice(1).split('\n');
    const forms = [heading, JSON.stringify(heading).slice(1, -1)];
    return !isEcho && texts.some((text) => forms.some((form) => text.includes(form)));
  });
}

/** A copy of an error that wraps a reported failure, without that failure. Any other error is given back. */
export function withoutEchoes(error: unknown, reported: ReadonlySet<string>, depth = 0): unknown {
  const isWrapper = textOf(error) !== '' && isObject(error) && depth < 10;
  if (!isWrapper || isOurs(error) || isAssertionError(error)) return error;
  const given = fieldOf(error, 'cause');
  const messages = messagesOf(given);
  const isReported = messages.length > 0 && messages.every((message) => reported.has(message));
  const cause = isReported ? undefined : withoutEchoes(given, reported, depth + 1);
  const shorten = (text: string) =>
    [...reported]
      .flatMap((message) => [message, message.replace(/./, (first) => first.toLowerCase())])
      .reduce((rest, message) => rest.replaceAll(message, '[the MockError below]'), text);
  const message = shorten(textOf(error));
  if (cause === given && message === textOf(error)) return error;

  const { name, stack } = error as Error;
  // A runner that has turned the error into plain data gets plain data back.
  const isPlain = baseOf(error) !== 'Error';
  const copy: Error = Object.assign(isPlain ? {} : new Error(), error, { name, message });
  if (typeof stack === 'string') copy.stack = shorten(stack);
  if (!isPlain)
    for (const key of ['name', 'message'] as const) Object.defineProperty(copy, key, { enumerable: false });
  if (cause === undefined) delete copy.cause;
  else hide(copy, 'cause', cause);
  return copy;
}
