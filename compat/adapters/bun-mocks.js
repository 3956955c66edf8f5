// Bun's own mocks, under the names that the scenarios use.
import { jest, mock, spyOn as spyOnMember } from 'bun:test';

export const fn = (implementation) => mock(implementation);
export const spyOn = (object, key) => spyOnMember(object, key);
export const answer = (one, value) => one.mockReturnValue(value);
export const answerOnce = (one, value) => one.mockReturnValueOnce(value);
export const argumentsOf = (one) => one.mock.calls;
export const resultsOf = (one) => one.mock.results.map(({ value }) => value);
export const reset = (one) => one.mockReset();
export const clearAll = () => void jest.clearAllMocks();
export const resetAll = () => void jest.resetAllMocks();
export const restoreAll = () => void mock.restore();
