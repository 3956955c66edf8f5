// Hands a scope's failures to Node, which keeps one error for a test.
import { relative } from 'node:path';
import { inspect } from 'node:util';
import type { Verdict } from '@expectcall/core/runner';
import { addDiff } from './diff';
import type { Test, TestFailure } from './internals';

/** A verdict, and the errors that it was given. */
export interface Outcome extends Verdict {
  errors: unknown[];
}

/** Node's complaint that a test which should fail has passed is no error of the test. */
export function thrownBy({ error }: Test): unknown[] {
  if (!error || error.failureType === 'expectedFailure') return [];
  return [error.code === 'ERR_TEST_FAILURE' ? error.cause : error];
}

export function report(test: Test, { errors, ownErrors, standIns, mockError, note }: Outcome): void {
  // It has failed as expected.
  if (test.passed && test.error) return;
  const own = errors.length > 0 ? ownErrors : thrownBy(test);
  for (const error of [...own, mockError]) addDiff(error);
  if (own.length > 0 && (mockError || note)) {
    test.error = toFailure(join(standIns?.get(own[0]) ?? own[0], mockError, note), test.error?.failureType);
  } else if (mockError) {
    test.error = null;
    // This is where Node decides whether the failure was expected.
    test.fail(toFailure(mockError));
  }
}

/**
 * Adds a test that carries the failures of a suite or of the root. Node reports no error of the root, and Node 22
 * passes a run in which only a suite has failed.
 */
export function reportBlock(block: Test, { errors, ownErrors, mockError }: Outcome): void {
  if (!mockError) return;
  const file = process.execArgv.includes('--test') ? undefined : process.argv[1];
  const name = block.parent ? `"${block.name}"` : file ? relative('.', file) : 'the run';
  // Or Node would refuse a test that comes this late.
  block.buildPhaseFinished = false;
  const carrier = block.createSubtest(block.root.constructor, `verify mocks in ${name}`, {}, () => {}, {});
  block.buildPhaseFinished = true;
  // Node 20 skips a test that a filter leaves out.
  Object.assign(carrier, {
    skipped: false,
    loc: block.loc ?? (file ? { file, line: 1, column: 1 } : undefined),
  });
  report(carrier, { errors: [], ownErrors: [], mockError });
  // The block's error is among those failures. Node now gives it the one for a failed subtest.
  if (ownErrors.length < errors.length) Object.assign(block, { error: null, passed: true });
}

function toFailure(cause: Error, failureType = 'testCodeFailure'): TestFailure {
  return Object.assign(new Error(cause.message, { cause }), {
    code: 'ERR_TEST_FAILURE',
    failureType,
    stack: `Error [ERR_TEST_FAILURE]: ${cause.message}`,
  });
}

/** A copy of the test's own error, which may be frozen or thrown again, with the rest after it. */
function join(own: unknown, mockError: Error | undefined, note: string | undefined): Error {
  const text = typeof own === 'string' ? own : inspect(own);
  const first = own instanceof Error ? own : { name: 'Error', message: text, stack: text };
  const followedBy = (...texts: (string | undefined)[]) => ({
    value: texts.filter(Boolean).join('\n\n'),
    writable: true,
    configurable: true,
  });
  // Some reporters print the message, and others the stack.
  return Object.defineProperties(new Error(), {
    ...(own instanceof Error && Object.getOwnPropertyDescriptors(own)),
    name: followedBy(first.name),
    message: followedBy(first.message, note, mockError?.message),
    stack: followedBy(first.stack ?? first.message, note, mockError?.stack),
  });
}
