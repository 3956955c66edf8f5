import { shielded } from '../platform/shield';
import { demand, demandIndexes } from '../values/demand';
import { type ActionFor, type AnyAction, active, type Given, type Result, toAction } from './action';
import { relay, runAction, type Witness } from './assertions';

type Step<This, A extends unknown[], R> = (this: This, ...args: A) => R;

const runStep = (step: AnyAction, self: unknown, args: unknown[]) =>
  runAction(step, self, args, active.call as Witness | undefined);

/**
 * Runs actions in order, and returns the result of the last. It awaits none of them.
 *
 * @example
 * expectCall(repo).save(_).willOnce(doAll(saveArg(0, saved), resolves(7)));
 */
export function doAll<This, A extends unknown[], R, Wanted = unknown>(
  ...actions: [
    ...NoInfer<ActionFor<This, A, unknown>>[],
    ActionFor<NoInfer<This>, NoInfer<A>, Given<Wanted, R>>,
  ]
): Step<This, A, Result<Wanted, R>> {
  demand(
    actions.length > 0,
    'doAll()',
    'at least one action',
    actions,
    'doAll(saveArg(0, saved), returns(1))',
  );
  const steps = shielded(() => actions.map((action) => toAction('doAll()', action)));
  return relay(function (...args) {
    let result: unknown;
    for (const step of steps) result = runStep(step, this, args);
    return result as Result<Wanted, R>;
  });
}

/**
 * Runs an action, and returns `undefined`.
 *
 * @example
 * expectCall(log).write(_).willOnce(ignoreResult((line) => lines.push(line)));
 */
export function ignoreResult<This, A extends unknown[]>(
  action: ActionFor<This, A, unknown>,
): Step<This, A, undefined> {
  const step = toAction('ignoreResult()', action);
  return relay(function (...args) {
    runStep(step, this, args);
  });
}

/**
 * Runs an action with the arguments at these positions, in this order.
 *
 * @example
 * expectCall(math).clamp(_, _, _).willOnce(withArgs([0, 2], Math.min));
 */
export function withArgs<A extends unknown[], const I extends readonly number[], R>(
  positions: I,
  action: (...args: NoInfer<Extract<{ -readonly [K in keyof I]: A[I[K] & number] }, unknown[]>>) => R,
): (...args: A) => R {
  const indexes = demandIndexes('withArgs', positions, '[1, 0], action');
  const step: AnyAction = toAction('withArgs()', action);
  return relay(function (this: unknown, ...args) {
    return runStep(
      step,
      this,
      shielded(() => indexes.map((index) => args[index])),
    ) as R;
  });
}

/**
 * Runs an action with no arguments.
 *
 * @example
 * onCall(ids).next(_).willByDefault(withoutArgs(randomUUID));
 */
export function withoutArgs<R>(action: () => R): () => R {
  const step = toAction('withoutArgs()', action);
  return relay(function (this: unknown) {
    return runStep(step, this, []) as R;
  });
}
