import { runInThisContext } from 'node:vm';
import { expectCall, expectGet, mock, strictMock } from '@expectcall/core';
import { hideOwnFrames } from '@expectcall/core/runner';
import { afterEach, expect, test } from 'vitest';
import { linesFromHere, openFile, thrownBy, verdictOf } from '../outcomes';

const { stackTraceLimit } = Error;

afterEach(() => {
  Error.stackTraceLimit = stackTraceLimit;
});

const framesOf = (error) => error.stack.split('\n').filter((line) => line.startsWith('    at '));

test("the stack starts at the user's line, and holds no frame of the core", () => {
  const relative = linesFromHere();
  const errors = [
    verdictOf(() => expectCall(mock()).send()),
    verdictOf(() => expectGet(mock(), 'port')),
    verdictOf(() => strictMock().send()),
    thrownBy(() => expectCall({})),
  ];
  const lineOf = (text) => /line \+\d+/.exec(relative(text))[0];
  expect(errors.map((error) => lineOf(framesOf(error)[0]))).toEqual([
    'line +2',
    'line +3',
    'line +4',
    'line +5',
  ]);
  expect(errors.slice(0, 3).map(({ failures }) => lineOf(failures[0].location))).toEqual([
    'line +2',
    'line +3',
    'line +4',
  ]);
  for (const error of errors) {
    expect(error.stack.startsWith(`${error.name}: ${error.message}\n    at `)).toBe(true);
    expect(error.stack).not.toMatch(/[\\/]src[\\/][\w-]+[\\/]/);
  }
});

test.each([
  ['/home/ada/my app (old)/größe.test.ts', '/home/ada/my app (old)/größe.test.ts'],
  ['C:\\Program Files (x86)\\app\\größe.test.ts', 'C:\\Program Files (x86)\\app\\größe.test.ts'],
  ['file:///home/ada/my%20app%20(old)/gr%C3%B6%C3%9Fe.test.ts?v=1', '/home/ada/my app (old)/größe.test.ts'],
  ['file:///C:/app/größe.test.ts', 'C:/app/größe.test.ts'],
  ['file:///100%/größe.test.ts', '/100%/größe.test.ts'],
])('a rule in %s', (filename, path) => {
  for (const start of ['(function named(expectCall, mock) {', '[(expectCall, mock) => {']) {
    const setRule = runInThisContext(
      `${start}\r\nexpectCall(mock()).send();\r\n}${start[0] === '(' ? ')' : '][0]'}`,
      { filename },
    );
    const [{ message, location }] = verdictOf(() => setRule(expectCall, mock)).failures;
    expect([message.split('\n')[0], location]).toEqual([
      'Unmet expectation: mock.send()  (größe.test.ts:2)',
      `${path}:2`,
    ]);
  }
});

test('with Error.stackTraceLimit at 0, a message only loses the line', () => {
  Error.stackTraceLimit = 0;
  const { failures } = verdictOf(() => expectCall(mock()).send());
  expect(Error.stackTraceLimit).toBe(0);
  expect(failures).toStrictEqual([
    { kind: 'unsatisfied', message: 'Unmet expectation: mock.send()\n  expected once, never called' },
  ]);
});

test("hideOwnFrames leaves the user's frames, and whatever has no stack", () => {
  const error = openFile()
    .open()
    .run(() => new Error('own\n  second line'));
  expect(error.stack).toMatch(/[\\/]src[\\/]/);
  hideOwnFrames(error);
  expect(error.stack).toMatch(/^Error: own\n {2}second line\n {4}at .*locations\.test\.ts/);
  expect(error.stack).not.toMatch(/[\\/]src[\\/]|async_local/);
  const others = [undefined, 'text', {}, Object.freeze(new Error())];
  others.forEach(hideOwnFrames);
  expect(others[2]).toStrictEqual({});
});
