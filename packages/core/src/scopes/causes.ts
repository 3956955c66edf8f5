// Works out what a failed test's mocks may have had to do with it. It runs only on a failure.

import { isInert } from '../actions/assertions';
import { mistakingOf } from '../messages/mistaking';
import * as notes from '../messages/notes';
import type { CallRecord } from '../rules/call-record';
import { closestDefault } from '../rules/diagnosis';
import type { Scope } from '../tree/scope';
import { attempt, baseOf, isThenable, UNREAD } from '../values/types';
import { Names } from '../wording/names';
import { type Ledger, ledgersIn, type Target, visibleRules } from './ledger';

const CAUSES_SHOWN = 3;
/** How many calls, and how many defaults, of one method are looked at. */
const SEARCHED = 200;

/** What is known of the failure. */
export interface Symptoms {
  /** The messages of the test's own errors. */
  readonly text: string;
  readonly timedOut: boolean;
  /** The methods whose calls the report has gone through already. */
  readonly explained?: readonly Ledger[];
}

/** A guess is shown only where nothing is certain or likely. */
const LIKELIHOODS = ['certain', 'likely', 'guess'] as const;

interface Cause {
  readonly likelihood: (typeof LIKELIHOODS)[number];
  /** Among equally likely causes, the latest is the closest to the failure. */
  readonly serial: number;
  write(): string[];
}

// A mock has no types at run time, so its method's name is all that says whether a result is used.
const ASIDES = /^(log|trace|debug|verbose|info|notice|warn|warning|error|fatal)$/;
const LISTENERS = /^(on|off|subscribe|unsubscribe|use|(add|remove|prepend)(Event)?Listener|on[A-Z]\w*)$/;
const QUESTIONS =
  /^(get|find|is|has|can|should|load|read|fetch|list|count|query|lookup|exists|check|search|select|verify|validate|compare|parse|now)([A-Z_]|$)/;
/** What an error says where a missing result has got to it. */
const MISSING = /undefined|\bNaN\b|not iterable|Invalid (time|Date)/;

/** The name that the code calls it by. Looking at it is no mention of the mock. */
const nameOf = (target: Target) =>
  typeof target.key === 'string' ? target.key : new Names().write(() => target.name);

/** A runner's mock always gets to answer, since it may have a `Once` value. */
function asSeen(call: CallRecord, { isBlank }: Target): CallRecord {
  const didNothing = isBlank && call.fellBackTo && call.outcome === 'return' && call.result === undefined;
  return didNothing ? { ...call, fellBackTo: 'nothing' } : call;
}

function causeInCall(call: CallRecord, ledger: Ledger, symptoms: Symptoms): Cause | undefined {
  const { target, scope } = ledger;
  const { serial, args, fellBackTo } = call;
  const mistaking = target.hasRuleIn(scope) ? undefined : mistakingOf(target.key, args);
  if (mistaking && fellBackTo === 'nothing') {
    const write = () => notes.mistaken(call, mistaking);
    return { likelihood: mistaking.isHarmless ? 'guess' : 'certain', serial, write };
  }
  const defaults = visibleRules(target, scope, 'defaults').slice(-SEARCHED);
  if (defaults.length > 0) {
    const write = () => notes.missedDefault(call, closestDefault(args, defaults), target.hasOwnBehaviour);
    if (fellBackTo === 'nothing' || call.outcome === 'throw') return { likelihood: 'certain', serial, write };
    // A spy is there to pass other calls on. Whether a promise was rejected can't be seen without handling it.
    const mayMatter = !target.hasOwnBehaviour || isThenable(call.result);
    return mayMatter ? { likelihood: 'likely', serial, write } : undefined;
  }
  const name = nameOf(target);
  if (fellBackTo !== 'nothing' || ASIDES.test(name) || target.access === 'set') return undefined;
  const [isQuestion, isMissed] = [QUESTIONS.test(name), MISSING.test(symptoms.text)];
  if (!isQuestion && !isMissed) return undefined;
  const isAwaited = /reading '(then|catch|finally)'/.test(symptoms.text);
  const write = () => notes.noAction(call, target, isAwaited);
  return { likelihood: isMissed ? 'likely' : 'guess', serial, write };
}

/** A class or a mock is handed over to be kept. A mock's own history says whether it ran. */
function isCallback(value: unknown): boolean {
  return (
    baseOf(value) === 'function' &&
    Reflect.getOwnPropertyDescriptor(value as object, 'prototype')?.writable !== false
  );
}

function causeInCallback(call: CallRecord, { target }: Ledger, { timedOut }: Symptoms): Cause | undefined {
  const index = call.args.findLastIndex(isCallback);
  // An action that has no parameter and calls nothing can't have kept it for later either.
  const isDropped = call.fellBackTo
    ? call.fellBackTo === 'nothing'
    : call.action !== undefined && isInert(call.action) && /^(async )?\(\)/.test(String(call.action));
  const name = nameOf(target);
  if (index === -1 || !isDropped || target.access !== 'call' || ASIDES.test(name)) return undefined;
  if (LISTENERS.test(name) && !timedOut) return undefined;
  const write = () => notes.unrunCallback(call, target, index);
  return { likelihood: timedOut ? 'certain' : 'likely', serial: call.serial, write };
}

function causeInRead(ledger: Ledger, { text }: Symptoms): Cause | undefined {
  const { read, target } = ledger;
  const name = nameOf(target);
  if (!read || !ledger.isMerelyRead || ASIDES.test(name)) return undefined;
  const { inner, serial } = read;
  let fits: ('props' | 'deep')[] = ['props'];
  if (inner !== undefined && /is not a function|reading '/.test(text)) {
    // `config.host.trim()` wants data, `db.user.create()` wants methods, and `db.users.find()` may want either.
    const isOfData = [String, Number, Array, Map, Date].some(({ prototype }) => inner in prototype);
    fits = isOfData || !text.includes(`${inner} is not a function`) ? ['props', 'deep'] : ['deep'];
  }
  const isNamed = text.includes(`.${name}`) || (inner !== undefined && text.includes(inner));
  const likelihood = isNamed ? 'certain' : inner === undefined ? 'guess' : 'likely';
  return { likelihood, serial, write: () => notes.merelyRead(target, inner, fits) };
}

function byLikelihood(one: Cause, other: Cause): number {
  return (
    LIKELIHOODS.indexOf(one.likelihood) - LIKELIHOODS.indexOf(other.likelihood) || other.serial - one.serial
  );
}

/** A method's most likely cause. A call that failed has had its report. */
function causeIn(ledger: Ledger, symptoms: Symptoms): Cause | undefined {
  const { unanswered = [], records } = ledger;
  const isQuiet = ({ shown }: CallRecord) => shown === undefined;
  const calls = [...new Set([...unanswered, ...records.slice(-SEARCHED)])]
    .filter(isQuiet)
    .map((call) => asSeen(call, ledger.target));
  const causes = calls.map((call) => {
    const own = call.fellBackTo && causeInCall(call, ledger, symptoms);
    return own?.likelihood === 'certain' ? own : (causeInCallback(call, ledger, symptoms) ?? own);
  });
  return [...causes, causeInRead(ledger, symptoms)]
    .filter((cause) => cause !== undefined)
    .sort(byLikelihood)[0];
}

/** A note only helps, so whatever goes wrong in writing it must not change the verdict. */
export function noteOn(test: Scope, scopes: readonly Scope[], symptoms: Symptoms): string | undefined {
  const note = test.isTest ? attempt(() => write(scopes, symptoms)) : undefined;
  return note === UNREAD ? undefined : note;
}

function write(scopes: readonly Scope[], symptoms: Symptoms): string | undefined {
  const explained = new Set(symptoms.explained);
  const causes = scopes
    .flatMap((scope) => ledgersIn(scope))
    .flatMap((ledger) => (explained.has(ledger) ? [] : (causeIn(ledger, symptoms) ?? [])))
    .sort(byLikelihood);
  const better = causes.filter(({ likelihood }) => likelihood !== 'guess');
  const written = new Map<string, string[]>();
  for (const cause of better.length > 0 ? better : causes) {
    if (written.size === CAUSES_SHOWN) break;
    const lines = cause.write();
    // All of a library's hooks have one fix.
    const fix = lines.at(-1) as string;
    written.set(fix.includes('absentMembers') ? fix : lines.join(), lines);
  }
  return written.size > 0 ? notes.note([...written.values()]) : undefined;
}
