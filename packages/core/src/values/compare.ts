import { exposed } from '../platform/shield';
import { toAnswer } from './demand';
import { equalities, extensionFor } from './extensions';
import { type Entry, type Judge, samePrimitive } from './forms';
import { demandDepth, telling } from './nesting';
import { pairUp } from './pairing';
import { print, printStep, printTemplate } from './print';
import {
  type Copy,
  copyReference,
  type Foreign,
  isOfFunctions,
  type Mismatch,
  type Pattern,
  type Reference,
  type Template,
} from './template';
import {
  contentOf,
  exactTypeOf,
  fieldOf,
  isObject,
  isUserClass,
  keysOf,
  PLAIN,
  typeOf,
  UNREAD,
} from './types';

/** An explanation stops after this many mismatches. */
const MISMATCH_LIMIT = 20;
/** Functions are counted apart, so that they don't hide a difference in the data after them. */
const FUNCTION_LIMIT = 200;

/** How deep in data lies the matcher that is running. Instances are not copied, so only this sees through them. */
let outerDepth = 0;

function testAt(depth: number, pattern: Pattern, actual: unknown): boolean {
  const before = outerDepth;
  outerDepth = depth + 1;
  try {
    return pattern.test(actual);
  } finally {
    outerDepth = before;
  }
}

/** Whether a value fits a template. */
export function accepts(expected: Template, actual: unknown): boolean {
  if (typeof expected !== 'object' || expected === null) return samePrimitive(expected, actual);
  if (expected.is === 'pattern') return expected.test(actual);
  return new Comparison(undefined).value(expected, actual, '', outerDepth);
}

/** Where a value departs from a template, with paths that start at `path`. Empty if it fits. */
export function mismatchesOf(expected: Template, actual: unknown, path = ''): Mismatch[] {
  const found: Mismatch[] = [];
  return explaining(found, () => new Comparison(found).value(expected, actual, path, 0));
}

/** The mismatches of a value's parts, up to the limit. */
export function mismatchesAmong<T>(
  parts: readonly T[],
  of: (part: T, index: number) => Mismatch[],
): Mismatch[] {
  const found: Mismatch[] = [];
  return explaining(found, () =>
    parts.some((part, index) => found.push(...of(part, index)) >= MISMATCH_LIMIT),
  );
}

/** A test stops at the first mismatch, so a matcher after that one may rely on it, and throw without it. */
function explaining(found: Mismatch[], walk: () => unknown): Mismatch[] {
  try {
    walk();
  } catch (error) {
    if (found.length === 0) throw error;
  }
  return found;
}

function acceptsForeign({ original, dialect }: Foreign, actual: unknown): boolean {
  return toAnswer(
    'An asymmetric matcher',
    exposed(() => dialect.test(original as never, actual)),
  );
}

/** Whether all that an object may hold is out of sight, so that equal fields would prove nothing. */
function showsNothing({ original, type, values }: Copy, actual: object): boolean {
  if (type !== PLAIN && type.form !== 'instance') return false;
  if (values.some((value) => value !== undefined)) return false;
  if (type !== PLAIN) return true;
  return [original, actual].some((object) => Reflect.ownKeys(object).length > keysOf(object, PLAIN).length);
}

/**
 * One walk over a template and a value. With a list to fill, it builds paths and goes on after a
 * mismatch; without one it stops at the first, and builds nothing.
 */
class Comparison {
  /** Pairs that are equal, or that count as equal while they are compared. That ends cycles. */
  private assumed: Map<object, Set<object>> | undefined;
  private assumptions: [Set<object>, object][] | undefined;
  private functions = 0;

  constructor(private found: Mismatch[] | undefined) {}

  value(expected: Template, actual: unknown, path: string, depth: number): boolean {
    if (typeof expected !== 'object' || expected === null) {
      return samePrimitive(expected, actual) || this.differ(path, expected, actual);
    }
    if (expected.is === 'foreign')
      return acceptsForeign(expected, actual) || this.differ(path, expected, actual);
    if (expected.is === 'pattern') {
      if (testAt(depth, expected, actual)) return true;
      const inner = this.found && telling(() => expected.within?.(actual), undefined);
      if (!inner?.length) return this.differ(path, expected, actual);
      for (const mismatch of inner) this.found?.push({ ...mismatch, path: path + mismatch.path });
      return false;
    }

    const { original, type } = expected;
    if (original === actual && (expected.is === 'reference' || type.kind.alwaysEqualsItself)) return true;
    if (!isObject(actual)) return this.differ(path, expected, actual);
    const custom = equalities.length > 0 && extensionFor(equalities, original, actual);
    if (custom) return custom(original, actual) || this.differ(path, expected, actual, 'defined');
    if (type.form === 'opaque') return this.differ(path, expected, actual, 'identity');
    const { id } = type.kind.recognisesPlain ? exactTypeOf(actual) : typeOf(actual);
    if (id !== type.id) return this.differ(path, expected, actual, 'class');
    demandDepth(depth);
    return expected.is === 'copy' && !expected.recurs
      ? this.object(expected, actual, path, depth)
      : this.objectOnce(expected, actual, path, depth);
  }

  private differ(path: string, expected: Template, actual: unknown, reason?: Mismatch['reason']): false {
    if (!this.found) return false;
    const mismatch = { path, expected, actual, reason };
    this.found.push(mismatch);
    if (isOfFunctions(mismatch) && this.functions < FUNCTION_LIMIT) this.functions++;
    return false;
  }

  private get stops(): boolean {
    return this.found === undefined || this.found.length - this.functions >= MISMATCH_LIMIT;
  }

  private objectOnce(expected: Copy | Reference, actual: object, path: string, depth: number): boolean {
    this.assumed ??= new Map();
    this.assumptions ??= [];
    const key = expected.is === 'copy' ? expected : expected.original;
    const partners = this.assumed.get(key) ?? new Set();
    if (partners.has(actual)) return true;
    this.assumed.set(key, partners.add(actual));
    const mark = this.assumptions.push([partners, actual]) - 1;

    const known = this.found?.length;
    const copy = expected.is === 'copy' ? expected : copyReference(expected, depth);
    if (copy ? this.object(copy, actual, path, depth) : this.differ(path, expected, actual, 'unreadable'))
      return true;
    if (this.found && expected.is === 'reference' && isUserClass(expected.type)) {
      for (const mismatch of this.found.slice(known)) {
        mismatch.holders ??= [];
        mismatch.holders.push({ expected, actual, rest: mismatch.path.slice(path.length) });
      }
    }
    // What was found equal on the strength of this pair is in doubt again.
    for (const [set, object] of this.assumptions.splice(mark)) set.delete(object);
    return false;
  }

  private object(expected: Copy, actual: object, path: string, depth: number): boolean {
    const { type, original } = expected;
    let keys: PropertyKey[];
    let content: unknown;
    try {
      keys = keysOf(actual, type);
      content = contentOf(actual, type);
      if (actual !== original && showsNothing(expected, actual))
        return this.differ(path, expected, actual, 'identity');
    } catch {
      return this.differ(path, expected, actual, 'unreadable');
    }
    const mark = this.found?.length ?? 0;
    const same =
      this.fields(expected, actual, keys, path, depth + 1) &&
      (type === PLAIN || this.content(expected, actual, content, path, depth));
    const first = actual === original ? this.found?.[mark] : undefined;
    if (first) first.changed = true;
    return same;
  }

  private fields(
    expected: Copy,
    actual: object,
    actualKeys: PropertyKey[],
    path: string,
    depth: number,
  ): boolean {
    const { keys, values } = expected;
    let same = true;
    let shared = 0;
    let lookup: Set<PropertyKey> | undefined;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey;
      const isInPlace = actualKeys[index] === key;
      if (!isInPlace) lookup ??= new Set(actualKeys);
      const isPresent = isInPlace || lookup?.has(key);
      if (isPresent) shared++;
      const field = isPresent ? fieldOf(actual, key) : undefined;
      const template = values[index];
      if (template === field) continue;
      const at = this.found ? path + printStep(key) : path;
      if (
        field === UNREAD
          ? this.differ(at, template, field, 'unreadable')
          : this.value(template, field, at, depth)
      ) {
        continue;
      }
      if (this.stops) return false;
      same = false;
    }
    return (shared === actualKeys.length || this.noExtraFields(expected, actual, actualKeys, path)) && same;
  }

  private noExtraFields(expected: Copy, actual: object, actualKeys: PropertyKey[], path: string): boolean {
    const known = new Set(expected.keys);
    let same = true;
    for (const key of actualKeys) {
      const field = known.has(key) ? undefined : fieldOf(actual, key);
      if (field === undefined) continue;
      same = this.differ(this.found ? path + printStep(key) : path, undefined, field, 'extra');
      if (this.stops) break;
    }
    return same;
  }

  private content(expected: Copy, actual: object, content: unknown, path: string, depth: number): boolean {
    const { compare, levels = 0 } = expected.type.handling;
    if (!compare) return true;
    const judge: Judge<Template> = {
      differ: (reason) => this.differ(path, expected, actual, reason),
      part: (step, wanted, given) => this.value(wanted, given, path + step, depth + levels),
      alone: (step, reason, wanted, given) => this.differ(path + step, wanted, given, reason),
      members: (wanted, given, isMap) => this.members(wanted, given, path, depth + levels, isMap),
    };
    return compare(expected.content as never, content as never, judge);
  }

  /** Compares maps, and sets as maps without values. A primitive key has one possible partner; others are paired up. */
  private members(
    wanted: Entry<Template>[],
    given: Entry<unknown>[],
    path: string,
    depth: number,
    isMap: boolean,
  ): boolean {
    const left = new Map(given);
    const loose: Entry<Template>[] = [];
    const missing: Entry<Template>[] = [];
    const at = (key: string) => (isMap ? `${path}.get(${key})` : path);
    let same = true;
    for (const entry of wanted) {
      const [key, template] = entry;
      if (isObject(key)) loose.push(entry);
      else if (!left.has(key)) missing.push(entry);
      else {
        same = this.value(template, left.get(key), this.found ? at(print(key)) : path, depth) && same;
        if (!same && this.stops) return false;
        left.delete(key);
      }
    }
    if (!this.found && (missing.length > 0 || loose.length !== left.size)) return false;

    const rest = [...left];
    const { found } = this;
    this.found = undefined;
    const fits = (one: number, other: number) => {
      const [key, template] = loose[one] as Entry<Template>;
      const [actualKey, value] = rest[other] as Entry<unknown>;
      return this.value(key, actualKey, path, depth) && this.value(template, value, path, depth);
    };
    const unpaired = pairUp(loose.length, rest.length, fits, found ? MISMATCH_LIMIT : 0);
    this.found = found;

    for (const index of unpaired.left) missing.push(loose[index] as Entry<Template>);
    if (found) {
      for (const [key, template] of missing.slice(0, MISMATCH_LIMIT)) {
        this.differ(at(printTemplate(key)), isMap ? template : key, undefined, 'missing');
      }
      // A pairing that gave up early leaves members unpaired that have a partner.
      for (const index of unpaired.left.length > MISMATCH_LIMIT
        ? []
        : unpaired.right.slice(0, MISMATCH_LIMIT)) {
        const [key, value] = rest[index] as Entry<unknown>;
        this.differ(at(print(key)), undefined, isMap ? value : key, 'extra');
      }
    }
    return same && missing.length === 0 && unpaired.right.length === 0;
  }
}
