// Runs a body as a test would, and says what came of it.
import { MockError, UsageError, withMocks } from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';
import { onTestFinished } from 'vitest';

export function thrownBy(body) {
  try {
    body();
  } catch (error) {
    return error;
  }
  return undefined;
}

/** What the code under test does when it hides a throw. */
export function swallow(body) {
  thrownBy(body);
}

/** The error with which a body's scope fails, if it does. A failed assertion inside it is thrown. */
export function verdictOf(body, options?) {
  const error = thrownBy(() => withMocks(body, { verbose: 'error', ...options }));
  if (error === undefined || (error instanceof MockError && !('cause' in error))) return error;
  throw error instanceof MockError ? error.cause : error;
}

export const quietly = (body) => withMocks(body, { defaultMode: 'nice' });

export const kindsIn = (error) => error?.failures.map(({ kind }) => kind) ?? [];

export const kindsOf = (body, options?) => kindsIn(verdictOf(body, options));

export function warningsOf(body, options?) {
  const warnings = [];
  withMocks(body, { verbose: 'warning', onWarning: (warning) => warnings.push(warning), ...options });
  return warnings;
}

/** The message of the `UsageError` that a body throws. */
export function misuseOf(body) {
  let error: unknown;
  verdictOf(() => {
    error = thrownBy(body);
  });
  if (!(error instanceof UsageError)) throw new Error(`Expected a UsageError, got ${error}`);
  return error.message;
}

/** Gives a function that counts the lines in a message from the caller's own, so that tests can move. */
export function linesFromHere(skipped = 0) {
  const [, file, line] = [...new Error().stack.matchAll(/([\w-]+\.test\.ts):(\d+)/g)][skipped];
  return (text) => text.replaceAll(new RegExp(`${file}:(\\d+)`, 'g'), (_, other) => `line +${other - line}`);
}

/** Plays a runner with one file open. Its warnings are collected. */
export function openFile(options?) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const file = openScope({
    kind: 'block',
    name: 'file',
    options: { verbose: 'warning', onWarning, ...options },
  });
  onTestFinished(() => void file.close());
  const open = (name = 'a test', parent = file) => openScope({ kind: 'test', name, parent });
  const end = (scope, ending?) => kindsIn(scope.close(ending).mockError);
  function test(body) {
    const scope = open();
    try {
      scope.run(body);
    } catch (error) {
      if (!(error instanceof MockError)) throw error;
    }
    return end(scope);
  }
  return { file, warnings, open, end, test };
}
