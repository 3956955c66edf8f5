import { _, type Action, assign, callReal, captor, deferred, doAll, doDefault, expectCall, ignoreResult, invokeArgument, mock, mockFunction, onCall, rejects, resolves, returns, returnsArg, returnsNew, returnsRoundRobin, returnsThis, saveArg, setArgFields, setArrayArgument, throws, withArgs, withoutArgs, yieldsAsync } from '@expectcall/core';
import { ada, type Repo, typeOf, type User } from './support.js';

declare class Widget {
  constructor(colour: string, size?: number);
  readonly colour: string;
}

/** As an ORM's promises are. */
interface TaggedPromise<T> extends Promise<T> {
  [Symbol.toStringTag]: 'TaggedPromise';
}

interface Service {
  state(): 'on' | 'off';
  status(): { kind: 'ok'; code: 200 } | { kind: 'failed'; reason: string };
  range(): [number, number];
  user(): User;
  maybe(): string | undefined;
  listener(): (event: string) => void;
  later(): Promise<'on' | 'off'>;
  either(): string | Promise<string>;
  tagged(): TaggedPromise<User[]>;
  thenable(): PromiseLike<number>;
  chain(step: number): this;
  create(): Widget;
  pages(): AsyncIterable<'first' | 'last'>;
  stream(): AsyncGenerator<number>;
  read(path: string, done: (error: Error | null, text?: string) => void): void;
  transact(work: (attempt: number) => Promise<string>): Promise<string>;
  watch(path: string, onChange?: (path: string) => void): void;
  fill(buffer: Uint8Array, names: string[]): number;
  clamp(value: number, label: string, limit: number): number;
  store(value: unknown): unknown;
  bound(this: User): string;
}
const service = mock<Service>();
const repo = mock<Repo>();

// Any function is an action, and gets its types
expectCall(repo).rename(_, _).willOnce((id, name) => typeOf(id).is<number>() && typeOf(name).is<string>());
expectCall(repo).rename(_, _).willRepeatedly((id) => typeOf(id).is<number>());
onCall(repo).rename(_, _).willOnce((id) => typeOf(id).is<number>()).willByDefault((id) => typeOf(id).is<number>());
expectCall(repo).close().willOnce(function () { typeOf(this).is<Repo>(); });
expectCall(service).bound().willOnce(function () { return this.name; });
expectCall(repo).find(_).willOnce(async (id) => ({ ...ada, id, role: 'guest' }));
expectCall(repo).log(_).willOnce((line) => [''].push(line));
expectCall(repo).log(_).willOnce(mockFunction<(line: string) => void>());
export const echo: Action<(text: string) => string> = (text) => text;
export const build: Action<typeof Widget> = (colour) => new Widget(colour);
// @ts-expect-error a wrong result
expectCall(repo).rename(_, _).willOnce((id) => id);
// @ts-expect-error a wrong parameter
expectCall(repo).rename(_, _).willOnce((id: string) => id === '7');
// @ts-expect-error a parameter that is too narrow
expectCall(repo).log(_).willOnce((line: 'a') => line);
// @ts-expect-error a value where an action belongs
expectCall(repo).rename(_, _).willOnce(true);
// @ts-expect-error the same, for all calls
expectCall(repo).find(_).willRepeatedly(Promise.resolve(ada));
// @ts-expect-error the same, for a default
onCall(service).user().willByDefault(ada);
// @ts-expect-error a matcher where an action belongs
expectCall(service).store(_).willOnce(_);

// Factories that aren't called, also where any result would do
// @ts-expect-error not called
expectCall(service).user().willOnce(doDefault);
// @ts-expect-error not called
expectCall(repo).close().willOnce(doDefault);
// @ts-expect-error not called
expectCall(repo).close().willOnce(callReal);
// @ts-expect-error not called
expectCall(repo).close().willOnce(returnsThis);
// @ts-expect-error not called
expectCall(repo).close().willOnce(deferred);
// @ts-expect-error not called
expectCall(repo).log(_).willOnce(throws);
// @ts-expect-error not called
expectCall(service).store(_).willOnce(returns);
// @ts-expect-error not called
expectCall(service).store(_).willOnce(resolves);
// @ts-expect-error not called
expectCall(service).store(_).willOnce(rejects);
// @ts-expect-error not called, inside another action
expectCall(repo).close().willOnce(doAll(callReal, returns()));

// returns
expectCall(service).state().willOnce(returns('on'));
expectCall(service).status().willOnce(returns({ kind: 'ok', code: 200 }));
expectCall(service).range().willOnce(returns([1, 2]));
expectCall(service).maybe().willOnce(returns(undefined)).willOnce(returns('a'));
expectCall(service).listener().willOnce(returns((event) => typeOf(event).is<string>()));
expectCall(service).user().willOnce(returns<User>(ada));
expectCall(service).store(_).willOnce(returns(1)).willOnce(returns());
expectCall(repo).close().willOnce(returns()).willOnce(returns(undefined));
const returnsAda = returns(ada);
typeOf(returnsAda).is<() => User>();
expectCall(service).user().willOnce(returnsAda);
// @ts-expect-error no member of the literal union
expectCall(service).state().willOnce(returns('broken'));
// @ts-expect-error a missing field
expectCall(service).status().willOnce(returns({ kind: 'failed' }));
// @ts-expect-error a misspelt optional field
expectCall(service).user().willOnce(returns({ ...ada, nickanme: 'A' }));
// @ts-expect-error no value, where one is needed
expectCall(service).state().willOnce(returns());
// @ts-expect-error a value, where none is returned
expectCall(repo).close().willOnce(returns(1));
// @ts-expect-error the method is async, so it needs `resolves`
expectCall(repo).find(_).willOnce(returns(ada));
// @ts-expect-error an action that was made earlier is checked too
expectCall(service).state().willOnce(returnsAda);

// The other results
expectCall(service).clamp(_, _, _).willOnce(returnsArg(2));
expectCall(service).chain(_).willOnce(returnsThis());
expectCall(service).create().willOnce(returnsNew(Widget, 'blue'));
expectCall(service).state().willRepeatedly(returnsRoundRobin(['on', 'off']));
expectCall(service).state().willOnce(throws(new Error('broken'))).willOnce(doDefault()).willOnce(callReal());
// @ts-expect-error that argument is a string
expectCall(service).clamp(_, _, _).willOnce(returnsArg(1));
// @ts-expect-error there is no such argument
expectCall(service).clamp(_, _, _).willOnce(returnsArg(3));
// @ts-expect-error a service is no user
expectCall(service).user().willOnce(returnsThis());
// @ts-expect-error a wrong argument of the constructor
expectCall(service).create().willOnce(returnsNew(Widget, 7));
// @ts-expect-error a widget is no user
expectCall(service).user().willOnce(returnsNew(Widget, 'blue'));
// @ts-expect-error one of the values is wrong
expectCall(service).state().willRepeatedly(returnsRoundRobin(['on', 'broken']));

// Async
expectCall(repo).find(_).willOnce(resolves(ada)).willOnce(resolves(undefined)).willOnce(rejects(new Error('lost')));
expectCall(repo).find(_).willOnce(resolves(Promise.resolve(ada)));
expectCall(repo).save(_).willOnce(resolves()).willOnce(resolves(undefined));
expectCall(service).later().willOnce(resolves('on'));
expectCall(service).either().willOnce(resolves('a')).willOnce(returns('a')).willOnce(rejects('lost'));
expectCall(service).tagged().willOnce(resolves([ada])).willOnce(rejects(new Error('lost')));
expectCall(service).thenable().willOnce(resolves(1));
expectCall(service).store(_).willOnce(resolves(1)).willOnce(rejects('lost'));
expectCall(service).pages().willOnce(yieldsAsync(['first', 'last']));
expectCall(service).stream().willOnce(yieldsAsync([1, 2]));
typeOf(resolves(ada)).is<() => Promise<User>>();
typeOf(rejects('lost')).is<() => Promise<never>>();
const reply = deferred<User>();
expectCall(repo).find(_).willOnce(reply);
expectCall(repo).save(_).willOnce(deferred());
reply.resolve(ada);
// @ts-expect-error a wrong value
expectCall(service).later().willOnce(resolves('broken'));
// @ts-expect-error a misspelt optional field
expectCall(repo).find(_).willOnce(resolves({ ...ada, nickanme: 'A' }));
// @ts-expect-error no value, where one is needed
expectCall(service).later().willOnce(resolves());
// @ts-expect-error a wrong value, for a promise of another class
expectCall(service).tagged().willOnce(resolves(ada));
// @ts-expect-error the method isn't async
expectCall(service).state().willOnce(resolves('on'));
// @ts-expect-error the same, so it needs `throws`
expectCall(service).state().willOnce(rejects(new Error('lost')));
// @ts-expect-error a wrong item
expectCall(service).pages().willOnce(yieldsAsync([1]));
// @ts-expect-error it promises a user
expectCall(service).later().willOnce(reply);
// @ts-expect-error and takes only a user
reply.resolve('ada');

// Side effects
const saved = captor<User>();
const state = { isOpen: true };
expectCall(repo).log(_).willOnce(saveArg(0, captor<string>()));
expectCall(repo).log(_).willOnce(saveArg(0, captor()));
expectCall(service).watch(_, _).willOnce(saveArg(1, captor<(path: string) => void>()));
expectCall(repo).close().willOnce(assign(state, 'isOpen', false));
expectCall(repo).save(_).willOnce(doAll(saveArg(0, saved), setArgFields(0, { id: 7, role: 'guest' }), resolves()));
expectCall(service).store(_).willOnce(saveArg(0, saved)).willOnce(setArgFields(0, { id: 7 }));
expectCall(service).fill(_, _).willOnce(doAll(setArrayArgument(0, [104]), setArrayArgument(1, ['a']), returns(1)));
typeOf(saved.value).is<User>();
typeOf(saved.values).is<readonly User[]>();
// @ts-expect-error the captor holds users
expectCall(repo).log(_).willOnce(saveArg(0, saved));
// @ts-expect-error the same, inside doAll
expectCall(repo).find(_).willOnce(doAll(saveArg(0, saved), resolves(ada)));
// @ts-expect-error there is no such argument
expectCall(repo).log(_).willOnce(saveArg(1, captor<string>()));
// @ts-expect-error it gives no result
expectCall(repo).save(_).willOnce(saveArg(0, saved));
// @ts-expect-error no such property
assign(state, 'isClosed', false);
// @ts-expect-error a wrong value
assign(state, 'isOpen', 'no');
// @ts-expect-error a wrong field
expectCall(repo).save(_).willOnce(doAll(setArgFields(0, { id: 'seven' }), resolves()));
// @ts-expect-error a buffer holds numbers
expectCall(service).fill(_, _).willOnce(doAll(setArrayArgument(0, ['a']), returns(1)));

// invokeArgument
expectCall(service).read(_, _).willOnce(invokeArgument(1, null, 'text'));
expectCall(service).transact(_).willOnce(invokeArgument(0, 1));
expectCall(service).watch(_, _).willOnce(invokeArgument(1, 'a.txt'));
expectCall(service).store(_).willOnce(invokeArgument(0, 'anything'));
expectCall(service).transact(_).willOnce(doAll(invokeArgument(0, 1), resolves('done')));
// @ts-expect-error a wrong argument for the callback
expectCall(service).read(_, _).willOnce(invokeArgument(1, 'text'));
// @ts-expect-error that argument is no function
expectCall(service).read(_, _).willOnce(invokeArgument(0));

// Composite
expectCall(repo).rename(_, _).willOnce(doAll((id) => typeOf(id).is<number>(), (_id, name) => typeOf(name).is<string>()));
expectCall(service).state().willOnce(doAll(assign(state, 'isOpen', true), returns(1), returns('on')));
expectCall(service).chain(_).willOnce(doAll(saveArg(0, captor<number>()), returnsThis()));
expectCall(service).clamp(_, _, _).willOnce(doAll(() => {}, returnsArg(0)));
expectCall(repo).save(_).willOnce(doAll(saveArg(0, saved), doDefault()));
expectCall(repo).log(_).willOnce(ignoreResult((line) => typeOf(line).is<string>()));
expectCall(service).clamp(_, _, _).willOnce(withArgs([0, 2], Math.min));
expectCall(service).clamp(_, _, _).willOnce(withArgs([1, 0], (label, value) => label.length + value));
expectCall(service).state().willOnce(withoutArgs(() => 'on'));
const saveAndResolve: Action<Repo['save']> = doAll(saveArg(0, saved), resolves());
expectCall(repo).save(_).willOnce(saveAndResolve);
const closeThenConfirm = doAll(assign(state, 'isOpen', false), returns(true));
expectCall(repo).rename(_, _).willOnce(closeThenConfirm);
// @ts-expect-error the last action gives the result
expectCall(service).state().willOnce(doAll(returns('on'), returns(1)));
// @ts-expect-error a value among the actions
expectCall(service).state().willOnce(doAll(1, returns('on')));
// @ts-expect-error no actions
doAll();
// @ts-expect-error the result is needed
expectCall(service).state().willOnce(ignoreResult(() => 'on'));
// @ts-expect-error argument 1 is a string
expectCall(service).clamp(_, _, _).willOnce(withArgs([0, 1], Math.min));
// @ts-expect-error it would get no argument
expectCall(service).clamp(_, _, _).willOnce(withoutArgs((value: number) => value));

// No value stands for `undefined`
expectCall(service).maybe().willOnce(returns());
expectCall(repo).find(_).willOnce(resolves());
