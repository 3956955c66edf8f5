// The `~` members exist only in types. They are no unique symbols, which would differ between the ESM and
// the CommonJS declarations.

/**
 * A test of values of type `T`, which can describe itself and explain a mismatch.
 *
 * @example
 * const isPort: Matcher<number> = allOf(ge(1), le(65535));
 */
export interface Matcher<in T> {
  /** @hidden For the type checker only. */
  readonly '~whole': (value: T) => void;
  /** @hidden For the type checker only. `T` is inferred from a whole union, never from its members. */
  readonly '~part': (value: NoInfer<T>) => void;
  /** Lets Jest's and Vitest's `toEqual` use this matcher. */
  asymmetricMatch(value: unknown): boolean;
}

/** A matcher for one member of a union, such as `startsWith` for `string | undefined`. */
type MatcherOfPart<in T> = { readonly '~part': (value: T) => void };

/** A runner's matcher, such as `expect.any(Number)`. It doesn't say what it matches. */
type AsymmetricMatcher = { asymmetricMatch(value: unknown): boolean; readonly '~part'?: never };

/** One of sinon's, such as `sinon.match.string`. */
type SinonMatcher = {
  test(value: unknown): boolean;
  and(other: never): unknown;
  or(other: never): unknown;
  readonly '~part'?: never;
};

/**
 * The type of `anyArgs`. It is no `Matcher`, since it can only end a list of arguments.
 *
 * @example
 * const afterLevel: AnyArgs = anyArgs;
 */
export interface AnyArgs {
  /** @hidden For the type checker only. */
  readonly '~rest': true;
}

/**
 * What may stand where a `T` is expected: a `T`, a matcher for it, or its data with matchers inside.
 *
 * @example
 * const inFrance = (zip: Expected<string>): Expected<Address> => ({ country: 'FR', zip });
 */
export type Expected<T> = T | Matcher<T> | ExpectedPart<T> | AsymmetricMatcher | SinonMatcher;

type ExpectedPart<T> = T extends unknown
  ? MatcherOfPart<T> | (IsPlain<T> extends true ? Fields<T> : Nested<T> | Narrower<T>)
  : never;

/** A short cut for most objects. Each type that `Nested` treats specially is a function, or has one of these keys. */
type IsPlain<T> = keyof T & ('valueOf' | 'length' | 'size' | 'byteLength' | 'exec' | 'then') extends never
  ? T extends { readonly [Symbol.hasInstance]: unknown }
    ? false
    : T extends object
      ? true
      : false
  : false;

/** The data of a `T`, with matchers inside. */
type Nested<T> = T extends Atom
  ? never
  : T extends readonly (infer E)[]
    ? E[] extends T
      ? // Unlike a mapped array, this is resolved lazily, which a recursive type such as JSON needs.
        readonly Expected<E>[]
      : Tuple<T, E>
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Expected<K>, Expected<V>>
      : T extends ReadonlySet<infer E>
        ? ReadonlySet<Expected<E>>
        : T extends object
          ? Fields<T>
          : never;

/** A type mapped straight over a tuple is resolved at once, which a recursive tuple doesn't survive. */
type Tuple<T extends readonly unknown[], E> = readonly Expected<E>[] &
  Pick<T, 'length'> & { readonly [I in keyof T as I extends `${number}` ? I : never]: Expected<T[I]> };

/** A generic method's callback takes `unknown`, where a real one takes less. A method's parameters allow that. */
type Narrower<F> = F extends (...args: infer A) => infer R
  ? unknown extends A[number]
    ? { callback(...args: A): R }['callback']
    : never
  : never;

/** As an intersection it sorts after `T`, so TypeScript 7 explains a wrong field by this type, not by `T`. */
type Fields<T> = { readonly [K in keyof T]: Expected<T[K]> } & { readonly '~part'?: never };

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

/**
 * An array, typed array, set or map (of `[key, value]` pairs).
 *
 * @example
 * const allPositive: Matcher<Container<number>> = each(gt(0));
 */
export type Container<E = unknown> = Iterable<E> &
  object &
  ({ readonly length: number } | { readonly size: number });
