// A template is expected data as it was when a rule was set: a copy, with matchers at any depth.

import { branded, shared } from '../platform/shared';
import { shielded } from '../platform/shield';
import * as misuse from '../wording/misuse';
import { type Dialect, dialectOf } from './foreign';
import { demandDepth } from './nesting';
import { attempt, contentOf, exactTypeOf, fieldOf, isObject, keysOf, type Type, UNREAD } from './types';

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;
export type Template = Primitive | Pattern | Foreign | Reference | Copy;

/** The inside of a matcher. */
export interface Pattern {
  readonly is: 'pattern';
  test(value: unknown): boolean;
  /** A verb phrase: "starts with 'a'". */
  describe(negated: boolean): string;
  /** As the user wrote it: "startsWith('a')". */
  source(): string;
  /** What it applies to: "a string". */
  readonly subject?: string;
  /** A clause on why a value does or doesn't match: "has 3 elements". */
  note?(value: unknown): string | undefined;
  /** Where inside a rejected value the fault lies. With no answer, the whole value is at fault. */
  within?(value: unknown): Mismatch[];
  /** For `eq(value)`: the template that it stands for. */
  readonly equals?: { readonly template: Template };
  /** For a matcher of pairs: the matcher of the first that is left when the second is known. */
  bindSecond?(second: unknown): Template;
  /** How far below it the deepest matcher lies. */
  readonly height: number;
  /** Marks `anyArgs`. */
  readonly takesRest?: boolean;
}

/** Another library's matcher, such as `expect.any(Number)` or `sinon.match.string`. */
export interface Foreign {
  readonly is: 'foreign';
  readonly original: object;
  readonly dialect: Dialect;
}

/** An object that is held, not copied: a class instance, which may be a live service, or an opaque one. */
export interface Reference {
  readonly is: 'reference';
  readonly original: object;
  readonly type: Type;
}

export interface Copy {
  readonly is: 'copy';
  readonly original: object;
  readonly type: Type;
  readonly keys: readonly PropertyKey[];
  readonly values: Template[];
  /** As `contentOf` gives it, with templates for the members of a map or set. */
  content: unknown;
  /** Whether it is reached twice, as in a cycle. Only then must a comparison remember it. */
  recurs: boolean;
  /** How far below it the deepest matcher lies, if there is one. */
  height: number | undefined;
}

/** Two class instances that a mismatch lies inside. */
export interface Holder {
  readonly expected: Reference;
  readonly actual: object;
  /** The end of the mismatch's path, from here on. */
  readonly rest: string;
}

/** One place where a value departs from a template. */
export interface Mismatch {
  readonly path: string;
  readonly expected: Template;
  readonly actual: unknown;
  readonly reason?:
    | 'missing'
    | 'extra'
    | 'class'
    | 'length'
    | 'identity'
    | 'unreadable'
    | 'defined'
    | undefined;
  /** Set where the value is the very object that was copied, so it has changed since. */
  changed?: boolean;
  /** Innermost first. */
  holders?: Holder[];
}

/** Whether both sides are functions, which two instances often make for themselves. */
export function isOfFunctions({ expected, actual }: Mismatch): boolean {
  const isFunction = isObject(expected) && expected.is === 'reference' && expected.type.base === 'function';
  return isFunction && typeof actual === 'function';
}

/** The height of something that holds this template so many levels down, and had `height` without it. */
export function heightWith(
  height: number | undefined,
  template: Template,
  levels: number,
): number | undefined {
  const below = isObject(template) && 'height' in template ? template.height : undefined;
  return below === undefined || below + levels < (height ?? 0) ? height : below + levels;
}

export const PATTERN = Symbol.for('expectcall.pattern');

/** The functions that make matchers and actions, by which one that was passed uncalled is known. */
export const factories = shared('factories', () => new WeakSet<object>());

export function rejectFactory(value: unknown): void {
  if (typeof value === 'function' && factories.has(value)) throw misuse.uncalledFactory(value.name);
}

export function toTemplate(expected: unknown): Template {
  return isObject(expected) ? shielded(() => copyValue(expected, undefined, 0)) : (expected as Primitive);
}

export function toTemplates(expected: Iterable<unknown>): Template[] {
  return shielded(() => Array.from(expected, toTemplate));
}

/** The present state of a held object, or nothing if it can't be read. */
export function copyReference({ original, type }: Reference, depth: number): Copy | undefined {
  return type.form === 'instance' ? copyObject(original, type, undefined, depth) : undefined;
}

type Seen = Map<object, Copy> | undefined;

function copyValue(value: unknown, seen: Seen, depth: number): Template {
  if (!isObject(value)) return value as Primitive;
  const pattern = branded<Pattern>(value, PATTERN);
  if (pattern?.takesRest) throw misuse.misplacedAnyArgs();
  if (pattern) return pattern.equals ? pattern.equals.template : pattern;
  rejectFactory(value);

  const earlier = seen?.get(value);
  if (earlier) {
    earlier.recurs = true;
    return earlier;
  }
  const type = exactTypeOf(value);
  const dialect = type.base === 'mock' ? undefined : dialectOf(value);
  if (dialect) return { is: 'foreign', original: value, dialect };
  const copy = type.handling.isHeld ? undefined : copyObject(value, type, seen, depth);
  return copy ?? { is: 'reference', original: value, type };
}

function copyObject(original: object, type: Type, seen: Seen, depth: number): Copy | undefined {
  demandDepth(depth);
  const parts = attempt(() => {
    const keys = keysOf(original, type);
    return {
      keys,
      fields: keys.map((key) => fieldOf(original, key)),
      content: contentOf(original, type),
    };
  });
  if (parts === UNREAD || parts.fields.includes(UNREAD)) return undefined;

  const { keys, fields, content } = parts;
  const copy: Copy = {
    is: 'copy',
    original,
    type,
    keys,
    values: [],
    content,
    recurs: false,
    height: undefined,
  };
  const known = (seen ?? new Map<object, Copy>()).set(original, copy);
  const copyPart = (part: unknown, levels: number) => {
    const template = copyValue(part, known, depth + levels);
    copy.height = heightWith(copy.height, template, levels);
    return template;
  };
  for (const field of fields) copy.values.push(isObject(field) ? copyPart(field, 1) : (field as Primitive));
  const { copy: copyContent, levels = 0 } = type.handling;
  if (copyContent) copy.content = copyContent(content as never, (member) => copyPart(member, levels));
  return copy;
}
