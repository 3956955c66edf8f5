import {
  _,
  anyArgs,
  anyNumber,
  assertThat,
  atLeast,
  atMost,
  between,
  callsOf,
  defineCardinality,
  definePrinter,
  expectCall,
  expectGet,
  expectSet,
  expectThat,
  gt,
  inSequence,
  invokeArgument,
  lt,
  mock,
  mockFunction,
  onCall,
  property,
  returns,
  startsWith,
  strictMock,
  truly,
  untilSatisfied,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { linesFromHere, openFile, swallow, thrownBy, verdictOf } from '../outcomes';

/** The message with which a body fails. It gets a mock named `repo`, and goes on after failed calls. */
function messageOf(body, mode = 'naggy') {
  const relative = linesFromHere(1);
  return relative(verdictOf(() => body(mock({ name: 'repo', mode })), { failFast: false }).message);
}

const boom = () => {
  throw new TypeError('boom');
};

describe('an unexpected call', () => {
  test('shows the closest expectation and the path of the mismatch', () => {
    const message = messageOf((repo) => {
      expectCall(repo).save({ id: 7, address: { city: 'Paris', zip: startsWith('69') } });
      expectCall(repo)
        .save({ id: 8, address: { city: 'Lyon', zip: '69001' } })
        .times(anyNumber());
      expectCall(repo).save('text').times(anyNumber());
      repo.save({ id: 7, address: { city: 'Paris', zip: '75002' } });
    });
    expect(message).toMatchInlineSnapshot(`
      "Unexpected call: repo.save({ id: 7, address: { city: 'Paris', zip: '75002' } })

      Closest of 3 expectations:
        repo.save({ id: 7, address: { city: 'Paris', zip: startsWith('69') } })  (line +1)
          argument 0, address.zip: expected a string that starts with '69', got '75002'
          expected once, never called"
    `);
  });

  test('explains missing and extra arguments, and .with()', () => {
    const message = messageOf((repo) => {
      expectCall(repo).move(_, gt(0)).with(lt()).times(atMost(2)).description('moves forward');
      repo.move(1);
      repo.move(1, 2, 3);
      repo.move(2, 1);
    });
    expect(message).toMatchInlineSnapshot(`
      "Unexpected call: repo.move(1)

      The only expectation:
        repo.move(_, gt(0)).with(lt())  (line +1)
          "moves forward"
          argument 1: expected a number that is greater than 0, got undefined
          expected at most twice, never called

      Unexpected call: repo.move(1, 2, 3)  (line +3)

      The only expectation:
        repo.move(_, gt(0)).with(lt())  (line +1)
          "moves forward"
          argument 2: didn't expect 3
          expected at most twice, never called

      Unexpected call: repo.move(2, 1)  (line +4)

      The only expectation:
        repo.move(_, gt(0)).with(lt())  (line +1)
          "moves forward"
          arguments: expected a pair that has a first value that is less than the second, got [2, 1]
          expected at most twice, never called"
    `);
  });

  test('says that a default allows nothing', () => {
    const message = messageOf((repo) => {
      onCall(repo).find(anyArgs).willByDefault(returns(null));
      expectCall(repo).find(1).times(atMost(1));
      repo.find(2);
    });
    expect(message).toMatchInlineSnapshot(`
      "Unexpected call: repo.find(2)

      The only expectation:
        repo.find(1)  (line +2)
          argument 0: expected 1, got 2
          expected at most once, never called

      Hint: this default covers the call, but a default only says what a call does, not that it may happen:
        repo.find(anyArgs)  (line +1)
      To allow other calls, first set an expectation with anyArgs and .times(anyNumber())."
    `);
  });

  test('says that the expectation has retired', () => {
    const message = messageOf((repo) => {
      expectCall(repo).open().retiresOnSaturation();
      repo.open();
      repo.open();
    });
    expect(message).toMatchInlineSnapshot(`
      "Unexpected call: repo.open()

      The only expectation:
        repo.open()  (line +1)
          retired when it was saturated
          expected once, called once"
    `);
  });

  test('shows the arguments as they were at the call', () => {
    const message = messageOf((repo) => {
      const items = ['tea'];
      expectCall(repo).save(['milk']);
      expectCall(repo).save(['salt', 'rice']);
      repo.save(items);
      items.push('later');
    });
    expect(message).toMatchInlineSnapshot(`
      "Unexpected call: repo.save(['tea'])

      Closest of 2 expectations:
        repo.save(['milk'])  (line +2)
          argument 0, [0]: expected 'milk', got 'tea'
          expected once, never called

      Unmet expectation: repo.save(['salt', 'rice'])  (line +3)
        expected once, never called

      repo.save got 1 call:
        repo.save(['tea'])
          failed"
    `);
  });

  test('reads as a write for a property', () => {
    const message = messageOf((repo) => {
      expectSet(repo, 'timeout', gt(0));
      expectGet(repo, 'size').times(0);
      repo.timeout = repo.size;
    });
    expect(message).toMatchInlineSnapshot(`
      "Excess read: repo.size

      This expectation forbids it:
        repo.size  (line +2)
          expected no call, called once

      Unexpected write: repo.timeout = undefined  (line +3)

      The only expectation:
        repo.timeout = gt(0)  (line +1)
          expected a number that is greater than 0, got undefined
          expected once, never called"
    `);
  });

  test.each([
    ['waiting over satisfied', (rule) => rule.times(anyNumber())],
    ['waiting over blocked', (rule, other) => rule.after(other)],
    ['waiting over saturated', (rule) => rule.times(0)],
  ])('among equally close ones prefers %s', (_name, spoil) => {
    const { failures } = verdictOf(() => {
      const fn = mockFunction();
      const meant = expectCall(fn)(1).description('meant');
      spoil(expectCall(fn)(2), meant);
      fn(3);
    });
    expect(failures[0].description).toBe('meant');
  });

  test.each([
    [
      'fewer wrong arguments',
      [
        [1, 2],
        [0, 0],
      ],
      [1, 3],
    ],
    ['fewer wrong leaves', [[{ a: 1, b: 1, c: 0 }], [{ a: 0, b: 0, c: 0 }]], [{ a: 1, b: 1, c: 1 }]],
    ['the same kind of data', [[{ a: 0, b: 0 }], [[0]]], [{ a: 1, b: 1 }]],
    [
      'matchers that do not throw',
      [
        [1, 0],
        [0, truly(boom)],
      ],
      [2, 2],
    ],
  ])('is closest to the expectation with %s, whichever is newer', (name, [closer, farther], args) => {
    for (const rules of [
      [closer, farther],
      [farther, closer],
    ]) {
      const { failures } = verdictOf(() => {
        const fn = mockFunction();
        for (const matchers of rules)
          expectCall(fn)(...matchers).description(matchers === closer ? name : 'other');
        fn(...args);
      });
      expect(failures[0].description).toBe(name);
    }
  });

  test('among equals is closest to the newest, or of blocked ones to the next in line', () => {
    const closest = (addClause) =>
      verdictOf(() => {
        const [fn, gate] = [mockFunction(), expectCall(mock()).open()];
        expectCall(fn)(1).description('block').times(0).after(gate);
        withMocks(() => {
          for (const name of ['older', 'newer']) addClause(expectCall(fn)(2, 2).description(name), gate);
          fn(2, 3);
        });
      }).failures[0].description;
    expect([closest(() => {}), closest((rule, gate) => rule.after(gate))]).toEqual(['newer', 'older']);
  });

  test('blames no argument that anyArgs or a trailing undefined allows', () => {
    for (const [matchers, args] of [
      [
        [1, anyArgs],
        [0, 2],
      ],
      [[1], [0, undefined, undefined]],
    ]) {
      const message = messageOf((repo) => [expectCall(repo).log(...matchers), repo.log(...args)]);
      expect(message.match(/argument \d/g)).toEqual(['argument 0']);
    }
  });

  test('is shown once where a loop repeats it', () => {
    const message = messageOf((repo) => {
      expectCall(repo).save(1);
      for (const _ of [1, 2, 3]) repo.save(2);
      repo.save(2);
    });
    expect(message).toMatchInlineSnapshot(`
      "Unexpected call: repo.save(2)

      The only expectation:
        repo.save(1)  (line +1)
          argument 0: expected 1, got 2
          expected once, never called

      This happened 3 times.

      Unexpected call: repo.save(2)  (line +3)

      The only expectation:
        repo.save(1)  (line +1)
          argument 0: expected 1, got 2
          expected once, never called"
    `);
  });

  test('carries both sides for the runner to diff', () => {
    const { expected, actual, showDiff } = verdictOf(() => {
      const fn = mockFunction();
      expectCall(fn)(1, { id: gt(0), name: 'Ada' });
      fn(1, { name: 'Bob', id: 7 });
    });
    expect([expected, actual, showDiff]).toEqual([
      "{\n  id: 7,\n  name: 'Ada',\n}",
      "{\n  id: 7,\n  name: 'Bob',\n}",
      true,
    ]);
  });

  test('is explained without counting a call to a mock', () => {
    const { failures } = verdictOf(() => {
      const [user, fn] = [mock(), mockFunction()];
      expectCall(user).id().willOnce(returns(1));
      expectCall(fn)(property('id', 2)).times(anyNumber());
      fn(user);
    });
    expect(failures.map(({ kind }) => kind)).toEqual(['unexpected-call']);
  });
});

describe('a call out of order', () => {
  test('names the expectations that block it', () => {
    const message = messageOf((repo) => {
      inSequence(() => {
        for (const id of [1, 2, 3, 4]) expectCall(repo).save(id);
        expectCall(repo).flush().times(anyNumber());
        expectCall(repo).commit();
      });
      repo.commit();
    });
    expect(message).toMatchInlineSnapshot(`
      "Call out of order: repo.commit()

      It comes too early for this expectation:
        repo.commit()  (line +4)
          expected once, never called
      which must come after:
        repo.save(1)  (line +2)
          expected once, never called
        repo.save(2)  (line +2)
          expected once, never called
        repo.save(3)  (line +2)
          expected once, never called
        … and 1 more

      Unmet expectation: repo.save(4)  (line +2)
        expected once, never called"
    `);
  });

  test('names the expectation that retired it', () => {
    const message = messageOf((repo) => {
      inSequence(() => {
        expectCall(repo).save(_).times(anyNumber());
        expectCall(repo).flush().times(anyNumber());
        expectCall(repo).commit();
        expectCall(repo).close();
      });
      repo.commit();
      repo.close();
      repo.save(1);
    });
    expect(message).toMatchInlineSnapshot(`
      "Call out of order: repo.save(1)

      It comes too late for this expectation:
        repo.save(_)  (line +2)
          expected any number of times, never called
      which retired when this later one was called:
        repo.commit()  (line +4)
          expected once, called once"
    `);
  });

  test('names none where that has gone with its scope', () => {
    const message = messageOf((repo) => {
      const saved = expectCall(repo).save().times(anyNumber());
      withMocks(() => [expectCall(repo).commit().after(saved), repo.commit()]);
      repo.save();
    });
    expect(message).toMatchInlineSnapshot(`
      "Unexpected call: repo.save()

      The only expectation:
        repo.save()  (line +1)
          retired when a later expectation was called
          expected any number of times, never called"
    `);
  });
});

describe('an excess call', () => {
  test('hints at the older expectation that a sticky one hides', () => {
    const message = messageOf((repo) => {
      expectCall(repo).next().willOnce(returns(2));
      expectCall(repo).next().willOnce(returns(1));
      repo.next();
      repo.next();
    });
    expect(message).toMatchInlineSnapshot(`
      "Excess call: repo.next()

      It is one too many for this expectation:
        repo.next()  (line +2)
          expected once, called twice

      Hint: a saturated expectation stays in force, so it hides this older one:
        repo.next()  (line +1)
      Add .retiresOnSaturation() to the newer one, or set both inside inSequence()."
    `);
  });

  test('gives no such hint for an older expectation that could not take the call', () => {
    const message = messageOf((repo) => {
      expectCall(repo).next().after(expectCall(repo).open());
      expectCall(repo).next().times(0);
      expectCall(repo).next();
      expectCall(repo).next(1).times(anyNumber());
      repo.next();
      repo.next();
    });
    expect(message).toMatch(/^Excess call(?!.*hides)/s);
  });

  test('gives no such hint where the call is forbidden', () => {
    const message = messageOf((repo) => {
      expectCall(repo).remove(_).times(anyNumber());
      expectCall(repo).remove('root').times(0);
      repo.remove('root');
    });
    expect(message).toMatchInlineSnapshot(`
      "Excess call: repo.remove('root')

      This expectation forbids it:
        repo.remove('root')  (line +2)
          expected no call, called once"
    `);
  });
});

test('an uninteresting call on a strict mock, with and without a default', () => {
  const message = messageOf((repo) => {
    onCall(repo).find(1).willByDefault(returns(null));
    repo.find(1);
    repo.find(2);
  }, 'strict');
  expect(message).toMatchInlineSnapshot(`
    "Uninteresting call on a strict mock: repo.find(1)

    repo.find has no expectation. If this is meant to happen, set one with expectCall(), or use niceMock().

    Hint: this default covers the call, but a default only says what a call does, not that it may happen:
      repo.find(1)  (line +1)

    Uninteresting call on a strict mock: repo.find(2)  (line +3)

    repo.find has no expectation. If this is meant to happen, set one with expectCall(), or use niceMock()."
  `);
});

describe('an unmet expectation', () => {
  test('says how often it wanted to be called', () => {
    const odd = defineCardinality({
      description: 'an odd number of times',
      isSatisfiedBy: (n) => n % 2 === 1,
      isSaturatedBy: () => false,
    });
    const message = messageOf((repo) => {
      for (const [name, count] of Object.entries({ a: 2, b: atLeast(3), c: between(2, 4), d: odd }))
        expectCall(repo)[name]().times(count);
      expectCall(repo)['odd name']().description('line\nbreak');
      repo.b();
    });
    expect(message).toMatchInlineSnapshot(`
      "Unmet expectation: repo.a()  (line +2)
        expected twice, never called

      Unmet expectation: repo.b()  (line +2)
        expected at least 3 times, called once

      Unmet expectation: repo.c()  (line +2)
        expected 2 to 4 times, never called

      Unmet expectation: repo.d()  (line +2)
        expected an odd number of times, never called

      Unmet expectation: repo['odd name']()  (line +3)
        "line\\nbreak"
        expected once, never called"
    `);
  });

  test('says that a newer expectation took its call', () => {
    const message = messageOf((repo) => {
      expectCall(repo).find(7).times(2);
      repo.find(7);
      expectCall(repo).find(_).times(anyNumber());
      for (const id of [1, 2, 3, 4, 5, 7]) repo.find(id);
    });
    expect(message).toMatchInlineSnapshot(`
      "Unmet expectation: repo.find(7)  (line +1)
        expected twice, called once

      repo.find got 7 calls:
        repo.find(7)
          counted
        repo.find(1)
          argument 0: expected 7, got 1
        repo.find(2)
          argument 0: expected 7, got 2
        repo.find(3)
          argument 0: expected 7, got 3
        repo.find(7)
          taken by the newer expectation repo.find(_)  (line +3)
        … and 2 more

      Hint: the newest expectation that matches takes a call. Set the general one first, and the specific one after it."
    `);
  });

  test('says that it was set after the call', () => {
    const message = messageOf((repo) => {
      repo.save(1);
      expectCall(repo).save(1);
    });
    expect(message).toMatchInlineSnapshot(`
      "Unmet expectation: repo.save(1)  (line +2)
        expected once, never called

      repo.save got 1 call:
        repo.save(1)
          came before the expectation was set

      Hint: an expectation counts only the calls after it. Set it before the code under test runs."
    `);
  });

  test.each([{ errors: [new Error('own')] }, { timedOut: true }])(
    'shrinks to one line where the test ended with %o',
    (ending) => {
      const running = openFile().open();
      running.run(() => [expectCall(mock()).open(), expectCall(mock()).close()]);
      expect(running.close(ending).mockError.message).toMatch(
        /^Also unmet: mock.open\(\) {2}\(failures.test.ts:\d+\), and 1 more expectation$/,
      );
    },
  );

  test('is what a wait reports when it gives up', async () => {
    const relative = linesFromHere();
    const error = await withMocks(() => untilSatisfied(expectCall(mock()).send(), { timeout: 1 })).catch(
      (thrown) => thrown,
    );
    expect(relative(error.message)).toMatchInlineSnapshot(`
      "untilSatisfied() gave up after 1 ms.

      Unmet expectation: mock.send()  (line +1)
        expected once, never called"
    `);
  });
});

test('a mismatch', () => {
  const message = messageOf(() => {
    expectThat(3, gt(5));
    assertThat({ id: 1, name: 'Bob' }, { id: 2, name: startsWith('A') });
  });
  expect(message).toMatchInlineSnapshot(`
    "expectThat() failed: expected a number that is greater than 5, got 3

    assertThat() failed:  (line +2)
      id: expected 2, got 1
      name: expected a string that starts with 'A', got 'Bob'"
  `);
});

describe("a user's callback that throws", () => {
  test('in a matcher of an expectation, a default or an assertion', () => {
    const message = messageOf((repo) => {
      expectCall(repo).save(truly(boom)).times(anyNumber());
      onCall(repo).find(truly(boom)).willByDefault(returns(1));
      repo.save(1);
      repo.find(1);
      swallow(() => expectThat(1, truly(boom)));
    }, 'nice');
    expect(message).toMatchInlineSnapshot(`
      "A matcher threw TypeError: boom

      It happened in the call repo.save(1), in this rule:
        repo.save(truly([function boom]))  (line +1)

      A matcher threw TypeError: boom

      It happened in the call repo.find(1), in this rule:
        repo.find(truly([function boom]))  (line +2)

      A matcher threw TypeError: boom  (line +5)"
    `);
  });

  test('in a cardinality, a printer or an action of ours', () => {
    const message = messageOf((repo) => {
      const fragile = {
        description: 'fragile',
        isSatisfiedBy: (n) => n === 0 || boom(),
        isSaturatedBy: () => false,
      };
      expectCall(repo).count().times(defineCardinality(fragile));
      expectCall(repo).read(_).willOnce(invokeArgument(0));
      definePrinter(Date, boom);
      repo.count();
      swallow(() => repo.read(new Date(0)));
    });
    expect(message).toMatchInlineSnapshot(`
      "A cardinality threw TypeError: boom

      It happened in the call repo.count(), in this rule:
        repo.count()  (line +6)

      A printer threw TypeError: boom  (line +8)

      invokeArgument() needs argument 0 of the call to be a function, but it is Date(1970-01-01T00:00:00.000Z).

      It happened in the call repo.read(Date(1970-01-01T00:00:00.000Z)), in this rule:
        repo.read(_)  (line +7)"
    `);
  });

  test('fails the test once, whether the throw escapes or not', () => {
    for (const call of [swallow, (body) => body()]) {
      const { failures } = verdictOf(() => {
        const [inner, outer] = [mockFunction(), mockFunction()];
        expectCall(inner)(truly(async () => true)).times(anyNumber());
        expectCall(outer)().willOnce(() => inner(1));
        call(outer);
      });
      expect(failures.map(({ kind }) => kind)).toEqual(['misuse']);
    }
  });

  test('is thrown from the call as a failure, or as itself if it is a misuse', () => {
    verdictOf(() => {
      const fn = mockFunction();
      expectCall(fn)(1, truly(boom));
      expectCall(fn)(
        2,
        truly(async () => true),
      );
      const thrown = [
        () => fn(1),
        () => fn(2),
        () => expectThat(1, truly(boom)),
        () =>
          expectThat(
            1,
            truly(async () => true),
          ),
      ];
      expect(thrown.map((call) => thrownBy(call)?.name)).toEqual([
        'MockError',
        'UsageError',
        'MockError',
        'UsageError',
      ]);
      expect(callsOf(fn)).toHaveLength(2);
    });
  });

  test('in onWarning', () => {
    const relative = linesFromHere();
    const error = verdictOf(() => swallow(mock().send), { verbose: 'warning', onWarning: boom });
    expect(relative(error.message)).toMatch(/^onWarning threw TypeError: boom {2}\(/);
  });
});

describe('work that an earlier test left running', () => {
  test('is named in the failure of the running test', () => {
    const relative = linesFromHere();
    const { file, open } = openFile();
    const shared = file.run(() => strictMock());
    const earlier = open('starts a worker');
    earlier.close();
    const running = open();
    earlier.run(() => [swallow(shared.poll), expectThat(1, 2), expectCall(shared).stop()]);
    expect(relative(running.close().mockError.message)).toMatchInlineSnapshot(`
      "Uninteresting call on a strict mock: mock.poll()

      mock.poll has no expectation. If this is meant to happen, set one with expectCall(), or use niceMock().

      It comes from work that the earlier test 'starts a worker' started.

      expectThat() failed: expected 2, got 1  (line +6)

      It comes from work that the earlier test 'starts a worker' started.

      Unmet expectation: mock.stop()  (line +6)
        expected once, never called

      It comes from work that the earlier test 'starts a worker' started."
    `);
  });

  test('is named where it fails the block', () => {
    const { file, open } = openFile();
    const earlier = open('sends a mail');
    const mailer = earlier.run(() => strictMock());
    earlier.close();
    mailer.send('ada');
    expect(file.close().mockError.message).toMatchInlineSnapshot(`
      "Late call on a strict mock: mock.send('ada')

      The mock belongs to the test 'sends a mail', which has ended. Await that work there, for example with untilSatisfied()."
    `);
  });
});

test('an error holds only data that survives the trip from a worker, and stays short', () => {
  const circular = { big: 1n, text: 'x'.repeat(5_000_000) };
  circular.self = circular;
  const error = verdictOf(() => {
    const fn = mockFunction({ name: 'n'.repeat(10_000) });
    for (let id = 0; id < 2000; id++) expectCall(fn)({ id }).description('d'.repeat(10_000));
    for (let call = 0; call < 20; call++) swallow(() => fn(circular, ...Array(12).fill(circular.text)));
  });
  const data = Object.fromEntries(Object.getOwnPropertyNames(error).map((key) => [key, error[key]]));
  expect(JSON.parse(JSON.stringify(data))).toEqual(data);
  expect(error.message.length).toBeLessThan(10_000);
  expect(thrownBy(() => strictMock().send(circular)).message.length).toBeLessThan(1000);
});
