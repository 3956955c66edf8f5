import * as files from 'node:fs/promises';
import { _, type Action, anyArgs, type Default, deferred, type Expectation, expectCall, expectGet, mock, mockFunction, onCall, onGet, resolves, returns, stub } from '@expectcall/core';
import { ada, type Repo, typeOf, type User } from './support.js';

/** As an ORM's promises are. */
interface Lookup<T> extends Promise<T> {
  [Symbol.toStringTag]: 'Lookup';
  friends(): Lookup<User[]>;
}

/** A query builder, which runs when it is awaited. */
interface Query<T> extends PromiseLike<T> {
  where(column: string): this;
  count(): Query<number>;
  map<U>(change: (value: T) => U): Promise<U>;
}

interface Service {
  state(): 'on' | 'off';
  maybe(): string | undefined;
  listener(): (event: string) => void;
  either(): string | Promise<number>;
  lookup(): Lookup<User | null>;
  thenable(): PromiseLike<number>;
  store(value: unknown): unknown;
  legacy(): any;
  legacyPromise(): { then: any };
  get<T>(key: string): Promise<T>;
  read(path: string): Promise<Uint8Array>;
  read(path: string, encoding: 'utf8'): Promise<string>;
  read(handle: number): string;
}
const service = mock<Service>();
const repo = mock<Repo>();

// returns and throws
expectCall(repo).rename(_, _).willOnce(returns(false)).returns(true).times(2);
onCall(service).state().returns('on');
expectCall(service).listener().returns((event) => typeOf(event).is<string>());
expectCall(repo).find(_).returns(Promise.resolve(ada));
expectCall(repo).close().returns();
expectCall(repo).close().returns(undefined);
expectCall(service).maybe().returns();
expectCall(service).state().throws(new Error('broken'));
expectCall(repo).find(_).throws('at once');
expectCall(mockFunction<typeof Date>())(0).returns(new Date(0));
expectGet(repo, 'size').returns(3);
// @ts-expect-error a wrong type
expectCall(repo).rename(_, _).returns('yes');
// @ts-expect-error no member of the literal union, for a default
onCall(service).state().returns('broken');
// @ts-expect-error the same, for a property
onGet(repo, 'size').returns('large');
// @ts-expect-error no value, where one is needed
expectCall(service).state().returns();
// @ts-expect-error a value, where none is returned
expectCall(repo).close().returns(1);
// @ts-expect-error the method is async, so it needs `resolves`
expectCall(repo).find(_).returns(ada);
// @ts-expect-error an action is no value
expectCall(service).state().returns(returns('on'));
// @ts-expect-error nothing to throw
expectCall(service).state().throws();

// resolves and rejects
expectCall(repo).find(_).resolves(ada).times(2);
onCall(repo).find(_).resolves(Promise.resolve(ada));
expectCall(repo).find(_).resolves();
expectCall(repo).save(_).resolves();
expectCall(repo).save(_).rejects(new Error('lost'));
expectCall(service).either().resolves(1);
expectCall(service).either().returns('a');
expectCall(service).thenable().resolves(1);
// @ts-expect-error a wrong value
expectCall(repo).find(_).resolves(7);
// @ts-expect-error a misspelt optional field
expectCall(repo).find(_).resolves({ ...ada, nickanme: 'A' });
// @ts-expect-error no value, where one is needed
expectCall(service).thenable().resolves();
// @ts-expect-error a value, where none is promised
expectCall(repo).save(_).resolves(1);
// @ts-expect-error only the number is promised
expectCall(service).either().resolves('a');
// @ts-expect-error the method isn't async
expectCall(service).state().resolves('on');
// @ts-expect-error the same, with no value
onCall(repo).close().resolves();
// @ts-expect-error the same, so it needs `throws`
expectCall(service).state().rejects(new Error('lost'));

// A result of no known type takes any clause
expectCall(service).store(_).returns(1);
expectCall(service).store(_).resolves(1).awaited();
expectCall(service).store(_).resolves();
expectCall(service).legacy().returns();
expectCall(service).legacy().resolves('a');
expectCall(service).legacy().rejects('lost');
expectCall(service).legacyPromise().willOnce(resolves(1)).resolves('a');
expectCall(service).get('ada').resolves(ada);
expectCall(mockFunction())().resolves(1);

// A library's own kind of promise, for which a plain one passes
expectCall(service).lookup().resolves(ada).awaited();
expectCall(service).lookup().resolves(null);
expectCall(service).lookup().rejects(new Error('lost'));
expectCall(service).lookup().returns(mock<Lookup<User>>());
expectCall(service).lookup().returns(Promise.resolve(ada));
expectCall(service).lookup().willOnce(async () => ada).willOnce(deferred<User>());
export const standIn = (action: Action<Service['lookup']>): Service['lookup'] => action;
// @ts-expect-error a wrong value
expectCall(service).lookup().resolves([ada]);
// @ts-expect-error the same, from an async function
expectCall(service).lookup().willOnce(async () => [ada]);

// Overloads
expectCall(service).read('a').resolves(new Uint8Array());
expectCall(service).read('a', 'utf8').resolves('text');
expectCall(service).read(1).returns('text');
expectCall(service).read(_).resolves(new Uint8Array());
expectCall(service).read(anyArgs).resolves('text');
expectCall(service).read(anyArgs).returns('text');
// @ts-expect-error the result of another overload
expectCall(service).read('a').resolves('text');
// @ts-expect-error this overload isn't async
expectCall(service).read(1).resolves('text');
// @ts-expect-error no overload promises a number
expectCall(service).read(anyArgs).resolves(1);

// On `then`, the value is what awaiting the mock gives
const query = mock<Query<User[]>>();
onCall(query).then(anyArgs).resolves([ada]);
onCall(query).then(_, _).rejects(new Error('lost'));
expectCall(query).then(anyArgs).willOnce(resolves([ada]));
expectCall(query).where('id').returns(query);
expectCall(query).count().resolves(3);
expectCall(query).map(_).resolves('anything');
// @ts-expect-error awaiting it gives a list
onCall(query).then(anyArgs).resolves(ada);

// awaited
expectCall(repo).save(_).resolves().awaited().times(2);
expectCall(repo).save(_).awaited().willOnce(resolves());
// @ts-expect-error there is no promise to wait for
expectCall(repo).close().awaited();
// @ts-expect-error a default requires nothing
onCall(repo).save(_).awaited();

// Each clause gives the rule back
export const finding: Expectation<Repo['find']> = expectCall(repo).find(_).resolves(ada).awaited();
export const closing: Default<Repo['close']> = onCall(repo).close().returns();

// A user's own generic helper
export function expectEach<Row>(table: { first(): Row; find(): Promise<Row>; all(): Lookup<Row[]> }, row: Row) {
  expectCall(table).first().returns(row);
  expectCall(table).find().resolves(row).awaited();
  onCall(table).all().resolves([row]);
  onCall(table).find().rejects(new Error('lost'));
  // @ts-expect-error a string is no `Row`
  expectCall(table).find().resolves('row');
}

// stub
typeOf(stub(repo)).is<Repo>();
expectCall(stub(files, 'rm', 'readFile')).rm('cache', anyArgs).resolves();
// @ts-expect-error no such member
stub(files, 'remove');
// @ts-expect-error a path is no number
expectCall(stub(files, 'rm')).rm(7);
