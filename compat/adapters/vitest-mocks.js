// Vitest's own mocks, under the names that the scenarios use.
import { vi } from 'vitest';

export const fn = (implementation) => vi.fn(implementation);
export const spyOn = (object, key) => vi.spyOn(object, key);
export const answer = (mock, value) => mock.mockReturnValue(value);
export const answerOnce = (mock, value) => mock.mockReturnValueOnce(value);
export const argumentsOf = (mock) => mock.mock.calls;
export const resultsOf = (mock) => mock.mock.results.map(({ value }) => value);
export const reset = (mock) => mock.mockReset();
export const clearAll = () => void vi.clearAllMocks();
export const resetAll = () => void vi.resetAllMocks();
export const restoreAll = () => void vi.restoreAllMocks();
