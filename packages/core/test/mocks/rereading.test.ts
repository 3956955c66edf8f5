// A mock remembers the methods that were read from it. That must never show.
import { configure, niceMock, onCall, onGet, returns, withMocks } from '@expectcall/core';
import { expect, test } from 'vitest';

type Service = Record<string, unknown>;

test.each<[string, (service: Service) => unknown, unknown]>([
  ['an assignment', (service) => Reflect.set(service, 'find', 7), 7],
  ['a definition', (service) => Object.defineProperty(service, 'find', { value: 7 }), 7],
  ['a rule on reading it', (service) => onGet(service, 'find').willByDefault(returns(7)), 7],
  ['absentMembers', () => configure({ absentMembers: ['find'] }), undefined],
])('a method that was read before gives way to %s, until that scope ends', (_, hide, value) => {
  const service = niceMock<Service>();
  const method = service.find;
  expect(method).toBeTypeOf('function');
  withMocks(() => {
    hide(service);
    expect(service.find).toBe(value);
  });
  expect(service.find).toBe(method);
});

test('a method that was read before gives way to a fixed property', () => {
  const service = niceMock<Service>();
  expect(service.find).toBeTypeOf('function');
  Object.defineProperty(service, 'find', { value: 7, configurable: false });
  expect(service.find).toBe(7);
});

test('a reserved name that was read under a rule is absent once the rule has ended', () => {
  const service = niceMock<{ toJSON(): number }>();
  withMocks(() => {
    onCall(service).toJSON().willByDefault(returns(7));
    expect(service.toJSON()).toBe(7);
  });
  expect(service.toJSON).toBeUndefined();
});

test('a method that was read before gives way to data that its delegate gains', () => {
  const delegate: Service = {};
  const service = niceMock<Service>({ delegate });
  expect(service.find).toBeTypeOf('function');
  delegate.find = 7;
  expect(service.find).toBe(7);
});
