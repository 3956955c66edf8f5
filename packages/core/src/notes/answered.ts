// Causes in what a rule did with a call, or in a rule that got none.
import { isInert } from '../actions/assertions';
import { isPending } from '../actions/async';
import type { CallRecord } from '../rules/call-record';
import { closestDefault, distanceOf, wouldAccept } from '../rules/diagnosis';
import type { Rule } from '../rules/rule';
import { baseOf, isObject, isThenable } from '../values/types';
import type { Cause, Evidence, Method } from './evidence';
import { ASIDES, LISTENERS } from './roles';
import * as wording from './wording';

/** The rule whose action ran. */
function answererOf({ action, takenBy, args }: CallRecord, { defaults }: Method): Rule | undefined {
  const isIts = (rule: Rule) =>
    action !== undefined && (rule.repeated === action || rule.once.includes(action));
  return takenBy && isIts(takenBy)
    ? takenBy
    : defaults.findLast((rule) => isIts(rule) && wouldAccept(rule, args));
}

/** An action that has no parameter and calls nothing, as `returns` and `throws`, only gives what it was given. */
function isFixed({ action, fellBackTo }: CallRecord): boolean {
  return !fellBackTo && action !== undefined && isInert(action) && /^(async )?\(\)/.test(String(action));
}

/** A class or a mock is handed over to be kept. A mock's own history says whether it ran. */
function isCallback(value: unknown): boolean {
  return (
    baseOf(value) === 'function' &&
    Reflect.getOwnPropertyDescriptor(value as object, 'prototype')?.writable !== false
  );
}

export function unrunCallback(
  call: CallRecord,
  { member, name }: Method,
  { timedOut }: Evidence,
): Cause | undefined {
  // A promise that an action gives for `then` goes to its callbacks, of which the first takes the value.
  if (name === 'then' && isThenable(call.result)) return undefined;
  const index = name === 'then' ? call.args.findIndex(isCallback) : call.args.findLastIndex(isCallback);
  const isDropped = call.fellBackTo === 'nothing' || isFixed(call);
  if (index === -1 || !isDropped || member.access !== 'call' || ASIDES.test(name)) return undefined;
  if (LISTENERS.test(name) && !timedOut) return undefined;
  const write = () => wording.unrunCallback(call, member, index);
  return { likelihood: timedOut ? 'certain' : 'likely', serial: call.serial, write };
}

/** The kind of result that a fixed action gave, if the error shows that the caller wanted another. */
function wrongKindOf(
  call: CallRecord,
  { name }: Method,
  { text, timedOut }: Evidence,
): wording.WrongKind | undefined {
  const { outcome, result, action } = call;
  if (action && isPending(action)) return timedOut ? 'pending' : undefined;
  if (!isFixed(call)) return undefined;
  if (outcome === 'throw') return wording.quotes(text, result) ? 'thrown' : undefined;
  const isMisused = /is not (a function|iterable)/.test(text);
  if (isThenable(result)) {
    const shows = /\[object Promise]|Promise ?\{/.test(text) || (isMisused && text.includes(`${name}(...)`));
    return shows ? 'promise' : undefined;
  }
  if (/\.(then|catch|finally) is not a function|reading '(then|catch|finally)'/.test(text)) return 'plain';
  return isCallback(result) && (isMisused || /\[Function|NaN|=>/.test(text)) ? 'function' : undefined;
}

export function wrongResult(call: CallRecord, method: Method, evidence: Evidence): Cause | undefined {
  const kind = wrongKindOf(call, method, evidence);
  const rule = kind && answererOf(call, method);
  return (
    rule && { likelihood: 'likely', serial: call.serial, write: () => wording.wrongResult(call, rule, kind) }
  );
}

/** A call went to a catch-all, though a default that took no call seems meant for it. */
export function passedOver(call: CallRecord, method: Method): Cause | undefined {
  const { serial, args } = call;
  const taker = method.unused.length > 0 ? answererOf(call, method) : undefined;
  const isWide = (rule: Rule) =>
    rule.takesRest || rule.args.some((arg) => isObject(arg) && arg.is === 'pattern');
  if (!taker || taker === call.takenBy || !isWide(taker)) return undefined;
  // Replacing a catch-all with another is what the newest rule is for.
  const hidden = method.unused.findLast(
    (rule) => rule.serial < taker.serial && !isWide(rule) && wouldAccept(rule, args),
  );
  if (hidden)
    return { likelihood: 'likely', serial, write: () => wording.hiddenDefault(call, taker, hidden) };
  const newer = method.unused.filter((rule) => rule.serial > taker.serial);
  if (newer.length === 0) return undefined;
  const closest = closestDefault(args, newer);
  // Of all the calls that went to the catch-all, the nearest miss is the one to show.
  return {
    likelihood: 'guess',
    serial: -distanceOf(closest),
    write: () => wording.passedOver(call, taker, closest),
  };
}

/** The code may have taken the real function before the spy was set. */
export function unreachedSpy({
  hasOwnBehaviour,
  isBlank,
  isCalled,
  unused,
  name,
}: Method): Cause | undefined {
  const rule = unused.at(-1);
  if (!rule || isCalled || !hasOwnBehaviour || isBlank || ASIDES.test(name)) return undefined;
  return { likelihood: 'guess', serial: 0, write: () => wording.unreached(rule) };
}
