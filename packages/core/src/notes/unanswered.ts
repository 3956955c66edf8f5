// Causes in a call to which no rule gave an action.
import { mistakingOf } from '../messages/mistaking';
import type { CallRecord } from '../rules/call-record';
import { closestDefault } from '../rules/diagnosis';
import { isThenable } from '../values/types';
import type { Cause, Evidence, Method } from './evidence';
import { ASIDES, QUESTIONS } from './roles';
import * as wording from './wording';

/** What an error says where a missing result has got to it. */
const MISSING = /undefined|\bNaN\b|not iterable|Invalid (time|Date)/;

export function takenForSomethingElse(call: CallRecord, { member, hasRules }: Method): Cause | undefined {
  const mistaking = call.fellBackTo === 'nothing' && !hasRules && mistakingOf(member.key, call.args);
  if (!mistaking) return undefined;
  const write = () => wording.mistaken(call, mistaking);
  return { likelihood: mistaking.isHarmless ? 'guess' : 'certain', serial: call.serial, write };
}

export function missedDefaults(call: CallRecord, { defaults, hasOwnBehaviour }: Method): Cause | undefined {
  const { serial, args, fellBackTo, outcome, result } = call;
  if (!fellBackTo || defaults.length === 0) return undefined;
  const write = () => wording.missedDefault(call, closestDefault(args, defaults), hasOwnBehaviour);
  if (fellBackTo === 'nothing' || outcome === 'throw') return { likelihood: 'certain', serial, write };
  // A spy is there to pass other calls on. Whether a promise was rejected can't be seen without handling it.
  return !hasOwnBehaviour || isThenable(result) ? { likelihood: 'likely', serial, write } : undefined;
}

export function realMemberThrew(
  call: CallRecord,
  method: Method,
  { text, stack }: Evidence,
): Cause | undefined {
  const { serial, fellBackTo, outcome, result } = call;
  if (fellBackTo !== 'own' || !method.hasOwnBehaviour || method.defaults.length > 0) return undefined;
  const isCause =
    outcome === 'throw'
      ? wording.quotes(text, result)
      : isThenable(result) && stack.includes(`.${method.name} (`);
  return isCause
    ? { likelihood: 'certain', serial, write: () => wording.realThrew(call, method.member) }
    : undefined;
}

export function noAction(call: CallRecord, method: Method, { text, methods }: Evidence): Cause | undefined {
  const { member, name, defaults } = method;
  if (call.fellBackTo !== 'nothing' || defaults.length > 0 || ASIDES.test(name) || member.access === 'set')
    return undefined;
  // With no error to go by, an expected call that has no action is as the test meant it.
  if (call.takenBy && text === '') return undefined;
  const [isQuestion, isMissed] = [QUESTIONS.test(name), MISSING.test(text)];
  // The default that was meant for it: on another method of its mock, or on this method of another mock.
  const astray = methods.findLast(
    (other) =>
      !other.isCalled &&
      other.unused.length > 0 &&
      (other.member.parent === member.parent || other.name === name),
  );
  if (!isQuestion && !isMissed && astray?.name !== name) return undefined;
  const next = /reading '([^']+)'/.exec(text)?.[1];
  const isChained = methods.some((other) => other.name === next && other.member.parent === member.parent);
  const wanted = /^(then|catch|finally)$/.test(next ?? '') ? 'promise' : isChained ? 'this' : undefined;
  return {
    likelihood: isMissed && (isQuestion || astray || wanted) ? 'likely' : 'guess',
    serial: call.serial,
    write: () => wording.noAction(call, member, wanted, isChained ? undefined : astray?.unused.at(-1)),
  };
}
