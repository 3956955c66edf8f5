// Ends a scope.
import { context } from './current';
import { ledgersIn } from './ledger';
import type { Scope } from './scope';
import { type Ending, judge, type Verdict } from './verdict';
import { unsatisfiedIn } from './verification';

/** Verifies and ends a scope, with any that are still open inside it. */
export function closeScope(scope: Scope, ending: Ending): Verdict {
  const clean = { ownErrors: [...(ending.errors ?? [])], mockError: undefined };
  if (!scope.isOpen) return clean;
  const scopes = [scope];
  for (const { children } of scopes) scopes.push(...children);
  const hasThrown = clean.ownErrors.length > 0 || ending.timedOut === true;
  try {
    // Messages are written in the scope's context, so that its own printers apply to them.
    for (const each of scopes) if (each.hasChecks) context.run(each, () => each.runChecks(hasThrown));
    const unsatisfied = scopes.flatMap((each) => unsatisfiedIn(ledgersIn(each)));
    const hasFindings = scopes.some(({ reports, drafts }) => reports.length + drafts.length > 0);
    return hasThrown || hasFindings || unsatisfied.length > 0
      ? context.run(scope, () => judge(scope, scopes, unsatisfied, ending))
      : clean;
  } finally {
    for (const open of scopes.reverse()) open.end(ending.timedOut ?? false);
  }
}
