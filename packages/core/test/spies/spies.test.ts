import { promisify } from 'node:util';
import {
  _,
  anyNumber,
  callReal,
  callsOf,
  expectCall,
  expectGet,
  expectSet,
  expectThat,
  gt,
  hasFields,
  mock,
  onCall,
  returns,
  setMode,
  spy,
  UsageError,
  verifyAndClear,
  withMocks,
} from '@expectcall/core';
import { JSDOM } from 'jsdom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { kindsOf, openFile, swallow, warningsOf } from '../outcomes';

class Counter {
  #count = 0;
  label = 'counter';
  arrow = () => 'arrow';
  static #made = 7;
  static get made() {
    return Counter.#made;
  }
  static create() {
    return new Counter();
  }
  get count() {
    return this.#count;
  }
  set count(value) {
    this.#count = value;
  }
  add(amount) {
    this.#count += amount;
    return this.#count;
  }
}

const descriptors = Object.getOwnPropertyDescriptors;

describe('a spy', () => {
  test('is nice, and runs the real member by default', () => {
    const warnings = warningsOf(() => {
      const counter = spy(new Counter());
      onCall(counter).add(0).willByDefault(returns('mocked'));
      expect([counter.add(2), counter.add(0), counter.arrow(), counter.count]).toEqual([
        2,
        'mocked',
        'arrow',
        2,
      ]);
      expect(callsOf(counter).map(({ method }) => method)).toEqual(['add', 'add', 'arrow']);
    });
    expect(warnings).toEqual([]);
  });

  test('is verified, and can be strict', () => {
    const kinds = kindsOf(() => {
      const counter = spy(new Counter(), 'add', 'arrow');
      expectCall(counter.add)(1).times(0);
      expectCall(counter).add(2);
      setMode(counter, 'strict');
      swallow(() => counter.add(1));
      swallow(counter.arrow);
      expect(counter.count).toBe(0);
    });
    expect(kinds).toEqual(['excess-call', 'uninteresting-call', 'unsatisfied']);
  });

  test('leaves the object as equal to others as it was', () => {
    withMocks(() => {
      const point = spy({ x: 1, move() {} });
      const list = spy([1, 2], 'push');
      const canvas = mock();
      expectCall(canvas).draw({ x: 1, move: _ }, [1, 2]);
      canvas.draw(point, list);
      expect([Object.keys(point), Object.keys(list)]).toEqual([
        ['x', 'move'],
        ['0', '1'],
      ]);
    });
  });

  test('on a prototype sees every instance, and on a class its statics', () => {
    withMocks(() => {
      expectCall(spy(Counter.prototype, 'add')).add(1).times(2);
      expectCall(spy(Counter)).create();
      expect([Counter.create().add(1), new Counter().add(1)]).toEqual([1, 1]);
    });
  });

  test('on a constructor keeps new, instanceof and statics working', () => {
    withMocks(() => {
      const module = spy({ Counter }, 'Counter');
      const fake = mock();
      expectCall(module)
        .Counter()
        .willOnce(returns(fake))
        .willRepeatedly(() => new Counter());
      expect(new module.Counter()).toBe(fake);
      verifyAndClear(module);
      class Sub extends module.Counter {}
      expect([new module.Counter().add(1), new Sub() instanceof Sub, module.Counter.made]).toEqual([
        1,
        true,
        7,
      ]);
      expect(new Counter()).toBeInstanceOf(module.Counter);
      expectCall(spy(module.Counter, 'create')).create().willOnce(returns('static'));
      expect(Counter.create()).toBe('static');
    });
  });

  test.each([
    ['the class first', (module) => [spy(module, 'Counter'), spy(module.Counter, 'create')]],
    ['its static first', (module) => [spy(module.Counter, 'create'), spy(module, 'Counter')]],
  ])('on a class covers the spies on its statics, with %s', (_name, install) => {
    const kinds = kindsOf(() => {
      const module = { Counter };
      install(module);
      setMode(module.Counter, 'strict');
      swallow(Counter.create);
      expectCall(module.Counter).create();
      expect(callsOf(module.Counter)).toHaveLength(1);
      expect(() => verifyAndClear(module.Counter)).toThrow('Unmet');
    });
    expect(kinds).toEqual(['uninteresting-call', 'unsatisfied']);
  });

  test('on a function passes all but calls on to it, also if it is frozen', () => {
    withMocks(() => {
      const load = Object.assign(() => {}, { cache: 1, stale: true });
      const module = spy({ load, Counter, frozen: Object.freeze(() => 'frozen') });
      module.load.cache++;
      delete module.load.stale;
      Object.defineProperty(module.load, 'size', { value: 3, enumerable: true });
      expect([{ ...load }, { ...module.load }]).toEqual(Array(2).fill({ cache: 2, size: 3 }));
      expect([module.load.name, module.frozen(), module.Counter]).toEqual([load.name, 'frozen', Counter]);
    });
  });

  test("sees the calls to a function's promise form", async () => {
    const wait = Object.defineProperty(() => {}, promisify.custom, { value: async () => 'real' });
    await withMocks(async () => {
      const module = spy({ wait });
      expectCall(module).wait(5).willOnce(returns('mocked')).willOnce(callReal());
      expect([await promisify(module.wait)(5), await promisify(module.wait)(5)]).toEqual(['mocked', 'real']);
    });
  });

  test('is in force inside an action, and inside the real member of another spy', () => {
    withMocks(() => {
      const math = spy({ double: (n) => n * 2, quadruple: (n) => math.double(math.double(n)) });
      expectCall(math).double(_).times(3);
      expectCall(math)
        .quadruple(1)
        .willOnce(() => math.double(1))
        .willOnce(callReal());
      expect([math.quadruple(1), math.quadruple(1)]).toEqual([2, 4]);
    });
  });

  test('is in force inside a getter that a matcher reads', () => {
    withMocks(() => {
      onCall(spy(Date, 'now')).now().willByDefault(returns(0));
      const token = {
        get age() {
          return Date.now();
        },
      };
      expectThat(token, { age: 0 });
      expectThat(token, hasFields({ age: 0 }));
      expectThat({ age: 0 }, token);
    });
  });

  test('on a property sees reads and writes', () => {
    withMocks(() => {
      const counter = spy(new Counter(), 'count', 'label');
      expectGet(counter, 'label').willOnce(returns('mocked')).willOnce(callReal());
      expectSet(counter, 'count', gt(0));
      counter.label = 'new';
      counter.count = 3;
      expect([counter.label, counter.label, counter.count]).toEqual(['mocked', 'new', 3]);
    });
  });

  test('on a global function or a compiled export takes calls', async () => {
    const exports = Object.defineProperty({ __esModule: true }, 'load', {
      get: () => () => 'real',
      configurable: true,
    });
    await withMocks(async () => {
      expectCall(spy(globalThis, 'structuredClone')).structuredClone(1).willOnce(returns(2));
      expectCall(spy(exports)).load();
      spy(globalThis, 'setTimeout');
      expect([structuredClone(1), exports.load(), await promisify(setTimeout)(0, 'kept')]).toEqual([
        2,
        'real',
        'kept',
      ]);
    });
  });
});

describe('when its scope ends', () => {
  afterEach(() => vi.useRealTimers());

  test('exact descriptors come back, own or inherited, also after a throw', () => {
    const counter = new Counter();
    const sealed = Object.seal({ get() {} });
    const readOnly = Object.defineProperty({}, 'get', { value() {}, configurable: true });
    const objects = [counter, Counter, Counter.prototype, sealed, readOnly];
    const before = objects.map((object) => descriptors(object));
    const body = () => {
      for (const object of objects) spy(object);
      spy(counter, 'count', 'label', 'add', 'add').label = 'changed';
      expect(
        objects.filter((object, index) =>
          expect.objectContaining(before[index]).asymmetricMatch(descriptors(object)),
        ),
      ).toEqual([]);
      throw new RangeError();
    };
    expect(() => withMocks(body)).toThrow(RangeError);
    expect(objects.map((object) => descriptors(object))).toEqual(before);
  });

  test('spies come off in reverse order', () => {
    const defined = [];
    const defineProperty = (target, key, descriptor) =>
      defined.push(key) && Reflect.defineProperty(target, key, descriptor);
    withMocks(() => spy(new Proxy({ a() {}, b() {} }, { defineProperty })));
    expect(defined).toEqual(['a', 'b', 'b', 'a']);
  });

  test('a spy that was kept only passes calls on', () => {
    const math = { double: (n) => n * 2, Counter };
    const kept = withMocks(() => ({ ...spy(math) }));
    const warnings = warningsOf(() => {
      expectCall(spy(math)).double(_).times(0);
      expect([kept.double(2), new kept.Counter().add(1), vi.isMockFunction(kept.double)]).toEqual([
        4,
        1,
        false,
      ]);
    });
    expect(warnings).toEqual([]);
  });

  test('a spy of an outer scope stays', () => {
    withMocks(() => {
      const counter = spy(new Counter(), 'add');
      withMocks(() => spy(counter, 'add'));
      expectCall(counter).add(1);
      counter.add(1);
    });
  });

  test('a spy that overlapping tests share stays until the last of them ends', () => {
    const { open, end } = openFile();
    const counter = new Counter();
    const [a, b, c] = [open(), open(), open()];
    a.run(() => spy(counter, 'add'));
    b.run(() => spy(counter, 'add'));
    c.run(() => expectCall(counter).add(1).times(0));
    expect([end(a), end(b)]).toEqual([[], []]);
    c.run(() => swallow(() => counter.add(1)));
    expect([end(c), Object.hasOwn(counter, 'add')]).toEqual([['excess-call'], false]);
  });

  test.each([
    ['fake timers that it ends itself', [vi.useFakeTimers, 'spy', vi.useRealTimers], []],
    ['fake timers that end later', [vi.useFakeTimers, 'spy'], [vi.useRealTimers]],
    ['fake timers on top of the spy', ['spy', vi.useFakeTimers], [vi.useRealTimers]],
    ['spies below and above fake timers', ['spy', vi.useFakeTimers, 'spy', vi.useRealTimers], []],
  ])('timers work after a test with %s', async (_name, steps, later) => {
    withMocks(() => {
      for (const step of steps) step === 'spy' ? spy(globalThis, 'setTimeout') : step();
    });
    for (const step of later) step();
    expect(vi.isMockFunction(setTimeout)).toBe(false);
    expect(await new Promise((resolve) => setTimeout(resolve, 0, 'fired'))).toBe('fired');
  });

  test('a spy on top of another sees each call once, and hands back to it', () => {
    withMocks(() => {
      const math = spy({ double: (n) => n * 2 });
      const first = math.double;
      withMocks(() => {
        math.double = (n) => first(n) + 1;
        expectCall(spy(math)).double(1);
        expect(math.double(1)).toBe(3);
      });
      math.double = first;
      expectCall(math).double(2);
      expect(math.double(2)).toBe(4);
    });
  });
});

test('a spy that cannot be installed changes nothing', () => {
  const object = Object.defineProperty({ a() {} }, 'b', { value() {} });
  const before = descriptors(object);
  withMocks(() => {
    for (const keys of [['a', 'b'], ['a', 'missing'], []])
      expect(() => spy(object, ...keys)).toThrow(UsageError);
    expect(descriptors(object)).toEqual(before);
  });
});

test('a host object that takes no spy is left as it was', () => {
  const { localStorage } = new JSDOM('', { url: 'http://localhost' }).window;
  const { PATH } = process.env;
  withMocks(() => {
    expect(() => spy(localStorage, 'getItem')).toThrow(UsageError);
    expect(() => spy(process.env, 'PATH')).toThrow(UsageError);
    expect([localStorage.length, process.env.PATH]).toEqual([0, PATH]);
    expectCall(spy(Object.getPrototypeOf(localStorage), 'getItem')).getItem('key');
    localStorage.getItem('key');
  });
});

test("spies on built-ins neither break the core nor record the core's calls", () => {
  const builtIns = [
    Map.prototype,
    Set.prototype,
    WeakMap.prototype,
    WeakSet.prototype,
    Array.prototype,
    String.prototype,
    RegExp.prototype,
    Object,
    Array,
    Reflect,
    Number,
    Math,
    JSON,
  ];
  let recorded: unknown;
  const kinds = kindsOf(() => {
    const [repo, data] = [mock(), { ids: new Set([1]) }];
    const swallowed = () => repo.save({ ids: 2 });
    for (let index = 0; index < builtIns.length; index++) spy(builtIns[index]);
    expectCall(repo).save(data, gt(0)).times(anyNumber()).willRepeatedly(returns(1));
    onCall(repo).load(_).willByDefault(returns(1));
    repo.field = repo.save(data, 1) + repo.load(1);
    swallow(swallowed);
    recorded = Reflect.apply(callsOf, undefined, builtIns);
  });
  expect(kinds).toEqual(['unexpected-call']);
  expect(recorded.map(({ method }) => method)).toEqual(['apply']);
});
