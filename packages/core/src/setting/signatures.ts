// Lists a function type's signatures. TypeScript can only match them against a pattern of a fixed length:
// a type with fewer repeats its first signature, and a type with more loses its earliest.

export type List = readonly unknown[];

/** The parameters and the result of one overload. Type parameters have become their constraints. */
export type Signature = [args: List, result: unknown];

export type CallSignatures<F> = [F] extends [
  {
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
    ]
  : [];

export type ConstructSignatures<F> = [F] extends [
  {
    new (...args: infer A1 extends List): infer R1;
    new (...args: infer A2 extends List): infer R2;
    new (...args: infer A3 extends List): infer R3;
    new (...args: infer A4 extends List): infer R4;
    new (...args: infer A5 extends List): infer R5;
    new (...args: infer A6 extends List): infer R6;
    new (...args: infer A7 extends List): infer R7;
    new (...args: infer A8 extends List): infer R8;
  },
]
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8]]
  : [];
