// Replaces the functions of `bun:test`. Hooks alone won't do: they see no describe block, no error and no
// concurrent test's own context, and they come after the verdict on `test.failing`.
import { type Body, exported, native } from './bun';

export type HookKind = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll' | 'onTestFinished';

/** Told of each declaration. Each returns the function to give Bun in place of `body`. */
export interface Listener {
  /** `isInverted` is for `failing` and `todo`, which want the body to throw. */
  test(name: string, body: Body, isInverted: boolean): Body;
  describe(name: string, body: Body, isInverted: boolean): Body;
  /** `register` hands a function to Bun, with the user's options. */
  hook(kind: HookKind, body: Body, register: (step: Body) => unknown): unknown;
}

const DECLARERS: Record<string, 'test' | 'describe'> = {
  test: 'test',
  it: 'test',
  xtest: 'test',
  xit: 'test',
  describe: 'describe',
  xdescribe: 'describe',
  suite: 'describe',
};
const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll', 'onTestFinished'];
const INVERTING = ['failing', 'fails', 'todo', 'failingIf', 'todoIf'];
/** Bun reads the source of these tests for their fixtures. They came with `aroundEach`, which covers them. */
const WITH_CONTEXT = ['extend', 'for', 'override', 'scoped'];

const isFunction = (value: unknown): value is Body => typeof value === 'function';

/** Makes every test, block and hook that is declared from now on known to `listener`. */
export function wrapModule(listener: Listener): void {
  const isDeclarer = (value: unknown): boolean =>
    isFunction(value) && Object.getPrototypeOf(value) === Object.getPrototypeOf(native.test);

  function wrapExport(name: string, value: unknown): unknown {
    if (!isFunction(value)) return value;
    if (Object.hasOwn(DECLARERS, name)) return wrapDeclarer(value, DECLARERS[name] ?? 'test', false);
    return (body: unknown, ...options: unknown[]) =>
      isFunction(body)
        ? listener.hook(name as HookKind, body, (step) => value(step, ...options))
        : value(body, ...options);
  }

  /** For `test` and `describe`, and all that their modifiers give, such as `test.failing.each(rows)`. */
  function wrapDeclarer(declarer: Body, kind: 'test' | 'describe', isInverted: boolean): Body {
    return new Proxy(declarer, {
      apply(_declarer, self, args) {
        // A class or a function may stand for the name.
        const at = args.findLastIndex(isFunction);
        const name = String(isFunction(args[0]) ? args[0].name : args[0]);
        const given = at < 0 ? args : args.with(at, listener[kind](name, args[at], isInverted));
        // A tail call, so that Bun still finds the line of the declaration.
        return Reflect.apply(declarer, self, given);
      },
      get(_declarer, key) {
        const member: unknown = Reflect.get(declarer, key);
        if (!isFunction(member) || typeof key !== 'string' || key in Function.prototype) return member;
        if (key in DECLARERS || HOOKS.includes(key)) return wrapExport(key, member);
        const inverts = INVERTING.includes(key);
        if (isDeclarer(member)) return wrapDeclarer(member, kind, isInverted || inverts);
        if (kind === 'test' && WITH_CONTEXT.includes(key)) return member.bind(declarer);
        return (...args: unknown[]) => {
          const made = member.apply(declarer, args);
          return isFunction(made) && isDeclarer(made)
            ? wrapDeclarer(made, kind, isInverted || (inverts && !!args[0]))
            : made;
        };
      },
    });
  }

  const wrapped = Object.entries(native)
    .filter(([name]) => name in DECLARERS || HOOKS.includes(name))
    .map(([name, value]) => [name, wrapExport(name, value)]);
  Object.assign(exported, Object.fromEntries(wrapped));
  // That was for `require`. This is for imports, and for the globals, which Bun turns into imports.
  native.mock.module('bun:test', () => ({ ...exported }));
}
