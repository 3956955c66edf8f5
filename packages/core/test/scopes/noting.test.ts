// What a scope knows of its mocks when a test fails, and when it has a note on that.
import {
  _,
  configure,
  expectCall,
  expectThat,
  mock,
  mockFunction,
  niceMock,
  onCall,
  onSet,
  spy,
  strictMock,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test, vi } from 'vitest';
import { openFile, swallow, thrownBy, verdictOf } from '../outcomes';

const UNRELATED = 'expected 1 to be 2';
const MISSING = 'expected undefined to be 2';
const callback = () => {};

/** The note on a test that does this with a mock named `db`, and then fails with that message, or times out. */
function noteAfter(body, message?) {
  const running = openFile({ verbose: 'error' }).open();
  running.run(() => body(niceMock({ name: 'db' })));
  return (
    running.close(message === undefined ? { timedOut: true } : { errors: [new Error(message)] }).note ?? ''
  );
}

test('a mock function goes by its own name, which says whether its result is used', () => {
  const call = (name) => () => mockFunction({ name, mode: 'nice' })();
  expect(noteAfter(call('getUser'), UNRELATED)).toContain('getUser() had no action');
  expect(noteAfter(call('notify'), UNRELATED)).toBe('');
});

test('a spy that missed its default is shown if the real member gave a promise, which may have rejected', () => {
  const note = noteAfter(() => {
    const files = spy({ async read() {} });
    onCall(files).read('a.json').resolves('{}');
    files.read('b.json');
  }, UNRELATED);
  expect(note).toContain('matched no default, so the real member ran');
});

test.each([
  ['a delegate that answered', () => niceMock({ delegate: { find: () => 1 } }).find()],
  ['a delegate that got the callback', () => niceMock({ delegate: { run() {} } }).run(callback)],
  ['a delegate that answered a library', () => niceMock({ delegate: { toBSON: () => 1 } }).toBSON()],
  [
    'a write that no default took',
    (db) => [onSet(db, 'port', 80).returns(), Object.assign(db, { host: 'a' })],
  ],
  [
    'a function that was assigned',
    (db) => [onSet(db, 'handler', _).returns(), Object.assign(db, { handler: callback })],
  ],
  ['a call that failed', () => [configure({ failFast: false }), strictMock().find(callback)]],
])('nothing is said of %s', (_name, body) => {
  expect(noteAfter(body, MISSING)).toBe('');
});

test("a runner's mock function that was told nothing is a call with no action, unless it gave or threw something", () => {
  const noteWith = (tell) =>
    noteAfter(() => {
      const find = tell(vi.fn().mockName('find'));
      expectCall(find)();
      swallow(find);
    }, MISSING);
  const refuse = () => {
    throw undefined;
  };
  expect(noteWith((find) => find)).toContain('find() had no action');
  expect(noteWith((find) => find.mockReturnValueOnce(1))).toBe('');
  expect(noteWith((find) => find.mockImplementationOnce(refuse))).toBe('');
  expect(noteWith((find) => find.mockReturnValue(undefined))).toBe('');
});

test('with no history, the latest calls with no action are still known', () => {
  const note = noteAfter((db) => {
    configure({ historyLimit: 0 });
    for (let call = 0; call < 20; call++) db.find(...(call === 14 ? [callback] : [call]));
  }, UNRELATED);
  expect(note).toContain('was given a callback');
});

test('a note that cannot be written is left out, and the verdict stands', () => {
  const running = openFile().open();
  running.run(() => niceMock().run(new Proxy(() => {}, { getOwnPropertyDescriptor: () => JSON.parse('') })));
  const error = new Error(UNRELATED);
  expect(running.close({ errors: [error] })).toEqual({ ownErrors: [error], mockError: undefined });
});

describe("a MockError's own note", () => {
  const hasNote = (body, ending?) => {
    const running = openFile().open();
    running.run(() => [niceMock().find(), expectCall(mock()).close(), body()]);
    return running.close(ending).mockError.message.includes('Note:');
  };

  test('is there for what is unmet or mismatched', () => {
    expect([hasNote(() => {}), hasNote(() => expectThat(1, 2))]).toEqual([true, true]);
  });

  test("is left out after a failed call, and where the test's own error or time-out has the note", () => {
    expect(hasNote(() => swallow(strictMock().send))).toBe(false);
    expect(hasNote(() => {}, { errors: [new Error(UNRELATED)] })).toBe(false);
    expect(hasNote(() => {}, { timedOut: true })).toBe(false);
  });
});

test('a MockError from an inner scope gets no note, as it has said all', () => {
  const running = openFile().open();
  const error = running.run(() => [niceMock().find(), verdictOf(() => strictMock().send())][1]);
  expect(running.close({ errors: [error] }).note).toBe(undefined);
});

test('a withMocks body in a block keeps its note to itself, and a later one with none takes none away', () => {
  const { file, open } = openFile();
  const failing = () => thrownBy(() => withMocks(() => niceMock().find().id));
  const running = open();
  const error = running.run(() => [failing(), withMocks(() => {})][0]);
  expect(running.close({ errors: [error] }).note).toContain('mock.find() had no action');
  expect(file.close({ errors: [file.run(failing)] }).note).toBe(undefined);
});

test('a default that was never used is pointed out on a spy, but not on a bare mock function of the runner', () => {
  const noteWith = (mailer) => noteAfter(() => onCall(mailer()).send().returns(1), UNRELATED);
  expect(noteWith(() => spy({ send() {} }))).toContain('send()');
  expect(noteWith(() => ({ send: vi.fn() }))).toBe('');
});

test('a default is said to be hidden by a newer one only if it took no call', () => {
  const noteWith = (isUsed) =>
    noteAfter((db) => {
      onCall(db).find(1).returns('one');
      if (isUsed) db.find(1);
      onCall(db).find(_).returns('any');
      db.find(1);
    }, UNRELATED);
  expect(noteWith(false)).toContain('db.find(1)');
  expect(noteWith(true)).toBe('');
});
