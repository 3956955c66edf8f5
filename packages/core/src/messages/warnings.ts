// The wording of warnings, and of the trace.

import type { Site } from '../platform/frames';
import type { CallRecord } from '../rules/call-record';
import type { ExpectationRule } from '../rules/expectation';
import type { Rule } from '../rules/rule';
import { indent, plural, tidy } from '../wording/text';
import { expecterOf, explainLateness, type Lateness, NOUNS } from './failed-calls';
import { explainMistaking, mistakingOf } from './mistaking';
import {
  type Member,
  showCall,
  showCount,
  showData,
  showRecorder,
  showRule,
  showSite,
  showWanted,
} from './rules';

export type { Warning } from '../tree/findings';

export function uninteresting(
  { callee, args }: { callee: Member; args: unknown[] },
  site: Site,
  cover: Rule | undefined,
): string {
  const mistaking = cover ? undefined : mistakingOf(callee.key, args);
  const hint = mistaking ? ['', ...indent(explainMistaking(mistaking))].join('\n') : '';
  return `Uninteresting ${NOUNS[callee.access]}: ${showCall(callee, args)}${showSite(site)}
  ${callee.name} has ${cover ? 'a default, but ' : ''}no expectation. If the call matters, set one with ${expecterOf(callee)}; if not, use niceMock().${hint}`;
}

export function actionsRanOut(rule: ExpectationRule): string {
  return `Actions ran out: ${showRule(rule)}
  It has ${plural(rule.once.length, '.willOnce() action')}, so call ${rule.count} gets the default action. Add .willRepeatedly().`;
}

export function tooManyActions(rule: ExpectationRule): string {
  const actions = [
    rule.once.length > 0 && plural(rule.once.length, '.willOnce() action'),
    rule.repeatedBy && `a .${rule.repeatedBy}()`,
  ];
  return `Too many actions: ${showRule(rule)}
  It ${rule.max === 0 ? 'allows no call' : `is expected ${showWanted(rule)}`}, but has ${actions.filter(Boolean).join(' and ')}. Remove what can't run, or change .times().`;
}

export function tooFewActions(rule: ExpectationRule): string {
  return `Too few actions: ${showRule(rule)}
  It is expected ${showWanted(rule)}, but has only ${plural(rule.once.length, '.willOnce() action')}. Add .willRepeatedly(), or change .times().`;
}

export function forbiddenTooLate(rule: Rule, { callee, args }: CallRecord): string {
  return `Forbidden too late: ${showRule(rule)}
  ${showCall(callee, args)} came before it, and an expectation counts only the calls after it. Set it before the code under test runs, or after verifyAndClearExpectations() to allow the earlier call.`;
}

export function defaultMissed(rule: Rule, { callee, args }: CallRecord): string {
  return `Default missed: ${showRule(rule)}
  ${showCall(callee, args)} differs only in having more arguments. End the default's arguments with anyArgs.`;
}

export function uncalledMember(member: Member, site: Site): string {
  return `Read but never called: ${member.name}${showSite(site)}
  It is a mock method, and so is truthy. If it is data, give it a value: ${showData(member)}
  If it is a method that is only passed around: ${showRecorder('expectCall', member)}(anyArgs).times(0)`;
}

export function unknownMember(rule: Rule, meant: string): string {
  return `Unknown member: ${showRule(rule)}
  The mock has no member of that name, so this can't fail. Did you mean ${tidy(meant)}?`;
}

export function lateCall({ callee, args }: CallRecord, site: Site, lateness: Lateness): string {
  return `Late call: ${showCall(callee, args)}${showSite(site)}\n  ${explainLateness(lateness)}`;
}

/** `what` is the function that the user called. */
export function dropped(what: string, site: Site, lateness: Lateness): string {
  return `Late ${what}() ignored${showSite(site)}\n  ${explainLateness(lateness)}`;
}

export function traceRule(what: string, rule: Rule): string {
  return `expectcall: ${what} ${showRule(rule)}`;
}

export function traceCall(
  { callee, args, takenBy }: CallRecord,
  site: Site,
  verdict?: 'unexpected' | 'uninteresting',
): string {
  const outcome = takenBy ? `matches ${showRule(takenBy)}: ${showCount(takenBy)}` : `is ${verdict}`;
  return `expectcall: call ${showCall(callee, args)}${showSite(site)}\n  ${outcome}`;
}
