import { shared } from '../../platform/shared';
import { mockRegistry } from '../../values/mock-registry';
import { attempt } from '../../values/types';
import { BUN } from './bun';
import { JEST } from './jest';
import type { Kind } from './kind';
import { NODE_TEST } from './node-test';
import { SINON } from './sinon';
import { VITEST } from './vitest';
import { VITEST_3 } from './vitest-3';

/** The adapters keep track of running calls, so those of the first copy of the core serve all copies. */
const KINDS = shared('kinds', (): readonly Kind[] => [JEST, VITEST, VITEST_3, SINON, BUN, NODE_TEST]);

/** The kind of another library's mock function. A spy of ours on one shows all its members, and is none. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'function' || mockRegistry.has(value)) return undefined;
  const fn = value as unknown as Record<PropertyKey, unknown>;
  return KINDS.find((kind) => attempt(() => kind.recognizes(fn)) === true);
}
