import { exposed } from '../platform/shield';
import { currentScope } from '../scopes/current';
import { Scoped } from '../scopes/scoped';

type Key = string | symbol;

export const plainValue = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
});

export function readProperty(descriptor: PropertyDescriptor, receiver: unknown): unknown {
  const { get, value } = descriptor;
  return get ? exposed(() => get.call(receiver)) : value;
}

/**
 * A mock's own properties. `props` lie on its proxy's target. What a scope assigns or deletes lies over
 * them, for that scope alone. A proxy can't hide what is fixed on its target, so that goes there for good.
 */
export class Properties {
  /** `null` marks a deletion. */
  private changes: Map<Key, Scoped<PropertyDescriptor | null>> | undefined;
  /** Whether any has been assigned, defined or deleted since the mock was made. */
  isEdited = false;

  constructor(private readonly target: object) {}

  describe(key: Key): PropertyDescriptor | undefined {
    const change = this.changes?.get(key)?.get(currentScope());
    if (change !== undefined) return change ?? undefined;
    return Object.hasOwn(this.target, key) ? Reflect.getOwnPropertyDescriptor(this.target, key) : undefined;
  }

  keys(): Key[] {
    const keys = new Set([...Reflect.ownKeys(this.target), ...(this.changes?.keys() ?? [])]);
    return [...keys].filter((key) => this.describe(key));
  }

  define(key: Key, descriptor: PropertyDescriptor): boolean {
    if (descriptor.configurable === false || this.isFixed(key)) {
      this.settle(key);
      return Reflect.defineProperty(this.target, key, descriptor);
    }
    // An ordinary object knows how a partial descriptor merges with the one before it.
    const draft = Object.defineProperty({}, key, this.describe(key) ?? { configurable: true });
    this.change(key, Reflect.getOwnPropertyDescriptor(Object.defineProperty(draft, key, descriptor), key));
    return true;
  }

  assign(key: Key, value: unknown): boolean {
    if (this.isFixed(key)) return Reflect.set(this.target, key, value);
    this.change(key, plainValue(value));
    return true;
  }

  delete(key: Key): boolean {
    if (this.isFixed(key)) return Reflect.deleteProperty(this.target, key);
    this.change(key, undefined);
    return true;
  }

  preventExtensions(): boolean {
    for (const key of this.changes?.keys() ?? []) this.settle(key);
    return Reflect.preventExtensions(this.target);
  }

  private isFixed(key: Key): boolean {
    const { target } = this;
    return (
      !Object.isExtensible(target) || Reflect.getOwnPropertyDescriptor(target, key)?.configurable === false
    );
  }

  private change(key: Key, descriptor: PropertyDescriptor | undefined): void {
    this.isEdited = true;
    this.changes ??= new Map();
    const values = this.changes.get(key) ?? new Scoped();
    this.changes.set(key, values);
    values.set(currentScope(), descriptor ?? null);
  }

  /** Moves a property, as the current scope sees it, to the target. */
  private settle(key: Key): void {
    const descriptor = this.describe(key);
    this.isEdited = true;
    this.changes?.delete(key);
    if (descriptor) Reflect.defineProperty(this.target, key, descriptor);
    else Reflect.deleteProperty(this.target, key);
  }
}
