// Lists a function type's signatures. TypeScript can only match them against a pattern of a fixed length:
// a type with fewer repeats its first signature, and a type with more loses its earliest.
//
// Each pattern stands beside `object`, so that it only infers. A generic method may not fit the very
// signature that was inferred from it, as Prisma's don't.

import type { Received } from '../actions/action';

export type List = readonly unknown[];

/** The parameters and the result of one overload. Type parameters have become their constraints. */
export type Signature = [args: List, result: unknown];

/** Stands for the signatures that can't be read. */
type AnyCall = [args: unknown[], result: unknown];

type Called = (...args: never) => unknown;
type Constructed = abstract new (...args: never) => unknown;

/** A mock function of Jest or Vitest, which stands for `F`. */
type RunnersMock<F> = { getMockImplementation(): F | undefined };

/** Whatever can take a rule. */
export type Callee = Called | Constructed | CallableFunction | NewableFunction | RunnersMock<unknown>;

/** Never empty: `Function` has no signature, and nor has a class with a private constructor. */
export type SignaturesOf<F> = (
  [F] extends [RunnersMock<infer Mocked>]
    ? OfRunnersMock<F, Mocked>
    : [...CallSignatures<F>, ...ConstructSignatures<F>]
) extends infer All extends [Signature, ...Signature[]]
  ? All
  : [AnyCall];

/** The arguments and the result of any call to `F`, as its history shows them. */
export type ArgumentsSeen<F> = Received<[...SignaturesOf<F>[number][0]]>;
export type ResultSeen<F> = Received<[SignaturesOf<F>[number][1]]>[0];

/**
 * A runner lets `new` be used on any mock function, and may keep only the last overload. A spy can't be called
 * at all. Vitest's spy on a class stands for a constructor or a function, of which the first is meant.
 */
type OfRunnersMock<F, Mocked> = [F] extends [Called]
  ? CallSignatures<[F] extends [Mocked] ? F : Mocked>
  : [F] extends [Constructed]
    ? ConstructSignatures<F>
    : [Mocked] extends [Called]
      ? CallSignatures<Mocked>
      : ConstructSignatures<Extract<Mocked, Constructed>>;

type CallSignatures<F> = [F] extends [Called] ? CallsFrom<F, LastFourCalls<F>> : [];
type ConstructSignatures<F> = [F] extends [Constructed] ? Whole<LastConstructs<F>> : [];

/** Most functions have one signature, and a short list is far cheaper to work with. */
type CallsFrom<F, Few extends [Signature, Signature, Signature, Signature]> =
  Same<[Few[0][0], Few[1][0], Few[2][0]], [Few[3][0], Few[3][0], Few[3][0]]> extends true
    ? Trusted<F, Few[3], Few>
    : Whole<LastCalls<F>>;

/** Unlike `extends`, this has an answer inside a user's generic helper. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/**
 * Where a bare type parameter picks the result, its constraint picks just one, so any result will do.
 * If the constraints don't even make a call together, as with Prisma's `groupBy`, so will any of the fields.
 */
type Trusted<F, S extends Signature, AsRead> = [F] extends [Accepting<S[0], S[1]>]
  ? AsRead
  : [F] extends [Accepting<unknown[], void>]
    ? [[[F] extends [(...args: S[0]) => S[1]] ? S[0] : Optional<S[0]>, unknown]]
    : AsRead;
type Optional<A> = { [I in keyof A]: unknown extends A[I] ? unknown : Partial<A[I]> };

/** Against two signatures, the compiler reads a function's type parameters as wildcards. */
export type Accepting<A extends List, R> = { (...args: A): R; (...args: A): R };

/** A list that starts with no repeat may have lost some. */
type Whole<All extends [Signature, Signature, ...Signature[]]> =
  Same<All[0][0], All[1][0]> extends true ? All : [...All, AnyCall];

type LastFourCalls<F> = [F] extends [
  | object
  | {
      (...args: infer A1 extends List): infer R1;
      (...args: infer A2 extends List): infer R2;
      (...args: infer A3 extends List): infer R3;
      (...args: infer A4 extends List): infer R4;
    },
]
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4]]
  : never;

type LastCalls<F> = [F] extends [
  | object
  | {
      (...args: infer A1 extends List): infer R1;
      (...args: infer A2 extends List): infer R2;
      (...args: infer A3 extends List): infer R3;
      (...args: infer A4 extends List): infer R4;
      (...args: infer A5 extends List): infer R5;
      (...args: infer A6 extends List): infer R6;
      (...args: infer A7 extends List): infer R7;
      (...args: infer A8 extends List): infer R8;
      (...args: infer A9 extends List): infer R9;
      (...args: infer A10 extends List): infer R10;
      (...args: infer A11 extends List): infer R11;
      (...args: infer A12 extends List): infer R12;
      (...args: infer A13 extends List): infer R13;
      (...args: infer A14 extends List): infer R14;
      (...args: infer A15 extends List): infer R15;
      (...args: infer A16 extends List): infer R16;
      (...args: infer A17 extends List): infer R17;
      (...args: infer A18 extends List): infer R18;
      (...args: infer A19 extends List): infer R19;
      (...args: infer A20 extends List): infer R20;
      (...args: infer A21 extends List): infer R21;
      (...args: infer A22 extends List): infer R22;
      (...args: infer A23 extends List): infer R23;
      (...args: infer A24 extends List): infer R24;
      (...args: infer A25 extends List): infer R25;
    },
]
  ? [
      [A1, R1],
      [A2, R2],
      [A3, R3],
      [A4, R4],
      [A5, R5],
      [A6, R6],
      [A7, R7],
      [A8, R8],
      [A9, R9],
      [A10, R10],
      [A11, R11],
      [A12, R12],
      [A13, R13],
      [A14, R14],
      [A15, R15],
      [A16, R16],
      [A17, R17],
      [A18, R18],
      [A19, R19],
      [A20, R20],
      [A21, R21],
      [A22, R22],
      [A23, R23],
      [A24, R24],
      [A25, R25],
    ]
  : never;

type LastConstructs<F> = [F] extends [
  | object
  | {
      new (...args: infer A1 extends List): infer R1;
      new (...args: infer A2 extends List): infer R2;
      new (...args: infer A3 extends List): infer R3;
      new (...args: infer A4 extends List): infer R4;
      new (...args: infer A5 extends List): infer R5;
      new (...args: infer A6 extends List): infer R6;
      new (...args: infer A7 extends List): infer R7;
      new (...args: infer A8 extends List): infer R8;
      new (...args: infer A9 extends List): infer R9;
    },
]
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8], [A9, R9]]
  : never;
