import { _, anyArgs, anyNumber, atLeast, atMost, between, callsOf, configure, type Default, defineCardinality, defineEquality, definePrinter, type Expectation, exactly, expectCall, expectGet, expectSet, gt, hasFields, inSequence, instanceOf, mock, mockFunction, naggyMock, niceMock, onCall, onGet, onSet, resolves, returns, returnsNew, sequence, setMode, spy, startsWith, strictMock, throws, truly, untilSatisfied, withMocks } from '@expectcall/core';
import type * as billing from './billing.js';
import { ada, type Repo, typeOf, type User } from './support.js';

declare class Client {
  #socket: unknown;
  private retries: number;
  protected reconnect(): void;
  constructor(url: string);
  constructor(host: string, port: number);
  static connect(url: string): Client;
  isOpen: boolean;
  timeout: number;
  send(text: string): number;
}
declare abstract class Shape {
  abstract area(): number;
}
declare class Money {
  private constructor();
  static of(cents: number): Money;
  readonly cents: number;
  format(): string;
}
declare class Box<T> {
  take(): T;
}

// A mock has the type itself
const repo = mock<Repo>();
const client = mock(Client);
typeOf(repo).is<Repo>();
typeOf(client).is<Client>();
typeOf(mock<Client>()).is<Client>();
typeOf(mock(Shape)).is<Shape>();
typeOf(mock(Money)).is<Money>();
typeOf(mock(Box)).is<Box<unknown>>();
typeOf(mock(Box<string>)).is<Box<string>>();
typeOf(mock<Box<string>>(Box)).is<Box<string>>();
typeOf([niceMock<Repo>(), naggyMock<Repo>(), strictMock<Repo>()]).is<Repo[]>();
typeOf([niceMock(Client), naggyMock(Client), strictMock(Client)]).is<Client[]>();
export const inferred: Repo = mock();
export const quiet = <T extends object>(): T => niceMock<T>();
expectCall(client).send(_).willOnce(returns(1));
expectCall(mock(Shape)).area().willOnce(returns(1));
expectCall(mock(Money)).format().willOnce(returns('1 EUR'));
// @ts-expect-error a protected method is not the test's to expect
expectCall(client).reconnect();
// @ts-expect-error a static method is not on an instance
expectCall(client).connect(_);
// @ts-expect-error a primitive can't be mocked
mock<string>();
// @ts-expect-error a function needs mockFunction
mock<(id: number) => void>();
// @ts-expect-error also in a fixed mode
strictMock<() => void>();
// @ts-expect-error and an object needs mock
mockFunction<Repo>();
// @ts-expect-error a function is no class
expectCall(mock(() => repo)).find(7);

// No name is reserved
const awkward = mock<{ mock(): 1; calls(): 2; times(count: number): 3; name(): 4; call(to: string): 5; [Symbol.iterator](): 6 }>();
expectCall(awkward).mock().willOnce(returns(1));
expectCall(awkward).calls().willOnce(returns(2));
expectCall(awkward).times(gt(0)).times(2).willRepeatedly(returns(3));
expectCall(awkward).name().willOnce(returns(4));
expectCall(awkward).call('ada').willOnce(returns(5));
expectCall(awkward)[Symbol.iterator]().willOnce(returns(6));
expectCall(mock<Record<string, (id: number) => void>>()).whatever(gt(0));

// Options
mock<Repo>({ name: 'repo', mode: 'nice', props: { size: 1 }, delegate: { find: async (id) => ({ ...ada, id }) } });
mock(Client, { props: { isOpen: true }, delegate: new Client('url'), defaultAction: throws(new Error('no rule')) });
mock<Repo>({ defaultAction: (first) => typeOf(first).is<unknown>() });
mockFunction<(id: number) => number>({ delegate: (id) => id + 1 });
// @ts-expect-error no such option
mock<Repo>({ nmae: 'repo' });
// @ts-expect-error no such mode
setMode(repo, 'lax');
// @ts-expect-error its mode is fixed
niceMock<Repo>({ mode: 'strict' });
// @ts-expect-error a wrong value of a property
mock(Client, { props: { isOpen: 'yes' } });
// @ts-expect-error a delegate's method has a wrong result
mock<Repo>({ delegate: { rename: () => 'done' } });
// @ts-expect-error no such option
configure({ failfast: false });

// Functions and constructors
const onDone = mockFunction<(error: Error | null, count?: number) => boolean>();
expectCall(onDone)(null).willOnce(returns(true));
onCall(onDone)(instanceOf(Error), gt(0)).willByDefault((error) => typeOf(error).is<Error | null>());
expectCall(mockFunction())(1, 'a').willOnce((first) => typeOf(first).is<unknown>());
expectCall(repo.rename)(7, _).willOnce(returns(true));
const MockClient = mockFunction<typeof Client>({ deep: true });
typeOf(new MockClient('url')).is<Client>();
expectCall(MockClient)(startsWith('wss:')).willOnce(returns(client));
expectCall(MockClient)('host', gt(0)).willOnce((host, port) => new Client(host, port));
expectCall(MockClient)(anyArgs).willOnce(returnsNew(Client, 'host', 80));
expectCall(MockClient).connect(_).willOnce(returns(client));
// @ts-expect-error a wrong argument
expectCall(onDone)('lost');
// @ts-expect-error a wrong argument of the constructor
expectCall(MockClient)(80);
// @ts-expect-error a constructor gives an instance
expectCall(MockClient)('url').willOnce(returns(repo));
// @ts-expect-error an object isn't called
expectCall(repo)();

// Deep mocks and modules
interface Db {
  user: { findMany(filter: { role: User['role'] }): Promise<User[]> };
  audit?: { log: { append(line: string): void } };
}
const db = mock<Db>({ deep: true });
expectCall(db.user).findMany({ role: 'admin' }).willOnce(resolves([ada]));
expectCall(db).user.findMany(_).willOnce(function () { typeOf(this).is<Db['user']>(); return Promise.resolve([]); });
expectCall(db).audit.log.append(startsWith('a'));
const module = mock<typeof billing>({ props: { currency: 'EUR' } });
expectCall(module).charge(gt(0)).willOnce(resolves('ch_1'));
expectCall(module).Invoice(7).willOnce(returns(mock<billing.Invoice>()));
expectCall(mock<typeof import('./billing.js')>()).default();
// @ts-expect-error a wrong argument, two levels down
expectCall(db).audit.log.append(7);
// @ts-expect-error no such export
expectCall(module).refund(_);
// @ts-expect-error a wrong argument of an export
expectCall(module).charge('7');

// Spies
typeOf(spy(client)).is<Client>();
expectCall(spy(Date, 'now')).now().willOnce(returns(0));
expectCall(spy(Client.prototype, 'send')).send(_).willOnce(returns(1));
expectCall(spy(Money, 'of')).of(gt(0)).willOnce(returns(mock(Money)));
onCall(spy(Math, 'random', 'max')).max(1, anyArgs).willByDefault(returns(1));
expectCall(spy([1], 'push')).push(gt(0)).willOnce(returns(2));
// @ts-expect-error no such member
spy(Date, 'today');
// @ts-expect-error a wrong result
expectCall(spy(Date, 'now')).now().willOnce(returns(new Date()));

// Properties
expectGet(client, 'isOpen').willOnce(returns(true)).willOnce(function () { return this.timeout > 0; });
expectSet(client, 'timeout', gt(0)).willOnce((value) => typeOf(value).is<number>());
onGet(repo, 'size').willByDefault(returns(1));
onSet(client, 'timeout', truly((value) => typeOf(value).is<number>())).willByDefault(throws(new RangeError('no')));
// @ts-expect-error no such property
expectGet(client, 'isClosed');
// @ts-expect-error a private one
onGet(client, 'retries');
// @ts-expect-error a wrong result
expectGet(client, 'isOpen').willOnce(returns('yes'));
// @ts-expect-error a wrong matcher
expectSet(client, 'timeout', startsWith('1'));
// @ts-expect-error no matcher
onSet(client, 'timeout');

// Clauses
const opened: Expectation<Repo['log']> = expectCall(repo).log('open');
const earlier: Expectation[] = [opened, expectCall(repo).find(7), expectGet(client, 'isOpen'), expectCall(onDone)(_)];
export const fallback: Default<Repo['find']> = onCall(repo).find(_);
const odd = defineCardinality({ description: 'an odd number of times', isSatisfiedBy: (n) => n % 2 === 1, isSaturatedBy: () => false });
for (const count of [2, exactly(2), atLeast(1), atMost(2), between(1, 2), anyNumber(), odd]) {
  expectCall(repo).close().times(count).inSequence(sequence()).after(opened, earlier).retiresOnSaturation().description('a');
}
// @ts-expect-error an expectation on another method
export const confused: Expectation<Repo['rename']> = expectCall(repo).find(7);
// @ts-expect-error a matcher is no cardinality
expectCall(repo).close().times(gt(1));
// @ts-expect-error a factory that isn't called
expectCall(repo).close().times(anyNumber);
// @ts-expect-error the same
expectCall(repo).close().inSequence(sequence);
// @ts-expect-error no sequence
expectCall(repo).close().inSequence();
// @ts-expect-error a default is no prerequisite
expectCall(repo).close().after(fallback);
// @ts-expect-error a clause of defaults
expectCall(repo).close().willByDefault(returns());
// @ts-expect-error a clause of expectations
onCall(repo).close().times(1);

// inSequence
inSequence(() => {
  expectCall(repo).close();
});
inSequence(() => expectCall(repo).close());
// @ts-expect-error the body is synchronous
inSequence(async () => {});
// @ts-expect-error also if it only returns a promise
inSequence(() => repo.find(7));

// Verifying
typeOf(withMocks(() => 1)).is<number>();
typeOf(withMocks(async () => 'a', { failFast: false })).is<Promise<string>>();
typeOf(callsOf(repo.rename)[0].args).is<[id: number, name: string]>();
typeOf(callsOf(repo.rename)[0].result).is<boolean | undefined>();
typeOf(callsOf(repo, client)[0].args).is<unknown[]>();
typeOf(callsOf(mockFunction<(value: any) => any>())[0].args[0]).is<unknown>();
typeOf(callsOf(mockFunction<(value: any) => any>())[0].result).is<unknown>();
await untilSatisfied();
await untilSatisfied({ timeout: 10 });
await untilSatisfied(opened, { signal: AbortSignal.timeout(10) });
// @ts-expect-error a timeout is a number
await untilSatisfied(repo, { timeout: '1s' });

// A class with a private constructor is still a class
definePrinter(Money, (money) => money.format());
defineEquality(Money, (a, b) => typeOf(a).is<Money>() && a.cents === b.cents);
expectCall(mockFunction<(price: Money) => void>())(instanceOf(Money));
expectCall(mockFunction<(price: Money) => void>())(hasFields({ cents: gt(0) }));
// @ts-expect-error a printer gives a string
definePrinter(Money, (money) => money.cents);
// @ts-expect-error an instance is no class
instanceOf(client);
