// One cause gets one report, and none is lost.
import assert from 'node:assert';
import { runInThisContext } from 'node:vm';
import {
  _,
  callReal,
  doAll,
  expectCall,
  expectThat,
  invokeArgument,
  mock,
  niceMock,
  onCall,
  rejects,
  returns,
  spy,
  strictMock,
  throws,
  withMocks,
} from '@expectcall/core';
import { assert as chai, describe, expect, test, vi } from 'vitest';
import {
  kindsIn,
  kindsOf,
  linesFromHere,
  openFile,
  swallow,
  thrownBy,
  verdictOf,
  warningsOf,
} from '../outcomes';

const kindsAfter = (body) => withMocks(body, { verbose: 'error' }).then(() => [], kindsIn);

function verdictWithError(body) {
  const running = openFile().open();
  const error = running.run(() => thrownBy(body));
  return { error, ...running.close({ errors: [error] }) };
}

describe.each([
  ["Vitest's", (id) => expect(id).toBe(8)],
  ["Chai's", (id) => chai.equal(id, 8)],
  ["Node's", (id) => assert.equal(id, 8)],
])('%s assertion inside an action', (_name, check) => {
  function saveWith(action) {
    const repo = niceMock({ name: 'repo' });
    onCall(repo).save(_).willByDefault(action);
    return repo.save(7);
  }

  test.each([
    ['the action', () => saveWith(check)],
    ['a step', () => saveWith(doAll(check, returns(1)))],
    ['the defaultAction', () => niceMock({ defaultAction: check }).save(7)],
    ['an action inside another', () => saveWith(() => saveWith(check))],
  ])('fails the test once if it is caught, in %s', (_place, call) => {
    expect(kindsOf(() => swallow(call))).toEqual(['mismatch']);
  });

  test.each([
    ['an async function', async (id) => check(await id)],
    ['a chain', (id) => Promise.resolve(id).then(check)],
    ['an async step', doAll(returns(1), async (id) => check(await id))],
  ])('fails it from %s', async (_place, action) => {
    expect(await kindsAfter(() => saveWith(action).catch(() => {}))).toEqual(['mismatch']);
  });

  test('is left to the runner if it gets out', () => {
    const { error, ownErrors, mockError } = verdictWithError(() => saveWith(check));
    expect([ownErrors, mockError]).toEqual([[error], undefined]);
  });

  test('fails nothing if it is thrown on purpose', async () => {
    const error = thrownBy(() => check(7));
    const kinds = await kindsAfter(async () => {
      for (const action of [throws(error), rejects(error), doAll(returns(1), throws(error))])
        await expect(async () => saveWith(action)).rejects.toThrow(error);
    });
    expect(kinds).toEqual([]);
  });

  test("fails nothing if it is the real code's", () => {
    const kinds = kindsOf(() => {
      const [real, db] = [spy({ check }), niceMock({ delegate: { check } })];
      onCall(db).run(_).willByDefault(invokeArgument(0, 7));
      for (const call of [() => real.check(7), () => db.check(7), () => db.run(check)])
        expect(call).toThrow();
      expectCall(real).check(_).willOnce(callReal());
      expect(() => real.check(7)).toThrow();
    });
    expect(kinds).toEqual([]);
  });
});

test('a caught assertion is shown with its call, its rule and its own line', () => {
  const relative = linesFromHere();
  const { message, failures } = verdictOf(() => {
    const repo = mock({ name: 'repo' });
    const check = (id) => expect(id).toBe(8);
    expectCall(repo).save(_).willOnce(check);
    swallow(() => repo.save(7));
  });
  expect(relative(message)).toMatchInlineSnapshot(`
    "An assertion failed inside the action for repo.save(7), and the code under test caught it:
      expected 7 to be 8 // Object.is equality

    The action is that of:
      repo.save(_)  (line +4)"
  `);
  expect(relative(failures[0].location)).toMatch(/line \+3$/);
});

test("Node's assert in the code's own callback, and any other error, are the code's to catch", () => {
  const work = runInThisContext('(assert) => () => assert(false)', { filename: '/app/work.js' })(assert);
  const kinds = kindsOf(() => {
    const db = niceMock();
    onCall(db)
      .transaction(_)
      .willByDefault((callback) => callback());
    expect(() => db.transaction(work)).toThrow(assert.AssertionError);
    expect(() => db.transaction(() => JSON.parse(''))).toThrow(SyntaxError);
  });
  expect(kinds).toEqual([]);
});

test('where the action was given a callback, the report says how to let its assertions be', () => {
  const db = niceMock({ defaultAction: (callback) => callback() });
  expect(verdictOf(() => swallow(() => db.run(() => assert(false)))).message).toContain('invokeArgument()');
});

test("an action's promise keeps its identity and its members", () => {
  const [plain, rich] = [Promise.resolve(), Object.assign(Promise.resolve(), { cancel() {} })];
  const cache = new Map([
    ['plain', plain],
    ['rich', rich],
  ]);
  const api = niceMock({ defaultAction: (key) => cache.get(key) });
  withMocks(() => {
    onCall(api)
      .given()
      .willOnce(returns(plain))
      .willOnce(() => plain);
    for (const result of [api.given(), api.given()]) expect(result).toBe(plain);
    expect(api.get('plain')).toBe(api.get('plain'));
    expect(api.get('rich')).toBe(rich);
  });
});

describe('a failure that the code catches and logs', () => {
  const logging = (logger, toArgument) => () => {
    const error = thrownBy(() => strictMock({ name: 'db' }).save('Ada\'s "tea"'));
    logger.error(toArgument(error));
  };

  test.each([
    ['its message', (error) => `Failed: ${error.message}`],
    ['itself', (error) => error],
    ['a field', (error) => ({ context: { error } })],
    ['JSON', (error) => JSON.stringify({ stack: error.stack })],
  ])('as %s is shown once', (_name, toArgument) => {
    const { message, failures } = verdictOf(logging(strictMock(), toArgument));
    expect(message).toBe(failures[0].message);
    expect(failures).toHaveLength(2);
    const warnings = [];
    verdictOf(logging(mock(), toArgument), { verbose: 'warning', onWarning: (one) => warnings.push(one) });
    expect(warnings).toEqual([]);
  });

  test('leaves a call that says something else', () => {
    expect(verdictOf(logging(strictMock(), () => 'oops')).message).toContain("mock.error('oops')");
  });
});

test.each([
  [
    'a message and a cause',
    (cause) => new RangeError(`Failed: ${cause.message}`, { cause }),
    'Failed: [the MockError below]',
  ],
  [
    'a message with a small first letter',
    ({ message }) => new RangeError(`Failed: u${message.slice(1)}`),
    'Failed: [the MockError below]',
  ],
  ['a cause', (cause) => new RangeError('Failed', { cause }), 'Failed'],
  [
    'a cause of a cause',
    (cause) => new RangeError('Failed', { cause: new Error('inner', { cause }) }),
    'Failed',
  ],
])('an error that wraps a failure as %s has a stand-in without it', (_name, wrap, message) => {
  const { error, ownErrors, mockError, standIns } = verdictWithError(() => {
    throw Object.freeze(Object.assign(wrap(thrownBy(strictMock().save)), { status: 500 }));
  });
  const standIn = standIns.get(error);
  expect(ownErrors).toEqual([error]);
  expect(mockError.message).toContain('Uninteresting call');
  expect(standIn).toMatchObject({ name: 'RangeError', message, status: 500 });
  expect(standIn.stack).toContain('one-report.test.ts');
  expect(`${standIn.stack} ${standIn.cause?.stack} ${standIn.cause?.cause}`).not.toContain('Uninteresting');
});

test('a spy gets the hint on allowing other calls, and a bare mock does not', () => {
  const messageOf = (create) =>
    verdictOf(() => {
      const logger = create();
      expectCall(logger).debug('a');
      logger.debug('b');
    }).message;
  expect(messageOf(() => spy({ debug() {} }))).toContain('anyArgs and .times(anyNumber())');
  expect(messageOf(mock)).not.toContain('anyArgs');
});

describe('mocks of one name', () => {
  test('are numbered, oldest first, in a message that mentions both', () => {
    const [one, other, queue] = [mock(), mock(), mock({ name: 'queue' })];
    const { message } = verdictOf(() => {
      expectCall(queue).add(one);
      queue.add(other);
    });
    expect(message).toContain('Unexpected call: queue.add(mock#2)');
    expect(message).toContain('expected mock#1, got mock#2');
    expect(verdictOf(() => expectThat(one, other)).message).toContain('expected mock#2, got mock#1');
    expect(warningsOf(() => other.add(one))[0].message).toContain('mock#2.add(mock#1)');
  });

  test("keep their numbers across a test's failures", () => {
    const { message } = verdictOf(() => {
      const [one, other] = [strictMock(), strictMock()];
      swallow(one.open);
      expectCall(other).close();
      expectCall(one).close();
    });
    expect(message.match(/(?<=: )mock\S*\(/g)).toEqual(['mock.open(', 'mock#2.close(', 'mock#1.close(']);
  });

  test("are numbered if they are a runner's, and an unmet one gets no note on the other", () => {
    const [users, orders, items] = [{ get: vi.fn() }, { get: vi.fn() }, { get: vi.fn() }];
    const { message } = verdictOf(() => {
      for (const table of [users, orders, items]) expectCall(table).get(1);
      items.get(1);
    });
    expect(message.match(/(?<=: )get\S*\(/g)).toEqual(['get#1(', 'get#2(']);
    expect(message).not.toContain('Note');
  });

  test('have no number where one is mentioned', () => {
    expect(verdictOf(() => [mock(), expectCall(mock()).close()]).message).toContain(': mock.close()');
  });
});
