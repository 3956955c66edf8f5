// Which rules a call sees, and which scope answers for it.
import type { Rule } from '../rules/rule';
import type { RuleSet } from '../rules/rule-set';
import { answeringFor } from '../scopes/current';
import type { Kind, Ledger, RuleOf } from '../scopes/ledger';
import type { Scope } from '../tree/scope';
import type { MockNode } from './node';

/**
 * The usual case: just one scope has used the method, it has set rules on it, and the call comes from there.
 * The call is then not late, sees those rules and no others, and is charged to that scope.
 */
export function onlyLedgerOf({ ledgers }: MockNode, from: Scope): Ledger | undefined {
  const ledger = ledgers.length === 1 ? ledgers[0] : undefined;
  return ledger?.scope === from && ledger.hasRules && from.children.length === 0 ? ledger : undefined;
}

/** The shelves to search for these arguments, or nothing if the scope sees no rule of that kind. */
export function shelvesFor<K extends Kind>(
  { ledgers }: MockNode,
  viewer: Scope,
  kind: K,
  args: readonly unknown[],
): readonly RuleOf<K>[][] | undefined {
  let shelves: readonly RuleOf<K>[][] | undefined;
  for (const ledger of ledgers) {
    const rules = (kind === 'defaults' ? ledger.defaults : ledger.expectations) as
      | RuleSet<RuleOf<K>>
      | undefined;
    if (!rules || !viewer.sees(ledger.scope)) continue;
    const found = rules.shelvesFor(args);
    shelves = shelves ? [...shelves, ...found] : found;
  }
  return shelves;
}

/**
 * The scope that a call is charged to. Where tests overlap and the call comes from none of them,
 * that is the one test which owns the expectation, or else a default, the mock, or a claim on it.
 */
export function ownerOf(node: MockNode, from: Scope, rule: Rule | undefined): Scope {
  return from.children.length === 0 ? from : ownerInside(node, from, rule);
}

function ownerInside(node: MockNode, from: Scope, rule: Rule | undefined): Scope {
  const owners = [
    node.ledgers.filter((ledger) => ledger === rule?.callee).map(({ scope }) => scope),
    node.ledgers.filter(({ defaults }) => defaults).map(({ scope }) => scope),
    [node.blueprint.birth],
    node.root.claims?.scopes ?? [],
  ];
  for (const scopes of owners) {
    const tests = scopes.filter(
      (scope) => scope.isOpen && scope.isTest && scope !== from && from.contains(scope),
    );
    if (tests.length === 1) return tests[0] as Scope;
  }
  return answeringFor(from);
}
