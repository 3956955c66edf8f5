import { accepts, mismatchesOf } from '../values/compare';
import { describe } from '../values/mismatch';
import type { Template } from '../values/template';
import { UNREAD } from '../values/types';
import { matcher } from './matcher';
import type { Matcher } from './types';

interface Projection {
  readonly subject?: string;
  /** The part to match, or `UNREAD` for a value that has none. */
  project(value: unknown): unknown;
  /** The part's step in a path. */
  step(): string;
  /** Words that the inner matcher's description completes: "has a size that". */
  lead(negated: boolean): string;
  source(): string;
}

/** A matcher that takes a part of a value, or something computed from it, and hands it to another. */
export function projection<T>(inner: Template, { project, step, lead, ...rest }: Projection): Matcher<T> {
  return matcher({
    ...rest,
    operands: [inner],
    test(value) {
      const part = project(value);
      return part !== UNREAD && accepts(inner, part);
    },
    describe: (negated) => `${lead(negated)} ${describe(inner)}`,
    within(value) {
      const part = project(value);
      return part === UNREAD ? [] : mismatchesOf(inner, part, step());
    },
  });
}
