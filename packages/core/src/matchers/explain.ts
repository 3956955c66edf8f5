// Matchers on their own, away from any mock.

import { muted, shielded } from '../platform/shield';
import { accepts } from '../values/compare';
import { describe, explainAcceptance, explainRejection, remark } from '../values/mismatch';
import { print } from '../values/print';
import { toTemplate } from '../values/template';
import { asOneUse } from './matcher';
import type { Expected } from './types';

/**
 * Turns a matcher into a predicate.
 *
 * @example
 * const positives = numbers.filter(matches(gt(0)));
 */
export function matches<T = unknown>(expected: NoInfer<Expected<T>>): (value: T) => boolean {
  const template = toTemplate(expected);
  return (value) => shielded(() => accepts(template, value));
}

/**
 * Tests a value, and says why it matches or doesn't.
 *
 * @example
 * explainMatch({ id: gt(7) }, { id: 7 });
 * // { matched: false, explanation: 'id: expected a number that is greater than 7, got 7' }
 */
export function explainMatch(expected: unknown, value: unknown): { matched: boolean; explanation: string } {
  const template = toTemplate(expected);
  return asOneUse(() => {
    const matched = accepts(template, value);
    const explanation = muted(() =>
      matched
        ? `${print(value)}${remark(template, value).replace(/.+/, '$&,')} ${describe(template)}`
        : explainRejection(template, value).join('\n'),
    );
    return { matched, explanation };
  });
}

/**
 * What a matcher or a plain value matches, as a verb phrase.
 *
 * @example
 * describeMatcher(not(startsWith('a'))); // "doesn't start with 'a'"
 */
export function describeMatcher(expected: unknown): string {
  return muted(() => describe(toTemplate(expected)));
}

/** The work behind the runner entry's function of this name. */
export function checkMatcher(expected: unknown, value: unknown): { pass: boolean; message(): string } {
  const template = toTemplate(expected);
  return asOneUse(() => {
    const pass = accepts(template, value);
    const text = muted(() =>
      pass ? explainAcceptance(template, value) : explainRejection(template, value).join('\n'),
    );
    return { pass, message: () => text };
  });
}
