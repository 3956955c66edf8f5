// Puts the calls that a runner's mock function got before its first rule among those that we have recorded.
import type { MockNode } from '../calls/node';
import type { CallRecord } from '../rules/call-record';
import { asRunnerNode } from './adopt';
import type { Kind } from './kinds/kind';
import type { KnownCall, RunnerNode } from './runner-node';
import { unknownOrder } from './wording';

/** It throws where nobody knows the order. */
export function withEarlierCalls(nodes: readonly MockNode[], records: readonly CallRecord[]): KnownCall[] {
  const theirs = nodes.flatMap((node) => asRunnerNode(node) ?? []);
  const judged = records.filter(
    ({ callee, args }) => asRunnerNode(callee as MockNode)?.judged.has(args) ?? true,
  );
  const earlier = theirs.flatMap((node) => node.unjudgedCalls());
  const callees = [...new Set(earlier.map(({ callee }) => callee as RunnerNode))];
  const [first] = callees;
  if (!first) return judged;

  const since = Math.max(...callees.map(({ watchedSince }) => watchedSince));
  const mixed = [...earlier, ...judged.filter(({ serial }) => serial < since)];
  const orders = ordersAmong(theirs, first.kind);
  if (mixed.some(({ args }) => !orders.has(args))) throw unknownOrder(first.name);
  mixed.sort((a, b) => (orders.get(a.args) as number) - (orders.get(b.args) as number));
  return [...mixed, ...judged.filter(({ serial }) => serial > since)];
}

/** Each library numbers its own calls. */
function ordersAmong(nodes: readonly RunnerNode[], kind: Kind): Map<unknown[], number> {
  const orders = new Map<unknown[], number>();
  for (const { face } of nodes.filter((node) => node.kind === kind)) {
    const numbers = kind.ordersOf(face);
    for (const [index, args] of kind.callsOf(face).entries()) orders.set(args, numbers[index] as number);
  }
  return orders;
}
