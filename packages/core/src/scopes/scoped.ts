import type { Scope } from '../tree/scope';

/** A value that each scope can set until it ends. */
export class Scoped<T> {
  private entries: { readonly scope: Scope; readonly value: T }[] = [];

  get scopes(): Scope[] {
    return this.entries.map(({ scope }) => scope);
  }

  /** The newest value that a scope sees. */
  get(viewer: Scope): T | undefined {
    return this.entries.findLast(({ scope }) => viewer.sees(scope))?.value;
  }

  set(scope: Scope, value: T): void {
    if (!scope.isOpen) return;
    if (!this.drop(scope)) scope.onEnd(() => this.drop(scope));
    this.entries.push({ scope, value });
  }

  private drop(scope: Scope): boolean {
    const index = this.entries.findIndex((entry) => entry.scope === scope);
    if (index !== -1) this.entries.splice(index, 1);
    return index !== -1;
  }
}
