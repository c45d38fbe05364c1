const MAX_LENGTH = 64;
const MAX_CANDIDATES = 2000;

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let before: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const next = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const swapped = row && column && from[row] === to[column - 1] && from[row - 1] === to[column];
      next.push(
        Math.min(
          next[column]! + 1,
          last[column + 1]! + 1,
          last[column]! + (from[row] === to[column] ? 0 : 1),
          swapped ? before[column - 1]! + 1 : Infinity,
        ),
      );
    }
    [before, last] = [last, next];
  }
  return last[to.length]!;
}

const simplify = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, "");

/** The candidate that `word` is most likely a misspelling of, as params that can be spread. */
export function suggest(word: unknown, candidates: readonly unknown[]): { suggestion?: string } {
  if (typeof word !== "string" || word.length > MAX_LENGTH) return {};
  const typed = simplify(word);
  // In a very short word one wrong letter makes another word.
  let allowed = typed.length < 3 ? 0 : typed.length < 7 ? 1 : 2;
  let best = {};
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    if (typeof candidate !== "string" || candidate === word) continue;
    const meant = simplify(candidate);
    if (Math.abs(meant.length - typed.length) > allowed) continue;
    const distance = editDistance(typed, meant);
    if (distance > allowed) continue;
    best = { suggestion: candidate };
    allowed = distance - 1;
  }
  return best;
}
