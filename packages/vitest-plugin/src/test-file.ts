import { checkMatcher, openScope, type RunnerScope, watchMocker } from '@expectcall/core/runner';
import { expect, inject, vi } from 'vitest';
import type { HookAccess } from './internals';
import { OPTIONS_KEY, type PluginOptions } from './options';
import { verifyFile } from './scopes';

const LAST_FILE = Symbol.for('expectcall.vitest-plugin');
const worker = globalThis as { [LAST_FILE]?: RunnerScope };

/** Opens the scope of the test file that is about to load. */
export function startFile(hookAccess: HookAccess): void {
  // Under `isolate: false`, a file that failed to load or was skipped whole has left its scope open.
  worker[LAST_FILE]?.close();
  const options = (inject as (key: string) => PluginOptions | undefined)(OPTIONS_KEY);
  const file = openScope({ kind: 'block', name: 'the test file', options });
  worker[LAST_FILE] = file;
  verifyFile(file, hookAccess);
  watchMocker(vi);
  // Not under its own name, from which Vitest 5 would infer a type without end.
  const matchers: Record<string, (received: unknown, matcher: unknown) => ReturnType<typeof checkMatcher>> = {
    toSatisfyMatcher: (received, matcher) => checkMatcher(matcher, received),
  };
  expect.extend(matchers);
}
