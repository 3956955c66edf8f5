// What a plugin is told to show after a test's own error.
import {
  _,
  captor,
  configure,
  expectCall,
  expectThat,
  invokeArgument,
  mock,
  mockFunction,
  niceMock,
  onCall,
  returns,
  saveArg,
  spy,
  strictMock,
  withMocks,
} from '@expectcall/core';
import { of } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { linesFromHere, openFile, thrownBy, verdictOf, warningsOf } from '../outcomes';

const HEADING = 'Note: what the mocks did in this test may explain this.\n\n';
const unrelated = () => expect(1).toBe(2);
const callback = () => {};

/** The note on a body that throws, or on one that times out. */
function noteOn(body, timedOut = false) {
  const relative = linesFromHere(1);
  const running = openFile({ verbose: 'error' }).open();
  const error = running.run(() => thrownBy(body));
  expect(error === undefined).toBe(timedOut);
  const { note, ownErrors } = running.close({ errors: timedOut ? [] : [error], timedOut });
  expect(ownErrors).toEqual(timedOut ? [] : [error]);
  return note && relative(note.replace(HEADING, ''));
}

describe('a call that matched no default', () => {
  test('is shown with the closest one', () => {
    const note = noteOn(() => {
      const users = niceMock({ name: 'users' });
      onCall(users).find({ id: 'U1' }).returns({});
      onCall(users).find('U1', 2).returns({});
      return users.find({ id: 'u1' }).email;
    });
    expect(note).toMatchInlineSnapshot(`
      "users.find({ id: 'u1' }) matched no default, so it returned undefined. The closest default:
        users.find({ id: 'U1' })  (line +2)
          argument 0, id: expected 'U1', got 'u1'"
    `);
  });

  test.each([
    [
      'has more arguments; end the default with anyArgs',
      (users) => [onCall(users).find(7).returns(1), users.find(7, 1)],
    ],
    ['were used up', (users) => [onCall(users).find(7).willOnce(returns(1)), users.find(7), users.find(7)]],
    ['set after the call', (users) => [users.find(7), onCall(users).find(7).returns(1)]],
    [
      'have changed since',
      (users, ids = [8]) => [onCall(users).find([]).returns(1), users.find(ids), ids.pop()],
    ],
  ])('says "%s"', (words, body) => {
    expect(noteOn(() => unrelated(body(niceMock())))).toContain(words);
  });

  test('is found after many other calls, and with no history', () => {
    const note = noteOn(() => {
      configure({ historyLimit: 0 });
      const users = niceMock();
      onCall(users).find(1).returns(1);
      for (let call = 0; call < 1000; call++) users.find(call === 5 ? 2 : 1);
      unrelated();
    });
    expect(note).toContain('mock.find(2) matched no default');
  });

  test('on a spy says that the real member threw', () => {
    const note = noteOn(() => {
      const files = spy({ read: (path) => JSON.parse(path) });
      onCall(files).read('a.json').returns({});
      files.read('./a.json');
    });
    expect(note).toMatchInlineSnapshot(`
      "object.read('./a.json') matched no default, so the real member ran, and threw. The closest default:
        object.read('a.json')  (line +2)
          argument 0: expected 'a.json', got './a.json'"
    `);
  });
});

describe("a runner's mock", () => {
  test('that has no behaviour is like one of ours', () => {
    const [find, run] = [vi.fn().mockName('find'), vi.fn().mockName('run')];
    expect(noteOn(() => [onCall(find)(1).returns({}), find(2).id])).toContain(
      'find(2) matched no default, so it returned undefined',
    );
    expect(noteOn(() => [expectCall(find)(1), find(1).id])).toContain('find(1) had no action');
    expect(noteOn(() => unrelated(expectCall(run)(_), run(callback)))).toContain('invokeArgument(0, …)');
  });

  test('that answered by itself gets no note', () => {
    for (const find of [vi.fn(() => undefined), vi.fn().mockReturnValueOnce(1)])
      expect(noteOn(() => unrelated(onCall(find)(1).returns({}), find(2)))).toBe(undefined);
  });
});

describe('a call with no action', () => {
  test('is shown with the clause that gives it a result', () => {
    const note = noteOn(() => {
      const [users, logger] = [niceMock({ name: 'users' }), niceMock()];
      const user = users.byId(7);
      logger.info('found');
      return user.email;
    });
    expect(note).toMatchInlineSnapshot(`
      "users.byId(7) had no action, so it returned undefined. Give it a result with .returns(…), or .resolves(…) if it is async:
        onCall(users).byId(anyArgs).returns(…)"
    `);
  });

  test('names its expectation, and resolves where a promise was wanted', () => {
    const note = noteOn(() => {
      const save = mockFunction({ name: 'save' });
      expectCall(save)(_);
      save(7).then(callback);
    });
    expect(note).toMatchInlineSnapshot(`
      "save(7) had no action, so it returned undefined. Add .resolves(…) to its expectation:
        save(_)  (line +2)"
    `);
  });

  test('of an async method has resolved to undefined', () => {
    class Users {
      async find() {}
    }
    expect(noteOn(() => unrelated(niceMock(Users).find()))).toContain(
      'onCall(Users).find(anyArgs).resolves(…)',
    );
  });
});

test.each([
  ['is tested', (db) => unrelated(db.dryRun), ['props']],
  ['is used as a string', (db) => db.host.trim(), ['props', 'deep']],
  ['is read from', (db) => unrelated(db.pool.size), ['props']],
  ['is called into', (db) => db.user.findMany(), ['deep']],
  ['is gone through', (db) => db.api.v1.send(), ['props', 'deep']],
])('a member that %s and never called', (_name, body, fixes) => {
  const note = noteOn(() => body(niceMock({ name: 'db' })));
  expect(note).toMatch(/^db\.\w+ was read and never called/);
  expect(['props', 'deep'].filter((fix) => note.includes(`mock({ ${fix}: `))).toEqual(fixes);
});

describe('a callback that nobody ran', () => {
  test('is shown with invokeArgument', () => {
    const note = noteOn(() => {
      const db = niceMock({ name: 'db' });
      expectCall(db).transaction(_).resolves();
      db.transaction(callback);
      db.read('a.txt', callback);
      unrelated();
    });
    expect(note).toMatchInlineSnapshot(`
      "db.read('a.txt', [function callback]) was given a callback, and the mock didn't run it. To run it with some arguments:
        onCall(db).read(anyArgs).willByDefault(invokeArgument(1, …))

      db.transaction([function callback]) was given a callback, and the mock didn't run it. To run it with some arguments:
        .willOnce(invokeArgument(0, …)), as the action of db.transaction(_)  (line +2)"
    `);
  });

  test('explains a time-out, also if it is a listener', () => {
    for (const name of ['once', 'on'])
      expect(noteOn(() => void niceMock()[name]('end', callback), true)).toContain('invokeArgument(1, …)');
  });

  test('explains what is unmet, inside the one error', () => {
    const { message } = verdictOf(() => {
      const db = niceMock();
      expectCall(db).insert(_);
      db.transaction(() => db.insert(1));
    });
    expect(message).toMatch(/^Unmet expectation.*\n\nNote: .*transaction\(.* was given a callback/s);
  });
});

describe('a library that takes a mock for something else', () => {
  const start = () => niceMock({ name: 'job' });

  test('is named, with the line that stops it', () => {
    const seen = [];
    const emit = () => of(start()).subscribe((job) => seen.push(job));
    expect(noteOn(() => void emit(), true)).toMatchInlineSnapshot(`
      "job.schedule([function (anonymous)]) was called, and has no rule.
        RxJS takes an object with schedule() for a scheduler. If that is the caller, make mocks lack it:
          configure({ absentMembers: ['schedule'] })"
    `);
    expect(seen).toHaveLength(0);
    withMocks(() => [configure({ absentMembers: ['schedule'] }), emit()]);
    expect(seen).toHaveLength(1);
  });

  test('is named once for all its hooks, and by a strict or a naggy mock too', () => {
    const line = "configure({ absentMembers: ['onModuleInit', 'onApplicationBootstrap',";
    const note = noteOn(() => unrelated([start().onModuleInit(), start().onApplicationBootstrap()]));
    expect(note.split(line)).toHaveLength(2);
    expect(verdictOf(() => strictMock().onModuleInit()).message).toContain(line);
    expect(warningsOf(() => mock().onModuleDestroy())[0].message).toContain(line);
  });
});

test.each([
  ['a log line', (db) => db.info('x')],
  ['a command', (db) => db.close()],
  ['a listener', (db) => db.on('end', callback)],
  ['a class among the arguments', (db) => db.register(Map, class {}, mockFunction())],
  ['a default that matched', (db) => [onCall(db).find(7).returns(), db.find(7)]],
  ['a callback that ran', (db) => [onCall(db).run(_).willOnce(invokeArgument(0)), db.run(callback)]],
  ['a callback that was kept', (db) => [onCall(db).run(_).willOnce(saveArg(0, captor())), db.run(callback)]],
  ['a schedule of its own', (db) => db.schedule('daily')],
  [
    'a spy that passed a call on',
    (_db, math = spy({ abs: Math.abs })) => [onCall(math).abs(1).returns(2), math.abs(3)],
  ],
  ['a method that went to the runner', (db) => expect(db.close).not.toHaveBeenCalled()],
])('an unrelated failure gets no note after %s', (_name, body) => {
  expect(noteOn(() => unrelated(body(niceMock())))).toBe(undefined);
});

test('at most three causes are shown, the surest and then the latest first', () => {
  const note = noteOn(() => {
    const db = niceMock({ name: 'db' });
    onCall(db).a(1).returns(1);
    return [db.a(2), db.b(), db.c(), db.d()][0].id;
  });
  expect(note.match(/^db\.\w/gm)).toEqual(['db.a', 'db.d', 'db.c']);
});

test('an error of ours gets none, and nor does a block', () => {
  expect(noteOn(() => [niceMock().find(), expectCall({})])).toBe(undefined);
  const { file } = openFile();
  const error = file.run(() => thrownBy(() => niceMock().find().id));
  expect(file.close({ errors: [error] }).note).toBe(undefined);
});

test('a withMocks body passes its note on to the test that its error fails', () => {
  const body = () => withMocks(() => niceMock().find().id);
  expect(noteOn(body)).toContain('mock.find() had no action');
  expect(noteOn(() => unrelated(thrownBy(body)))).toBe(undefined);
});

test('a mismatch has it in its message', () => {
  const { message } = verdictOf(() => expectThat(niceMock().total(), 7));
  expect(message).toContain(`${HEADING}mock.total() had no action`);
});
