// Works out what a failed test's mocks may have had to do with it. It runs only on a failure.
import type { CallRecord } from '../rules/call-record';
import { passedOver, unreachedSpy, unrunCallback, wrongResult } from './answered';
import type { Cause, Evidence, Method } from './evidence';
import { merelyRead } from './reading';
import { listensForErrors } from './roles';
import { missedDefaults, noAction, realMemberThrew, takenForSomethingElse } from './unanswered';
import * as wording from './wording';

const CAUSES_SHOWN = 3;

/** Of two that are equally likely for one call, the first is shown. */
const IN_A_CALL = [
  takenForSomethingElse,
  missedDefaults,
  realMemberThrew,
  unrunCallback,
  wrongResult,
  passedOver,
  noAction,
];
const IN_A_METHOD = [merelyRead, unreachedSpy];

const RANKS = { certain: 0, likely: 1, guess: 2 };

function byLikelihood(one: Cause, other: Cause): number {
  return RANKS[one.likelihood] - RANKS[other.likelihood] || other.serial - one.serial;
}

function causesIn(call: CallRecord, method: Method, evidence: Evidence): Cause[] {
  const causes = IN_A_CALL.flatMap((find) => find(call, method, evidence) ?? []);
  return listensForErrors(call.args) ? causes.map((cause) => ({ ...cause, likelihood: 'guess' })) : causes;
}

function likeliestIn(method: Method, evidence: Evidence): Cause[] {
  return [
    ...method.calls.flatMap((call) => causesIn(call, method, evidence)),
    ...IN_A_METHOD.flatMap((find) => find(method, evidence) ?? []),
  ]
    .sort(byLikelihood)
    .slice(0, 1);
}

export function writeNote(evidence: Evidence): string | undefined {
  const causes = evidence.methods.flatMap((method) => likeliestIn(method, evidence)).sort(byLikelihood);
  const isSure = causes[0]?.likelihood === 'certain';
  const written = new Map<string, string[]>();
  for (const cause of causes) {
    if (written.size === CAUSES_SHOWN || (isSure && cause.likelihood === 'guess')) break;
    const lines = cause.write();
    // All of a library's hooks have one fix.
    const fix = lines.at(-1) as string;
    written.set(fix.includes('absentMembers') ? fix : lines.join(), lines);
  }
  return written.size > 0 ? wording.note([...written.values()]) : undefined;
}
