// Prints values and templates for messages. It runs no getter, `toJSON` or `inspect` of the user's,
// never throws, and stops when its budget is spent, none of which general-purpose printers promise.

import { branded } from '../platform/shared';
import { muted } from '../platform/shield';
import { escapeControls, quote, tidy } from '../wording/text';
import { extensionFor, printers } from './extensions';
import { mockRegistry } from './mock-registry';
import { printKey, printPrimitive, STRING_LIMIT, UNREADABLE } from './print-primitives';
import { type Copy, PATTERN, type Pattern, type Template } from './template';
import { attempt, contentOf, fieldOf, isObject, keysOf, PLAIN, type Type, typeOf, UNREAD } from './types';

export { printKey, printStep, STRING_LIMIT } from './print-primitives';

interface Style {
  /** About how many characters to write. */
  readonly budget: number;
  readonly depth: number;
  readonly items: number;
  /** For diffs: one sorted field on each line. */
  readonly expanded: boolean;
}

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
      () => this.named(value) ?? this.object(value, this.viewOfValue(value, depth), depth),
    );
    return text === UNREAD ? UNREADABLE : text;
  }

  template(template: Template, counterpart: unknown, depth: number): string {
    if (typeof template !== 'object' || template === null) return this.primitive(template);
    const isMatched =
      depth > 0 && counterpart !== UNREAD && attempt(() => this.fits?.(template, counterpart)) === true;
    if (isMatched) return this.value(counterpart, depth);
    if (template.is === 'pattern') return this.spend(template.source());
    if (template.is === 'foreign') return this.spend(this.foreign(template.original, depth));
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

  private foreign(matcher: object, depth: number): string {
    const text = attempt(() => {
      const { toAsymmetricMatcher, sample } = matcher as { toAsymmetricMatcher?(): string; sample?: unknown };
      const name = tidy(String(toAsymmetricMatcher?.call(matcher) ?? matcher));
      return toAsymmetricMatcher || sample === undefined ? name : `${name} ${this.value(sample, depth + 1)}`;
    });
    return text === UNREAD || text === '[object Object]' ? 'an asymmetric matcher' : text;
  }

  /** The text of an object that prints as a whole: a mock, matcher, function or one with a user's printer. */
  private named(value: object): string | undefined {
    const text =
      mockRegistry.get(value)?.name ??
      branded<Pattern>(value, PATTERN)?.source() ??
      extensionFor(printers, value)?.(value) ??
      (typeof value === 'function' ? `[function ${ownText(value, 'name') || '(anonymous)'}]` : undefined);
    return text === undefined ? undefined : this.spend(tidy(text, this.style.budget));
  }

  private viewOfValue(value: object, depth: number): View {
    const type = typeOf(value);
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
      type,
      keys,
      content: contentOf(value, type),
      field,
      member,
    };
  }

  private viewOfCopy({ type, keys, values, content }: Copy, counterpart: unknown, depth: number): View {
    const opposite = (key: PropertyKey) =>
      this.fits && isObject(counterpart) && !mockRegistry.has(counterpart)
        ? fieldOf(counterpart, key)
        : UNREAD;
    return {
      type,
      keys,
      content,
      field: (index) => this.template(values[index], opposite(keys[index] as PropertyKey), depth + 1),
      member: (member) => this.template(member as Template, UNREAD, depth + 1),
    };
  }

  private object(identity: object, view: View, depth: number): string {
    const { type, keys, content } = view;
    if (this.ancestors.has(identity)) return this.spend('[circular]');
    if (type.form === 'opaque') return this.spend(`[${tidy(type.name)}]`);
    const { isList } = type.handling;
    const [open, close] = isList ? ['[', ']'] : ['{', '}'];
    let head = type === PLAIN || type.id === 'Array' ? '' : tidy(type.name);
    const shown = type.kind.show?.(content as never, head);
    head = this.spend(shown ?? head);
    if (shown !== undefined && keys.length === 0) return head;
    if (depth >= this.style.depth) return this.cut(`${head} ${open}…${close}`.trimStart());

    this.ancestors.add(identity);
    const parts = attempt(() => [...this.members(view), ...this.fields(view)]);
    this.ancestors.delete(identity);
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

  private fields({ type, keys, content, field }: View): string[] {
    const isDense = type.form === 'array' && keys.length >= (content as number);
    const order = [...keys.keys()];
    if (this.style.expanded && type.form !== 'array' && keys.length <= this.style.items) {
      order.sort((a, b) => (String(keys[a]) < String(keys[b]) ? -1 : 1));
    }
    const parts = this.some(keys.length, (position) => {
      const index = order[position] as number;
      const key = keys[index] as PropertyKey;
      if (isDense && key === String(index)) return field(index);
      return `${this.spend(printKey(key))}: ${field(index)}`;
    });
    if (type.form === 'array' && !isDense) parts.push(`length: ${content}`);
    const isNoise = (part: string) => part === 'code: undefined' || part === `name: ${quote(type.name)}`;
    return type.form === 'error' ? parts.filter((part) => !isNoise(part)) : parts;
  }

  /** Prints items while there is room, and counts the rest. */
  private some(count: number, item: (index: number) => string): string[] {
    const parts: string[] = [];
    while (parts.length < count && parts.length < this.style.items && this.budget > 0)
      parts.push(item(parts.length));
    return parts.length < count ? [...parts, this.cut(`… ${count - parts.length} more`)] : parts;
  }
}

function ownText(object: object, key: string): string {
  const { value } = Object.getOwnPropertyDescriptor(object, key) ?? {};
  return typeof value === 'string' ? escapeControls(value) : '';
}

/** Something thrown, on one line: "TypeError: x is not a function". */
export function printThrown(error: unknown): string {
  const [name, message] =
    isObject(error) && !mockRegistry.has(error) ? [fieldOf(error, 'name'), fieldOf(error, 'message')] : [];
  return typeof name === 'string' && typeof message === 'string'
    ? tidy(`${name}: ${message}`, 500)
    : print(error);
}
