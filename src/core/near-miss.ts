/** The cost of a comparison grows with the square of the length. */
const LONGEST_NAME = 200;

/** The candidate that `text` most likely misspells: the nearest within `limit` edits, letter case aside. */
export function nearMiss(text: string, candidates: Iterable<string>, limit = 2): string | undefined {
  if (text.length > LONGEST_NAME) return undefined;
  const wanted = text.toLowerCase();
  let nearest: string | undefined;
  let fewestEdits = limit + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= fewestEdits) continue;
    const edits = editDistance(wanted, candidate.toLowerCase(), fewestEdits);
    if (edits < fewestEdits) [nearest, fewestEdits] = [candidate, edits];
  }
  return nearest;
}

/** Insertions, deletions, replacements and swaps of neighbours; gives up at `ceiling`. */
function editDistance(from: string, to: string, ceiling: number): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    let lowest = i;
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const edits = Math.min(
        (above[j] ?? ceiling) + 1,
        (row[j - 1] ?? ceiling) + 1,
        (above[j - 1] ?? ceiling) + (from[i - 1] === to[j - 1] ? 0 : 1),
        swapped ? (twoAbove[j - 2] ?? ceiling) + 1 : ceiling,
      );
      row.push(edits);
      lowest = Math.min(lowest, edits);
    }
    if (lowest >= ceiling) return ceiling;
    [twoAbove, above] = [above, row];
  }
  return above[to.length] ?? ceiling;
}
