// Jest's own mocks, under the names that the scenarios use.
import { jest } from '@jest/globals';

export const fn = (implementation) => jest.fn(implementation);
export const spyOn = (object, key) => jest.spyOn(object, key);
export const answer = (mock, value) => mock.mockReturnValue(value);
export const answerOnce = (mock, value) => mock.mockReturnValueOnce(value);
export const argumentsOf = (mock) => mock.mock.calls;
export const resultsOf = (mock) => mock.mock.results.map(({ value }) => value);
export const reset = (mock) => mock.mockReset();
export const clearAll = () => void jest.clearAllMocks();
export const resetAll = () => void jest.resetAllMocks();
export const restoreAll = () => void jest.restoreAllMocks();
