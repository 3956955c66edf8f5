// Where failures and warnings go.

import { faultInCallback } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import { dropped, type Warning } from '../messages/warnings';
import { captureStack, type Site } from '../platform/frames';
import { shared } from '../platform/shared';
import { exposed, muted } from '../platform/shield';
import { blockAround, latenessOf } from './current';
import type { Ledger } from './ledger';
import type { Scope } from './scope';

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

/** Records a failure, and only then throws it, so that a `catch` can't hide it. */
export function fail(scope: Scope, write: () => Report): void {
  const report = muted(write);
  record(scope, report);
  if (failsFast(scope)) throw toError({ reports: [report] });
}

/** `blamed` fails if the user's `onWarning` throws. */
export function warn(scope: Scope, kind: Warning['kind'], write: () => string, blamed = scope): void {
  const { verbose, onWarning } = scope.settings;
  if (verbose === 'error') return;
  const message = muted(write);
  if (!onWarning) {
    console.warn(message);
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

/** Gives one warning of each kind for a method in a scope. */
export function warnOnce(ledger: Ledger, kind: Warning['kind'], write: () => string): void {
  if (ledger.mayWarn(kind)) warn(ledger.scope, kind, write);
}

/** Says that what a timed-out test asked for has no effect. */
export function warnDropped(scope: Scope, what: string, site: Site = captureStack()): void {
  warn(blockAround(scope), 'late', () => dropped(what, site, latenessOf(scope)));
}

export function trace(write: () => string): void {
  console.info(muted(write));
}
