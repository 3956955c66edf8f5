import {
  _,
  callReal,
  doAll,
  doDefault,
  expectCall,
  mock,
  mockFunction,
  onCall,
  returns,
} from '@expectcall/core';
import { expect, test } from 'vitest';
import { kindsOf, quietly } from '../outcomes';

test('the newest matching default wins, and none must be called', () => {
  quietly(() => {
    const fn = mockFunction();
    onCall(fn)(_).willByDefault(returns('any'));
    onCall(fn)(1).willByDefault(returns('one'));
    onCall(fn)(9).willByDefault(returns('nine'));
    expect([fn(1), fn(2), fn(1, 2)]).toEqual(['one', 'any', undefined]);
  });
});

test('willOnce gives consecutive values, then willByDefault or an older default', () => {
  quietly(() => {
    const fn = mockFunction();
    onCall(fn)().willOnce(returns('c')).willByDefault(returns('d'));
    onCall(fn)().willOnce(returns('a')).willOnce(returns('b'));
    expect([fn(), fn(), fn(), fn(), fn()]).toEqual(['a', 'b', 'c', 'd', 'd']);
  });
});

test('a default does not allow a call', () => {
  const kinds = kindsOf(() => {
    const fn = mockFunction({ mode: 'strict' });
    onCall(fn)().willByDefault(returns(1));
    fn();
  });
  expect(kinds).toEqual(['uninteresting-call']);
});

test('the default action is an onCall, else the delegate, else defaultAction', () => {
  quietly(() => {
    const store = mock({ delegate: { get: () => 'delegate' }, defaultAction: (key) => `fallback ${key}` });
    onCall(store).get('a').willByDefault(returns('onCall'));
    expect([store.get('a'), store.get('b'), store.has('c')]).toEqual(['onCall', 'delegate', 'fallback c']);
  });
});

test('doDefault() runs the default, inside a default what lies behind it, and callReal() skips it', () => {
  quietly(() => {
    const fn = mockFunction({ delegate: () => 'real' });
    onCall(fn)(_).willByDefault(returns('default'));
    onCall(fn)(2).willByDefault(doDefault());
    expectCall(fn)(_).willRepeatedly(doAll(doDefault(), doDefault()));
    expectCall(fn)(3).willOnce(callReal());
    expect([fn(1), fn(2), fn(3)]).toEqual(['default', 'real', 'real']);
  });
});

test('doDefault() still knows its call after a call to another mock', () => {
  quietly(() => {
    const [outer, inner] = [
      mockFunction({ delegate: () => 'outer' }),
      mockFunction({ delegate: () => 'inner' }),
    ];
    expectCall(outer)().willOnce(doAll(() => inner(), doDefault()));
    expect(outer()).toBe('outer');
  });
});

test('doDefault() as defaultAction has nothing left to run', () => {
  quietly(() => expect(mock({ defaultAction: doDefault() }).get()).toBe(undefined));
});
