import { fn } from 'jest-mock';
import { demandOneCallEach } from './bare.js';

export function inTest(body) {
  const service = { find: fn(), save: fn(), remove: fn() };
  const expected = [];
  body({
    service,
    expectOnce: (method, args, result) =>
      expected.push(service[method].whenCalledWith(...args).mockReturnValueOnce(result)),
    allow: (method, args, result) => service[method].whenCalledWith(...args).mockReturnValue(result),
  });
  demandOneCallEach(expected);
}
