// The calls that mocks have had in the current scope.
import type { CallRecord } from '../rules/call-record';
import { bySerial } from '../rules/diagnosis';
import { currentScope } from '../scopes/current';
import type { Ledger } from '../scopes/ledger';
import { clearedUpTo } from '../tree/clearing';
import * as misuse from '../wording/misuse';
import type { MockNode } from './node';

/** Calls from the scopes around the current one are left out, so that each test starts with none. */
function ledgersOf(nodes: Iterable<MockNode>): Ledger[] {
  const scope = currentScope();
  return [...nodes].flatMap(({ ledgers }) => ledgers.filter((ledger) => scope.contains(ledger.scope)));
}

/** It throws rather than give a part of a history. */
function completeLedgersOf(nodes: Iterable<MockNode>): Ledger[] {
  const ledgers = ledgersOf(nodes);
  const outgrown = ledgers.find(({ count, records }) => count > records.length);
  if (outgrown) throw misuse.historyOutgrown(outgrown.name, outgrown.scope.settings.historyLimit);
  return ledgers;
}

export function recordsOf(nodes: Iterable<MockNode>): CallRecord[] {
  return completeLedgersOf(nodes)
    .flatMap(({ records }) => records)
    .sort(bySerial);
}

/** Those since the runner last cleared its mocks. */
export function unclearedRecordsOf(node: MockNode): CallRecord[] {
  return completeLedgersOf([node])
    .flatMap(({ records, scope }) => records.filter(({ serial }) => serial > clearedUpTo(scope)))
    .sort(bySerial);
}

export function clearHistory(node: MockNode): void {
  for (const ledger of ledgersOf([node])) ledger.clearHistory();
}
