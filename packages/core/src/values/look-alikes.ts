// Says why two values differ where their printed forms don't show it.
import { firstDifference, tidy } from '../wording/text';
import { print, printTemplate } from './print';
import type { Mismatch, Template } from './template';
import { isObject, typeOf } from './types';

const UNPRINTED = 'they differ in a part that is not printed';

/** A text as the eye takes it in: without invisible characters, and with one form of each letter and space. */
const asSeen = (text: string) => text.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '');

function codeAt(text: string, index: number): string {
  return `U+${(text.codePointAt(index) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Nothing, if a reader can tell the two apart. */
export function whyAlike(
  expected: Template,
  actual: unknown,
  reason: Mismatch['reason'],
): string | undefined {
  const [left, right] = [printTemplate(expected), print(actual)];
  if (left !== right) {
    if (asSeen(left) !== asSeen(right)) return undefined;
    const index = firstDifference(left, right);
    return `they only look alike: ${codeAt(left, index)} and ${codeAt(right, index)}`;
  }
  if (reason === 'defined') return 'the function of defineEquality() says that they differ';
  if (typeof actual === 'symbol' && typeof expected === 'symbol')
    return expected.description === actual.description
      ? 'another symbol with the same description'
      : UNPRINTED;
  if (isObject(expected) && (expected.is === 'pattern' || expected.is === 'foreign'))
    return 'the value only prints like the matcher';
  if (!isObject(expected) || !isObject(actual))
    return typeof expected === typeof actual ? UNPRINTED : 'one is an object, and the other is not';
  if (reason !== 'class') return UNPRINTED;
  const [wanted, given] = [expected.type.name, typeOf(actual).name];
  return wanted === given
    ? 'another class of the same name'
    : `of the classes ${tidy(wanted)} and ${tidy(given)}`;
}
