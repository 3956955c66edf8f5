// Verifies a scope that is closing.
import { context } from '../tree/context';
import type { Ending, Verdict } from '../tree/findings';
import type { Scope } from '../tree/scope';
import { ledgersIn } from './ledger';
import { judge } from './verdict';
import { unsatisfiedIn } from './verification';

/** `scopes` are the closing one and those inside it. */
export function verify(scope: Scope, scopes: Scope[], ending: Ending): Verdict | undefined {
  const hasThrown = (ending.errors?.length ?? 0) > 0 || ending.timedOut === true;
  // Messages are written in the scope's context, so that its own printers apply to them.
  for (const each of scopes) if (each.hasChecks) context.run(each, () => each.runChecks(hasThrown));
  const unsatisfied =
    scopes.length === 1
      ? unsatisfiedIn(ledgersIn(scope))
      : scopes.flatMap((each) => unsatisfiedIn(ledgersIn(each)));
  return hasThrown || unsatisfied.length > 0 || scopes.some(hasFindings)
    ? context.run(scope, () => judge(scope, scopes, unsatisfied, ending))
    : undefined;
}

const hasFindings = ({ reports, drafts }: Scope) => reports.length + drafts.length > 0;
