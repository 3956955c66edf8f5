import { asError } from './internals';

/** Mocha takes one error for a test, so the others follow the first one's stack, which it always prints. */
export function merge(errors: unknown[]): unknown {
  if (errors.length < 2) return errors[0];
  const all = errors.map(asError);
  const first = all[0] as Error;
  // A copy, as the test's own error may be frozen or thrown again.
  const copy = new Error(first.message, first.cause === undefined ? {} : { cause: first.cause });
  // Mocha 12 puts the first error's diff above a stack's closing frames. The last space leaves it none.
  const stack = `${all.map(({ stack, message }) => stack ?? message).join('\n\n')}\n `;
  return Object.assign(copy, first, { name: first.name, stack });
}
