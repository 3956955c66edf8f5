import { waitTimedOut } from '../messages/failures';
import { toError } from '../messages/report';
import { timers } from '../platform/host';
import { shielded } from '../platform/shield';
import { bySerial } from '../rules/diagnosis';
import { findMock, treeOf } from '../runner-mocks/adopt';
import { demandScope } from '../scopes/current';
import { type HeldExpectation, homeOf, type Ledger, ledgersIn } from '../scopes/ledger';
import { warnDropped, watchers } from '../scopes/recording';
import { reportAllUnmet } from '../scopes/verification';
import { expectationOf } from '../setting/clauses';
import { context } from '../tree/context';
import type { Scope } from '../tree/scope';
import { demand, demandOptions, type OptionCheck } from '../values/demand';
import { fieldOf, isObject, typeOf } from '../values/types';

/**
 * What `untilSatisfied` takes.
 *
 * @example
 * const patient: WaitOptions = { timeout: 5000 };
 */
export interface WaitOptions {
  /** In milliseconds of real time, under fake timers too. By default 1,000. */
  timeout?: number | undefined;
  /** Ends the wait with the signal's reason. */
  signal?: Signal | undefined;
}

/** The part of `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

const CHECKS: Record<keyof WaitOptions, OptionCheck> = {
  timeout: ['a number of milliseconds, 0 or more', (value) => typeof value === 'number' && value >= 0],
  signal: [
    'an AbortSignal',
    (value) => isObject(value) && typeof fieldOf(value, 'addEventListener') === 'function',
  ],
};

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Waits until an expectation, a mock's expectations, or all of the current scope's are satisfied.
 * It rejects at once on a failure, and on timeout with what is unmet.
 *
 * @example
 * expectCall(mailer).send(_, _);
 * queue.start();
 * await untilSatisfied(mailer, { timeout: 2000 });
 */
export function untilSatisfied(options?: WaitOptions): Promise<void>;
export function untilSatisfied(target: object | undefined, options?: WaitOptions): Promise<void>;
export function untilSatisfied(first?: object, second?: WaitOptions): Promise<void> {
  return shielded(() => {
    const scope = demandScope('untilSatisfied');
    const isOptions =
      second === undefined && isObject(first) && typeOf(first).form === 'plain' && !findMock(first);
    const [target, options = {}] = isOptions ? [undefined, first as WaitOptions] : [first, second];
    const find = finderOf(target, scope);
    demandOptions('untilSatisfied', options, CHECKS);
    const waiting = new Promise<void>((resolve, reject) => {
      if (scope.isOpen) wait(scope, find, options, resolve, reject);
      else warnDropped(scope, 'untilSatisfied');
    });
    // A test may await it late or never, and verification reports what is unmet in any case.
    waiting.catch(() => {});
    return waiting;
  });
}

/** Gives the function that lists what is still to be waited for. */
function finderOf(target: unknown, scope: Scope): () => HeldExpectation[] {
  const expectation = expectationOf(target);
  if (expectation) return () => (expectation.isSatisfied ? [] : [expectation]);
  const node = findMock(target);
  const isKnown = target === undefined || node !== undefined;
  demand(
    isKnown,
    'untilSatisfied()',
    'an expectation, a mock or nothing',
    target,
    'await untilSatisfied(mailer)',
  );
  const ledgers = (): Ledger[] =>
    node
      ? treeOf(node).flatMap((member) => member.ledgers.filter((ledger) => scope.sees(ledger.scope)))
      : ledgersIn(scope).filter((ledger) => !ledger.mayLeak);
  return () =>
    ledgers().flatMap(({ expectations }) => expectations?.all.filter((rule) => !rule.isSatisfied) ?? []);
}

function isCleared(rule: HeldExpectation): boolean {
  return (homeOf(rule).expectations?.all[0]?.serial ?? Infinity) > rule.serial;
}

function wait(
  scope: Scope,
  find: () => HeldExpectation[],
  { timeout = 1000, signal }: WaitOptions,
  resolve: () => void,
  reject: (error: unknown) => void,
): void {
  let pending: HeldExpectation[] = [];

  function look(): void {
    // All rules are searched again only when none of those that were pending is left.
    for (let rule = pending.at(-1); rule && (rule.isSatisfied || isCleared(rule)); rule = pending.at(-1))
      pending.pop();
    if (pending.length === 0) pending = find();
    if (scope.reports.length > 0)
      settle(() => reject(toError({ reports: scope.reports, omitted: scope.omitted })));
    else if (pending.length === 0) settle(resolve);
  }

  function giveUp(): void {
    const unmet = find().sort(bySerial);
    settle(
      unmet.length === 0 ? resolve : () => reject(context.run(scope, () => timeoutError(unmet, timeout))),
    );
  }

  function settle(conclude?: () => void): void {
    if (!watchers.delete(look)) return;
    cancel();
    signal?.removeEventListener('abort', abort);
    conclude?.();
  }

  const abort = () => shielded(() => settle(() => reject(signal?.reason)));
  const cancel = timeout > LONGEST_TIMER ? () => {} : timers.start(() => shielded(giveUp), timeout);
  watchers.add(look);
  signal?.addEventListener('abort', abort);
  scope.onEnd(settle);
  if (signal?.aborted) abort();
  else look();
}

function timeoutError(unmet: HeldExpectation[], timeout: number): Error {
  const { reports, omitted } = reportAllUnmet(unmet);
  for (const [index, rule] of unmet.entries())
    rule.reportedAs = (reports[index] ?? reports[0])?.failure.message;
  return toError({ heading: waitTimedOut(timeout), reports, omitted });
}
