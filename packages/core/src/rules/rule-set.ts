// Finds the newest rule that accepts a call, without trying those whose literal arguments rule them out.
import { equalities, extensionFor } from '../values/extensions';
import type { Primitive, Template } from '../values/template';
import { fieldOf, isObject, typeOf, UNREAD } from '../values/types';
import type { Rule } from './rule';

/** Up to this many rules, a scan is faster than an index. */
const SCANNED = 8;
const LITERAL_LIMIT = 64;
const DEPTH_LIMIT = 8;

/** An argument's position, then keys into it. */
type Path = readonly [number, ...string[]];

/** A node of a trie. Its rules share the literals on the way from the root. */
interface Node<R> {
  readonly shelf: R[];
  branches: Map<string, { readonly path: Path; readonly children: Map<unknown, Node<R>> }> | undefined;
}

/** The expectations, or the defaults, that one scope has on one method. */
export class RuleSet<R extends Rule> {
  /** Oldest first. */
  readonly all: R[] = [];
  private readonly root: Node<R> = { shelf: [], branches: undefined };
  private readonly onlyRoot = [this.root.shelf];

  add(rule: R): void {
    let node = this.root;
    if (this.all.push(rule) > SCANNED)
      for (const [path, value] of literalsOf(rule)) node = childOf(node, path, value);
    rule.shelf = node.shelf;
    rule.refresh();
  }

  /** The shelves that may hold a rule for these arguments. */
  shelvesFor(args: readonly unknown[]): readonly R[][] {
    if (!this.root.branches) return this.onlyRoot;
    const shelves: R[][] = [];
    visit(this.root, args, shelves);
    return shelves;
  }
}

function literalsOf(rule: Rule): [Path, Primitive][] {
  const found: [Path, Primitive][] = [];
  function search(template: Template, path: Path): void {
    if (template === undefined || found.length >= LITERAL_LIMIT) return;
    if (!isObject(template)) found.push([path, template]);
    else if (
      template.is === 'copy' &&
      isData(template.type.id) &&
      !template.recurs &&
      path.length < DEPTH_LIMIT
    ) {
      template.keys.forEach((key, index) => {
        if (typeof key === 'string') search(template.values[index], [...path, key]);
      });
    }
  }
  for (const [index, template] of rule.args.entries()) search(template, [index]);
  return found;
}

const isData = (id: unknown) => id === 'Object' || id === 'Array';

function childOf<R>(node: Node<R>, path: Path, value: Primitive): Node<R> {
  const id = path.length === 1 ? String(path[0]) : JSON.stringify(path);
  node.branches ??= new Map();
  const branch = node.branches.get(id) ?? { path, children: new Map<unknown, Node<R>>() };
  const child = branch.children.get(value) ?? { shelf: [], branches: undefined };
  node.branches.set(id, branch);
  branch.children.set(value, child);
  return child;
}

function visit<R>(node: Node<R>, args: readonly unknown[], shelves: R[][]): void {
  if (node.shelf.length > 0) shelves.push(node.shelf);
  if (!node.branches) return;
  for (const { path, children } of node.branches.values()) {
    const value = valueAt(args, path);
    // A map's keys compare as our primitives do.
    for (const child of value === UNREAD ? children.values() : [children.get(value)]) {
      if (child) visit(child, args, shelves);
    }
  }
}

/** `UNREAD` where the value there says nothing about which rules accept the call. */
function valueAt(args: readonly unknown[], path: Path): unknown {
  let value = args[path[0]];
  for (let index = 1; index < path.length && value !== UNREAD; index++) {
    if (!isObject(value)) return undefined;
    if (equalities.length > 0 && extensionFor(equalities, value)) return UNREAD;
    value = isData(typeOf(value).id) ? fieldOf(value, path[index] as string) : undefined;
  }
  return value;
}

/** Tries the rules of all shelves in one order, newest first. */
export function newestAccepting<R extends Rule>(
  shelves: readonly R[][],
  args: readonly unknown[],
): R | undefined {
  if (shelves.length !== 1) return newestAmong(shelves, args);
  const shelf = shelves[0] as R[];
  for (let index = shelf.length - 1; index >= 0; index--) {
    // A matcher may call a mock, and so shorten the shelf.
    const rule = shelf[index];
    if (rule?.accepts(args)) return rule;
  }
  return undefined;
}

function newestAmong<R extends Rule>(shelves: readonly R[][], args: readonly unknown[]): R | undefined {
  const cursors = shelves.map((shelf) => ({ shelf, index: shelf.length - 1 }));
  const serialAt = ({ shelf, index }: { shelf: R[]; index: number }) => shelf[index]?.serial ?? 0;
  for (let left = shelves.reduce((sum, shelf) => sum + shelf.length, 0); left > 0; left--) {
    // A matcher may call its own mock, and so shorten a shelf.
    for (const each of cursors) each.index = Math.min(each.index, each.shelf.length - 1);
    const cursor = cursors.reduce((newest, other) => (serialAt(other) > serialAt(newest) ? other : newest));
    const rule = cursor.shelf[cursor.index--];
    if (rule?.accepts(args)) return rule;
  }
  return undefined;
}
