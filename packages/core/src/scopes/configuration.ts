// What a user can change until the current scope ends.

import { faultInCallback } from '../messages/failures';
import { captureCaller } from '../platform/frames';
import { exposed, shielded } from '../platform/shield';
import { toSettings } from '../tree/options';
import type { Options } from '../tree/settings';
import { demandClass, demandFunction, toAnswer } from '../values/demand';
import { type Extension, equalities, printers } from '../values/extensions';
import type { Class } from '../values/types';
import { currentScope, owningScope } from './current';
import { record } from './recording';

/**
 * Sets options until the current scope ends. In a setup file, that is the whole test file.
 *
 * @example
 * configure({ defaultMode: 'strict' });
 */
export function configure(options: Options): void {
  shielded(() => {
    const settings = toSettings('configure', options);
    const scope = owningScope();
    if (scope.isOpen) scope.configure(settings);
  });
}

function extend<F>(extensions: Extension<F>[], type: Class, run: F): void {
  shielded(() => {
    const scope = owningScope();
    if (!scope.isOpen) return;
    const extension = { type, run, isVisible: () => currentScope().sees(scope) };
    extensions.push(extension);
    scope.onEnd(() => extensions.splice(extensions.indexOf(extension), 1));
  });
}

/**
 * Says how instances of a class read in messages, until the current scope ends.
 *
 * @example
 * definePrinter(Money, (money) => `${money.cents / 100} ${money.currency}`);
 */
export function definePrinter<T extends object>(type: Class<T>, printer: (value: T) => string): void {
  demandClass('definePrinter', type, 'Money, (money) => money.format()');
  demandFunction('definePrinter', printer, 'Money, (money) => money.format()');
  const site = captureCaller(definePrinter);
  /** The scopes that it has failed. They print without it, also in the message that says so. */
  const failed = new WeakSet<object>();
  extend(printers, type, (value) => {
    const scope = owningScope();
    if (failed.has(scope)) return undefined;
    try {
      return exposed(() => `${printer(value as T)}`);
    } catch (error) {
      failed.add(scope);
      if (scope.isOpen) record(scope, faultInCallback('A printer', error, site));
      return undefined;
    }
  });
}

/**
 * Says when two instances of a class are equal, until the current scope ends.
 * A class whose state is all `#private` needs this to be compared by content.
 *
 * @example
 * defineEquality(Money, (a, b) => a.equals(b));
 */
export function defineEquality<T extends object>(
  type: Class<T>,
  equal: (expected: T, actual: T) => boolean,
): void {
  demandClass('defineEquality', type, 'Money, (a, b) => a.equals(b)');
  demandFunction('defineEquality', equal, 'Money, (a, b) => a.equals(b)');
  extend(equalities, type, (expected, actual) => {
    return toAnswer(
      'The function of defineEquality()',
      exposed(() => equal(expected as T, actual as T)),
    );
  });
}
