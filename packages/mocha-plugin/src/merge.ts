import { asError } from './internals';

/** Mocha takes one error for a test, so the others follow the first one's stack, which it always prints. */
export function merge(errors: unknown[]): unknown {
  if (errors.length < 2) return errors[0];
  const all = errors.map(asError);
  const first = all[0] as Error;
  // The test's own error may only be what the code made of a failed call.
  const isMasking = first.name !== 'MockError' && first.message !== '' && all.slice(1).some(holdsFailedCall);
  const message = isMasking ? `${first.message} [a call to a mock failed too: see below]` : first.message;
  // A copy, as the test's own error may be frozen or thrown again.
  const copy = new Error(message, first.cause === undefined ? {} : { cause: first.cause });
  const [own = '', ...others] = all.map((error) => error.stack ?? error.message);
  // Mocha 12 puts the first error's diff above a stack's closing frames. The last space leaves it none.
  const stack = `${[own.replace(first.message, () => message), ...others].join('\n\n')}\n `;
  return Object.assign(copy, first, { name: first.name, message, stack });
}

function holdsFailedCall({ failures = [] }: Error & { failures?: { kind: string }[] }): boolean {
  return Array.isArray(failures) && failures.some(({ kind }) => kind.endsWith('-call'));
}
