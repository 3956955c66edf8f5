import { UsageError } from '@expectcall/core/runner';

/** Stops the run unless the plugin knows this version. Before 3.0, Vitest doesn't tell it. */
export function demandKnownVersion(version = '2 or older'): void {
  if (/^(3\.[2-9]|[45]\.)/.test(version)) return;
  throw new UsageError(
    `@expectcall/vitest-plugin can't attach to Vitest ${version}.\n` +
      'It needs Vitest 3.2, 4 or 5, and this line in the Vitest config:\n' +
      '  plugins: [expectcall()]',
  );
}

export const setupFileFor = (version: string): string =>
  /^(3|4\.0)\./.test(version) ? 'setup-early.js' : 'setup.js';
