// Warns of an expectation that forbids a call, and so passes by itself, where it can prove nothing.
import { forbiddenTooLate, unknownMember } from '../messages/warnings';
import { muted } from '../platform/shield';
import { wouldAccept } from '../rules/diagnosis';
import { type HeldExpectation, homeOf } from '../scopes/ledger';
import { warnOnce } from '../scopes/recording';

/** The verdict waits for the scope's end, since `.with()` may still follow. */
export function checkForbidding(rule: HeldExpectation): void {
  const ledger = homeOf(rule);
  const earlier = ledger.records.filter(({ serial }) => serial > ledger.verifiedAt && serial < rule.serial);
  ledger.scope.beforeVerifying(() => {
    // An order says from when on the call is forbidden, and an action has a warning of its own.
    const isPlain = !rule.prerequisites && rule.actionCount === 0;
    const call = isPlain && muted(() => earlier.find(({ args }) => wouldAccept(rule, args)));
    if (call) warnOnce(ledger, 'forbidden-too-late', () => forbiddenTooLate(rule, call), rule.site);
    const meant = ledger.count === 0 ? ledger.target.meant : undefined;
    if (meant !== undefined) warnOnce(ledger, 'unknown-member', () => unknownMember(rule, meant), rule.site);
  });
}
