import { attempt, baseOf, fieldOf, UNREAD } from '../values/types';
import { plural } from '../wording/text';
import { matcher, type Spec } from './matcher';
import type { Matcher } from './types';

const CONTAINERS = new Set<unknown>(['Array', 'TypedArray', 'Set', 'Map']);

/** A container's elements, or `UNREAD`. Other iterables don't count: reading one may use it up. */
export function elementsOf(value: unknown): unknown[] | typeof UNREAD {
  return CONTAINERS.has(baseOf(value)) ? attempt(() => [...(value as Iterable<unknown>)]) : UNREAD;
}

/** The size of a string or container, or `UNREAD`. It copies nothing, since a buffer may be huge. */
export function sizeOf(value: unknown): unknown {
  const base = baseOf(value);
  if (typeof value !== 'string' && !CONTAINERS.has(base)) return UNREAD;
  return fieldOf(value, base === 'Set' || base === 'Map' ? 'size' : 'length');
}

export const hasCount = (elements: readonly unknown[]): string => `has ${plural(elements.length, 'element')}`;

type OfElements<F> = F extends (value: unknown) => infer R ? (elements: unknown[]) => R : never;

interface ContainerSpec extends Pick<Spec, 'describe' | 'source' | 'operands'> {
  test: OfElements<Spec['test']>;
  note?: OfElements<Spec['note']>;
  within?: OfElements<Spec['within']>;
}

/** A matcher that looks at a container's elements, and rejects all other values. */
export function container<T>({ test, note, within, ...words }: ContainerSpec): Matcher<T> {
  const given =
    <R>(use: ((elements: unknown[]) => R) | undefined, otherwise: R) =>
    (value: unknown) => {
      const elements = use ? elementsOf(value) : UNREAD;
      return use && elements !== UNREAD ? use(elements) : otherwise;
    };
  return matcher({
    ...words,
    subject: 'a container',
    test: given(test, false),
    note: given(note, undefined),
    within: given(within, []),
  });
}
