// DOM nodes and React elements, which print as a short tag.
import { clip, listed, tidy } from '../../wording/text';
import { isObject, ownValue } from '../reading';
import { type Kind, noKeys, type Shown } from './kind';

const TEXT_LIMIT = 40;
const ATTRIBUTE_LIMIT = 4;

function tag(name: string, attributes: [string, unknown][], inside: string, print: Shown['print']): string {
  const attribute = ([key, value]: [string, unknown]) =>
    typeof value === 'string'
      ? `${tidy(key, TEXT_LIMIT)}="${tidy(value, TEXT_LIMIT)}"`
      : `${tidy(key, TEXT_LIMIT)}={${clip(print(value), TEXT_LIMIT)}}`;
  const label = tidy(name, TEXT_LIMIT);
  const start = `${label} ${listed(attributes, attribute, ' ', ATTRIBUTE_LIMIT)}`.trimEnd();
  return inside === '' ? `<${start} />` : `<${start}>${tidy(inside, TEXT_LIMIT)}</${label}>`;
}

interface DomNode {
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly localName: string;
  readonly attributes: Iterable<{ name: string; value: string }>;
  readonly childElementCount: number;
  readonly textContent: string;
}

export const DOM_NODE: Kind = {
  recognises: (prototype) => 'nodeType' in prototype && 'cloneNode' in prototype,
  form: 'opaque',
  show(_none, { value: node, print }: Shown<DomNode>) {
    if (typeof node.nodeValue === 'string') return `${tidy(node.nodeName)} ${print(node.nodeValue)}`;
    const attributes = Array.from(node.attributes, ({ name, value }): [string, string] => [name, value]);
    return tag(node.localName, attributes, node.childElementCount > 0 ? '…' : node.textContent, print);
  },
};

function markedAs(...names: string[]): (value: object) => boolean {
  const marks: unknown[] = names.map((name) => Symbol.for(`react.${name}`));
  return (value) => '$$typeof' in value && marks.includes(ownValue(value, '$$typeof'));
}

interface ReactElement {
  readonly $$typeof: symbol;
  readonly ref: unknown;
  readonly type: unknown;
  readonly key: string | null;
  readonly props: Record<string, unknown>;
}

/** A tag's name, a component's, or that of the component inside `memo` and `forwardRef`. */
function nameOfType(type: unknown): string {
  if (typeof type === 'string') return type;
  const symbol = isObject(type) ? ownValue(type, '$$typeof') : type;
  const inner = isObject(type) && (ownValue(type, 'type') ?? ownValue(type, 'render'));
  const name = isObject(type) && (ownValue(type, 'displayName') || ownValue(type, 'name'));
  if (name && typeof name === 'string') return name;
  if (inner) return nameOfType(inner);
  const word = typeof symbol === 'symbol' ? symbol.description?.split('.').at(-1) : undefined;
  return word ? word.replace(/(?:^|_)(.)/g, (_all, first: string) => first.toUpperCase()) : 'Anonymous';
}

export const REACT_ELEMENT: Kind = {
  recognisesPlain: markedAs('element', 'transitional.element'),
  form: 'parts',
  keys: noKeys,
  read(element: ReactElement) {
    const { $$typeof, type, key, props } = element;
    // In development, `ref` and `key` may be hidden getters that only warn.
    const hasGetters = ['key', 'ref'].some((name) => Object.hasOwn(Object(props), name));
    const ref = Object.prototype.propertyIsEnumerable.call(element, 'ref') ? element.ref : undefined;
    // The other fields say who rendered it, and what has been checked.
    return { format: $$typeof, type, key, ref, props: hasGetters ? { ...props } : props };
  },
  show(_parts, { value: { type, key, props }, print }: Shown<ReactElement>) {
    const { children = [], ...rest } = props;
    const attributes = Object.entries(key === null ? rest : { key, ...rest });
    const texts = [children].flat().map((child) => (isObject(child) ? '…' : String(child ?? '')));
    return tag(nameOfType(type), attributes, texts.join('').replace(/\u2026+/g, '…'), print);
  },
};

/** What `memo`, `lazy` and `createContext` return. React tells them apart by identity. */
export const REACT_TYPE: Kind = {
  recognisesPlain: markedAs('memo', 'forward_ref', 'lazy', 'context', 'provider', 'consumer'),
  form: 'opaque',
  show: (_none, { value }) => `[${tidy(nameOfType(value))}]`,
};
