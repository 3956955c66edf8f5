const UNKNOWN = 0;
const FITS = 1;
const CLASHES = 2;

export interface Pairing {
  /** The indexes on each side that are left without a partner. */
  readonly left: number[];
  readonly right: number[];
}

/**
 * Finds a maximum bipartite matching by augmenting paths. Pairs are tested only when needed, and
 * equal indexes first, so two lists in the same order cost one test for each element.
 * It gives up once `tolerated` left indexes, and one more, have no partner.
 */
export function pairUp(
  leftCount: number,
  rightCount: number,
  test: (left: number, right: number) => boolean,
  tolerated = Number.POSITIVE_INFINITY,
): Pairing {
  const leftOf = new Int32Array(rightCount).fill(-1);
  const rightOf = new Int32Array(leftCount).fill(-1);
  for (let index = 0; index < Math.min(leftCount, rightCount); index++) {
    if (test(index, index)) leftOf[index] = rightOf[index] = index;
  }
  // Asking again would double the work at each level of nested sets.
  const inPlace = rightOf.slice();

  const answers: Uint8Array[] = [];
  function fits(left: number, right: number): boolean {
    if (left === right) return inPlace[left] === right;
    answers[left] ??= new Uint8Array(rightCount);
    const row = answers[left];
    if (row[right] === UNKNOWN) row[right] = test(left, right) ? FITS : CLASHES;
    return row[right] === FITS;
  }

  const free = [...leftOf.keys()].filter((right) => leftOf[right] === -1);
  const taken = [...leftOf.keys()].filter((right) => leftOf[right] !== -1);

  /** Searches breadth first for a chain of swaps that frees a partner for `start`. */
  function augment(start: number): boolean {
    const reachedFrom = new Map<number, number>();
    const queue = [start];
    let unreached = taken;
    for (const left of queue) {
      const found = free.findIndex((right) => fits(left, right));
      if (found !== -1) {
        const right = free.splice(found, 1)[0] as number;
        taken.push(right);
        reachedFrom.set(right, left);
        swapBack(right, reachedFrom);
        return true;
      }
      unreached = unreached.filter((right) => {
        if (!fits(left, right)) return true;
        reachedFrom.set(right, left);
        queue.push(leftOf[right] as number);
        return false;
      });
    }
    return false;
  }

  function swapBack(end: number, reachedFrom: Map<number, number>): void {
    for (let right = end; right !== -1; ) {
      const left = reachedFrom.get(right) as number;
      const released = rightOf[left] as number;
      leftOf[right] = left;
      rightOf[left] = right;
      right = released;
    }
  }

  const unpaired: number[] = [];
  for (let left = 0; left < leftCount && unpaired.length <= tolerated; left++) {
    if (rightOf[left] === -1 && (free.length === 0 || !augment(left))) unpaired.push(left);
  }
  return { left: unpaired, right: free };
}
