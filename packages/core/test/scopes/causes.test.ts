// Which of the things that its mocks did a failed test is told of, and in what order.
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

/** The members that such a note is about. */
const blamed = (body, message?) => noteAfter(body, message).match(/(?<=^db\.)\w+/gm) ?? [];

describe('after an unrelated error', () => {
  test.each(['get', 'getUser', 'find_user', 'isOpen'])(
    '%s() is taken for a question, whose answer was missing',
    (name) => {
      expect(blamed((db) => db[name](), UNRELATED)).toEqual([name]);
    },
  );

  test.each(['forget', 'issue'])('%s() is not', (name) => {
    expect(blamed((db) => db[name](), UNRELATED)).toEqual([]);
  });

  test.each(['on', 'addListener', 'addEventListener', 'onMessage'])(
    '%s() is not meant to run its callback',
    (name) => {
      expect(blamed((db) => db[name](callback), UNRELATED)).toEqual([]);
    },
  );

  test.each(['once', 'online', 'useTransaction', 'transaction'])('%s() may be', (name) => {
    expect(blamed((db) => db[name](callback), UNRELATED)).toEqual([name]);
  });

  test('a mock function goes by its own name', () => {
    const call = (name) => () => mockFunction({ name, mode: 'nice' })();
    expect(noteAfter(call('getUser'), UNRELATED)).toContain('getUser() had no action');
    expect(noteAfter(call('notify'), UNRELATED)).toBe('');
  });
});

test('only the methods of a logger are above suspicion, and not those that begin or end like them', () => {
  expect(blamed((db) => [db.log(), db.login(), db.catalog()], MISSING)).toEqual(['catalog', 'login']);
});

describe('each cause has its rank', () => {
  const likely = (db) => db.transaction(callback);
  const missDefault = (db) => [onCall(db).find(1).returns(1), db.find(2)];

  test.each([
    ['a missed default', missDefault, UNRELATED, 'find'],
    ['a member that the error names', (db) => db.host, 'config.host is wrong', 'host'],
    ['a member whose inner name the error has', (db) => db.user.create, 'create is not a function', 'user'],
    ['a library that mistook the mock', (db) => db.toBSON(), UNRELATED, 'toBSON'],
  ])('%s comes before a later callback that nobody ran', (_name, body, message, member) => {
    expect(blamed((db) => [body(db), likely(db)], message)).toEqual([member, 'transaction']);
  });

  test.each([
    ['a member that was looked into', (db) => db.pool.size, 'pool'],
    ['a call with no action, where the error shows a missing result', (db) => db.close(), 'close', MISSING],
  ])('%s ranks with such a callback, the latest first', (_name, body, member, message = UNRELATED) => {
    expect(blamed((db) => [body(db), likely(db)], message)).toEqual(['transaction', member]);
    expect(blamed((db) => [likely(db), body(db)], message)).toEqual([member, 'transaction']);
  });

  test('so does a default that a call missed for the defaultAction', () => {
    const miss = () => missDefault(niceMock({ name: 'db', defaultAction: () => 0 }));
    const other = () => likely(niceMock({ name: 'other' }));
    expect(noteAfter(() => [miss(), other()], UNRELATED)).toMatch(
      /other\.transaction.*the defaultAction ran/s,
    );
    expect(noteAfter(() => [other(), miss()], UNRELATED)).toMatch(
      /the defaultAction ran.*other\.transaction/s,
    );
  });

  test.each([
    ['a question', (db) => db.find(), 'find'],
    ['a member that was only read', (db) => db.dryRun, 'dryRun'],
    ['a lifecycle hook', (db) => db.onModuleInit(), 'onModuleInit'],
  ])('%s is a guess, and shown only where nothing is likelier', (_name, body, member) => {
    expect(blamed(body, UNRELATED)).toEqual([member]);
    expect(blamed((db) => [likely(db), body(db)], UNRELATED)).toEqual(['transaction']);
  });

  test('an error that says "undefined" does not name a member that was only read', () => {
    expect(blamed((db) => [likely(db), db.dryRun], MISSING)).toEqual(['transaction']);
  });

  test('after a time-out, a callback that nobody ran comes before a later member that was looked into', () => {
    expect(blamed((db) => [likely(db), db.pool.size])).toEqual(['transaction', 'pool']);
  });

  test("of one method's calls, the likeliest is shown", () => {
    const note = noteAfter(
      (db) => [db.find('first'), db.find('second', callback), db.find('third')],
      UNRELATED,
    );
    expect(note).toContain("db.find('second'");
  });
});

test('a spy that missed its default is shown if the real member gave a promise, which may have rejected', () => {
  const note = noteAfter(() => {
    const files = spy({ async read() {} });
    onCall(files).read('a.json').resolves('{}');
    files.read('b.json');
  }, UNRELATED);
  expect(note).toContain('matched no default, so the real member ran');
});

test('a member that was only read is offered a value, whatever the error says of other things', () => {
  expect(noteAfter((db) => db.dryRun, 'save is not a function')).not.toContain('deep');
});

test('an async action with no parameter has not run its callback, and one that keeps it may have', () => {
  const kept = [];
  const blamedWith = (action) =>
    blamed((db) => [onCall(db).run(_).willByDefault(action), db.run(callback)], UNRELATED);
  expect(blamedWith(async () => {})).toEqual(['run']);
  expect(blamedWith(() => {})).toEqual(['run']);
  expect(blamedWith(() => kept.push('ran'))).toEqual([]);
  expect(blamedWith((done = () => {}) => done)).toEqual([]);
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
  ['a call that failed', () => swallow(() => strictMock().find(callback))],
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

test('causes with the same kind of fix are all shown', () => {
  expect(
    noteAfter((db) => [db.user.create, db.post.create], 'create is not a function').match(/was read/g),
  ).toHaveLength(2);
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
