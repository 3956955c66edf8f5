// Why a value doesn't fit a template, in words.

import { clip, excerpt, firstDifference, plural, WINDOW } from '../wording/text';
import { mismatchesOf } from './compare';
import { hintsFor, mostTelling } from './instances';
import { whyAlike } from './look-alikes';
import { telling } from './nesting';
import { print, printTemplate } from './print';
import type { Copy, Mismatch, Reference, Template } from './template';
import { attempt, baseOf, contentOf, isObject, typeOf } from './types';

/** How many mismatches a message spells out. */
const SHOWN = 3;

/** A template as a verb phrase: "is greater than 2". */
export function describe(template: Template, negated = false): string {
  if (isObject(template) && template.is === 'pattern')
    return clip(
      telling(() => template.describe(negated), '…'),
      1000,
    );
  const isForeign = isObject(template) && template.is === 'foreign';
  const verb = isForeign ? (negated ? "doesn't match" : 'matches') : negated ? "doesn't equal" : 'equals';
  return `${verb} ${printTemplate(template)}`;
}

/** What a matcher has to say about a value, as a clause to follow it: ", which has 3 elements". */
export function remark(template: Template, value: unknown): string {
  const note =
    isObject(template) && template.is === 'pattern'
      ? telling(() => template.note?.(value), undefined)
      : undefined;
  return note ? `, which ${clip(note, 1000)}` : '';
}

export function explainMismatches(mismatches: readonly Mismatch[]): string[] {
  const worthwhile = mostTelling(mismatches, SHOWN);
  const shown = worthwhile.slice(0, SHOWN);
  const lines = shown.map((mismatch) => {
    const path = mismatch.path.replace(/^\./, '').replace(/^(argument \d+)(?=[.[])\.?/, '$1, ');
    const place = path.length > 200 ? `${clip(path, 100)}${path.slice(-100)}` : path;
    const changed = mismatch.changed
      ? ' (this object changed after it was copied; ref() matches by identity)'
      : '';
    return `${place && `${place}: `}${explainMismatch(mismatch)}${twinNote(mismatch, shown)}${changed}`;
  });
  if (worthwhile.length > SHOWN) lines.push('… and more differences');
  return [...lines, ...hintsFor(shown, mismatches)];
}

/** For a member of a set or a map that reads just like one that is missing: how the two differ. */
function twinNote({ path, actual, reason }: Mismatch, shown: readonly Mismatch[]): string {
  const isTwin = (other: Mismatch) =>
    other.reason === 'missing' && other.path === path && printTemplate(other.expected) === print(actual);
  const twin = reason === 'extra' ? shown.find(isTwin) : undefined;
  if (!twin) return '';
  const why = telling(() => explainRejection(twin.expected, actual)[0], undefined);
  return ` (${why ? `not the missing one: ${clip(why, 1000)}` : 'under another key that prints alike'})`;
}

/** The explanation for `expectThat` and its kin. */
export function explainRejection(template: Template, value: unknown): string[] {
  return explainMismatches(mismatchesOf(template, value));
}

/** The explanation for a negated assertion whose matcher accepted the value. */
export function explainAcceptance(template: Template, value: unknown): string {
  return `expected a value that ${describe(template, true)}, got ${print(value)}${remark(template, value)}`;
}

function explainMismatch({ expected, actual, reason }: Mismatch): string {
  if (reason === 'extra') return `didn't expect ${print(actual)}`;
  if (reason === 'missing') return `expected ${wanted(expected)}, which is missing`;
  if (reason === 'length') {
    const { content, type } = expected as Copy;
    const given = attempt(() => contentOf(actual as object, type));
    return `expected ${plural(lengthOf(content), 'element')}, got ${lengthOf(given)}: ${print(actual)}`;
  }
  const texts = reason === undefined ? longTexts(expected, actual) : undefined;
  if (texts) return explainTexts(...texts);
  const plain = `expected ${wanted(expected)}, got ${print(actual)}${remark(expected, actual)}`;
  if (reason === 'unreadable') return `${plain} (reading it throws, so it equals only itself)`;
  if (reason === 'identity') return `${plain} (${whyIdentity(expected as Reference)})`;
  if (
    typeof actual === 'string' &&
    isObject(expected) &&
    expected.is === 'copy' &&
    expected.type.base === 'RegExp'
  )
    return `${plain} (a RegExp is a value like any other; containsRegex() matches by it)`;
  const why = whyAlike(expected, actual, reason);
  return why ? `${plain} (${why})` : plain;
}

function lengthOf(content: unknown): number {
  return typeof content === 'number' ? content : (content as ArrayLike<unknown>).length;
}

function wanted(template: Template): string {
  if (!isObject(template) || template.is !== 'pattern') return printTemplate(template);
  return `${template.subject ?? 'a value'} that ${describe(template)}`;
}

function whyIdentity({ original, type }: Reference): string {
  const base = baseOf(original);
  if (base === 'mock' || base === 'function') return `a ${base} equals only itself`;
  if (base === 'unreadable') return 'reading it throws, so it equals only itself';
  const advice =
    type.form === 'plain' ? 'hasFields() can read hidden fields' : 'defineEquality() can compare it';
  return `its state is hidden, so it equals only itself; ${advice}`;
}

/** The two texts of a mismatch, if either is too long to compare by eye. URLs and their like hold one too. */
function longTexts(expected: Template, actual: unknown): [string, string] | undefined {
  const isScalar = isObject(expected) && expected.is === 'copy' && isObject(actual);
  const [left, right] = isScalar
    ? [expected.content, attempt(() => contentOf(actual, typeOf(actual)))]
    : [expected, actual];
  if (typeof left !== 'string' || typeof right !== 'string' || left === right) return undefined;
  return Math.max(left.length, right.length) > 2 * WINDOW ? [left, right] : undefined;
}

function explainTexts(expected: string, actual: string): string {
  const index = firstDifference(expected, actual);
  return `expected ${excerpt(expected, index)}, got ${excerpt(actual, index)} (they differ at index ${index})`;
}
