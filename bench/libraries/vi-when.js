import { vi } from 'vitest';

export function inTest(body) {
  const service = { find: vi.fn(), save: vi.fn(), remove: vi.fn() };
  const chains = new Map();
  const expected = new Set();
  function chainOf(method) {
    if (!chains.has(method)) chains.set(method, vi.when(service[method]));
    return chains.get(method);
  }
  body({
    service,
    expectOnce(method, args, result) {
      const chain = chainOf(method);
      chain.calledWith(...args).thenReturnOnce(result);
      expected.add(chain);
    },
    allow: (method, args, result) =>
      chainOf(method)
        .calledWith(...args)
        .thenReturn(result),
  });
  // What `toHaveBeenExhausted` reads, without the cost of `expect`.
  for (const chain of expected) if (!chain._getDiagnostics().isExhausted) throw new Error('Not exhausted');
}
