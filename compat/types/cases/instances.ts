import { allOf, anyOf, expectCall, expectThat, gt, hasFields, instanceOf, type Matcher, mock, not, resolves, startsWith } from '@expectcall/core';
import { typeOf } from './support.js';

class HttpError extends Error {
  status = 500;
  request = { url: '', tries: 0 };
}
abstract class Shape {
  abstract readonly sides: number;
}
class Token {
  private constructor(readonly text: string) {}
}
class Box<T> {
  constructor(readonly value: T) {}
}
declare const error: Error;
declare const anything: unknown;
declare const text: string;

typeOf(instanceOf(HttpError, { status: 404 })).is<Matcher<object>>();
export const notFound: Matcher<Error> = instanceOf(HttpError, { status: 404 });
export const eachClass: Matcher<object>[] = [TypeError, RangeError].map(instanceOf);
expectThat(error, instanceOf(HttpError, { status: gt(400), message: startsWith('No') }));
expectThat(error, instanceOf(HttpError, { request: hasFields({ tries: anyOf(1, 2) }) }));
expectThat(error, allOf(not(instanceOf(HttpError, { request: { url: startsWith('/'), tries: 1 } }))));
expectThat(anything, instanceOf(Shape, { sides: 3 }));
expectThat(anything, instanceOf(Token, { text: 'a' }));
expectThat(anything, instanceOf(Box, { value: 1 }));
expectThat(anything, instanceOf(URL, { host: 'example.com' }));
// @ts-expect-error the class has no such field
instanceOf(HttpError, { state: 404 });
// @ts-expect-error the status is a number
instanceOf(HttpError, { status: '404' });
// @ts-expect-error so a matcher of strings is wrong too
instanceOf(HttpError, { status: startsWith('4') });
// @ts-expect-error an object inside is matched in full
instanceOf(HttpError, { request: { url: '/' } });
// @ts-expect-error a hasFields inside is checked as well
instanceOf(HttpError, { request: hasFields({ path: '/' }) });
// @ts-expect-error a private constructor doesn't hide the fields' types
instanceOf(Token, { text: 1 });
// @ts-expect-error a type argument counts
instanceOf(Box<string>, { value: 1 });
// @ts-expect-error a string is no instance
expectThat(text, instanceOf(HttpError, { status: 404 }));

// The shape of an AWS client
declare class Command<Input, Output> {
  readonly input: Input;
  resolve(): Output;
}
declare class GetObject extends Command<{ Bucket: string; Key: string; Range?: string }, { ETag: string }> {}
const client = mock<{ send<I extends object, O extends object>(command: Command<I, O>): Promise<O> }>();

expectCall(client).send(instanceOf(GetObject, { input: { Bucket: 'b', Key: 'k' } })).willOnce(resolves({ ETag: 'e' }));
// @ts-expect-error the input has no such key
expectCall(client).send(instanceOf(GetObject, { input: { Bucket: 'b', Key: 'k', Name: 'n' } }));
