/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(one: string, other: string): number {
  let [before, last] = [[] as number[], Array.from({ length: other.length + 1 }, (_, index) => index)];
  for (let row = 0; row < one.length; row++) {
    const next = [row + 1];
    for (let column = 0; column < other.length; column++) {
      const isSwap = one[row] === other[column - 1] && one[row - 1] === other[column];
      const costs = [next[column], last[column + 1], last[column], isSwap ? before[column - 1] : undefined];
      const edited = 1 + Math.min(...costs.map((cost) => cost ?? Infinity));
      next.push(one[row] === other[column] ? (last[column] as number) : edited);
    }
    [before, last] = [last, next];
  }
  return last[other.length] as number;
}

/** The known name that a word is likely a slip for. Short words must start alike, or `get` would be one for `set`. */
export function nearestName(word: string, known: readonly PropertyKey[]): string | undefined {
  const typed = word.toLowerCase();
  const allowed = Math.min(3, Math.max(1, Math.floor(typed.length / 3)));
  const near = known
    .filter((name) => typeof name === 'string')
    .filter((name) => typed.length > 4 || name[0]?.toLowerCase() === typed[0])
    .map((name) => ({ name, steps: distance(typed, name.toLowerCase()) }))
    .filter(({ steps }) => steps <= allowed);
  return near.sort((a, b) => a.steps - b.steps)[0]?.name;
}
