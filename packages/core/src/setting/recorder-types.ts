// The types of what `expectCall` and `onCall` return. Nothing here exists at run time.
//
// A test on a parameter's type stays unresolved inside a user's generic helper. So such a test only ever
// adds a member to a union or an intersection, and the other members go on working.
import type { AnyArgs, Expected, Matcher } from '../matchers/types';
import type { Default, Expectation } from './rule-types';
import type { Accepting, Callee, List, Signature, SignaturesOf } from './signatures';

type Kind = 'expectation' | 'default';
type Rule<K extends Kind, F> = K extends 'expectation' ? Expectation<F> : Default<F>;

/**
 * The methods of the mock `T`, as `expectCall` and `onCall` offer them: they take matchers, and set a rule.
 *
 * @example
 * const expectMail: Recorder<Mailer> = expectCall(mailer);
 */
export type Recorder<T, K extends Kind = 'expectation'> = {
  // Mapped straight over `T`, so that editors link each member to its declaration. `as` keeps an array's methods.
  readonly [P in keyof T as P]-?: Member<T[P], T, K>;
};

/** A mock may be a function, an object with methods, or both. */
export type RecorderOf<T, K extends Kind, Owner = unknown> = Calls<T, Owner, K> & Recorder<T, K>;

type Member<M, Owner, K extends Kind> = unknown extends M
  ? Untyped<Owner, K>
  : [Extract<M, object>] extends [never]
    ? NoMethodSoUseExpectGetOrOnGet
    : RecorderOf<Extract<M, object>, K, Owner>;

type Untyped<Owner, K extends Kind> = ((
  ...matchers: unknown[]
) => Rule<K, (this: Owner, ...args: unknown[]) => unknown>) & { readonly [key: string]: Untyped<unknown, K> };

// These three are named for the compiler's messages, in which they appear.
type NoMethodSoUseExpectGetOrOnGet = { readonly '~property': true };
type AnyArgsOrTooFewArguments = { readonly '~rest': true };
type AnyArgsOrTooManyArguments = { readonly '~rest': true };

type Calls<F, Owner, K extends Kind> = [F] extends [Callee]
  ? Overloads<SignaturesOf<F>, F, unknown extends ThisParameterType<F> ? Owner : ThisParameterType<F>, K>
  : unknown;

type Overloads<All, F, This, K extends Kind> = All extends Signature[]
  ? InOrder<Undecided<All[number], This, K> & EachOverload<All, F, This, K>> & ForErrors<All, F>
  : never;

/**
 * A matcher like `not(...)` takes its type from the first signature that is tried. So those that only
 * `anyArgs` can satisfy go last.
 */
type InOrder<All> = All extends Forms ? All['exact'] & All['open'] : never;
type Forms<E = unknown, O = unknown> = { exact: E; open: O };

/** The compiler reports on the last overload that it tried. These repeats never win, and make that a real one. */
type ForErrors<All extends Signature[], F> =
  true extends IsUnion<All[number]> ? Exact<EachOverload<All, F, unknown, never>> : unknown;
type Exact<All> = All extends Forms ? All['exact'] : never;

/**
 * An intersection keeps the order of its signatures, and drops the repeated ones.
 * It counts its way through the list, since taking the list apart is far slower.
 */
type EachOverload<
  All extends Signature[],
  F,
  This,
  K extends Kind,
  Seen extends 0[] = [],
  Done = Forms,
> = Seen['length'] extends All['length']
  ? Done
  : EachOverload<All, F, This, K, [...Seen, 0], Done & Overload<All[Seen['length']], F, This, K>>;

type Overload<S extends Signature, F, This, K extends Kind> = EachList<
  ListOf<S>,
  [F, S[1]],
  Rule<K, (this: This, ...args: [...ListOf<S>]) => S[1]>
>;

/** A list that is computed from a type parameter, as a typed emitter's is, can collapse to `never`. */
type ListOf<S extends Signature> = [S[0]] extends [never] ? unknown[] : S[0];

/** A union of parameter lists counts as overloads. */
type EachList<A extends List, Origin, Result> = (
  A extends unknown
    ? (forms: FormsOf<A, Origin, Result>) => void
    : never
) extends (forms: infer All) => void
  ? All
  : never;

type FormsOf<A extends List, Origin, Result> = number extends A['length']
  ? Forms<(...matchers: Matchers<A>) => Result, (...matchers: EndingInAnyArgs<A>) => Result>
  : ByCount<A, Required<Slots<A>>, Origin, Result> &
      Forms<unknown, (...matchers: [...Matchers<A>, anyArgs: AnyArgsOrTooManyArguments]) => Result>;

/** A parameter list with its names and its length, and without its types. */
type Slots<A extends List> = { [I in keyof A]: 0 };
type CountFits<Given, A extends List> = Given extends Slots<A> ? true : false;
type Matchers<A extends List> = { [I in keyof A]: Expected<A[I]> };

/**
 * One signature for each number of arguments, longest first, with `anyArgs` allowed in the last place.
 * A call then has one candidate, so a mistake gets a one-line error at the argument that is wrong.
 */
type ByCount<A extends List, Given extends List, Origin, Result> = Given extends readonly [
  ...infer Fewer,
  unknown,
]
  ? (CountFits<Given, A> extends true
      ? Forms<(...matchers: Leading<A, Given, Fewer, Origin, false>) => Result>
      : Forms<unknown, (...matchers: Leading<A, Given, Fewer, Origin, true>) => Result>) &
      ByCount<A, Fewer, Origin, Result>
  : CountFits<[], A> extends true
    ? Forms<() => Result>
    : Forms;

type Leading<A extends List, Given extends List, Fewer, Origin, IsShort> = {
  [I in keyof Given]: I extends keyof Fewer
    ? Expected<A[I & keyof A]> | Reopened<A, I, Origin>
    : IsShort extends true
      ? AnyArgsOrTooFewArguments
      : Expected<A[I & keyof A]> | Reopened<A, I, Origin> | AnyArgs;
};

type EndingInAnyArgs<A extends List, Before extends List = []> = '0' extends keyof A
  ?
      | [...Before, AnyArgs]
      | (A extends readonly [unknown?, ...infer Later]
          ? EndingInAnyArgs<Later, [...Before, Expected<A[0]>]>
          : never)
  : [...Before, ...Expected<A[number]>[], AnyArgs];

/**
 * Where a type parameter becomes its constraint, a type that is computed from it can collapse to `never`,
 * as the values of pg's `query` do. Such a parameter or field takes anything, if the real function can.
 */
type Reopened<A extends List, I, Origin> =
  true extends HasHole<A[I & keyof A]>
    ? Origin extends [
        Accepting<{ [J in keyof A]: J extends I ? Filled<A[J]> : A[J] }, Origin[1 & keyof Origin]>,
        unknown,
      ]
      ? Expected<Filled<A[I & keyof A]>>
      : never
    : never;

/** What an optional `never` becomes, with `strictNullChecks` and without. */
type Hole = undefined extends 0 ? never : undefined;
type IsHole<T> = unknown extends T ? false : [T] extends [Hole] ? true : false;
type HasHole<T> = IsHole<T> | (T extends List ? false : T extends object ? FieldHoles<T>[keyof T] : false);
/** The plain test comes first, as it is cheaper and there may be hundreds of fields. */
type FieldHoles<T> = { [P in keyof T]: T[P] extends Hole ? IsHole<T[P]> : false };
type Filled<T> = true extends IsHole<T> ? unknown : FilledFields<T>;
type FilledFields<T> = { [P in keyof T]: true extends IsHole<T[P]> ? unknown : T[P] };

/** Matchers that fit every overload, such as `_`, pick none, so the action may have the result of any. */
type Undecided<S extends Signature, This, K extends Kind> =
  true extends IsUnion<S>
    ? Forms<
        UndecidedFrom<[0], S, This, K> &
          ((anyArgs: AnyArgs) => Rule<K, (this: This, ...args: unknown[]) => S[1]>)
      >
    : Forms;

type UndecidedFrom<Given extends 0[], S extends Signature, This, K extends Kind> = Given['length'] extends 7
  ? unknown
  : Merged<Given, Taking<S, Given>, This, K> & UndecidedFrom<[...Given, 0], S, This, K>;

type Taking<S extends Signature, Given> = S extends unknown
  ? CountFits<Given, S[0]> extends true
    ? S
    : never
  : never;

type Merged<Given extends List, S extends Signature, This, K extends Kind> = [S] extends [never]
  ? unknown
  : (...matchers: ForAll<Given, S[0]>) => Rule<K, (this: This, ...args: Columns<Given, S[0]>) => S[1]>;

type Columns<Given extends List, A extends List> = { [I in keyof Given]: At<A, I> };
type At<A extends List, I> = A extends unknown
  ? I extends keyof A
    ? A[I]
    : I extends `${infer N extends number}`
      ? A[N]
      : never
  : never;

/** Nothing fits the second member. It gives the matchers inside a plain value their types. */
type ForAll<Given extends List, A extends List> = {
  [I in keyof Given]: Matcher<At<A, I>> | (Expected<At<A, I>> & { readonly '~never': true });
};

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;
