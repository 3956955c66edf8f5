// Keeps matchers that lie inside one another from overflowing the stack.
import * as misuse from '../wording/misuse';
import { COLLECTION_DEPTH } from './forms';

export const DEPTH_LIMIT = 1000;

export function demandDepth(depth: number): void {
  if (depth >= DEPTH_LIMIT) throw misuse.tooDeep(DEPTH_LIMIT, COLLECTION_DEPTH);
}

/** Words take far more stack for each level than a test does, and no one reads that many. */
const TOLD_LIMIT = 50;
let told = 0;

/** What a matcher has to tell, or `otherwise` if it lies too deep inside others that are telling. */
export function telling<T>(tell: () => T, otherwise: T): T {
  if (told >= TOLD_LIMIT) return otherwise;
  told++;
  try {
    return tell();
  } finally {
    told--;
  }
}
