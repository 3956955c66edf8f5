// Prints values and templates for messages. It runs no getter of the user's, never throws, and stops when
// its budget is spent, none of which general-purpose printers promise.

import { branded } from '../platform/shared';
import { muted } from '../platform/shield';
import { quote, tidy } from '../wording/text';
import { extensionFor, printers } from './extensions';
import { foreignMockName } from './foreign';
import { shareOfFunctions } from './functions';
import { mockRegistry } from './mock-registry';
import { telling } from './nesting';
import { ownFormOf } from './own-form';
import { printKey, printPrimitive, STRING_LIMIT, UNREADABLE } from './print-primitives';
import { type Copy, type Foreign, PATTERN, type Pattern, type Template } from './template';
import {
  attempt,
  contentOf,
  exactTypeOf,
  fieldOf,
  isObject,
  isUserClass,
  keysOf,
  ownValue,
  PLAIN,
  type Type,
  typeOf,
  UNREAD,
} from './types';

export { printKey, printStep, STRING_LIMIT } from './print-primitives';

interface Style {
  /** About how many characters to write. */
  readonly budget: number;
  readonly depth: number;
  readonly items: number;
  /** For diffs: one sorted field on each line. */
  readonly expanded: boolean;
}

const TEXT_LIMIT = 200;
/** How many of an object's fields are sorted to bring its data to the front. */
const SORTED_LIMIT = 200;
const WORDS = 40;
const INLINE: Style = { budget: 300, depth: 5, items: 12, expanded: false };
const EXPANDED: Style = { budget: 1500, depth: 10, items: 60, expanded: true };

export function print(value: unknown): string {
  return muted(() => new Printer(INLINE).value(value, 0));
}

export function printTemplate(template: Template): string {
  return muted(() => new Printer(INLINE).template(template, undefined, 0));
}

/**
 * Both sides over many lines, for a runner to diff, or nothing if either had to be cut.
 * Where `fits` says that a nested matcher accepts its counterpart, the two print alike.
 */
export function printForDiff(template: Template, value: unknown, fits: Fits): Diff | undefined {
  return muted(() => {
    const [left, right] = [new Printer(EXPANDED, fits), new Printer(EXPANDED)];
    const diff = { expected: left.template(template, value, 0), actual: right.value(value, 0) };
    const helps = !left.wasCut && !right.wasCut && diff.expected !== diff.actual;
    return helps && diff.expected.includes('\n') && diff.actual.includes('\n') ? diff : undefined;
  });
}

export interface Diff {
  readonly expected: string;
  readonly actual: string;
}

type Fits = (template: Template, value: unknown) => boolean;

/** An object's parts, with the way to print each, whether it is a live value or a template's copy. */
interface View {
  readonly original: object;
  readonly type: Type;
  readonly keys: readonly PropertyKey[];
  readonly content: unknown;
  /** Prints the field at an index of `keys`. */
  field(index: number): string;
  member(member: unknown): string;
}

class Printer {
  wasCut = false;
  private budget: number;
  private readonly ancestors = new Set<object>();

  constructor(
    private readonly style: Style,
    private readonly fits?: Fits,
  ) {
    this.budget = style.budget;
  }

  value(value: unknown, depth: number): string {
    if (!isObject(value)) return this.primitive(value);
    const text = attempt(
      () =>
        this.named(value) ??
        this.ownForm(value, depth) ??
        this.object(value, this.viewOfValue(value, depth), depth),
    );
    return text === UNREAD ? UNREADABLE : text;
  }

  template(template: Template, counterpart: unknown, depth: number): string {
    if (typeof template !== 'object' || template === null) return this.primitive(template);
    const isMatched =
      depth > 0 && counterpart !== UNREAD && attempt(() => this.fits?.(template, counterpart)) === true;
    if (isMatched) return this.value(counterpart, depth);
    if (template.is === 'pattern') return this.spend(telling(() => template.source(), '…'));
    if (template.is === 'foreign') return this.spend(this.foreign(template, depth));
    if (template.is === 'reference') return this.value(template.original, depth);
    return (
      this.named(template.original) ??
      this.object(template, this.viewOfCopy(template, counterpart, depth), depth)
    );
  }

  private spend(text: string): string {
    this.budget -= text.length + 2;
    return text;
  }

  private cut(text: string): string {
    this.wasCut = true;
    return text;
  }

  private primitive(value: unknown): string {
    if (typeof value === 'string' && value.length > STRING_LIMIT) this.wasCut = true;
    return this.spend(printPrimitive(value));
  }

  private foreign({ original, dialect }: Foreign, depth: number): string {
    const text = attempt(() =>
      tidy(
        dialect.source(original as never, (part) => this.value(part, depth + 1)),
        this.style.budget,
      ),
    );
    return text === UNREAD || text === '[object Object]' ? 'an asymmetric matcher' : text;
  }

  /** The text of an object that prints as a whole: a mock, matcher, function or one with a user's printer. */
  private named(value: object): string | undefined {
    const text =
      mockRegistry.get(value)?.name ??
      telling(() => branded<Pattern>(value, PATTERN)?.source(), undefined) ??
      extensionFor(printers, value)?.(value) ??
      (typeof value === 'function' ? `[function ${nameOfFunction(value)}]` : undefined);
    return text === undefined ? undefined : this.spend(tidy(text, this.style.budget));
  }

  /** The text of an instance that has its own way to show itself. */
  private ownForm(value: object, depth: number): string | undefined {
    const type = typeOf(value);
    if (!isUserClass(type) || depth > this.style.depth || this.ancestors.has(value)) return undefined;
    const name = tidy(type.name);
    const text = this.inside(value, () => {
      const form = this.unspent(() => ownFormOf(value, (part) => this.part(part, depth)));
      if (isObject(form)) {
        const isData = typeOf(form) === PLAIN || Array.isArray(form);
        return `${this.spend(name)} ${this.value(form, isData ? depth : depth + 1)}`;
      }
      if (form === undefined) return undefined;
      if (form.length > TEXT_LIMIT) this.wasCut = true;
      const line = tidy(form.slice(0, 5 * TEXT_LIMIT).replace(/\n\s*/g, ' '), TEXT_LIMIT);
      return this.spend(line.includes(name) ? line : `${name}(${line})`);
    });
    return text === UNREAD ? undefined : text;
  }

  private inside<T>(identity: object, body: () => T): T | typeof UNREAD {
    this.ancestors.add(identity);
    const result = attempt(body);
    this.ancestors.delete(identity);
    return result;
  }

  /** Makes a text that is paid for as a whole, and not for its parts as well. */
  private unspent<T>(make: () => T): T {
    const { budget } = this;
    const made = make();
    this.budget = budget;
    return made;
  }

  /** A part that a hook or a kind asks for. */
  private part(value: unknown, depth: number): string {
    const hasRoom = !isObject(value) || (this.budget > 0 && depth < this.style.depth);
    return hasRoom ? this.value(value, depth + 1) : this.cut('…');
  }

  private viewOfValue(value: object, depth: number): View {
    const type = exactTypeOf(value);
    if (type.base === 'unreadable') throw new TypeError();
    const keys = type.form === 'opaque' ? [] : keysOf(value, type);
    const member = (item: unknown) => this.value(item, depth + 1);
    const field = (index: number) => {
      const key = keys[index] as PropertyKey;
      const descriptor = Object.getOwnPropertyDescriptor(value, key);
      // Only an error's name, message and code can be inherited.
      if (!descriptor) return member(fieldOf(value, key));
      return 'value' in descriptor ? member(descriptor.value) : this.cut(this.spend('[getter]'));
    };
    return {
      original: value,
      type,
      keys,
      content: contentOf(value, type),
      field,
      member,
    };
  }

  private viewOfCopy(
    { original, type, keys, values, content }: Copy,
    counterpart: unknown,
    depth: number,
  ): View {
    const opposite = (key: PropertyKey) =>
      this.fits && isObject(counterpart) && !mockRegistry.has(counterpart)
        ? fieldOf(counterpart, key)
        : UNREAD;
    return {
      original,
      type,
      keys,
      content,
      field: (index) => this.template(values[index], opposite(keys[index] as PropertyKey), depth + 1),
      member: (member) => this.template(member as Template, UNREAD, depth + 1),
    };
  }

  private object(identity: object, view: View, depth: number): string {
    const { original, type, keys, content } = view;
    if (this.ancestors.has(identity)) return this.spend('[circular]');
    const name = type === PLAIN || type.id === 'Array' ? '' : tidy(type.name);
    const print = (part: unknown) => this.part(part, depth);
    const shown = this.inside(identity, () =>
      this.unspent(() => type.kind.show?.(content as never, { value: original as never, name, print })),
    );
    const isShown = typeof shown === 'string';
    if (!isShown && (type.form === 'opaque' || shown === UNREAD)) return this.spend(`[${name}]`);
    const head = this.spend(isShown ? shown : name);
    if (isShown && keys.length === 0) return head;
    const { isList } = type.handling;
    const [open, close] = isList ? ['[', ']'] : ['{', '}'];
    if (depth >= this.style.depth) return this.cut(`${head} ${open}…${close}`.trimStart());

    const parts = this.inside(identity, () => [...this.members(view), ...this.fields(view)]);
    if (parts === UNREAD) return UNREADABLE;
    const padding = isList || parts.length === 0 ? '' : ' ';
    const body =
      this.style.expanded && parts.length > 0
        ? `\n${parts.map((part) => `  ${part.replaceAll('\n', '\n  ')},\n`).join('')}`
        : padding + parts.join(', ') + padding;
    return `${head} ${open}${body}${close}`.trimStart();
  }

  private members({ type, content, member }: View): string[] {
    const { printItem } = type.handling;
    const items = content as ArrayLike<never>;
    return printItem ? this.some(items.length, (index) => printItem(items[index] as never, member)) : [];
  }

  private fields({ original, type, keys, content, field }: View): string[] {
    const isDense = type.form === 'array' && keys.length >= (content as number);
    const order = [...keys.keys()];
    if (this.style.expanded && type.form !== 'array' && keys.length <= this.style.items) {
      order.sort((a, b) => (String(keys[a]) < String(keys[b]) ? -1 : 1));
    }
    const isSorted = !this.style.expanded && type.form !== 'array' && keys.length <= SORTED_LIMIT;
    const shares = isSorted ? keys.map((key) => shareOfFunctions(original, key)) : [];
    if (isSorted) order.sort((a, b) => (shares[a] as number) - (shares[b] as number));
    const parts = this.some(keys.length, (position) => {
      const index = order[position] as number;
      const key = keys[index] as PropertyKey;
      if (isDense && key === String(index)) return field(index);
      const isMachinery =
        shares[index] === 1 && isUserClass(type) && typeof ownValue(original, key) === 'object';
      const folded = Array.isArray(ownValue(original, key)) ? '[…]' : '{…}';
      return `${this.spend(printKey(key))}: ${isMachinery ? this.spend(folded) : field(index)}`;
    });
    if (type.form === 'array' && !isDense) parts.push(`length: ${content}`);
    const isNoise = (part: string) => part === 'code: undefined' || part === `name: ${quote(type.name)}`;
    return type.form === 'error' ? parts.filter((part) => !isNoise(part)) : parts;
  }

  /** Prints items while there is room, and counts the rest. */
  private some(count: number, item: (index: number) => string): string[] {
    const parts: string[] = [];
    // A short list of words, such as a command line, may well differ in its last ones.
    const limit = () => (count <= WORDS && parts[0]?.startsWith("'") ? count : this.style.items);
    while (parts.length < Math.min(count, limit()) && this.budget > 0) parts.push(item(parts.length));
    return parts.length < count ? [...parts, this.cut(`… ${count - parts.length} more`)] : parts;
  }
}

function nameOfFunction(value: object): string {
  const name = foreignMockName(value) || ownValue(value, 'name');
  return name && typeof name === 'string' ? name : '(anonymous)';
}

/** Something thrown, on one line: "TypeError: x is not a function". */
export function printThrown(error: unknown): string {
  const [name, message] =
    isObject(error) && !mockRegistry.has(error) ? [fieldOf(error, 'name'), fieldOf(error, 'message')] : [];
  return typeof name === 'string' && typeof message === 'string'
    ? tidy(`${name}: ${message}`, 500)
    : print(error);
}
