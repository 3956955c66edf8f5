// Makes a mock function readable by `toHaveBeenCalledWith` and its kin, in Jest and Vitest.

import { clearHistory, unclearedRecordsOf } from '../calls/history';
import type { MockNode } from '../calls/node';
import { shielded } from '../platform/shield';
import { printStep } from '../values/print';
import * as misuse from '../wording/misuse';

function historyView(node: MockNode): object {
  const records = unclearedRecordsOf(node);
  const calls = records.map(({ args }) => args);
  const view = {
    calls,
    lastCall: calls.at(-1),
    results: records.map(({ outcome, result }) => ({ type: outcome, value: result })),
    contexts: records.map(({ self }) => self),
    invocationCallOrder: records.map(({ serial }) => serial),
  };
  Object.defineProperty(view, '_state', { value: refuseWrapping(node) });
  // Watching a promise would mark its rejection as handled. An empty list would let `.not.toHaveResolved()` pass.
  return Object.defineProperty(view, 'settledResults', {
    get() {
      throw shielded(misuse.noSettledResults);
    },
  });
}

/** Vitest 3 takes any mock function for its own, and reaches into it to wrap it. */
const refuseWrapping = (node: MockNode) => () => {
  throw shielded(() => misuse.wrappedByVitest(node.name, onCallOf(node)));
};

type View = (node: MockNode) => unknown;

/** The runners' ways to say what a call does, each with our action for it. */
const ACTIONS = {
  mockReturnValue: 'returns(value)',
  mockResolvedValue: 'resolves(value)',
  mockRejectedValue: 'rejects(error)',
  mockThrow: 'throws(error)',
  mockImplementation: 'implementation',
};

const onCallOf = ({ parent, key, name }: MockNode) =>
  parent ? `onCall(${parent.name})${printStep(key as PropertyKey)}(anyArgs)` : `onCall(${name})(anyArgs)`;

/** A method of the runners' functions that ours lack. Calling it shows what to write instead. */
function refusal(method: string, fix: (node: MockNode) => string): [string, View] {
  return [
    method,
    (node) => () => {
      throw shielded(() => misuse.runnerMethod(node.name, method, fix(node)));
    },
  ];
}

const setter = (method: string, clause: string) => refusal(method, (node) => `${onCallOf(node)}.${clause}`);

export const RUNNER_VIEW: ReadonlyMap<PropertyKey, View> = new Map<PropertyKey, View>([
  ['_isMockFunction', () => true],
  ['getMockName', (node) => () => shielded(() => node.name)],
  ['mock', historyView],
  [Symbol.for('tinyspy:spy'), (node) => ({ getOriginal: refuseWrapping(node) })],
  // Jest's `resetModules` calls this on every global that is a mock function.
  ['mockClear', (node) => () => shielded(() => clearHistory(node))],
  ...Object.entries(ACTIONS).flatMap(([method, action]) => [
    setter(method, `willByDefault(${action})`),
    setter(`${method}Once`, `willOnce(${action})`),
  ]),
  setter('mockReturnThis', 'willByDefault(returnsThis())'),
  ...['mockReset', 'mockRestore'].map((method) => refusal(method, ({ name }) => `verifyAndClear(${name})`)),
]);
