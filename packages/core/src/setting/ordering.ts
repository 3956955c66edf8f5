import { branded, shared } from '../platform/shared';
import { shielded } from '../platform/shield';
import { type HeldExpectation, homeOf } from '../scopes/ledger';
import { Scoped } from '../scopes/scoped';
import { demand, demandFunction } from '../values/demand';
import { dropsPromise, isAsyncFunction } from '../values/types';
import * as misuse from '../wording/clause-misuse';

const TAIL = Symbol.for('expectcall.tail');

/**
 * An order that expectations join with `.inSequence()`.
 *
 * @example
 * const writes: Sequence = sequence();
 */
export interface Sequence {
  /** @hidden For the type checker only. */
  readonly '~sequence': true;
}

/** A sequence's last expectation. Each scope has its own, so a sequence that tests share starts clean in each. */
type Tail = Scoped<HeldExpectation>;

/** Named for the compiler's message. */
type NoPromiseSinceTheBodyIsSynchronous = { readonly '~synchronous': true };

/** Set while the body of `inSequence` runs. */
const block = shared('sequence', () => ({ tail: undefined as Tail | undefined }));

/**
 * Makes a sequence, for orders that `inSequence` can't express. An expectation may be in several.
 *
 * @example
 * const writes = sequence();
 * expectCall(file).open().inSequence(writes);
 * expectCall(file).close().inSequence(writes);
 */
export function sequence(): Sequence {
  // The rest of `Sequence` exists only in types.
  return { [TAIL]: new Scoped() } as unknown as Sequence;
}

/**
 * Requires the expectations that a body sets to be met in that order. A nested block continues the outer one.
 *
 * @example
 * inSequence(() => {
 *   expectCall(db).begin();
 *   expectCall(db).commit();
 * });
 */
export function inSequence<R>(
  body: () => R extends PromiseLike<unknown> ? NoPromiseSinceTheBodyIsSynchronous : R,
): void {
  demandFunction('inSequence', body, '() => { … }');
  if (isAsyncFunction(body)) throw shielded(misuse.asyncSequence);
  const outer = block.tail;
  block.tail ??= new Scoped();
  try {
    const result = body();
    if (shielded(() => dropsPromise(result))) throw shielded(misuse.asyncSequence);
  } finally {
    block.tail = outer;
  }
}

export function joinBlock(rule: HeldExpectation): void {
  if (block.tail) append(rule, block.tail);
}

export function joinSequence(rule: HeldExpectation, given: unknown): void {
  const tail = branded<Tail>(given, TAIL);
  demand(tail !== undefined, '.inSequence()', 'sequences', given, '.inSequence(sequence())');
  append(rule, tail);
}

function append(rule: HeldExpectation, tail: Tail): void {
  const { scope } = homeOf(rule);
  const last = tail.get(scope);
  if (last && last !== rule) putAfter(rule, last);
  tail.set(scope, rule);
}

/** An order holds only while the scopes of both expectations are open. */
export function putAfter(rule: HeldExpectation, prerequisite: HeldExpectation): void {
  const [own, other] = [homeOf(rule).scope, homeOf(prerequisite).scope];
  if (!own.isOpen || !other.isOpen) return;
  rule.comeAfter(prerequisite);
  if (!own.contains(other)) own.onEnd(() => rule.forget(prerequisite));
  if (!other.contains(own)) other.onEnd(() => rule.forget(prerequisite));
}
