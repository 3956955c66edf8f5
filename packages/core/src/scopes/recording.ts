// Where failures and warnings go.

import { failedWarning, faultInCallback } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import { dropped, type Warning } from '../messages/warnings';
import { captureStack, type Site } from '../platform/frames';
import { shared } from '../platform/shared';
import { exposed, muted } from '../platform/shield';
import type { Scope } from '../tree/scope';
import { Names } from '../wording/names';
import { blockAround, latenessOf } from './current';
import { quotedIn } from './echoes';
import type { Ledger } from './ledger';

export const KEPT_FAILURES = 100;

/** Those who wait for expectations. They look again after each counted call and each failure. */
export const watchers = shared('watchers', () => new Set<() => void>());

export function notifyWatchers(): void {
  if (watchers.size > 0) for (const look of watchers) look();
}

/** Makes a scope fail. The root verifies nothing, so what it is charged with falls to all scopes in it. */
export function record(scope: Scope, report: Report): void {
  for (const owner of scope.kind === 'root' ? scope.children : [scope]) {
    if (owner.reports.length < KEPT_FAILURES) owner.reports.push(report);
    else owner.omitted++;
  }
  notifyWatchers();
}

/** Whether a failure is thrown too. With no scope, that is the only way for it to be seen. */
export function failsFast(scope: Scope): boolean {
  return scope.settings.failFast || scope.kind === 'root';
}

/** Writes about a scope's failures. They end up in one error, so they tell namesakes apart together. */
export function worded<T>(scope: Scope, write: () => T): T {
  scope.names ??= new Names();
  const { names } = scope;
  return muted(() => names.write(write));
}

/** Records a failure, and only then throws it, so that a `catch` can't hide it. `args` are the failed call's. */
export function fail(scope: Scope, args: readonly unknown[], write: () => Report): void {
  const origin = quotedIn(args, scope.reports);
  const report = origin ? { ...muted(write), isEcho: true } : worded(scope, write);
  record(scope, report);
  if (failsFast(scope)) throw toError({ reports: origin ? [origin, report] : [report] });
}

/** `blamed` fails under `failOnWarning`, or if the user's `onWarning` throws. */
export function warn(
  scope: Scope,
  kind: Warning['kind'],
  write: () => string,
  blamed = scope,
  site?: Site,
): void {
  const { verbose, onWarning } = scope.settings;
  const fails = blamed.settings.failOnWarning && blamed.kind !== 'root';
  if (verbose === 'error' && !fails) return;
  const message = muted(() => new Names().write(write));
  if (fails) record(blamed, failedWarning(message, site ?? captureStack()));
  if (verbose === 'error') return;
  if (!onWarning) {
    if (!fails) console.warn(message);
    return;
  }
  try {
    exposed(() => onWarning({ kind, message }));
  } catch (error) {
    if (blamed.kind === 'root') throw error;
    record(
      blamed,
      muted(() => faultInCallback('onWarning', error, captureStack())),
    );
  }
}

/** Gives one warning of each kind for a method in a scope. `site` is the user's line, unless that is running. */
export function warnOnce(ledger: Ledger, kind: Warning['kind'], write: () => string, site?: Site): void {
  if (ledger.mayWarn(kind)) warn(ledger.scope, kind, write, ledger.scope, site);
}

/** Says that what a timed-out test asked for has no effect. */
export function warnDropped(scope: Scope, what: string, site: Site = captureStack()): void {
  warn(blockAround(scope), 'late', () => dropped(what, site, latenessOf(scope)));
}

export function trace(write: () => string): void {
  console.info(muted(write));
}
