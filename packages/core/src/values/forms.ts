// The shapes that an object's content can have, and how each is copied, compared and printed.
import { printPrimitive } from './print-primitives';

/** `opaque` objects equal only themselves. */
export type Form =
  | 'plain'
  | 'array'
  | 'instance'
  | 'error'
  | 'map'
  | 'set'
  | 'entries'
  | 'parts'
  | 'bytes'
  | 'scalar'
  | 'opaque';

/** How many levels a map or set counts for: pairing up its members takes that much more stack. */
export const COLLECTION_DEPTH = 4;

export type Entry<T> = readonly [key: T, value: T];

/** What a comparison offers to a form. `T` is an expected member. Each answers whether the two agree. */
export interface Judge<T> {
  /** Blames the object as a whole. */
  differ(reason?: 'length'): false;
  /** Compares the parts that lie one step further along the path. */
  part(step: string, wanted: T, given: unknown): boolean;
  /** Blames a part that only one side has. */
  alone(step: string, reason: 'missing' | 'extra', wanted: T, given: unknown): false;
  /** Compares in any order. */
  members(wanted: Entry<T>[], given: Entry<unknown>[], isMap: boolean): boolean;
}

/** What is done with the content. Fields are treated alike in all forms. */
export interface Handling {
  /** A rule holds such an object by reference, and copies nothing. */
  readonly isHeld?: boolean;
  /** It prints in square brackets. */
  readonly isList?: boolean;
  /** How far its members lie below it, toward the limit on nesting. */
  readonly levels?: number;
  readonly copy?: (content: never, copyMember: (member: unknown) => unknown) => unknown;
  readonly compare?: (wanted: never, given: never, judge: Judge<unknown>) => boolean;
  /** For content that is a list of items. */
  readonly printItem?: (item: never, print: (member: unknown) => string) => string;
}

export function samePrimitive(expected: unknown, actual: unknown): boolean {
  return expected === actual || (Number.isNaN(expected) && Number.isNaN(actual));
}

const keyed = (members: unknown[]) => members.map((member): Entry<unknown> => [member, undefined]);

/** Each name's values are compared in turn, and then the order of the names. */
function compareEntries(wanted: Entry<unknown>[], given: Entry<unknown>[], judge: Judge<unknown>): boolean {
  const byName = new Map<unknown, [wanted: unknown[], given: unknown[]]>();
  for (const [side, entries] of [wanted, given].entries()) {
    for (const [name, value] of entries) {
      const sides = byName.get(name) ?? [[], []];
      byName.set(name, sides);
      sides[side]?.push(value);
    }
  }
  for (const [name, [left, right]] of byName) {
    const count = Math.max(left.length, right.length);
    for (let index = 0; index < count; index++) {
      const step = count > 1 ? `.getAll(${printPrimitive(name)})[${index}]` : `.get(${printPrimitive(name)})`;
      if (index >= left.length) return judge.alone(step, 'extra', undefined, right[index]);
      if (index >= right.length) return judge.alone(step, 'missing', left[index], undefined);
      if (!judge.part(step, left[index], right[index])) return false;
    }
  }
  return wanted.every(([name], index) =>
    judge.part(` (the name of entry ${index})`, name, given[index]?.[0]),
  );
}

const map: Handling = {
  levels: COLLECTION_DEPTH,
  copy: (entries: Entry<unknown>[], copy) => entries.map((entry) => entry.map(copy)),
  compare: (wanted, given, judge) => judge.members(wanted, given, true),
  printItem: (entry: Entry<unknown>, print) => entry.map(print).join(' => '),
};

export const FORMS: Record<Form, Handling> = {
  plain: {},
  error: {},
  instance: { isHeld: true },
  opaque: { isHeld: true },
  /** One primitive. */
  scalar: { compare: (wanted, given, judge) => samePrimitive(wanted, given) || judge.differ() },
  /** A length. The elements are fields. */
  array: { isList: true, compare: (wanted, given, judge) => wanted === given || judge.differ('length') },
  bytes: {
    isList: true,
    // A Buffer's own `slice` shares its memory.
    copy: (items) => Uint8Array.prototype.slice.call(items),
    compare(wanted: ArrayLike<number>, given: ArrayLike<number>, judge) {
      for (let index = 0; index < Math.min(wanted.length, given.length); index++) {
        if (!samePrimitive(wanted[index], given[index]))
          return judge.part(`[${index}]`, wanted[index], given[index]);
      }
      return wanted.length === given.length || judge.differ('length');
    },
    printItem: (item, print) => print(item),
  },
  set: {
    levels: COLLECTION_DEPTH,
    copy: (members: unknown[], copy) => members.map(copy),
    compare: (wanted, given, judge) => judge.members(keyed(wanted), keyed(given), false),
    printItem: (member, print) => print(member),
  },
  map,
  /** Names and values, in order. A name may repeat. */
  entries: { ...map, compare: compareEntries },
  /** A plain object that stands for it. */
  parts: {
    levels: 1,
    copy: (parts, copy) => copy(parts),
    compare: (wanted, given, judge) => judge.part('', wanted, given),
  },
};
