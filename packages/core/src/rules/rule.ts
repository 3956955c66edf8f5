// What expectations and defaults have in common: which calls they accept.
import type { AnyAction } from '../actions/action';
import type { Site } from '../platform/frames';
import { branded, tick } from '../platform/shared';
import { accepts } from '../values/compare';
import { PATTERN, type Pattern, type Template, toTemplate } from '../values/template';

export type Access = 'call' | 'get' | 'set';

export type ShortClause = 'returns' | 'resolves' | 'rejects' | 'throws';

/** What a rule is set on: a function, a method, or the reading or writing of a property. */
export interface Callee {
  readonly name: string;
  readonly access: Access;
}

const FAULT = Symbol.for('expectcall.fault');

/** What a user's callback threw while the core worked on a rule. */
export interface Fault {
  readonly rule: Rule;
  readonly culprit: 'matcher' | 'cardinality' | 'action';
  readonly error: unknown;
}

/** Wraps a fault for throwing, so that it is told apart from any other error. */
export function faulty(fault: Fault): object {
  return { [FAULT]: fault };
}

export function faultOf(thrown: unknown): Fault | undefined {
  return branded(thrown, FAULT);
}

export abstract class Rule<C extends Callee = Callee> {
  readonly serial = tick();
  readonly args: Template[] = [];
  /** Whether `anyArgs` follows `args`. */
  readonly takesRest: boolean;
  /** The matcher of all arguments together, from `.with()`. */
  whole: { readonly template: Template } | undefined;
  readonly once: AnyAction[] = [];
  /** The action for all calls after those in `once`. */
  repeated: AnyAction | undefined;
  /** The clause that set `repeated`. */
  repeatedBy: 'willRepeatedly' | 'willByDefault' | ShortClause | undefined;
  /** How many calls it has taken. */
  count = 0;
  /** The list in which a search meets this rule, oldest first. It is in there only while it can take a call. */
  shelf: Rule[] | undefined;
  isShelved = false;

  constructor(
    readonly callee: C,
    readonly site: Site,
    matchers: readonly unknown[],
  ) {
    const last = matchers.length - 1;
    this.takesRest = last >= 0 && branded<Pattern>(matchers[last], PATTERN)?.takesRest === true;
    for (let index = 0; index <= (this.takesRest ? last - 1 : last); index++)
      this.args.push(toTemplate(matchers[index]));
  }

  /** Brings all that follows from the clauses and the count up to date. */
  abstract refresh(): void;

  accepts(given: readonly unknown[]): boolean {
    const { args } = this;
    for (let index = args.length; !this.takesRest && index < given.length; index++) {
      if (given[index] !== undefined) return false;
    }
    try {
      for (let index = 0; index < args.length; index++) {
        const wanted = args[index];
        const value = given[index];
        // A template is no value that a user can pass, so the same on both sides is a primitive.
        if (wanted !== value && !accepts(wanted, value)) return false;
      }
      return this.whole === undefined || accepts(this.whole.template, this.tupleOf(given));
    } catch (error) {
      throw faulty({ rule: this, culprit: 'matcher', error });
    }
  }

  /** The arguments as `.with()` sees them: the same whether a trailing one is omitted or `undefined`. */
  tupleOf(given: readonly unknown[]): unknown[] {
    const length = Math.max(this.args.length, given.findLastIndex((value) => value !== undefined) + 1);
    return Array.from({ length }, (_, index) => given[index]);
  }

  /** The action for the call that it has just counted. */
  get action(): AnyAction | undefined {
    return this.count <= this.once.length ? this.once[this.count - 1] : this.repeated;
  }

  protected setShelved(wanted: boolean): void {
    const { shelf } = this;
    if (!shelf || wanted === this.isShelved) return;
    this.isShelved = wanted;
    const position = positionOn(shelf, this.serial);
    if (!wanted) shelf.splice(position, 1);
    else if (position === shelf.length) shelf.push(this);
    else shelf.splice(position, 0, this);
  }
}

function positionOn(shelf: readonly Rule[], serial: number): number {
  let low = 0;
  let high = shelf.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((shelf[middle] as Rule).serial < serial) low = middle + 1;
    else high = middle;
  }
  return low;
}
