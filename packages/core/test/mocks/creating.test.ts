import { EventEmitter } from 'node:events';
import {
  _,
  callReal,
  configure,
  expectCall,
  mock,
  mockFunction,
  naggyMock,
  niceMock,
  onCall,
  returns,
  returnsThis,
  setMode,
  strictMock,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { kindsOf, quietly, swallow, verdictOf } from '../outcomes';

describe('modes', () => {
  function reactionOf(call, options?) {
    const warnings = [];
    const kinds = kindsOf(call, {
      verbose: 'warning',
      onWarning: ({ kind }) => warnings.push(`warns of ${kind}`),
      ...options,
    });
    return [...kinds, ...warnings].join() || 'nothing';
  }

  test.each([
    [mock, undefined, 'warns of uninteresting-call'],
    [mock, 'strict', 'uninteresting-call'],
    [mock, 'nice', 'nothing'],
    [niceMock, 'strict', 'nothing'],
    [naggyMock, 'strict', 'warns of uninteresting-call'],
    [strictMock, 'nice', 'uninteresting-call'],
  ])('%o with defaultMode %s: %s', (create, defaultMode, reaction) => {
    expect(reactionOf(() => create().send(), { defaultMode })).toBe(reaction);
    expect(reactionOf(() => create(class {}).send(), { defaultMode })).toBe(reaction);
  });

  test('setMode changes a mock, or one method, in mid-test', () => {
    const kinds = kindsOf(() => {
      const db = niceMock();
      db.query();
      setMode(db.log, 'nice');
      setMode(db, 'naggy');
      setMode(db, 'strict');
      db.log();
      swallow(db.query);
    });
    expect(kinds).toEqual(['uninteresting-call']);
  });
});

describe('a mock of a type', () => {
  test('has members named like controls', () => {
    withMocks(() => {
      const thing = strictMock();
      for (const name of ['mock', 'calls', 'times', 'name', 'length', 'call', 'apply']) {
        expectCall(thing)[name]().willOnce(returns(name));
        expect(thing[name]()).toBe(name);
      }
    });
  });

  test('gives the same method at each read, which works detached and takes rules itself', () => {
    withMocks(() => {
      const builder = mock();
      const { add } = builder;
      expectCall(add)(1).willRepeatedly(returnsThis());
      const other = {};
      expect(add).toBe(builder.add);
      expect(add(1)).toBe(builder);
      expect(add.call(other, 1)).toBe(other);
      expect(add.bind(builder, 1)()).toBe(builder);
    });
  });

  test.each([
    'then',
    'toJSON',
    'toString',
    'valueOf',
    'inspect',
    '@@__IMMUTABLE_MAP__@@',
    Symbol.iterator,
    'onModuleInit',
  ])('has a mock method %s only while a rule names it', (key) => {
    quietly(() => {
      configure({ absentMembers: ['onModuleInit'] });
      const thing = mock();
      const before = [thing[key], key in thing];
      expect(before[1]).toBe(key in {});
      withMocks(() => {
        onCall(thing)[key]().willByDefault(returns('ruled'));
        expect([thing[key](), key in thing]).toEqual(['ruled', true]);
      });
      expect([thing[key], key in thing]).toEqual(before);
    });
  });
});

describe('a mock of a class', () => {
  class Base {
    async load() {
      throw new Error('real');
    }
  }
  class Account extends Base {
    #cents = 5;
    static made = 0;
    constructor() {
      super();
      Account.made++;
    }
    get cents() {
      return this.#cents;
    }
    double() {
      return this.cents * 2;
    }
    toString() {
      return 'real';
    }
  }
  Account.prototype.currency = 'EUR';

  test('is an instance, though no constructor and no real method runs', async () => {
    await quietly(async () => {
      const made = Account.made;
      const account = mock(Account);
      expect([account instanceof Account, account.constructor, Account.made]).toEqual([true, Account, made]);
      expect([account.double(), account.cents, account.undeclared(), account.toString()]).toEqual(
        Array(4).fill(undefined),
      );
      expect([account.currency, account.then]).toEqual(['EUR', undefined]);
      await expect(account.load()).resolves.toBe(undefined);
    });
  });

  test('treats reading an accessor as a call, and is named after the class', () => {
    expect(verdictOf(() => strictMock(Account).cents).message).toMatch(
      /^Uninteresting read on a strict mock: Account.cents\n/,
    );
  });

  test('callReal() runs the code of the class on the mock', () => {
    withMocks(() => {
      const account = mock(Account, { props: { cents: 21 } });
      expectCall(account).double().willOnce(callReal());
      expect(account.double()).toBe(42);
    });
  });

  test('a chain of calls that a delegate answers stays on the mock', () => {
    const kinds = kindsOf(() => {
      const emitter = niceMock(EventEmitter, { delegate: new EventEmitter() });
      expectCall(emitter).emit(_).times(0);
      emitter.on('open', () => {}).emit('open');
    });
    expect(kinds).toEqual(['excess-call']);
  });

  test('a delegate keeps its own this, and its data shows through', () => {
    quietly(() => {
      const delegate = Object.assign(new Account(), { owner: 'ada' });
      for (const account of [mock(Account, { delegate }), mock({ delegate })]) {
        delegate.owner += '!';
        expect([account.double(), account.cents, account.owner]).toEqual([10, 5, delegate.owner]);
      }
    });
  });
});

describe('a mock function', () => {
  test('looks like a function', () => {
    const fn = mockFunction({ name: 'onDone', props: { version: 2 } });
    expect([typeof fn, fn.name, fn.length, fn.version, fn.other, 'other' in fn]).toEqual([
      'function',
      'onDone',
      0,
      2,
      undefined,
      false,
    ]);
  });

  test('with new, gives the object that its action returns, or else a fresh instance', () => {
    withMocks(() => {
      const Client = mockFunction();
      const client = mock();
      expectCall(Client)('url').willOnce(returns(client)).willRepeatedly(returns(1));
      class Sub extends Client {}
      expect(new Client('url')).toBe(client);
      expect(new Client('url')).toBeInstanceOf(Client);
      expect(new Sub('url')).toBeInstanceOf(Sub);
    });
  });

  test('constructs a class that it delegates to', () => {
    quietly(() => {
      const Mapping = mockFunction({ delegate: Map });
      class Sub extends Mapping {}
      expect(new Mapping([[1, 2]]).get(1)).toBe(2);
      expect(new Sub()).toBeInstanceOf(Sub);
    });
  });
});

describe('a deep mock', () => {
  test('takes rules at any depth, and is verified as a whole', () => {
    const kinds = kindsOf(() => {
      const db = strictMock({ deep: true });
      expectCall(db.user).findMany(_).willOnce(returns([]));
      expectCall(db).shop.order.count();
      expect(db.user.findMany({})).toEqual([]);
      swallow(db.user.remove);
      swallow(() => verifyAndClear(db));
      expectCall(db.user).findMany();
      db.user.findMany();
    });
    expect(kinds).toEqual(['uninteresting-call', 'unsatisfied']);
  });

  test.each(['name', 'length', 'apply', 'mock', 'calls'])(
    'has a member %s of a member once a rule names it',
    (key) => {
      withMocks(() => {
        const db = strictMock({ deep: true });
        expectCall(db.user)[key].get().willOnce(returns('ruled'));
        expect(db.user[key].get()).toBe('ruled');
      });
    },
  );

  test('delegates at any depth', () => {
    quietly(() => {
      const user = {
        total: 3,
        count() {
          return this.total;
        },
      };
      const db = mock({ deep: true, delegate: { user, owner: { name: 'Ada' } } });
      expect(db.owner.name).toBe('Ada');
      expect([db.user.count(), db.user.total, db.order.count()]).toEqual([3, 3, undefined]);
      expect(db.user).not.toBe(user);
    });
  });
});

test("a module's functions are methods of the mock that delegates to it, also behind a compiler's getters", () => {
  const get = (value) => ({ get: () => value, enumerable: true });
  const module = Object.defineProperties({ __esModule: true }, { send: get(() => 'real'), LIMIT: get(7) });
  withMocks(() => {
    const sms = mock({ delegate: module });
    expectCall(sms).send();
    expect([sms.send(), sms.LIMIT]).toEqual(['real', 7]);
  });
});
