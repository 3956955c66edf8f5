// Gathers the evidence for the note on a failed test from its ledgers.
import type { Method } from '../notes/evidence';
import { writeNote } from '../notes/note';
import type { CallRecord } from '../rules/call-record';
import type { Scope } from '../tree/scope';
import { attempt, fieldOf, UNREAD } from '../values/types';
import { Names } from '../wording/names';
import { textOf } from './echoes';
import { type Ledger, ledgersIn, visibleRules } from './ledger';

/** How many calls, and how many defaults, of one method are looked at. */
const SEARCHED = 200;

function methodOf(ledger: Ledger): Method {
  const { target, scope, unanswered = [], records } = ledger;
  // A runner's mock always gets to answer, since it may have a `Once` value.
  const asSeen = (call: CallRecord): CallRecord =>
    target.isBlank && call.fellBackTo && call.outcome === 'return' && call.result === undefined
      ? { ...call, fellBackTo: 'nothing' }
      : call;
  const calls = [...new Set([...unanswered, ...records.slice(-SEARCHED)])];
  return {
    member: target,
    // Looking at the name is no mention of the mock.
    name: typeof target.key === 'string' ? target.key : new Names().write(() => target.name),
    hasOwnBehaviour: target.hasOwnBehaviour,
    isBlank: target.isBlank === true,
    hasRules: target.hasRuleIn(scope),
    calls: calls.filter(({ shown }) => shown === undefined).map(asSeen),
    defaults: visibleRules(target, scope, 'defaults').slice(-SEARCHED),
    unused: ledger.defaults?.all.slice(-SEARCHED).filter(({ count }) => count === 0) ?? [],
    isCalled: calls.length > 0,
    reading: ledger.isMerelyRead ? ledger.read : undefined,
  };
}

/**
 * `scopes` are a test and those inside it, and `explained` the methods whose calls its report has gone through.
 * A note only helps, so whatever goes wrong in writing it must not change the verdict.
 */
export function noteOn(
  scopes: readonly Scope[],
  errors: readonly unknown[],
  timedOut: boolean,
  explained: readonly Ledger[] = [],
): string | undefined {
  if (!scopes[0]?.isTest) return undefined;
  const note = attempt(() => {
    const skipped = new Set(explained);
    const ledgers = scopes.flatMap((scope) => ledgersIn(scope)).filter((ledger) => !skipped.has(ledger));
    const stacks = errors.map((error) => textOf(fieldOf(error, 'stack')));
    return writeNote({
      methods: ledgers.map(methodOf),
      text: errors.map(textOf).join('\n'),
      stack: stacks.join('\n'),
      timedOut,
    });
  });
  return note === UNREAD ? undefined : note;
}
