/** An error on its way to Vitest's reporters. */
export interface Reported {
  name?: string | undefined;
  message: string;
  cause?: unknown;
  failures?: unknown;
}

/** Vitest prints every property of an error, enumerable or not, so `failures` would say it all again. */
export function dropFailures(reported: Reported): void {
  const chain = new Set([reported]);
  for (const error of chain) {
    if (error.name === 'MockError' || error.name === 'UsageError') delete error.failures;
    if (typeof error.cause === 'object' && error.cause !== null) chain.add(error.cause as Reported);
  }
}
