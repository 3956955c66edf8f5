import { hide } from '../platform/errors';
import { exposed, shielded } from '../platform/shield';
import { closeScope } from '../tree/closing';
import { context } from '../tree/context';
import { toSettings } from '../tree/options';
import { Scope } from '../tree/scope';
import type { Options } from '../tree/settings';
import { demandFunction } from '../values/demand';
import { isThenable } from '../values/types';
import { blockAround, owningScope } from './current';
import { textOf } from './echoes';

/** Throws what the scope has to report, if anything. */
function conclude(scope: Scope, errors: unknown[]): void {
  const hadFailures = scope.reports.length > 0;
  const { ownErrors, mockError, note } = shielded(() => closeScope(scope, { errors }));
  // The error is thrown on as it is, so the note waits for it in the test around.
  if (note && scope.parent?.isTest) scope.parent.passedUp = { message: textOf(ownErrors[0]), note };
  if (ownErrors.length > 0) {
    if (!mockError || !hadFailures) throw ownErrors[0];
    shielded(() => hide(mockError, 'cause', ownErrors[0]));
  }
  if (mockError) throw mockError;
}

async function concludeLater(scope: Scope, pending: PromiseLike<unknown>): Promise<unknown> {
  let result: unknown;
  try {
    result = await pending;
  } catch (error) {
    conclude(scope, [error]);
  }
  conclude(scope, []);
  return result;
}

/**
 * Runs a body in a scope of its own, and verifies it. It needs no plugin, so it works in any runner.
 * It returns the body's result, or throws one `MockError`. An error of the body's own is rethrown,
 * or is the `cause` if calls failed too.
 *
 * @example
 * await withMocks(async () => {
 *   const mailer = mock<Mailer>();
 *   expectCall(mailer).send('ada@example.com', _);
 *   await welcome(mailer, ada);
 * });
 */
export function withMocks<R>(
  body: () => R,
  options?: Options,
): R extends PromiseLike<infer V> ? Promise<V> : R;
export function withMocks(body: () => unknown, options?: Options): unknown {
  demandFunction('withMocks', body, '() => { … }');
  const scope = shielded(() => {
    const settings = options === undefined ? undefined : toSettings('withMocks', options);
    const parent = owningScope();
    const opened = new Scope('withMocks', undefined, parent.isOpen ? parent : blockAround(parent));
    if (settings) opened.configure(settings);
    return opened;
  });
  let result: unknown;
  try {
    // Inside the context, since a lazy thenable starts its work when it is awaited.
    result = shielded(() =>
      context.run(scope, () => {
        const value = exposed(body);
        return isThenable(value) ? new Pending(Promise.resolve(value)) : value;
      }),
    );
  } catch (error) {
    conclude(scope, [error]);
  }
  if (result instanceof Pending) return concludeLater(scope, result.promise);
  conclude(scope, []);
  return result;
}

class Pending {
  constructor(readonly promise: Promise<unknown>) {}
}
