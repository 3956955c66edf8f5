// The matchers and mock functions of other test libraries. They are known by their shape.
import { attempt, isObject, ownValue } from './reading';

/** How to use one library's matchers. */
export interface Dialect {
  recognises(value: object): boolean;
  test(matcher: never, value: unknown): unknown;
  source(matcher: never, print: (value: unknown) => string): string;
}

interface Asymmetric {
  asymmetricMatch(value: unknown): unknown;
  toAsymmetricMatcher?(): string;
  readonly sample?: unknown;
}

const DIALECTS: readonly Dialect[] = [
  // Jest's and Vitest's. A proxy that answers to any key, such as an RPC client, has no such member.
  {
    recognises: (value) => 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function',
    test: (matcher: Asymmetric, value) => matcher.asymmetricMatch(value),
    source(matcher: Asymmetric, print) {
      const name = String(matcher.toAsymmetricMatcher?.() ?? matcher);
      return matcher.toAsymmetricMatcher || matcher.sample === undefined
        ? name
        : `${name} ${print(matcher.sample)}`;
    },
  },
  // Sinon's. They are of no class, which tells them from a user's own combinable rules.
  {
    recognises(value) {
      if (!('or' in value) || typeof ownValue(value, 'test') !== 'function') return false;
      const shared = Object.getPrototypeOf(value);
      return (
        typeof ownValue(value, 'message') === 'string' &&
        !Object.hasOwn(shared, 'constructor') &&
        ['and', 'or', 'toString'].every((key) => typeof ownValue(shared, key) === 'function')
      );
    },
    test: (matcher: { test(value: unknown): unknown }, value) => matcher.test(value),
    source: (matcher: { message: string }) => matcher.message,
  },
];

export function dialectOf(value: object): Dialect | undefined {
  try {
    for (const dialect of DIALECTS) if (dialect.recognises(value)) return dialect;
  } catch {
    // A value that can't be read is no matcher.
  }
  return undefined;
}

/** By the mark that a library puts on its mock functions: the name that the user gave one, if any. */
const MOCK_NAMES: Record<string, (mock: never) => unknown> = {
  _isMockFunction(mock: { getMockName(): string }) {
    const name = mock.getMockName();
    return name === 'jest.fn()' || name === 'vi.fn()' ? undefined : name;
  },
  isSinonProxy: (stub: { displayName?: string }) => stub.displayName,
};

const namerOf = (value: object) => Object.entries(MOCK_NAMES).find(([mark]) => ownValue(value, mark))?.[1];

export function isForeignMock(value: unknown): boolean {
  return isObject(value) && namerOf(value) !== undefined;
}

export function foreignMockName(value: object): string | undefined {
  const name = attempt(() => namerOf(value)?.(value as never));
  return typeof name === 'string' ? name : undefined;
}
