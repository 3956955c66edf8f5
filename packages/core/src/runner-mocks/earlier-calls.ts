// The calls that a runner's mock function got while it had no rule. Only the runner has a record of them.
import type { MockNode } from '../calls/node';
import type { CallRecord } from '../rules/call-record';
import { asRunnerNode } from './adopt';
import type { Kind } from './kinds/kind';
import type { RunnerNode } from './runner-node';
import { unknownOrder } from './wording';

export type KnownCall = Pick<CallRecord, 'callee' | 'args' | 'outcome' | 'result'> & {
  readonly serial?: number;
};

function unjudgedCallsOf(callee: RunnerNode): KnownCall[] {
  const { kind, face, judged } = callee;
  return kind
    .callsOf(face)
    .flatMap((args, index) => (judged.has(args) ? [] : [{ callee, args, ...kind.outcomeOf(face, index) }]));
}

/** Adds those calls to the records of the nodes, each in its place. It throws where nobody knows the order. */
export function withEarlierCalls(
  nodes: readonly MockNode[],
  records: readonly CallRecord[],
): readonly KnownCall[] {
  const theirs = nodes.flatMap((node) => asRunnerNode(node) ?? []);
  const earlier = theirs.flatMap(unjudgedCallsOf);
  const callees = [...new Set(earlier.map(({ callee }) => callee as RunnerNode))];
  if (callees.length === 0) return records;

  const since = Math.max(...callees.map(({ watchedSince }) => watchedSince));
  const mixed = [...earlier, ...records.filter(({ serial }) => serial < since)];
  const later = records.filter(({ serial }) => serial > since);
  if (mixed.every(({ callee }) => callee === callees[0]) && mixed.length === earlier.length)
    return [...mixed, ...later];
  const orders = ordersAmong(theirs, (callees[0] as RunnerNode).kind);
  if (mixed.some(({ args }) => !orders.has(args))) throw unknownOrder((callees[0] as RunnerNode).name);
  return [...mixed.sort((a, b) => (orders.get(a.args) as number) - (orders.get(b.args) as number)), ...later];
}

/** Each library numbers its own calls. */
function ordersAmong(nodes: readonly RunnerNode[], kind: Kind): Map<unknown[], number> {
  const orders = new Map<unknown[], number>();
  for (const { face } of nodes.filter((node) => node.kind === kind)) {
    const calls = kind.callsOf(face);
    for (const [index, order] of kind.ordersOf(face).entries()) orders.set(calls[index] as unknown[], order);
  }
  return orders;
}
