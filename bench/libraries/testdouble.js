import * as td from 'testdouble';

// It advises against verifying a call that is also stubbed.
td.config({ ignoreWarnings: true });

export function inTest(body) {
  const service = td.object(['find', 'save', 'remove']);
  const expected = [];
  const allow = (method, args, result) => td.when(service[method](...args)).thenReturn(result);
  body({
    service,
    allow,
    expectOnce(method, args, result) {
      allow(method, args, result);
      expected.push({ method, args });
    },
  });
  for (const { method, args } of expected) td.verify(service[method](...args), { times: 1 });
  td.reset();
}
