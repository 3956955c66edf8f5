// Makes a mock function readable by `toHaveBeenCalledWith` and its kin, in Jest and Vitest.

import { clearHistory, recordsOf } from '../calls/history';
import type { MockNode } from '../calls/node';
import { shielded } from '../platform/shield';
import * as misuse from '../wording/misuse';

function historyView(node: MockNode): object {
  const records = recordsOf([node]);
  const calls = records.map(({ args }) => args);
  const view = {
    calls,
    lastCall: calls.at(-1),
    results: records.map(({ outcome, result }) => ({ type: outcome, value: result })),
    contexts: records.map(({ self }) => self),
    invocationCallOrder: records.map(({ serial }) => serial),
  };
  // Watching a promise would mark its rejection as handled. An empty list would let `.not.toHaveResolved()` pass.
  return Object.defineProperty(view, 'settledResults', {
    get() {
      throw shielded(misuse.noSettledResults);
    },
  });
}

export const RUNNER_VIEW: ReadonlyMap<PropertyKey, (node: MockNode) => unknown> = new Map<
  PropertyKey,
  (node: MockNode) => unknown
>([
  ['_isMockFunction', () => true],
  ['getMockName', (node) => () => shielded(() => node.name)],
  ['mock', historyView],
  // Jest's `resetModules` calls this on every global that is a mock function.
  ['mockClear', (node) => () => shielded(() => clearHistory(node))],
]);
