// The wording of the note that says what a test's mocks had to do with its failure.
import type { CallRecord } from '../rules/call-record';
import { type Comparison, lacksOnlyAnyArgs } from '../rules/diagnosis';
import { print, printStep } from '../values/print';
import { clip, indent } from '../wording/text';
import { explainComparison } from './failed-calls';
import { explainMistaking, type Mistaking } from './mistaking';
import { type Member, showCall, showData, showRecorder, showRule } from './rules';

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
    : ['its .willOnce() actions were used up; add .willByDefault() for further calls'];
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

/** `isAwaited` says that the error shows that a promise was wanted. */
export function noAction(call: CallRecord, member: Member, isAwaited: boolean): string[] {
  const { takenBy } = call;
  const isAsync = isAwaited || call.result !== undefined;
  const clause = isAsync ? '.resolves(…)' : '.returns(…)';
  const start = `${shown(call)} had no action, so it ${undefinedFrom(call)} undefined.`;
  const choice = isAsync ? '' : ', or .resolves(…) if it is async';
  if (takenBy) return [`${start} Add ${clause} to its expectation${choice}:`, `  ${showRule(takenBy)}`];
  const rule =
    member.access === 'get'
      ? `onGet(${member.parent?.name}, ${print(member.key)})`
      : `${showRecorder('onCall', member)}(anyArgs)`;
  return [`${start} Give it a result with ${clause}${choice}:`, `  ${rule}${clause}`];
}

export function unrunCallback(call: CallRecord, member: Member, index: number): string[] {
  const action = `invokeArgument(${index}, …)`;
  return [
    `${shown(call)} was given a callback, and the mock didn't run it. To run it with some arguments:`,
    call.takenBy
      ? `  .willOnce(${action}), as the action of ${showRule(call.takenBy)}`
      : `  ${showRecorder('onCall', member)}(anyArgs).willByDefault(${action})`,
  ];
}

/** `inner` was looked up on the member, and `fits` says what that makes of the member. */
export function merelyRead(member: Member, inner: string | undefined, fits: ('props' | 'deep')[]): string[] {
  const looked =
    inner === undefined ? 'and so is truthy' : `so ${member.name}${printStep(inner)} is undefined`;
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
