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

/** A note as an error of its own, so that the test's error keeps its message, diff and code frame. */
export function noteEntry(note: string): { name: string; message: string; stack: string } {
  return { name: 'Note', message: note.replace(/^Note: /, ''), stack: note };
}
