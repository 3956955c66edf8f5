// The wording of the note that says what a test's mocks had to do with its failure.

import { explainComparison } from '../messages/failed-calls';
import { explainMistaking, type Mistaking } from '../messages/mistaking';
import { type Member, showCall, showData, showReader, showRecorder, showRule } from '../messages/rules';
import type { CallRecord } from '../rules/call-record';
import { type Comparison, lacksOnlyAnyArgs } from '../rules/diagnosis';
import type { Rule } from '../rules/rule';
import { printStep } from '../values/print';
import { fieldOf, isObject } from '../values/types';
import { clip, indent } from '../wording/text';

const CAUSE_LIMIT = 1200;

const shown = ({ callee, args }: CallRecord) => clip(showCall(callee, args), 400);
const undefinedFrom = ({ result }: CallRecord) => (result === undefined ? 'returned' : 'resolved to');

export function note(causes: readonly string[][]): string {
  const texts = causes.map((lines) => clip(lines.join('\n'), CAUSE_LIMIT));
  return ['Note: what the mocks did in this test may explain this.', ...texts].join('\n\n');
}

function explainMiss(call: CallRecord, comparison: Comparison): string[] {
  const { rule } = comparison;
  if (lacksOnlyAnyArgs(rule, call.args)) return ['the call has more arguments; end the default with anyArgs'];
  const mismatches = explainComparison(comparison);
  if (mismatches.length > 0) return mismatches;
  if (rule.serial > call.serial) return ['it was set after the call; set it before the code under test runs'];
  return rule.isShelved
    ? ['the arguments have changed since the call']
    : ['its .willOnce() actions were used up; add another, or .willByDefault() for all further calls'];
}

export function missedDefault(call: CallRecord, closest: Comparison, hasOwnBehaviour: boolean): string[] {
  let outcome = `it ${undefinedFrom(call)} undefined`;
  if (call.fellBackTo === 'own') {
    outcome = `${hasOwnBehaviour ? 'the real member' : 'the defaultAction'} ran`;
    if (call.outcome === 'throw') outcome += ', and threw';
  }
  return [
    `${shown(call)} matched no default, so ${outcome}. The closest default:`,
    ...indent([showRule(closest.rule), ...indent(explainMiss(call, closest))]),
  ];
}

/** Whether an error's message is in the text of a test's own. */
export function quotes(text: string, error: unknown): boolean {
  const message = isObject(error) ? fieldOf(error, 'message') : error;
  return typeof message === 'string' && message !== '' && text.includes(message);
}

function showDefault(member: Member, clause: string): string {
  return member.access === 'get'
    ? `  ${showReader(member)}${clause}`
    : `  ${showRecorder('onCall', member)}(anyArgs)${clause}`;
}

export function realThrew(call: CallRecord, member: Member): string[] {
  return [
    `${shown(call)} had no action, so the real member ran, and failed. Use stub() in place of spy(), or give it one:`,
    showDefault(member, call.outcome === 'throw' ? '.returns(…)' : '.resolves(…)'),
  ];
}

/** `wanted` is the result that the error asks for. `astray` is a default that may have been meant for the call. */
export function noAction(
  call: CallRecord,
  member: Member,
  wanted: 'promise' | 'this' | undefined,
  astray: Rule | undefined,
): string[] {
  const { takenBy } = call;
  let clause = wanted === 'promise' || call.result !== undefined ? '.resolves(…)' : '.returns(…)';
  if (wanted === 'this') clause = `.${takenBy ? 'willOnce' : 'willByDefault'}(returnsThis())`;
  const start = `${shown(call)} had no action, so it ${undefinedFrom(call)} undefined.`;
  const choice = clause === '.returns(…)' ? ', or .resolves(…) if it is async' : '';
  return [
    ...(takenBy
      ? [`${start} Add ${clause} to its expectation${choice}:`, `  ${showRule(takenBy)}`]
      : [`${start} Give it a result with ${clause}${choice}:`, showDefault(member, clause)]),
    ...(astray ? ['This default got no call. Was it meant for that one?', `  ${showRule(astray)}`] : []),
  ];
}

const WRONG_KINDS = {
  pending: 'a deferred() that is still pending. Call its .resolve(…) before you await the code under test',
  thrown: 'this error, thrown at once. If the method is async, use .rejects(…) in place of .throws(…)',
  promise: "a promise. If the method isn't async, use .returns(…) in place of .resolves(…)",
  plain: 'no promise. If the method is async, use .resolves(…) in place of .returns(…)',
  function:
    'a function, which nobody ran. To run it at each call, pass it to .willOnce() or .willByDefault() itself',
};

export type WrongKind = keyof typeof WRONG_KINDS;

export function wrongResult(call: CallRecord, rule: Rule, kind: WrongKind): string[] {
  return [`${shown(call)} got ${WRONG_KINDS[kind]}. Its rule:`, `  ${showRule(rule)}`];
}

export function hiddenDefault(call: CallRecord, taker: Rule, hidden: Rule): string[] {
  return [
    `${shown(call)} went to the newest default that matches:`,
    `  ${showRule(taker)}`,
    'That hides this one. Set the general default first, and the specific one after it.',
    `  ${showRule(hidden)}`,
  ];
}

export function passedOver(call: CallRecord, taker: Rule, closest: Comparison): string[] {
  return [
    `${shown(call)} went to the general default ${showRule(taker)}, and this one got no call:`,
    ...indent([showRule(closest.rule), ...indent(explainMiss(call, closest))]),
  ];
}

export function unreached(rule: Rule): string[] {
  return [
    'This default got no call. If the code took the function before the spy or stub was set, set that earlier.',
    `  ${showRule(rule)}`,
  ];
}

export function unrunCallback(call: CallRecord, member: Member, index: number): string[] {
  const action = `invokeArgument(${index}, …)`;
  return [
    `${shown(call)} was given a callback, and the mock didn't run it. To run it with some arguments:`,
    call.takenBy
      ? `  .willOnce(${action}), as the action of ${showRule(call.takenBy)}`
      : showDefault(member, `.willByDefault(${action})`),
  ];
}

/** `inner` was looked up on the member, and `fits` says what that makes of the member. */
export function merelyRead(member: Member, inner: string | undefined, fits: ('props' | 'deep')[]): string[] {
  const looked =
    inner === undefined
      ? 'not a value, and so is truthy'
      : `so ${member.name}${printStep(inner)} is undefined`;
  const fixes = {
    props: `If it is data, give it a value: ${showData(member)}`,
    deep: 'If it is an object with methods, make the mock deep: mock({ deep: true })',
  };
  return [
    `${member.name} was read and never called. It is a mock method, ${looked}.`,
    ...indent(fits.map((fix) => fixes[fix])),
  ];
}

export function mistaken(call: CallRecord, mistaking: Mistaking): string[] {
  return [`${shown(call)} was called, and has no rule.`, ...indent(explainMistaking(mistaking))];
}
