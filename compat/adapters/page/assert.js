// What the scenarios use of node:assert/strict. A failure has the words by which the contract knows a test's own.
import { chai } from 'vitest';

class AssertionError extends chai.AssertionError {
  constructor({ message }) {
    super(message);
  }
}

function ok(holds, message = 'own failure') {
  if (!holds) throw new AssertionError({ message });
}

function check(error, expected) {
  if (expected instanceof RegExp) ok(expected.test(String(error)));
  else if (expected instanceof Error) ok(error === expected);
  else if (typeof expected === 'object')
    ok(Object.keys(expected).every((key) => error[key] === expected[key]));
  else if (expected.prototype instanceof Error) ok(error instanceof expected);
  else ok(expected(error) === true);
}

export default {
  AssertionError,
  ok,
  fail: (message) => ok(false, message),
  equal: (actual, expected, message) => ok(Object.is(actual, expected), message),
  notEqual: (actual, expected, message) => ok(!Object.is(actual, expected), message),
  deepEqual: (actual, expected, message) => ok(chai.util.eql(actual, expected), message),
  match: (text, pattern, message) => ok(pattern.test(text), message),
  rejects: (promise, expected) =>
    promise.then(
      () => ok(false),
      (error) => check(error, expected),
    ),
  throws(body, expected) {
    try {
      body();
    } catch (error) {
      return check(error, expected);
    }
    ok(false);
  },
};
