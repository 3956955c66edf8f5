// The wording of failed calls.

import type { Site } from '../platform/frames';
import type { DefaultRule } from '../rules/default';
import { blockersOf, type Comparison, retirerOf } from '../rules/diagnosis';
import type { ExpectationRule } from '../rules/expectation';
import type { Callee } from '../rules/rule';
import { accepts } from '../values/compare';
import { explainMismatches } from '../values/mismatch';
import { printForDiff } from '../values/print';
import { attempt, UNREAD } from '../values/types';
import { indent, quote, tidy } from '../wording/text';
import { explainMistaking, mistakingOf } from './mistaking';
import { type Report, report } from './report';
import { showExpectation, showRule } from './rules';

export interface FailedCall {
  readonly callee: Callee & { readonly key: PropertyKey | undefined; readonly hasOwnBehaviour: boolean };
  readonly args: readonly unknown[];
  /** The call's text. */
  readonly shown: string;
  readonly site: Site;
  /** The name of the ended test whose work made the call. */
  readonly origin: string | undefined;
}

export const NOUNS = { call: 'call', get: 'read', set: 'write' } as const;
const BLOCKERS_SHOWN = 3;
const ALLOWANCE = 'To allow other calls, first set an expectation with anyArgs and .times(anyNumber()).';

export function explainOrigin(origin: string | undefined): string[] {
  return origin === undefined
    ? []
    : ['', `It comes from work that the earlier test ${quote(tidy(origin))} started.`];
}

function coverHint(cover: DefaultRule | undefined): string[] {
  const hint =
    'Hint: this default covers the call, but a default only says what a call does, not that it may happen:';
  return cover ? ['', hint, ...indent([showRule(cover)])] : [];
}

/** The lines that say how a call departs from a rule. */
export function explainComparison({ mismatches }: Comparison): string[] {
  const lines = mismatches ? attempt(() => explainMismatches(mismatches.flat())) : UNREAD;
  return lines === UNREAD ? ['one of its matchers throws on these arguments'] : lines;
}

function diffOf({ rule, mismatches }: Comparison, args: readonly unknown[]) {
  const index = mismatches?.findIndex((list) => list.length > 0) ?? -1;
  return index >= 0 && index < rule.args.length
    ? printForDiff(rule.args[index], args[index], accepts)
    : undefined;
}

export function unexpectedCall(
  call: FailedCall,
  closest: Comparison<ExpectationRule>,
  total: number,
  cover: DefaultRule | undefined,
): Report {
  const { rule } = closest;
  const { description } = rule;
  const fits = closest.mismatches?.every((list) => list.length === 0);
  if (fits && (rule.retiredBy ? retirerOf(rule) : rule.blockers > 0)) return outOfOrder(call, rule);
  const details = explainComparison(closest);
  if (rule.retiredBy) {
    const bySaturation = rule.retiresOnSaturation && rule.isSaturated;
    details.push(`retired when ${bySaturation ? 'it was saturated' : 'a later expectation was called'}`);
  }
  const lines = [
    `Unexpected ${NOUNS[call.callee.access]}: ${call.shown}`,
    '',
    total === 1 ? 'The only expectation:' : `Closest of ${total} expectations:`,
    ...showExpectation(rule, details),
    ...coverHint(cover),
    ...(cover ? [ALLOWANCE] : call.callee.hasOwnBehaviour ? ['', ALLOWANCE] : []),
    ...explainOrigin(call.origin),
  ];
  return report('unexpected-call', call.site, lines, {
    description,
    diff: diffOf(closest, call.args),
    shows: [rule],
  });
}

function outOfOrder(call: FailedCall, rule: ExpectationRule): Report {
  const retirer = retirerOf(rule);
  const causes = retirer ? [retirer] : blockersOf(rule);
  const shown = causes.slice(0, BLOCKERS_SHOWN);
  const lines = [
    `Call out of order: ${call.shown}`,
    '',
    `It comes too ${retirer ? 'late' : 'early'} for this expectation:`,
    ...showExpectation(rule),
    retirer ? 'which retired when this later one was called:' : 'which must come after:',
    ...shown.flatMap((cause) => showExpectation(cause)),
    ...(causes.length > shown.length ? [`  … and ${causes.length - shown.length} more`] : []),
    ...explainOrigin(call.origin),
  ];
  return report('unexpected-call', call.site, lines, {
    description: rule.description,
    shows: [rule, ...shown],
  });
}

export function excessCall(
  call: FailedCall,
  rule: ExpectationRule,
  hidden: ExpectationRule | undefined,
): Report {
  const hint = hidden &&
    rule.max > 0 && [
      '',
      'Hint: a saturated expectation stays in force, so it hides this older one:',
      ...indent([showRule(hidden)]),
      'Add .retiresOnSaturation() to the newer one, or set both inside inSequence().',
    ];
  const lines = [
    `Excess ${NOUNS[call.callee.access]}: ${call.shown}`,
    '',
    rule.max === 0 ? 'This expectation forbids it:' : 'It is one too many for this expectation:',
    ...showExpectation(rule),
    ...(hint || []),
    ...explainOrigin(call.origin),
  ];
  return report('excess-call', call.site, lines, {
    description: rule.description,
    shows: hint ? [hidden] : [],
  });
}

/** What sets an expectation on a callee. */
export function expecterOf({ access }: Callee): string {
  return { call: 'expectCall()', get: 'expectGet()', set: 'expectSet()' }[access];
}

export function uninterestingCall(call: FailedCall, cover: DefaultRule | undefined): Report {
  const mistaking = cover ? undefined : mistakingOf(call.callee.key, call.args);
  const lines = [
    `Uninteresting ${NOUNS[call.callee.access]} on a strict mock: ${call.shown}`,
    '',
    `${call.callee.name} has no expectation. If this is meant to happen, set one with ${expecterOf(call.callee)}, or use niceMock().`,
    ...coverHint(cover),
    ...(mistaking ? ['', ...explainMistaking(mistaking)] : []),
    ...explainOrigin(call.origin),
  ];
  return report('uninteresting-call', call.site, lines);
}

/** Why something is late: its work belongs to a test that timed out, or its mock to one that has ended. */
export interface Lateness {
  readonly test: string | undefined;
  /** Set in place of `test` for a block's hook. */
  readonly block: string | undefined;
  readonly timedOut: boolean;
}

export function explainLateness({ test, block, timedOut }: Lateness): string {
  let owner = 'a withMocks() body';
  if (test !== undefined) owner = `the test ${quote(tidy(test))}`;
  else if (block !== undefined && timedOut) owner = `a hook of ${quote(tidy(block))}`;
  return timedOut
    ? `It comes from ${owner}, which timed out or was cut short.`
    : `The mock belongs to ${owner}, which has ended. Await that work there, for example with untilSatisfied().`;
}

export function lateCall(call: FailedCall, lateness: Lateness): Report {
  return report('uninteresting-call', call.site, [
    `Late call on a strict mock: ${call.shown}`,
    '',
    explainLateness(lateness),
  ]);
}
