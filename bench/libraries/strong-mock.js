import { It, mock, verify, when } from 'strong-mock';

export function inTest(body) {
  const service = mock();
  const expectOnce = (method, args, result) => when(() => service[method](...args)).thenReturn(result);
  body({
    service,
    expectOnce,
    allow: (method, args, result) => expectOnce(method, args, result).anyTimes(),
    expectInOrder(method, results) {
      for (const result of results) expectOnce(method, [It.isAny()], result);
    },
  });
  verify(service);
}
