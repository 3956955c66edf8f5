import {_,
  anyArgs,
  expectCall,
  gt,
  hasFields,
  isNull,
  mock,
mockFunction,   
  not,
  onCall,
  resolves,
  returns,
  startsWith,
  truly,
} from '@expectcall/core';
import { ada, type Repo, typeOf, type User } from './support.js';

const repo = mock<Repo>();

// Names, counts and types
expectCall(repo).rename(7, 'Ada');
expectCall(repo).rename(gt(0), _);
onCall(repo).rename(_, startsWith('A')).willByDefault(returns(true));
// @ts-expect-error no such method
expectCall(repo).remane(7, 'Ada');
// @ts-expect-error no such method, for a default
onCall(repo).remane(7, 'Ada');
// @ts-expect-error a property is no method
expectCall(repo).size();
// @ts-expect-error nor are a number's methods the mock's
expectCall(repo).size.toFixed();
// @ts-expect-error a string for a number
expectCall(repo).rename('7', 'Ada');
// @ts-expect-error a matcher of strings for a number
expectCall(repo).rename(startsWith('7'), 'Ada');
// @ts-expect-error the same, for a default
onCall(repo).rename(startsWith('7'), 'Ada');
// @ts-expect-error no arguments
expectCall(repo).rename();
// @ts-expect-error one too few
expectCall(repo).rename(7);
// @ts-expect-error one too many
expectCall(repo).rename(7, 'Ada', _);
// @ts-expect-error it takes none
expectCall(repo).close(_);
// @ts-expect-error a matcher factory that isn't called
expectCall(repo).log(isNull);

// Matchers inside plain values
expectCall(repo).save(ada);
expectCall(repo).save({ ...ada, id: gt(0), address: { city: _, zip: startsWith('69') }, tags: [_, 'x'] });
// @ts-expect-error a wrong nested key
expectCall(repo).save({ ...ada, address: { city: 'Lyon', zip: _, zpi: _ } });
// @ts-expect-error a missing nested key
expectCall(repo).save({ ...ada, address: { city: 'Lyon' } });
// @ts-expect-error a wrong nested matcher
expectCall(repo).save({ ...ada, address: { city: 'Lyon', zip: gt(69) } });
// @ts-expect-error a wrong element
expectCall(repo).save({ ...ada, tags: [gt(1)] });
// @ts-expect-error no member of the literal union
expectCall(repo).save({ ...ada, role: 'root' });

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Shape = { kind: 'circle'; radius: number } | { kind: 'label'; text: string };
type UserId = string & { readonly brand: 'UserId' };

interface Service {
  flush?(force: boolean): number;
  onError: ((error: Error) => void) | null;
  page(from: number, count?: number, order?: 'asc' | 'desc'): void;
  log(level: string, ...parts: number[]): void;
  tag(...names: readonly string[]): void;
  emit(...event: [name: 'open'] | [name: 'data', size: number]): void;
  key(id: string | number): void;
  draw(shape: Shape): void;
  send(body: Json): void;
  load(id: UserId): void;
  index(
    byName: Map<string, User>,
    ids: Set<number>,
    range: [number, string],
    rest: Record<string, number>,
  ): void;
  configure(options: { retries?: number }): void;
  store(value: unknown): void;
  legacy(value: any, count: number): any;
  wrap(box: { value: any }): void;
  spread(...values: any[]): void;
  loose(...values: any): void;
  settle(value: void): void;
  untyped: any;
  handler: Function;
}
const service = mock<Service>();

// Optional members
expectCall(service).flush(true).willOnce(returns(1));
expectCall(service).onError(hasFields({ message: 'lost' }));
// @ts-expect-error an optional method is still checked
expectCall(service).flush('yes');

// Optional parameters
expectCall(service).page(0);
expectCall(service).page(0, gt(1));
expectCall(service).page(0, undefined, 'asc');
expectCall(service).page(0, isNull(), _);
expectCall(service).page(
  0,
  truly((count) => typeOf(count).is<number | undefined>()),
);
expectCall(service).settle();
declare const pageArguments: Parameters<Service['page']>;
expectCall(service).page(...pageArguments);
// @ts-expect-error an optional parameter is still checked
expectCall(service).page(0, 'ten');
// @ts-expect-error the first is required, so never null
expectCall(service).page(isNull());

// Rest parameters
expectCall(service).log('info');
expectCall(service).log(
  'info',
  1,
  gt(1),
  truly((part) => typeOf(part).is<number>()),
);
expectCall(service).log('info', ...[1, 2].map((bound) => gt(bound)));
expectCall(service).tag('a', startsWith('b')).willOnce((name) => typeOf(name).is<string>());
expectCall(service).emit('open');
expectCall(service).emit('data', gt(0));
// @ts-expect-error each of the rest is checked
expectCall(service).log('info', 1, 'two');
// @ts-expect-error also where they are readonly
expectCall(service).tag(1);
// @ts-expect-error only 'data' has a size
expectCall(service).emit('open', 1);

// anyArgs
expectCall(repo).rename(anyArgs);
expectCall(repo).rename(7, anyArgs).willOnce((_id, name) => typeOf(name).is<string>());
expectCall(repo).rename(7, 'Ada', anyArgs);
expectCall(repo).close(anyArgs);
expectCall(service).page(0, anyArgs);
expectCall(service).page(0, 1, 'asc', anyArgs);
expectCall(service).log(anyArgs);
expectCall(service).log('info', anyArgs);
expectCall(service).log('info', 1, 2, anyArgs);
expectCall(service).emit('data', anyArgs);
// @ts-expect-error the arguments before it are checked
expectCall(repo).rename('7', anyArgs);
// @ts-expect-error so are those of a rest parameter
expectCall(service).log('info', 'one', anyArgs);
// @ts-expect-error it goes last
expectCall(repo).rename(anyArgs, 'Ada');
// @ts-expect-error also among optional parameters
expectCall(service).page(0, anyArgs, 'asc');
// @ts-expect-error and among the rest
expectCall(service).log('info', anyArgs, 1);
// @ts-expect-error it is no matcher of a field
expectCall(repo).save({ ...ada, id: anyArgs });
// @ts-expect-error nor an operand
expectCall(repo).find(not(anyArgs));

// Unions
expectCall(service).key(startsWith('a'));
expectCall(service).key(gt(1));
expectCall(service).key(truly((id) => typeOf(id).is<string | number>()));
expectCall(service).draw({ kind: 'circle', radius: gt(0) });
expectCall(service).draw(hasFields({ text: startsWith('a') }));
// @ts-expect-error it fits no member
expectCall(service).key(gt(new Date()));
// @ts-expect-error a field of the other member
expectCall(service).draw({ kind: 'circle', text: 'a' });

// Other shapes of data
expectCall(service).send({ items: [{ id: gt(0) }, null], next: _ });
expectCall(service).load(startsWith('u_'));
expectCall(service).index(new Map([['ada', _]]), new Set([gt(0)]), [gt(0), 'z'], { a: gt(0) });
expectCall(service).configure({ retries: gt(0) });
// @ts-expect-error a date is no JSON
expectCall(service).send({ at: new Date() });
// @ts-expect-error a plain string lacks the brand
expectCall(service).load('u_1');
// @ts-expect-error the set holds numbers
expectCall(service).index(_, new Set([startsWith('a')]), _, _);
// @ts-expect-error the tuple is the other way round
expectCall(service).index(_, _, ['z', gt(0)], _);
// @ts-expect-error the record holds numbers
expectCall(service).index(_, _, _, { a: startsWith('a') });
// @ts-expect-error a matcher doesn't pass for an object whose fields are all optional
expectCall(service).configure(gt(0));

// `unknown` takes every value and matcher
declare const anything: unknown;
expectCall(service).store(anything);
expectCall(service).store({ id: gt(0) });
expectCall(service).store(truly((value) => typeOf(value).is<unknown>()));

// So does `any`, which callbacks get as `unknown`
expectCall(service).legacy(
  truly((value) => typeOf(value).is<unknown>()),
  1,
);
expectCall(service).legacy(_, _).willOnce((value, count) => typeOf(value).is<unknown>() && typeOf(count).is<number>());
expectCall(service).legacy(_, _).willOnce((value: string) => value.length);
expectCall(service).legacy(_, _).willOnce(returns(1)).willOnce(resolves('a'));
expectCall(service).legacy(_, _).with(truly(([value]) => typeOf(value).is<unknown>()));
expectCall(service).wrap({ value: truly((value) => typeOf(value).is<unknown>()) });
expectCall(service).spread(1, 'a').willOnce((...values) => typeOf(values).is<unknown[]>());
expectCall(service).loose(1, 'a').willOnce((value) => typeOf(value).is<unknown>());
expectCall(service).untyped(1).willOnce((value) => typeOf(value).is<unknown>());
expectCall(service).handler(1).willOnce((value) => typeOf(value).is<unknown>());
expectCall(mock<any>()).whatever(1).willOnce((value) => typeOf(value).is<unknown>());
// @ts-expect-error the parameter beside it is still checked
expectCall(service).legacy(_, 'one');
// @ts-expect-error also in an action
expectCall(service).legacy(_, _).willOnce((_value, count: string) => count);

// Tuples, also recursive ones
type Term = number | ['add', Term, Term];
const tuples = mockFunction<(term: Term, row?: [name: string, age?: number, ...flags: boolean[]]) => void>();
expectCall(tuples)(['add', gt(0), ['add', _, 1]], ['ada']);
expectCall(tuples)(1, [truly((name) => typeOf(name).is<string>()), gt(0), true, _]);
// @ts-expect-error an element too few
expectCall(tuples)(['add', gt(0)]);
// @ts-expect-error an element too many
expectCall(tuples)(['add', _, _, _]);
// @ts-expect-error a wrong element, one level down
expectCall(tuples)(['add', _, ['add', startsWith('1'), 1]]);
// @ts-expect-error an optional element is checked
expectCall(tuples)(1, ['ada', 'old']);
