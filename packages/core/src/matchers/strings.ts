import { shielded } from '../platform/shield';
import { demand } from '../values/demand';
import { print, STRING_LIMIT } from '../values/print';
import { toTemplate } from '../values/template';
import { attempt, baseOf, UNREAD } from '../values/types';
import { excerpt, firstDifference } from '../wording/text';
import { is, matcher, written } from './matcher';
import { projection } from './projection';
import type { Expected, Matcher } from './types';

function ofString(
  name: string,
  operand: string | RegExp,
  words: (negated: boolean, operand: string) => string,
  test: (value: string) => boolean,
  /** The index that decides the answer, or -1. */
  locate?: (value: string) => number,
): Matcher<string> {
  return matcher({
    subject: 'a string',
    test: (value) => typeof value === 'string' && test(value),
    describe: (negated) => words(negated, print(operand)),
    source: () => `${name}(${print(operand)})`,
    note(value) {
      const index = typeof value === 'string' && value.length > STRING_LIMIT && locate ? locate(value) : -1;
      return index === -1 ? undefined : `reads ${excerpt(value as string, index)} around index ${index}`;
    },
  });
}

const ofText: typeof ofString = (name, operand, ...rest) => {
  demand(typeof operand === 'string', `${name}()`, 'a string', operand, `${name}('abc')`);
  return ofString(name, operand, ...rest);
};

/**
 * Matches a string that starts with `prefix`.
 *
 * @example
 * expectCall(http).get(startsWith('https://'));
 */
export function startsWith(prefix: string): Matcher<string> {
  const words = (negated: boolean, text: string) => `${negated ? "doesn't start" : 'starts'} with ${text}`;
  return ofText(
    'startsWith',
    prefix,
    words,
    (value) => value.startsWith(prefix),
    (value) => firstDifference(value.slice(0, prefix.length), prefix),
  );
}

/** The last index at which a text departs from a suffix, or -1. */
function lastDifference(text: string, suffix: string): number {
  for (let back = 1; back <= suffix.length; back++) {
    if (text.at(-back) !== suffix.at(-back)) return Math.max(0, text.length - back);
  }
  return -1;
}

/**
 * Matches a string that ends with `suffix`.
 *
 * @example
 * expectCall(files).read(endsWith('.json'));
 */
export function endsWith(suffix: string): Matcher<string> {
  const words = (negated: boolean, text: string) => `${negated ? "doesn't end" : 'ends'} with ${text}`;
  return ofText(
    'endsWith',
    suffix,
    words,
    (value) => value.endsWith(suffix),
    (value) => lastDifference(value, suffix),
  );
}

/**
 * Matches a string that contains `part`.
 *
 * @example
 * expectCall(logger).warn(hasSubstr('disk full'));
 */
export function hasSubstr(part: string): Matcher<string> {
  const words = (negated: boolean, text: string) => `${negated ? "doesn't contain" : 'contains'} ${text}`;
  return ofText(
    'hasSubstr',
    part,
    words,
    (value) => value.includes(part),
    (value) => value.indexOf(part),
  );
}

const equalButForCase = (negated: boolean, text: string) => `${is(negated)} ${text} in any letter case`;

/**
 * Matches a string that is equal but for letter case.
 *
 * @example
 * expectCall(response).setHeader(strCaseEq('content-type'), _);
 */
export function strCaseEq(expected: string): Matcher<string> {
  return ofText(
    'strCaseEq',
    expected,
    equalButForCase,
    (value) => value.toLowerCase() === expected.toLowerCase(),
    (value) => firstDifference(value.toLowerCase(), expected.toLowerCase()),
  );
}

/**
 * Matches a string that differs in more than letter case.
 *
 * @example
 * expectCall(users).create(strCaseNe('admin'));
 */
export function strCaseNe(unwanted: string): Matcher<string> {
  const words = (negated: boolean, text: string) => equalButForCase(!negated, text);
  return ofText('strCaseNe', unwanted, words, (value) => value.toLowerCase() !== unwanted.toLowerCase());
}

/** A private copy of a pattern. Use it with `search`, which keeps no state under the g and y flags. */
function compile(name: string, pattern: string | RegExp, wrap: (source: string) => string): RegExp {
  return shielded(() => {
    const isPattern = typeof pattern === 'string' || baseOf(pattern) === 'RegExp';
    const parsed = isPattern ? attempt(() => new RegExp(pattern)) : UNREAD;
    demand(parsed !== UNREAD, `${name}()`, 'a valid regular expression', pattern, `${name}(/a+b/)`);
    return new RegExp(wrap(parsed.source), parsed.flags);
  });
}

/**
 * Matches a string in which the pattern is found.
 *
 * @example
 * expectCall(db).query(containsRegex(/\bWHERE\b/i));
 */
export function containsRegex(pattern: string | RegExp): Matcher<string> {
  const regex = compile('containsRegex', pattern, (source) => source);
  const words = (negated: boolean, text: string) => `${negated ? 'has no' : 'has a'} match for ${text}`;
  return ofString(
    'containsRegex',
    pattern,
    words,
    (value) => value.search(regex) !== -1,
    (value) => value.search(regex),
  );
}

/**
 * Matches a string that the pattern matches as a whole.
 *
 * @example
 * expectCall(orders).find(matchesRegex(/ord_\d+/));
 */
export function matchesRegex(pattern: string | RegExp): Matcher<string> {
  // Not ^ and $, which the m flag turns into the ends of any line.
  const regex = compile('matchesRegex', pattern, (source) => `(?<![\\s\\S])(?:${source})(?![\\s\\S])`);
  const words = (negated: boolean, text: string) =>
    `${negated ? "doesn't match" : 'matches'} ${text} as a whole`;
  return ofString('matchesRegex', pattern, words, (value) => value.search(regex) !== -1);
}

function decoded(
  name: string,
  format: string,
  decode: (text: string) => unknown,
  expected: unknown,
): Matcher<string> {
  const inner = toTemplate(expected);
  return projection(inner, {
    subject: 'a string',
    project: (value) => (typeof value === 'string' ? attempt(() => decode(value)) : UNREAD),
    step: () => ` (as ${format})`,
    lead: (negated) => `${is(negated)} ${format} for a value that`,
    source: written(name, inner),
  });
}

function fromBase64(text: string): string {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const escaped = binary.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  const utf8 = attempt(() => decodeURIComponent(escaped));
  return utf8 === UNREAD ? binary : utf8;
}

/**
 * Decodes standard or URL-safe Base64, and matches the text. Bytes that aren't UTF-8 become one character each.
 *
 * @example
 * expectCall(auth).login(whenBase64Unescaped('ada:secret'));
 */
export function whenBase64Unescaped(text: Expected<string>): Matcher<string> {
  return decoded('whenBase64Unescaped', 'Base64', fromBase64, text);
}

/**
 * Parses a string as JSON, and matches the result.
 *
 * @example
 * expectCall(socket).send(whenJsonParsed({ type: 'ping', at: gt(0) }));
 */
export function whenJsonParsed(value: unknown): Matcher<string> {
  return decoded('whenJsonParsed', 'JSON', (text) => JSON.parse(text), value);
}
