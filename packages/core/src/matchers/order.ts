import { attempt, baseOf, UNREAD } from '../values/types';

export type Ordered = number | bigint | string | Date;

/** A value's place in the order of its own kind. Values of different kinds have no order. */
export interface Rank {
  readonly kind: 'number' | 'bigint' | 'string' | 'date';
  readonly position: number | bigint | string;
}

export function rankOf(value: unknown): Rank | undefined {
  const kind = typeof value;
  if (kind === 'number' || kind === 'bigint' || kind === 'string')
    return { kind, position: value as Rank['position'] };
  const time = baseOf(value) === 'Date' ? attempt(() => (value as Date).getTime()) : UNREAD;
  return time === UNREAD ? undefined : { kind: 'date', position: time };
}

/** Negative, zero or positive as `a` is before, at or after `b`. NaN if they have no order. */
export function compareRanks(a: Rank | undefined, b: Rank | undefined): number {
  if (!a || a.kind !== b?.kind) return Number.NaN;
  return a.position === b.position
    ? 0
    : a.position < b.position
      ? -1
      : a.position > b.position
        ? 1
        : Number.NaN;
}
