// Sets a rule on a node. All here is entered shielded.

import type { Entry, MockNode } from '../calls/node';
import { traceRule } from '../messages/warnings';
import type { Site } from '../platform/frames';
import { DefaultRule } from '../rules/default';
import { ExpectationRule } from '../rules/expectation';
import { RuleSet } from '../rules/rule-set';
import { demandScope, earlierTest, owningScope } from '../scopes/current';
import { ledgerOf } from '../scopes/ledger';
import { trace, warnDropped } from '../scopes/recording';
import { originScope } from '../tree/context';
import type { Scope } from '../tree/scope';
import { DefaultClauses, ExpectationClauses } from './clauses';
import { joinBlock } from './ordering';

const isExpectation = (entry: Entry) => entry[0] === 'e';

/** The scope that owns a rule. One that an ended test's leftover work sets on its own mock isn't the next test's. */
export function scopeFor(entry: Entry, { blueprint: { birth } }: MockNode): Scope {
  const isLeftover = birth.state === 'ended' && birth.isTest && birth.contains(originScope());
  const scope = isLeftover ? birth.nearestOpen : owningScope();
  return isExpectation(entry) ? demandScope(entry, scope) : scope;
}

export function setRule(
  entry: Entry,
  node: MockNode,
  scope: Scope,
  site: Site,
  matchers: readonly unknown[],
): object {
  const ledger = ledgerOf(node, scope);
  const rule = isExpectation(entry)
    ? new ExpectationRule(ledger, site, matchers)
    : new DefaultRule(ledger, site, matchers);
  if (!scope.isOpen) warnDropped(scope, entry, site);
  else if (scope.settings.verbose === 'info') trace(() => traceRule(entry, rule));
  if (rule instanceof DefaultRule) {
    ledger.defaults ??= new RuleSet();
    ledger.defaults.add(rule);
    return new DefaultClauses(rule);
  }
  rule.origin = earlierTest();
  ledger.expectations ??= new RuleSet();
  ledger.expectations.add(rule);
  joinBlock(rule);
  scope.onAssertion?.();
  return new ExpectationClauses(rule);
}
