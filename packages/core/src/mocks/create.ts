import { type Action, toAction } from '../actions/action';
import { shielded } from '../platform/shield';
import { currentScope } from '../scopes/current';
import { A_MODE } from '../tree/options';
import type { Mode } from '../tree/settings';
import { A_BOOLEAN, A_FUNCTION, A_STRING, AN_OBJECT, demandClass, demandOptions } from '../values/demand';
import { type ClosedClass, keysOf, type OpenClass, PLAIN } from '../values/types';
import { plainValue } from './properties';
import { createFace } from './proxy';
import { ProxyNode } from './proxy-node';
import { functionTarget, objectTarget } from './targets';

/**
 * What `mock` and `mockFunction` take.
 *
 * @example
 * const options: MockOptions<Socket> = { name: 'socket', props: { isOpen: true } };
 */
export interface MockOptions<T> {
  /** What messages call it. By default the name of its class, or `mock`. */
  name?: string | undefined;
  /** By default the option `defaultMode`. */
  mode?: Mode | undefined;
  /** Plain property values. */
  props?: Partial<T> | undefined;
  /** A fake or real object whose members are the default actions. For a mock function, a function. */
  delegate?: (T extends AnyFunction ? T : Partial<T>) | undefined;
  /** Runs where a call would otherwise return `undefined`. */
  defaultAction?: Action<(...args: unknown[]) => unknown> | undefined;
  /** Makes its members mocks too: `expectCall(db.user).findMany(_)`. */
  deep?: boolean | undefined;
}

type AnyFunction = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

/** Anything but a bare function. The first member also admits a user's own `T extends object`. */
type Mockable<T> = object & (NoFunctionSoUseMockFunction | (keyof T extends never ? never : unknown));
type NoFunctionSoUseMockFunction = { readonly [Symbol.hasInstance]?: never };

/** Tried second, since a generic class's prototype is a `Box<any>`. A plain function's is `any` itself. */
type ByPrototype<T> = ClosedClass<T> & (unknown extends T ? never : unknown);

type FixedModeOptions<T> = Omit<MockOptions<T>, 'mode'>;

const FIXED_MODE_CHECKS = {
  name: A_STRING,
  props: AN_OBJECT,
  delegate: AN_OBJECT,
  defaultAction: A_FUNCTION,
  deep: A_BOOLEAN,
};
const CHECKS = { ...FIXED_MODE_CHECKS, mode: A_MODE };
const FUNCTION_CHECKS = { ...CHECKS, delegate: A_FUNCTION };

function create(
  target: object,
  options: MockOptions<object>,
  name: string,
  mode?: Mode,
  prototype?: object,
): object {
  const { props, deep, delegate } = options;
  for (const key of props ? keysOf(props, PLAIN) : [])
    Object.defineProperty(target, key, plainValue(Reflect.get(props as object, key)));
  const blueprint = {
    name: options.name ?? name,
    mode: options.mode ?? mode,
    birth: currentScope(),
    deep,
    defaultAction: options.defaultAction && toAction('defaultAction', options.defaultAction),
    delegate,
    prototype,
  };
  return createFace(new ProxyNode(blueprint), target);
}

function createObject(entry: string, mode: Mode | undefined, first: unknown, second: unknown): object {
  return shielded(() => {
    const hasClass = typeof first === 'function' || second !== undefined;
    if (hasClass) demandClass(entry, first, 'Mailer');
    const type = hasClass ? (first as { name: unknown; prototype: object }) : undefined;
    const options = (hasClass ? second : first) as MockOptions<object> | undefined;
    if (options !== undefined) demandOptions(entry, options, mode ? FIXED_MODE_CHECKS : CHECKS);
    const name = typeof type?.name === 'string' && type.name !== '' ? type.name : 'mock';
    return create(objectTarget(type?.prototype), options ?? {}, name, mode, type?.prototype);
  });
}

/**
 * Makes an object whose every member is a mock method, from a type alone or from a class.
 * No constructor runs. Data fields need `props`.
 *
 * @example
 * const mailer = mock<Mailer>({ name: 'mailer' });
 * const socket = mock(Socket, { props: { isOpen: true } });
 */
export function mock<T extends object>(type: OpenClass<T>, options?: NoInfer<MockOptions<T>>): T;
export function mock<T extends object>(type: ByPrototype<T>, options?: NoInfer<MockOptions<T>>): T;
export function mock<T extends Mockable<T>>(options?: NoInfer<MockOptions<T>>): T;
export function mock(first?: unknown, second?: unknown): object {
  return createObject('mock', undefined, first, second);
}

/**
 * Makes a mock that is silent about calls to methods with no expectation.
 *
 * @example
 * const logger = niceMock<Logger>();
 */
export function niceMock<T extends object>(type: OpenClass<T>, options?: NoInfer<FixedModeOptions<T>>): T;
export function niceMock<T extends object>(type: ByPrototype<T>, options?: NoInfer<FixedModeOptions<T>>): T;
export function niceMock<T extends Mockable<T>>(options?: NoInfer<FixedModeOptions<T>>): T;
export function niceMock(first?: unknown, second?: unknown): object {
  return createObject('niceMock', 'nice', first, second);
}

/**
 * Makes a mock that warns of calls to methods with no expectation.
 *
 * @example
 * const mailer = naggyMock<Mailer>();
 */
export function naggyMock<T extends object>(type: OpenClass<T>, options?: NoInfer<FixedModeOptions<T>>): T;
export function naggyMock<T extends object>(type: ByPrototype<T>, options?: NoInfer<FixedModeOptions<T>>): T;
export function naggyMock<T extends Mockable<T>>(options?: NoInfer<FixedModeOptions<T>>): T;
export function naggyMock(first?: unknown, second?: unknown): object {
  return createObject('naggyMock', 'naggy', first, second);
}

/**
 * Makes a mock that fails the test on a call to a method with no expectation.
 *
 * @example
 * const gateway = strictMock<Gateway>();
 */
export function strictMock<T extends object>(type: OpenClass<T>, options?: NoInfer<FixedModeOptions<T>>): T;
export function strictMock<T extends object>(type: ByPrototype<T>, options?: NoInfer<FixedModeOptions<T>>): T;
export function strictMock<T extends Mockable<T>>(options?: NoInfer<FixedModeOptions<T>>): T;
export function strictMock(first?: unknown, second?: unknown): object {
  return createObject('strictMock', 'strict', first, second);
}

/**
 * Makes a mock function. It can be called, and constructed with `new`.
 *
 * @example
 * const onDone = mockFunction<(error: Error | null) => void>();
 * expectCall(onDone)(null);
 */
export function mockFunction<F extends AnyFunction = (...args: unknown[]) => unknown>(
  options?: NoInfer<MockOptions<F>>,
): F;
export function mockFunction(options?: MockOptions<object>): object {
  return shielded(() => {
    if (options !== undefined) demandOptions('mockFunction', options, FUNCTION_CHECKS);
    return create(functionTarget(), options ?? {}, 'mockFunction');
  });
}
