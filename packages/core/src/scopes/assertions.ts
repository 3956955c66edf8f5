import { asOneUse } from '../matchers/matcher';
import type { Operand } from '../matchers/operands';
import { faultInCallback, mismatch } from '../messages/failures';
import { type Report, toError } from '../messages/report';
import { attachFailure, UsageError } from '../platform/errors';
import { captureStack } from '../platform/frames';
import { muted } from '../platform/shield';
import { accepts } from '../values/compare';
import { toTemplate } from '../values/template';
import { answeringFor, earlierTest, owningScope } from './current';
import { record, warnDropped, worded } from './recording';

function check(name: 'expectThat' | 'assertThat', value: unknown, expected: unknown): void {
  const template = toTemplate(expected);
  asOneUse(() => {
    const scope = owningScope();
    scope.onAssertion?.();
    let report: Report;
    let fault: { error: unknown } | undefined;
    try {
      if (accepts(template, value)) return;
      report = worded(scope, () => mismatch(name, captureStack(), template, value, earlierTest()));
    } catch (error) {
      fault = { error };
      report = muted(() => faultInCallback('A matcher', error, captureStack()));
    }
    if (scope.isOpen) record(answeringFor(scope), report);
    else warnDropped(scope, name);
    if (fault?.error instanceof UsageError) throw attachFailure(fault.error, report.failure);
    if (name === 'assertThat' || fault || scope.kind === 'root') throw toError({ reports: [report] });
  });
}

/**
 * Checks a value. A mismatch fails the test when it ends, and the test goes on.
 *
 * @example
 * expectThat(cart.items, unorderedElementsAre('tea', 'milk'));
 */
export function expectThat<T>(value: T, expected: Operand<T>): void {
  check('expectThat', value, expected);
}

/**
 * Checks a value. A mismatch fails the test, and is thrown.
 *
 * @example
 * assertThat(reply, hasFields({ status: 200 }));
 */
export function assertThat<T>(value: T, expected: Operand<T>): void {
  check('assertThat', value, expected);
}
