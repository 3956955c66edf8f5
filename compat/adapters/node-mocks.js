// node:test's own mocks, under the names that the scenarios use. It can reset only their calls.
import { mock } from 'node:test';

const made = [];
const noted = (one) => {
  made.push(one);
  return one;
};

export const fn = (implementation) => noted(mock.fn(implementation));
export const spyOn = (object, key) => noted(mock.method(object, key));
export const answer = (one, value) => one.mock.mockImplementation(() => value);
export const answerOnce = (one, value) => one.mock.mockImplementationOnce(() => value);
export const argumentsOf = (one) => one.mock.calls.map((call) => call.arguments);
export const resultsOf = (one) => one.mock.calls.map(({ result }) => result);
export const reset = (one) => one.mock.resetCalls();
export const clearAll = () => made.forEach(reset);
export const resetAll = clearAll;
export const restoreAll = () => mock.restoreAll();
