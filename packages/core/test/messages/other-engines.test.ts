// V8 stands in for Firefox and Safari here, by writing its stacks as they do.
import { runInThisContext } from 'node:vm';
import { expectCall, mock, strictMock } from '@expectcall/core';
import { hideOwnFrames } from '@expectcall/core/runner';
import { describe, expect, test } from 'vitest';
import { openFile, verdictOf } from '../outcomes';

const URL = 'http://localhost:5173/@fs/home/ada/@app/cart.test.ts';
const own = Error.prepareStackTrace;

/** Turns one of V8's lines into the engine's. */
const FORMATS = {
  Firefox: (name, place) => (place ? `${name ? `async*${name}/<` : ''}@${place}` : []),
  Safari: (name, place) => `${name ?? ''}@${place ?? '[native code]'}`,
  'older Safari': (name, place) =>
    name ? `${name}@${place ?? '[native code]'}` : (place ?? '[native code]'),
};

function inEngine(format, body) {
  Error.prepareStackTrace = (_error, calls) =>
    calls
      .flatMap((call) => {
        const file = call.getFileName()?.replace(/^\//, 'file:///');
        return format(
          call.getFunctionName(),
          file && `${file}:${call.getLineNumber()}:${call.getColumnNumber()}`,
        );
      })
      .join('\n');
  try {
    return body();
  } finally {
    Error.prepareStackTrace = own;
  }
}

/** A function whose `code` is on line 2 of the page's file. */
const served = (code, name = '') =>
  runInThisContext(`[function ${name}({ expectCall, mock, strictMock }) {\n${code};\n}][0]`, {
    filename: URL,
  }).bind(undefined, { expectCall, mock, strictMock });

describe.each(Object.entries(FORMATS))('with the stacks of %s', (_engine, format) => {
  test.each(['', 'named'])("a rule in the function '%s' has its line", (name) => {
    const [failure] = inEngine(format, () => verdictOf(served('expectCall(mock()).send()', name))).failures;
    expect(failure.location).toBe(`${URL}:2`);
    expect(failure.message).toContain('mock.send()  (cart.test.ts:2)');
  });

  test("a failed call's stack starts at the user's line, past a built-in, and is written as runners read it", () => {
    const { stack } = inEngine(format, () => verdictOf(served('[1].forEach(strictMock().send)')));
    expect(/^ +at .*/m.exec(stack)[0]).toBe(`    at ${URL}:2:5`);
    expect(stack).not.toMatch(/core[\\/]src[\\/]/);
  });

  test("hideOwnFrames keeps the engine's format", () => {
    const scope = openFile().open();
    const error = inEngine(format, () => ({ stack: scope.run(served('return new Error().stack', 'named')) }));
    const [first] = error.stack.split('\n');
    expect(error.stack).toMatch(/core[\\/]src[\\/]/);
    hideOwnFrames(error);
    expect(error.stack.split('\n')[0]).toBe(first);
    expect(error.stack).not.toMatch(/core[\\/]src[\\/]/);
  });
});
