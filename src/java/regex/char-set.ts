export type CharRange = readonly [first: number, last: number];

/** Code points, as ranges in rising order that neither overlap nor touch. */
export type CharSet = readonly CharRange[];

export const LAST_CODE_POINT = 0x10ffff;
export const ANY_CHAR: CharSet = [[0, LAST_CODE_POINT]];
export const SUPPLEMENTARY: CharSet = [[0x10000, LAST_CODE_POINT]];

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

/** Each item is one character, or the two ends of a range: `charSet('az', '_')`. */
export function charSet(...items: string[]): CharSet {
  return union(items.map((item): CharRange => [item.charCodeAt(0), item.charCodeAt(item.length - 1)]));
}

export function union(...sets: CharSet[]): CharSet {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const gaps: CharRange[] = [];
  let next = 0;
  for (const [first, last] of set) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= LAST_CODE_POINT) gaps.push([next, LAST_CODE_POINT]);
  return gaps;
}

export function intersection(a: CharSet, b: CharSet): CharSet {
  return complement(union(complement(a), complement(b)));
}

export function overlaps(a: CharSet, b: CharSet): boolean {
  return a.some((one) => b.some((other) => one[0] <= other[1] && other[0] <= one[1]));
}

export function contains(set: CharSet, code: number): boolean {
  let [low, high] = [0, set.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const [first = 0, last = 0] = set[middle] ?? [];
    if (code < first) high = middle - 1;
    else if (code > last) low = middle + 1;
    else return true;
  }
  return false;
}

const CASE_DISTANCE = codeOf('a') - codeOf('A');

/** Java's `CASE_INSENSITIVE` knows only the letters of ASCII. */
export function withBothCases(set: CharSet): CharSet {
  const shifted = (letters: string, distance: number): CharSet =>
    intersection(set, charSet(letters)).map(([first, last]) => [first + distance, last + distance]);
  return union(set, shifted('AZ', CASE_DISTANCE), shifted('az', -CASE_DISTANCE));
}
