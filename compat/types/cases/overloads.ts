import {_,
  anyArgs,
  anyOf,
type Expected, elementsAre,   
  eq,
  expectCall,
  gt,
  hasFields,
  mock,
  mockFunction,
  onCall,
  resolves,
  returns,
  startsWith,
  truly,
} from '@expectcall/core';
import { ada, typeOf, type User } from './support.js';

interface Codec {
  convert(text: string): number;
  convert(code: number): string;
  convert(code: number, radix: number): string[];
  on(event: 'data', limit: number): void;
  on(event: 'close', reason: string): void;
  seek(to: number): void;
  seek(from: string, by: number): void;
  open(options: { path: string }): number;
  open(options: { port: number }): string;
}
const codec = mock<Codec>();

// The arguments pick an overload, and the action follows it
expectCall(codec).convert('a').willOnce(returns(1));
expectCall(codec).convert(1).willOnce(returns('a'));
expectCall(codec).convert(startsWith('a')).willOnce((text) => (typeOf(text).is<string>() ? 1 : 0));
expectCall(codec).convert(gt(0)).willOnce((code) => `${typeOf(code).is<number>()}`);
expectCall(codec).convert(_, _).willOnce(returns(['a']));
expectCall(codec).convert('a', anyArgs).willOnce(returns(1));
expectCall(codec).on(
  'close',
  truly((reason) => typeOf(reason).is<string>()),
);
expectCall(codec).open({ port: truly((port) => typeOf(port).is<number>()) }).willOnce(returns('a'));
expectCall(codec).convert(
  1,
  truly((radix) => typeOf(radix).is<number>()),
);
expectCall(codec).seek(truly((to) => typeOf(to).is<number>()));
onCall(codec).convert(1).willByDefault(returns('a'));
// @ts-expect-error the result of another overload
expectCall(codec).convert('a').willOnce(returns('a'));
// @ts-expect-error the same, picked by a matcher
expectCall(codec).convert(gt(0)).willOnce(returns(1));
// @ts-expect-error the same, picked by the count
expectCall(codec).convert(_, _).willOnce(returns('a'));
// @ts-expect-error the same, for a default
onCall(codec).convert(1).willByDefault(returns(1));
// @ts-expect-error no overload takes a boolean
expectCall(codec).convert(true);
// @ts-expect-error a mix of two overloads
expectCall(codec).on('data', 'reason');

// Matchers that fit several overloads allow the result of each
expectCall(codec).convert(_).willOnce(returns(1)).willOnce(returns('a'));
expectCall(codec).convert(_).willOnce((input) => `${typeOf(input).is<string | number>()}`);
expectCall(codec).convert(anyOf(1, 2)).willOnce(returns('a'));
expectCall(codec).open(hasFields({ port: 80 })).willOnce(returns('a'));
expectCall(codec).convert(anyArgs).willOnce(returns(1)).willOnce(returns(['a']));
expectCall(codec).convert(eq<number>(_)).willOnce(returns('a'));
// @ts-expect-error only the overload with two parameters returns a list
expectCall(codec).convert(_).willOnce(returns(['a']));
// @ts-expect-error no overload returns a boolean
expectCall(codec).convert(anyArgs).willOnce(returns(true));
// @ts-expect-error no overload takes one
expectCall(codec).convert(anyOf(1, true));
// @ts-expect-error a type argument picks the overload
expectCall(codec).convert(eq<number>(_)).willOnce(returns(1));

// The first and the last of 24
type Step<N> = (step: N) => N;
type Six<P extends string> = Step<`${P}1`> &
  Step<`${P}2`> &
  Step<`${P}3`> &
  Step<`${P}4`> &
  Step<`${P}5`> &
  Step<`${P}6`>;
const many = mockFunction<Six<'a'> & Six<'b'> & Six<'c'> & Six<'d'>>();
expectCall(many)('a1').willOnce(returns('a1'));
expectCall(many)('d6').willOnce(returns('d6'));
// @ts-expect-error the result of the last, for the first
expectCall(many)('a1').willOnce(returns('d6'));
// @ts-expect-error and 24 are all read
expectCall(many)('e1');

// Generic methods
interface Store {
  get<T>(key: string): Promise<T>;
  put<T extends { id: number }>(item: T): T;
  publish<T>(message: T): void;
  pick<K extends keyof User>(key: K): User[K];
  map<T, U>(items: T[], change: (item: T) => U): U[];
  run<T>(sql: string, values: T extends unknown[] ? T : never): void;
  raw(sql: string, values?: undefined): void;
}
const store = mock<Store>();
expectCall(store).get('ada').willOnce(resolves(ada));
expectCall(store).put({ id: gt(0) }).willOnce((item) => item);
expectCall(store).put(ada).willOnce(returns(ada));
expectCall(store).publish(_).willOnce((user: User) => user.id);
expectCall(store).pick('id').willOnce(returns(7));
expectCall(store).map([1], _).willOnce((items, change) => items.map(change));
expectCall(store).run('SELECT $1', [gt(0)]);
// @ts-expect-error a parameter that isn't generic is checked
expectCall(store).get(7);
// @ts-expect-error the result must be a promise
expectCall(store).get('ada').willOnce(returns(ada));
// @ts-expect-error outside the constraint
expectCall(store).put({ id: 'seven' });
// @ts-expect-error no key of a user
expectCall(store).pick('age');
// @ts-expect-error this parameter really takes nothing
expectCall(store).raw('SELECT 1', [1]);

// A user's own generic helper
interface Table<Row> {
  insert(row: Row, position?: number): Row;
  all(): Promise<Row[]>;
}
export function expectInsert<Row>(table: Table<Row>, row: Row) {
  expectCall(table).insert(row).willOnce(returns(row));
  expectCall(table).insert(_, gt(0)).willOnce(() => row);
  onCall(table).all().willByDefault(resolves([row]));
  // @ts-expect-error a string is no `Row`
  expectCall(table).insert('row');
}

export function expectEach<Row>(table: { insertAll(rows: Row[]): Promise<Row> }, row: Row, wanted: Expected<Row>) {
  expectCall(table).insertAll(elementsAre(row, wanted)).willOnce(resolves(row));
}

// A real callback, for a generic one
const bus = mock<{ subscribe<T>(handler: (message: T) => void): void; count(handler: (n: number) => void): void }>();
declare const onUser: (user: User) => void;
expectCall(bus).subscribe(onUser);
// @ts-expect-error this one gets numbers
expectCall(bus).count(onUser);
