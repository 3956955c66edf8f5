// What a plugin is told to show after a test's own error.
import {
  _,
  anyArgs,
  captor,
  configure,
  deferred,
  expectCall,
  expectThat,
  invokeArgument,
  mock,
  mockFunction,
  niceMock,
  onCall,
  returns,
  returnsThis,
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

  test('is not the listener for errors, where there is another', () => {
    const note = noteOn(() => {
      const port = niceMock();
      onCall(port).once('open', _).willByDefault(invokeArgument(1));
      port.once('ready', callback);
      port.once('error', callback);
    }, true);
    expect(note).toContain("expected 'open', got 'ready'");
  });

  test('says what to write for a pattern', () => {
    const songs = niceMock();
    expect(noteOn(() => unrelated(onCall(songs).search(/jazz/).returns([]), songs.search('jazz')))).toContain(
      'containsRegex()',
    );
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

  test('is the first of a then that gave no promise', () => {
    const query = niceMock();
    const note = noteOn(
      () => void [onCall(query).then(anyArgs).returns([]), query.then(callback, callback)],
      true,
    );
    expect(note).toContain('invokeArgument(0, …)');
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
  ['an await of a builder', (db) => [onCall(db).then(anyArgs).resolves(1), db.then(callback, callback)]],
  ['a schedule of its own', (db) => db.schedule('daily')],
  [
    'a spy that passed a call on',
    (_db, math = spy({ abs: Math.abs })) => [onCall(math).abs(1).returns(2), math.abs(3)],
  ],
  ['a method that went to the runner', (db) => expect(db.close).not.toHaveBeenCalled()],
])('an unrelated failure gets no note after %s', (_name, body) => {
  expect(noteOn(() => unrelated(body(niceMock())))).toBe(undefined);
});

describe('a default that got no call', () => {
  test('is shown if a newer catch-all hid it', () => {
    const note = noteOn(() => {
      const seats = niceMock({ name: 'seats' });
      onCall(seats).isTaken('2B').returns(false);
      onCall(seats).isTaken(_).returns(true);
      unrelated(seats.isTaken('2B'));
    });
    expect(note).toMatchInlineSnapshot(`
      "seats.isTaken('2B') went to the newest default that matches:
        seats.isTaken(_)  (line +3)
      That hides this one. Set the general default first, and the specific one after it.
        seats.isTaken('2B')  (line +2)"
    `);
  });

  test('is shown if its call went on to an older catch-all', () => {
    const note = noteOn(() => {
      const flags = niceMock({ name: 'flags' });
      onCall(flags).enabled(anyArgs).returns(false);
      onCall(flags).enabled({ user: 'ada' }).returns(true);
      unrelated(flags.enabled({ user: 'ada', plan: 'free' }), flags.enabled('labs'));
    });
    expect(note).toMatchInlineSnapshot(`
      "flags.enabled({ user: 'ada', plan: 'free' }) went to the general default flags.enabled(anyArgs)  (line +2), and this one got no call:
        flags.enabled({ user: 'ada' })  (line +3)
          argument 0, plan: didn't expect 'free'"
    `);
  });

  test.each([
    ['another method', (db) => onCall(db).findById(7).returns({})],
    ['another mock', () => onCall(niceMock()).byId(7).returns({})],
  ])('is shown beside a call with no action, if it is on %s', (_name, set) => {
    const db = niceMock({ name: 'db' });
    expect(noteOn(() => [set(db), db.byId(7).name])).toMatch(
      /^db.byId\(7\) had no action.*Was it meant for that one/s,
    );
  });

  test("is shown if another mock's method of that name got the call, whatever the error", () => {
    expect(noteOn(() => unrelated(onCall(niceMock()).hours().returns(8), niceMock().hours()))).toContain(
      'Was it meant',
    );
  });

  test('is shown if it is on a spy that the code went past', () => {
    const dice = { roll: () => 4 };
    const { roll } = dice;
    expect(noteOn(() => unrelated(onCall(spy(dice)).roll().returns(6), roll()))).toContain(
      'before the spy or stub was set',
    );
  });

  test.each([
    ['alone', (db) => onCall(db).find(7).returns(1)],
    ['in a table', (db) => [onCall(db).find(7).returns(1), onCall(db).find(8).returns(2), db.find(7)]],
    ['replaced', (db) => [onCall(db).find(_).returns(1), onCall(db).find(_).returns(2), db.find(7)]],
    ['overridden', (db) => [onCall(db).find(_).returns(1), onCall(db).find(7).returns(2), db.find(7)]],
  ])('is no cause %s', (_name, body) => {
    expect(noteOn(() => unrelated(body(niceMock())))).toBe(undefined);
  });
});

describe('the wrong kind of result', () => {
  const error = new Error('declined');

  test.each([
    ['got a promise', (rule) => rule.resolves(1), (api) => api.get().pipe()],
    ['got no promise', (rule) => rule.returns(1), (api) => api.get().then(callback)],
    ['got a function', (rule) => rule.returns(() => 1), (api) => api.get().toFixed()],
    ['thrown at once', (rule) => rule.throws(error), (api) => api.get().catch(callback)],
  ])('says "%s", with the rule, and not for an unrelated error', (words, finish, use) => {
    for (const set of [onCall, expectCall]) {
      const api = niceMock();
      expect(noteOn(() => [finish(set(api).get()), use(api)])).toMatch(
        new RegExp(`${words}.*\\n  mock.get\\(\\)  \\(line`),
      );
      expect(noteOn(() => unrelated(finish(set(api).get()), thrownBy(api.get)))).toBe(undefined);
    }
  });

  test('is a deferred() that a time-out finds pending', async () => {
    const [pending, settled] = [deferred(), deferred()];
    settled.resolve();
    await settled();
    const run = (reply, api = niceMock()) => void [onCall(api).get().willOnce(reply), api.get()];
    expect(noteOn(() => run(pending), true)).toContain('still pending');
    expect(noteOn(() => run(settled), true)).toBe(undefined);
    expect(noteOn(() => unrelated(run(pending)))).toBe(undefined);
  });
});

test("a spy's real member that fails with no default is a cause, if its error is the test's", async () => {
  const store = {
    save: () => JSON.parse('{'),
    async load() {
      JSON.parse('{');
    },
  };
  expect(noteOn(() => spy(store).save())).toMatch(/stub\(\).*\n {2}onCall\(object\).save\(anyArgs\).returns/);
  expect(noteOn(() => unrelated(thrownBy(spy(store).save)))).toBe(undefined);
  const running = openFile().open();
  const errors = [await running.run(() => spy(store).load()).catch((error) => error)];
  expect(running.close({ errors }).note).toContain('onCall(object).load(anyArgs).resolves');
});

test('a gap in a chain gets returnsThis, and a fix to copy has no number in its name', () => {
  const note = noteOn(() => {
    const [other, query] = [niceMock(), niceMock()];
    onCall(query).limit(_).willByDefault(returnsThis());
    query.orderBy(other).limit(1);
  });
  expect(note).toContain('mock#2.orderBy(mock#1) had no action');
  expect(note).not.toContain('Was it meant');
  expect(note).toContain('onCall(mock).orderBy(anyArgs).willByDefault(returnsThis())');
});

test('of two defaults that are equally far, the one whose first argument fits is the closest', () => {
  const note = noteOn(() => {
    const rooms = niceMock();
    onCall(rooms).free('double', new Date(1)).returns(1);
    onCall(rooms).free('single', _).returns(1);
    unrelated(rooms.free('double', new Date(2)));
  });
  expect(note).toContain('argument 1: expected Date');
});

test('at most three causes are shown, the surest and then the latest first', () => {
  const note = noteOn(() => {
    const db = niceMock({ name: 'db' });
    onCall(db).a(1).returns(1);
    return [db.a(2), db.getB(), db.getC(), db.getD(), db.e()][0].id;
  });
  expect(note.match(/^db\.\w+/gm)).toEqual(['db.a', 'db.getD', 'db.getC']);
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
