import { inspect } from 'node:util';
import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import * as core from '@expectcall/core';
import { Decimal128, Long, ObjectId } from 'bson';
import Decimal from 'decimal.js';
import * as Immutable from 'immutable';
import { DateTime } from 'luxon';
import moment from 'moment';
import { describe, expect, test, vi } from 'vitest';
import { fail, isMatch, misuseIn, printed, range, thrownBy, whyNot } from './verdicts';

const { callsOf, definePrinter, describeMatcher, expectCall, gt, instanceOf, mock, not, resolves } = core;
const { startsWith, strictMock, withMocks } = core;

/** Runs the code that a message suggests, with the names that a user has at hand. */
function runHint(message: string, names: object) {
  const [, code] = /^\s*Hint: .*write (.*)$/m.exec(message) ?? expect.unreachable(`No hint in: ${message}`);
  const scope = { ...core, ...names };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

const ID = '0123456789abcdef01234567';

describe('an AWS command', () => {
  const get = (Key = 'k') => new GetObjectCommand({ Bucket: 'b', Key });

  test('is matched by its class and input', async () => {
    await withMocks(async () => {
      const s3 = mock(S3Client);
      expectCall(s3)
        .send(instanceOf(GetObjectCommand, { input: { Bucket: 'b', Key: 'k' } }))
        .willOnce(resolves({ ETag: 'e' }));
      expect(await s3.send(get())).toEqual({ ETag: 'e' });
    });
  });

  test('that is another, or has another input, is explained', () => {
    const expected = instanceOf(GetObjectCommand, { input: { Bucket: 'b', Key: startsWith('k') } });
    expect(whyNot(expected, get('x'))).toBe("input.Key: expected a string that starts with 'k', got 'x'");
    expect(whyNot(expected, new PutObjectCommand(get().input))).toContain(
      "expected a value that is an instance of GetObjectCommand with the fields { input: { Bucket: 'b', Key: startsWith('k') } }, got PutObjectCommand { input: { Bucket: 'b', Key: 'k' }, ",
    );
  });

  test('that differs from its twin only in functions gets a hint that works', () => {
    const { message } = thrownBy(() =>
      withMocks(() => {
        const s3 = mock(S3Client);
        expectCall(s3).send(get());
        s3.send(get());
      }),
    );
    expect(message).toContain("instanceOf(GetObjectCommand, { input: { Bucket: 'b', Key: 'k' } })");
    const matcher = runHint(message, { GetObjectCommand });
    expect([isMatch(matcher, get()), isMatch(matcher, get('x'))]).toEqual([true, false]);
  });

  test('gets a hint that works whatever its input holds', () => {
    const put = (Key = "it's") =>
      new PutObjectCommand({
        Bucket: 'b',
        Key,
        Body: Buffer.from('a'),
        Expires: new Date(0),
        Tagging: 'a'.repeat(500),
        Metadata: { 'a-b': ['c', 1n, {}], many: range(100) },
      });
    const matcher = runHint(whyNot(put(), put()), { PutObjectCommand });
    expect(`${matcher}`).toContain(
      "Body: _, Expires: Date(1970-01-01T00:00:00.000Z), Tagging: _, Metadata: { 'a-b': ['c', 1n, {}], many: _ }",
    );
    expect([isMatch(matcher, put()), isMatch(matcher, put('x'))]).toEqual([true, false]);
  });

  test('shows its data before its functions', () => {
    expect(whyNot(get(), get('x')).split('\n')).toEqual([
      "input.Key: expected 'k', got 'x'",
      'middlewareStack.add: expected [function add], got [function add] (a function equals only itself)',
    ]);
    expect(printed(get())).toMatch(
      /^GetObjectCommand \{ input: \{ Bucket: 'b', Key: 'k' \}, .*middlewareStack: \{…\} \}$/,
    );
  });
});

test('many functions hide no data, in any object', () => {
  class Job {}
  const fields = (id: number) => ({ ...Object.fromEntries(range(50).map((n) => [`on${n}`, () => n])), id });
  const job = (id: number) => Object.assign(new Job(), fields(id));
  expect(whyNot(job(1), job(2))).toMatch(/^id: expected 1, got 2\non0: [^\n]*$/);
  expect(whyNot(job(1), job(1))).toMatch(/instanceOf\(Job, \{ id: 1 \}\)$/);
  expect(printed(fields(1))).toMatch(/^\{ id: 1, on0: /);
});

describe('instanceOf with fields', () => {
  class HttpError extends Error {
    #status = 404;
    get status() {
      return this.#status;
    }
  }

  test('reads them as hasFields does, and only from an instance', () => {
    const matcher = instanceOf(HttpError, { status: gt(400), message: 'a' });
    const values = [new HttpError('a'), new HttpError('b'), { status: 404, message: 'a' }, null];
    expect(values.map((value) => isMatch(matcher, value))).toEqual([true, false, false, false]);
    expect(`${matcher}`).toBe("instanceOf(HttpError, { status: gt(400), message: 'a' })");
    expect(describeMatcher(not(instanceOf(HttpError, { status: 1 })))).toBe(
      "isn't an instance of HttpError with the fields { status: 1 }",
    );
  });

  test.each([[404], [null], [[]], [gt(1)]])('refuses %s', (fields) => {
    expect(misuseIn(() => instanceOf(HttpError, fields))).toContain('instanceOf(HttpError, { status: 404 })');
  });

  test('takes no index of map() for fields', () => {
    expect([Error, Map].map(instanceOf).map((matcher) => isMatch(matcher, new Map()))).toEqual([false, true]);
  });
});

describe("a class's own equals", () => {
  const used = <T>(value: T, use: (value: T) => unknown) => {
    use(value);
    return value;
  };
  const day = (date = '2020-01-01') => DateTime.fromISO(date, { zone: 'utc', locale: 'fr' });
  class Entity {
    constructor(
      public id: number,
      public detail: unknown,
    ) {}
    equals(other: Entity) {
      return this.id === other.id;
    }
  }
  class Token {
    #text = 'a';
    equals(other: Token) {
      return this.#text === other.#text;
    }
  }

  test.each([
    ["Luxon's caches", { DateTime }, day(), used(day(), (date) => date.weekNumber)],
    ["Luxon's locale", { DateTime }, day(), used(day(), (date) => date.loc.months('long'))],
    [
      'a date in an entity',
      { DateTime },
      new Entity(1, day()),
      new Entity(
        1,
        used(day(), (date) => date.weekNumber),
      ),
    ],
    ["Immutable's ownerID", { Map: Immutable.Map }, Immutable.Map({ a: 1 }), Immutable.Map().set('a', 1)],
    ["Immutable's list", { List: Immutable.List }, Immutable.List([1]), Immutable.List([0, 1]).shift()],
    ["Moment's input", { moment }, moment.utc('2020-01-01'), moment.utc([2020, 0, 1])],
    ['hidden state', { Token }, new Token(), new Token()],
  ])('is offered for %s, in a line that works', (_name, names, one, other) => {
    const message = whyNot({ value: one }, { value: other });
    withMocks(() => {
      runHint(message, names);
      expect(isMatch({ value: one }, { value: other })).toBe(true);
    });
  });

  test('is not trusted unasked', () => {
    expect(whyNot(new Entity(1, 'a'), new Entity(1, 'b')).split('\n')).toEqual([
      "detail: expected 'a', got 'b'",
      'Hint: to let its own equals() decide, write defineEquality(Entity, (a, b) => a.equals(b))',
    ]);
  });

  test('is not offered for another class, or once it is in use', () => {
    expect(whyNot(day(), 1)).not.toContain('Hint');
    withMocks(() => {
      core.defineEquality(DateTime, (a, b) => a.equals(b));
      expect(whyNot(day(), day('2021-01-01'))).not.toContain('Hint');
    });
  });
});

describe('an instance prints as it shows itself', () => {
  const withHooks = (hooks: object, fields = { a: 1 }) => {
    class Thing {}
    Object.assign(Thing.prototype, hooks);
    return Object.assign(new Thing(), fields);
  };

  test.each<[string, unknown]>([
    ['Decimal(19.98)', new Decimal('19.98')],
    [`new ObjectId('${ID}')`, new ObjectId(ID)],
    ["new Long('7')", Long.fromNumber(7)],
    ['Moment<2020-01-01T00:00:00Z>', moment.utc('2020-01-01')],
    [
      'DateTime { ts: 2020-01-01T00:00:00.000Z, zone: UTC, locale: fr }',
      DateTime.utc(2020, { locale: 'fr' }),
    ],
    ['Map { a: List [1] }', Immutable.fromJS({ a: [1] })],
    ['Thing(hook)', withHooks({ [inspect.custom]: () => 'hook', toJSON: () => 'json' })],
    ['Thing(json)', withHooks({ [inspect.custom]: fail, toJSON: () => 'json', toString: () => 'text' })],
    ['Thing(text)', withHooks({ toJSON: async () => fail(), toString: () => 'text' })],
    [
      'Thing<[1]>',
      withHooks({ [inspect.custom]: (_depth, { stylize }, show) => `Thing<${stylize(show([1]))}>` }),
    ],
    ['Thing(a b\\u001b)', withHooks({ toString: () => 'a\n  b\u001b' })],
    [`Thing(${'a'.repeat(199)}…)`, withHooks({ toString: () => 'a'.repeat(1e6) })],
    [
      'Thing { b: [circular] }',
      withHooks({
        toJSON() {
          return { b: this };
        },
      }),
    ],
    [
      'Thing { a: 1 }',
      withHooks({
        toJSON() {
          return this;
        },
        toString: () => '[object Thing]',
      }),
    ],
    ['Thing { a: gt(1) }', withHooks({ toString: () => 'text' }, { a: gt(1) })],
  ])('%s', (text, value) => {
    expect([printed(value), describeMatcher(value)]).toEqual([text, `equals ${text}`]);
  });

  test.each([
    [
      'makes new instances',
      class A {
        toJSON() {
          return new A();
        }
      },
    ],
    [
      'makes ever more data',
      class B {
        toJSON() {
          return range(50).map(() => new B());
        }
      },
    ],
    [
      'inspects ever more',
      class C {
        [inspect.custom](_depth, _options, show) {
          return range(50)
            .map(() => show(new C()))
            .join();
        }
      },
    ],
    [
      'prints itself',
      class D {
        toString() {
          return describeMatcher([this, this]);
        }
      },
    ],
  ])('briefly, when its hook %s', (_name, Type) => {
    expect(printed(new Type()).length).toBeLessThan(1000);
  });

  test('but a lazy collection, which may be endless, is not run', () => {
    expect(printed(Immutable.Range(0, Infinity).filter(() => true))).toContain('__iterateUncached');
  });

  test('with no call counted, by us or by the runner', () => {
    withMocks(() => {
      const clock = strictMock();
      const toJSON = vi.fn();
      expect(printed(withHooks({ toJSON, toString: () => `at ${clock.now()}` }))).toBe('Thing(at undefined)');
      expect(callsOf(clock)).toEqual([]);
      expect(toJSON).not.toHaveBeenCalled();
    });
  });

  test('unless definePrinter says otherwise', () => {
    withMocks(() => {
      definePrinter(Decimal, (amount) => `€${amount}`);
      definePrinter(Response, () => 'a reply');
      expect(printed([new Decimal(1), new Response()])).toBe('[€1, a reply]');
    });
  });

  test.each([
    ['a: expected Decimal(19.98), got Decimal(2)', new Decimal('19.98'), new Decimal(2)],
    [
      "a: expected new Decimal128('1.1'), got new Decimal128('2.5')",
      new Decimal128('1.1'),
      new Decimal128('2.5'),
    ],
    ['a: expected Map { b: 1 }, got Map { b: 2 }', Immutable.Map({ b: 1 }), Immutable.Map({ b: 2 })],
  ])('also in a mismatch: %s', (text, one, other) => {
    expect(whyNot({ a: one }, { a: other }).replace(/\nHint.*/, '')).toBe(text);
  });

  test('but a mismatch names the field that its text leaves out, or that its data shows', () => {
    class User {
      constructor(public age: number) {}
      toString() {
        return 'Ada';
      }
    }
    class Row extends User {
      toJSON() {
        return { ...this };
      }
    }
    for (const Type of [User, Row]) expect(whyNot(new Type(1), new Type(2))).toBe('age: expected 1, got 2');
  });
});
