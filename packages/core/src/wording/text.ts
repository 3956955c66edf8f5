const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Makes a user's text safe for one line of a terminal: no control, line-breaking or reordering character. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}

/** A user's name or description, as it may stand in a message. */
export function tidy(text: string, limit = 200): string {
  return clip(escapeControls(text.slice(0, limit + 1)), limit);
}

export function quote(text: string): string {
  return `'${escapeControls(text.replace(/['\\]/g, '\\$&'))}'`;
}

/** How much of a long string is shown on each side of an index. */
export const WINDOW = 30;

export function excerpt(text: string, index: number): string {
  const [start, end] = [Math.max(0, index - WINDOW), index + WINDOW];
  return quote(`${start > 0 ? '…' : ''}${text.slice(start, end)}${text.length > end ? '…' : ''}`);
}

/** The first index at which two texts differ, or -1. */
export function firstDifference(one: string, other: string): number {
  if (one === other) return -1;
  let index = 0;
  while (one[index] === other[index]) index++;
  return index;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function times(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`;
}

/** Joins the first `limit` items, and counts the rest. */
export function listed<T>(
  items: readonly T[],
  show: (item: T) => string,
  separator = ', ',
  limit = 10,
): string {
  const shown = items.slice(0, limit).map(show);
  if (items.length > limit) shown.push(`… ${items.length - limit} more`);
  return clip(shown.join(separator), 1000);
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
