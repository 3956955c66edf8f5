/** `inTest` for `jest.fn` and `vi.fn`. They match no arguments, and only their counts are verified. */
export function bare(fn) {
  return (body) => {
    const service = { find: fn(), save: fn(), remove: fn() };
    const expected = [];
    body({
      service,
      expectOnce: (method, _args, result) => expected.push(service[method].mockReturnValueOnce(result)),
      allow: (method, _args, result) => service[method].mockReturnValue(result),
    });
    demandOneCallEach(expected);
  };
}

/** Far cheaper than the `toHaveBeenCalledTimes` that users write. */
export function demandOneCallEach(mocks) {
  if (mocks.some(({ mock }) => mock.calls.length !== 1)) throw new Error('Expected one call');
}
