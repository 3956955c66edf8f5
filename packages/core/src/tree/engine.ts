// The tree's way to the engine, which is all the rest of the core. A run that uses no mock never loads that.
import { shared } from '../platform/shared';
import { shielded } from '../platform/shield';
import type { OptionCheck } from './checks';
import type { Ending, Verdict } from './findings';
import type { Scope } from './scope';

/** What only the engine can do. */
export interface Engine {
  /** `scopes` are the closing one and those inside it. It gives nothing where there is nothing to say. */
  verify(scope: Scope, scopes: Scope[], ending: Ending): Verdict | undefined;
  checkMatcher(expected: unknown, value: unknown): { pass: boolean; message(): string };
  demand(ok: boolean, name: string, wanted: string, value: unknown, example: string): void;
  demandOptions(name: string, options: unknown, checks: Record<string, OptionCheck>): void;
}

/** Each build of the runner entry defines it for its own kind of host: see tsup.config.ts. */
declare const loadEngine: () => void;

/** The first copy of the engine to load puts itself here, and serves all copies of the tree. */
export const link = shared('engine', () => ({ engine: undefined as Engine | undefined }));

export function engine(): Engine {
  if (!link.engine) shielded(loadEngine);
  return link.engine as Engine;
}

/** Like the engine's, which is loaded only to word a refusal. */
export function demand(
  ok: boolean,
  name: string,
  wanted: string,
  value: unknown,
  example: string,
): asserts ok {
  if (!ok) engine().demand(ok, name, wanted, value, example);
}

/** Like the engine's, which has the last word on all but what is plainly right. It is entered shielded. */
export function demandOptions(name: string, options: unknown, checks: Record<string, OptionCheck>): void {
  if (!isPlainlyRight(options, checks)) engine().demandOptions(name, options, checks);
}

function isPlainlyRight(options: unknown, checks: Record<string, OptionCheck>): boolean {
  if (typeof options !== 'object' || options === null || Symbol.toStringTag in options) return false;
  const type: unknown = Object.getPrototypeOf(options)?.constructor;
  // A runner may pass options from another realm.
  if (type !== Object && (typeof type !== 'function' || type.name !== 'Object')) return false;
  for (const key in options) {
    const value = (options as Record<string, unknown>)[key];
    if (!Object.hasOwn(checks, key) || (value !== undefined && !checks[key]?.[1](value))) return false;
  }
  return true;
}

/**
 * Tests a value for an assertion that the runner may negate. `message` explains whichever way would fail.
 *
 * @example
 * expect.extend({ toSatisfyMatcher: (value, matcher) => checkMatcher(matcher, value) });
 */
export function checkMatcher(expected: unknown, value: unknown): { pass: boolean; message(): string } {
  return engine().checkMatcher(expected, value);
}
