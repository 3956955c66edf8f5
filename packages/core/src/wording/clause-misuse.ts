// The wording of a UsageError in a rule's clauses or its order.
import { misuse } from './misuse';

export const defaultWithoutAction = () =>
  misuse('This default has no action, so it does nothing. Give it one:', '.willByDefault(returns(value))');

export const repeatedClause = (clause: string) =>
  misuse(`A rule takes one .${clause}(), but this one got two. Remove one of them.`);

const asAction = (clause: string) => (clause.startsWith('will') ? 'action' : `${clause}(…)`);

export const secondAction = (first: string, second: string) =>
  first === second && first.startsWith('will')
    ? repeatedClause(first)
    : misuse(
        `.${second}() can't follow .${first}(), since each takes all further calls. Remove one, or give the first to a single call:`,
        `.willOnce(${asAction(first)}).${second}(…)`,
      );

export const onceAfterLast = (last: string) =>
  misuse(`.willOnce() can't follow .${last}(), which takes all further calls. Put it before .${last}().`);

export const afterDefault = () =>
  misuse('.after() needs expectations, but got a default, which has no order. Set it with expectCall().');

export const orderingCycle = () =>
  misuse(
    'This order is a cycle: the expectation would come after itself. Remove an .after() or .inSequence().',
  );

export const asyncSequence = () =>
  misuse(
    'The body of inSequence() must be synchronous. Await outside it, or order expectations with a sequence:',
    'const order = sequence();',
    'expectCall(db).begin().inSequence(order);',
  );
