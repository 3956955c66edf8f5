// The types of matchers' parameters. They are apart from types.ts, which both entry points share: there they
// would land in a shared declaration file, which a user's own declarations can't refer to.
import type { Container, Expected } from './types';

/** `Expected<T>` for a `T` that the place where the matcher is used decides. */
export type Operand<T> = NoInfer<Expected<T>> | Guide<T, T extends unknown ? never : T>;

/**
 * While `T` is being inferred, this tells the matchers inside an object or array literal their types.
 * Once `T` is known, `Pending` is `never`, and so is this.
 */
type Guide<T, Pending> = { readonly [K in keyof Pending]: Operand<FieldOf<T, K>> };

/** The type of a field or an element, in those members of `T` that have it. */
export type FieldOf<T, K> = unknown extends T
  ? unknown
  : T extends unknown
    ? K extends keyof T
      ? T[K]
      : T extends readonly (infer E)[]
        ? E
        : never
    : never;

/** The element type of the containers in `C`. */
export type ElementOf<C> = unknown extends C ? unknown : C extends Container<infer E> ? E : never;

/** `T`, unless `C` can't be a container. */
export type IfContainer<C, T> = unknown extends C
  ? T
  : [Extract<C, Container>] extends [never]
    ? OnlyForContainers
    : T;

/** Named for the compiler's message. */
type OnlyForContainers = { readonly '~container': true };

/** What may stand for an element of `C`. */
export type Element<C> =
  NoInfer<IfContainer<C, Expected<ElementOf<C>>>> | Guide<ElementOf<C>, C extends unknown ? never : C>;
