// Whatever can be called can take a rule.
import { _, anyArgs, expectCall, gt, mock, mockFunction, spy } from '@expectcall/core';
import { typeOf } from './support.js';

// A generic method that doesn't fit the signature which is read from it
type Args = { where?: { id: number }; select?: { id?: boolean } };
type Picked<T, U> = { [K in keyof T]: K extends keyof U ? T[K] : never } & (T extends { select: unknown; include: unknown } ? 'no' : {});
interface Table {
  findMany<T extends Args>(args?: Picked<T, Args>): Promise<(T extends { select: infer S } ? S : { id: number })[]>;
  find<T extends Args>(args: Picked<T, Args>): number;
  find(id: number): string;
  Query: new <T extends Args>(args: Picked<T, Args>) => { id: number };
}
const table = mock<Table>({ deep: true });
expectCall(table).findMany();
expectCall(table).findMany({ where: { id: gt(0) } }).resolves([{ id: 7 }]);
expectCall(table).find({ where: _ }).returns(1);
expectCall(table).find(7).returns('a');
expectCall(table).Query({ where: _ }).returns({ id: 7 });
// @ts-expect-error its arguments are still checked
expectCall(table).findMany({ where: { id: '7' } });
// @ts-expect-error and so is its result
expectCall(table).findMany().resolves([{ id: '7' }]);
// @ts-expect-error and a constructor's arguments
expectCall(table).Query({ wehre: _ });

// A type parameter that picks the result
const codec = mock<{ flip<T extends string | number>(value: T): T extends string ? number : string; wrap<T>(value: T): T extends null ? 0 : 1 }>();
expectCall(codec).flip('a').returns(1);
expectCall(codec).wrap(null).returns(0);
// @ts-expect-error outside the constraint
expectCall(codec).flip(true);

// Overloads in a user's generic helper, which differ only by its type parameter
export function expectPut<Row>(table: { put(row: Row): Promise<Row>; put(rows: Row[]): Promise<Row[]> }) {
  expectCall(table).put(_);
}

// Classes that `new` doesn't take from outside, and one whose static member hides a function's
declare abstract class Shape { constructor(sides: number); }
declare class Single { private constructor(); static get(): Single; }
declare class Concern { constructor(level: number); static apply(options: object): void; }
expectCall(spy({ Shape }, 'Shape')).Shape(3);
expectCall(Single)(anyArgs);
expectCall(Single).get().returns(Single.get());
expectCall(Concern)(gt(0));
// @ts-expect-error its parameters are known
expectCall(Shape)('three');
// @ts-expect-error and so are these
expectCall(Concern)('high');

// With too many overloads, the earliest can't be read
type Step<N> = (step: N) => N;
type Five<P extends string> = Step<`${P}1`> & Step<`${P}2`> & Step<`${P}3`> & Step<`${P}4`> & Step<`${P}5`>;
const many = mockFunction<Five<'a'> & Five<'b'> & Five<'c'> & Five<'d'> & Five<'e'> & Five<'f'>>();
expectCall(many)('a1').returns('a1');
expectCall(many)(anyArgs).returns('a1');
expectCall(many)('f5').willOnce((step) => (typeOf(step).is<'f5'>() ? step : step));
// @ts-expect-error the others keep their results
expectCall(many)('f5').returns('a1');
