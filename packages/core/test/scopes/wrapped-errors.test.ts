// The code under test catches a failure, and passes it on in an error or a log line of its own.
import { niceMock, strictMock } from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { openFile, thrownBy, verdictOf } from '../outcomes';

/** The verdict on a test that ends with what `wrap` makes of a failed call's error. */
function verdictOn(wrap) {
  const running = openFile().open();
  const error = running.run(() => wrap(thrownBy(strictMock().save)));
  const verdict = running.close({ errors: [error] });
  return { ...verdict, error, standIn: verdict.standIns?.get(error) };
}

const nested = (depth, cause) =>
  depth === 0 ? cause : new Error('wrapper', { cause: nested(depth - 1, cause) });
const SHORT = 'Failed: [the MockError below]';

describe('the stand-in for an error that wraps a failure', () => {
  test('is an error like it, which shows no more properties when it is printed', () => {
    const { standIn } = verdictOn(
      (cause) => new RangeError('Failed', { cause: new Error('inner', { cause }) }),
    );
    expect(standIn).toBeInstanceOf(Error);
    expect(Object.keys(standIn)).toEqual([]);
    expect(standIn.cause.message).toBe('inner');
    expect('cause' in standIn.cause).toBe(false);
  });

  test('is plain data where the runner has made that of the error', () => {
    const { standIn } = verdictOn((cause) => ({
      name: 'Error',
      message: `Failed: ${cause.message}`,
      cause: { name: 'RangeError', message: 'inner', cause },
    }));
    expect(standIn).toStrictEqual({
      name: 'Error',
      message: SHORT,
      cause: { name: 'RangeError', message: 'inner' },
    });
  });

  test('is made for a message alone, and keeps a cause that is something else', () => {
    const cause = new Error('disk full');
    const { standIn } = verdictOn(({ message }) => new Error(`Failed: ${message}`, { cause }));
    expect(standIn.message).toBe(SHORT);
    expect(standIn.cause).toBe(cause);
  });

  test('reaches ten causes down', () => {
    expect(verdictOn((cause) => nested(10, cause)).standIn).toBeInstanceOf(Error);
    expect(verdictOn((cause) => nested(11, cause)).standIn).toBe(undefined);
  });
});

test.each([
  ['a text', ({ message }) => `Failed: ${message}`],
  ['an object with no message', (cause) => ({ cause })],
  [
    'an error that is its own cause',
    (_failure, error = new Error('loop')) => Object.assign(error, { cause: error }),
  ],
  [
    "an error whose cause holds another test's failure too",
    ({ failures }) =>
      new Error('Failed', { cause: { failures: [...failures, { message: 'from elsewhere' }] } }),
  ],
])('%s is reported as it is', (_name, wrap) => {
  const { error, ownErrors, standIns } = verdictOn(wrap);
  expect([ownErrors, standIns]).toEqual([[error], undefined]);
});

test('a mock that a test throws is not taken for one of our errors, nor asked for a message', () => {
  const running = openFile().open();
  const thrown = running.run(() => {
    niceMock().find();
    niceMock().close();
    return niceMock({ props: { name: 'MockError', message: 'undefined' } });
  });
  const { note } = running.close({ errors: [thrown] });
  expect(note.match(/\w+\(\) had no action/g)).toEqual(['find() had no action']);
});

describe('a call that logs a failure', () => {
  const isShown = (toArgument) =>
    verdictOf(() => {
      const error = thrownBy(strictMock({ name: 'db' }).save);
      strictMock({ name: 'logger' }).error(toArgument(error));
    }).message.includes('logger.error');

  const fields = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`field${index}`, index]));
  const unreadable = () => new Proxy({}, { ownKeys: () => JSON.parse('') });

  test.each([
    ['in lower case', ({ message }) => `failed: ${message.replace('U', 'u')}`],
    ['as its first line', ({ message }) => message.split('\n')[0]],
    ['beside an argument that cannot be read', ({ message }) => [unreadable(), message]],
    [
      'beside a key that has no value',
      ({ message }) => new Proxy({ message }, { ownKeys: () => ['gone', 'message'] }),
    ],
  ])('%s is not shown', (_name, toArgument) => {
    expect(isShown(toArgument)).toBe(false);
  });

  test.each([
    ['only shares its first word', () => 'Uninteresting'],
    ['has it deep down', ({ message }) => ({ a: { b: { c: { message } } } })],
    ['has it after many other fields', ({ message }) => ({ ...fields(20), message })],
    ['has it in an object that cannot be read', unreadable],
  ])('is shown if it %s', (_name, toArgument) => {
    expect(isShown(toArgument)).toBe(true);
  });
});
