/**
 * Each library has a module here that exports `inTest(body)`. It makes one mock with the methods `find`, `save`
 * and `remove`, passes a `Tools` to `body`, then verifies the mock and cleans up, as that library's users do.
 *
 * @typedef {object} Tools
 * @property {object} service The mock.
 * @property {(method: string, args: unknown[], result: unknown) => void} expectOnce
 * @property {(method: string, args: unknown[], result: unknown) => void} allow For any number of calls.
 * @property {(method: string, results: unknown[]) => void} [expectInOrder] One expectation for each result,
 *   with a wildcard for its one argument.
 */

/**
 * `entries` are what a test loads. A library with none comes inside another one.
 * One that `isAside` is only in the rows that name it.
 */
export const LIBRARIES = [
  {
    id: 'expectcall',
    name: 'expectcall',
    entries: ['@expectcall/core', '@expectcall/core/runner'],
    orders: true,
  },
  { id: 'runner-entry', name: 'its runner entry', entries: ['@expectcall/core/runner'], isAside: true },
  { id: 'jest-fn', name: 'jest.fn', entries: ['jest-mock'], isBare: true },
  { id: 'vi-fn', name: 'vi.fn', entries: ['@vitest/spy'], isBare: true },
  { id: 'jest-rule', name: 'a rule on jest.fn', isAside: true },
  { id: 'jest-when', name: 'whenCalledWith' },
  { id: 'vi-rule', name: 'a rule on vi.fn', isAside: true },
  { id: 'vi-when', name: 'vi.when' },
  { id: 'sinon', name: 'sinon.mock', entries: ['sinon'], orders: true },
  { id: 'testdouble', name: 'testdouble', entries: ['testdouble'] },
  { id: 'strong-mock', name: 'strong-mock', entries: ['strong-mock'], orders: true },
  { id: 'ts-mockito', name: 'ts-mockito', entries: ['@typestrong/ts-mockito'] },
];
