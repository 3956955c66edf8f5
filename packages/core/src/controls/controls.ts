// What a test can do to a whole mock, or to one of its methods.

import { toError } from '../messages/report';
import { shielded } from '../platform/shield';
import { asRunnerNode, demandMock, partsOf, treeOf } from '../runner-mocks/adopt';
import { owningScope } from '../scopes/current';
import { failsFast, notifyWatchers, record } from '../scopes/recording';
import { Scoped } from '../scopes/scoped';
import { reportAllUnmet, unsatisfiedIn } from '../scopes/verification';
import { A_MODE } from '../tree/options';
import type { Mode } from '../tree/settings';
import { demand } from '../values/demand';

function verify(name: string, mock: object, dropsDefaults: boolean): boolean {
  return shielded(() => {
    const scope = owningScope();
    const nodes = treeOf(demandMock(name, mock));
    const ledgers = nodes.flatMap((node) => node.ledgers.filter((ledger) => ledger.scope === scope));
    const unsatisfied = unsatisfiedIn(ledgers);
    // An excess call has been reported already.
    const { reports, omitted } = reportAllUnmet(unsatisfied.filter((rule) => !rule.isExceeded));
    for (const ledger of ledgers) {
      ledger.expectations = undefined;
      if (dropsDefaults) ledger.defaults = undefined;
    }
    for (const node of nodes) asRunnerNode(node)?.passCheckPoint();
    for (const report of reports) record(scope, report);
    scope.omitted += omitted;
    notifyWatchers();
    if (reports.length > 0 && failsFast(scope)) throw toError({ reports, omitted });
    return unsatisfied.length === 0;
  });
}

/**
 * Verifies now the expectations that the current scope has set on a mock, and removes them.
 * An unmet one fails the test. The result says whether all were satisfied.
 *
 * @example
 * expectCall(db).connect();
 * app.start();
 * verifyAndClearExpectations(db);
 */
export function verifyAndClearExpectations(mock: object): boolean {
  return verify('verifyAndClearExpectations', mock, false);
}

/**
 * Like `verifyAndClearExpectations`, and removes the current scope's defaults too.
 *
 * @example
 * verifyAndClear(db);
 */
export function verifyAndClear(mock: object): boolean {
  return verify('verifyAndClear', mock, true);
}

/**
 * Keeps a mock's unmet expectations from being reported when the current scope ends. Failed calls still are.
 *
 * @example
 * allowLeak(metrics);
 */
export function allowLeak(mock: object): void {
  shielded(() => {
    for (const node of partsOf(demandMock('allowLeak', mock))) {
      node.leaks ??= new Scoped();
      node.leaks.set(owningScope(), true);
    }
  });
}

/**
 * Changes what a mock does with calls to methods that have no expectation, until the current scope ends.
 *
 * @example
 * setMode(db, 'strict');
 */
export function setMode(mock: object, mode: Mode): void {
  shielded(() => {
    const nodes = partsOf(demandMock('setMode', mock));
    const [wanted, isMode] = A_MODE;
    demand(isMode(mode), 'setMode()', wanted, mode, "setMode(db, 'strict')");
    for (const node of nodes) {
      node.modes ??= new Scoped();
      node.modes.set(owningScope(), mode);
      node.claim(owningScope());
    }
  });
}
