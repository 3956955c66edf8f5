declare const whole: unique symbol;
declare const part: unique symbol;
declare const rest: unique symbol;

/**
 * A test of values of type `T`, which can describe itself and explain a mismatch.
 *
 * @example
 * const isPort: Matcher<number> = allOf(ge(1), le(65535));
 */
export interface Matcher<in T> {
  /** @hidden For the type checker only. */
  readonly [whole]: (value: T) => void;
  /** @hidden For the type checker only. `T` is inferred from a whole union, never from its members. */
  readonly [part]: (value: NoInfer<T>) => void;
  /** Lets Jest's and Vitest's `toEqual` use this matcher. */
  asymmetricMatch(value: unknown): boolean;
}

/** A matcher for one member of a union, such as `startsWith` for `string | undefined`. */
interface MatcherOfPart<in T> {
  readonly [part]: (value: T) => void;
}

export interface AnyArgs extends Matcher<unknown> {
  readonly [rest]: true;
}

/**
 * What may stand where a `T` is expected: a `T`, a matcher for it, or its data with matchers inside.
 *
 * @example
 * const inFrance = (zip: Expected<string>): Expected<Address> => ({ country: 'FR', zip });
 */
export type Expected<T> = unknown extends T ? unknown : T | Matcher<T> | ExpectedPart<T>;

type ExpectedPart<T> = T extends unknown ? MatcherOfPart<T> | Nested<T> : never;

type Nested<T> = T extends Atom
  ? never
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Expected<K>, Expected<V>>
    : T extends ReadonlySet<infer E>
      ? ReadonlySet<Expected<E>>
      : T extends object
        ? { readonly [K in keyof T]: Expected<T[K]> }
        : never;

/** Types that are matched as a whole. */
type Atom =
  | string
  | number
  | bigint
  | boolean
  | ((...args: never[]) => unknown)
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | PromiseLike<unknown>;

/** `Expected<T>` for a `T` that the place where the matcher is used decides. */
export type Operand<T> = NoInfer<Expected<T>>;

/** An array, typed array, set or map (of `[key, value]` pairs). */
export type Container<E = unknown> = Iterable<E> &
  object &
  ({ readonly length: number } | { readonly size: number });

/** The element type of the containers in `C`. */
export type ElementOf<C> = unknown extends C ? unknown : C extends Container<infer E> ? E : never;

/** What may stand for an element of `C`. Nothing, if `C` is no container. */
export type Element<C> = NoInfer<[ElementOf<C>] extends [never] ? never : Expected<ElementOf<C>>>;
