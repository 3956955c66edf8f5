import { deepEqual, instance, mock, verify, when } from '@typestrong/ts-mockito';

const toMatcher = (value) => (typeof value === 'object' ? deepEqual(value) : value);

export function inTest(body) {
  // From a type alone. Given a class, it would parse the class's source.
  const control = mock();
  const expected = [];
  const allow = (method, args, result) => when(control[method](...args.map(toMatcher))).thenReturn(result);
  body({
    service: instance(control),
    allow,
    expectOnce(method, args, result) {
      allow(method, args, result);
      expected.push({ method, args });
    },
  });
  for (const { method, args } of expected) verify(control[method](...args.map(toMatcher))).once();
}
