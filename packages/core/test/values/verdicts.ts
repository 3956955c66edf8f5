import * as core from '@expectcall/core';
import { expect } from 'vitest';

const { explainMatch, matches, UsageError } = core;

/** For tables that name an export. */
export const exported = { ...core };

/** Whether a value matches. The quick test and the explaining one are separate walks, and must agree. */
export function isMatch(expected: unknown, value: unknown): boolean {
  const { matched, explanation } = explainMatch(expected, value);
  expect(matches(expected)(value)).toBe(matched);
  expect(explanation).not.toBe('');
  return matched;
}

/** The explanation of a mismatch. */
export function whyNot(expected: unknown, value: unknown): string {
  const { matched, explanation } = explainMatch(expected, value);
  expect(matched).toBe(false);
  return explanation;
}

export const printed = (value: unknown) => whyNot(null, value).replace('expected null, got ', '');

export function thrownBy(body: () => unknown) {
  try {
    body();
  } catch (error) {
    return error;
  }
  return expect.unreachable('Nothing was thrown.');
}

/** The message of the UsageError that `body` throws. */
export function misuseIn(body: () => unknown): string {
  const error = thrownBy(body);
  expect(error).toBeInstanceOf(UsageError);
  return (error as Error).message;
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);

export function nest(levels: number, wrap: (inner: unknown) => unknown, leaf: unknown = 1): unknown {
  return range(levels).reduce(wrap, leaf);
}

export function revoked(target: object = {}): object {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export function fail(): never {
  throw new Error('boom');
}

export const withThrowingGetter = (key: PropertyKey, object: object = {}) =>
  Object.defineProperty(object, key, { get: fail, enumerable: true });
