const SPACE = 0x20;

/** As `String.trim`, which strips control characters too, and no space beyond ASCII. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  while (start < end && text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(start, end);
}

/** As `Character.isWhitespace`. Unlike JavaScript, Java does not count the no-break spaces. */
const WHITESPACE = /[\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** As `String.strip`. */
export function javaStrip(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && WHITESPACE.test(text.charAt(start))) start++;
  while (start < end && WHITESPACE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/**
 * As `String.split`: empty strings at the end are dropped, yet text without a separator is one item even if empty.
 * A string separator is literal, and a pattern must not capture.
 */
export function javaSplit(text: string, separator: string | RegExp): string[] {
  if (text === '') return [''];
  const items = text.split(separator);
  while (items.at(-1) === '') items.pop();
  return items;
}

/** What stands before the first separator, and what after it. */
export function splitAt(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + 1)];
}

export function javaHashCode(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

const LOAD_FACTOR = 0.75;
const LONGEST_BUCKET = 8;
const SMALLEST_TABLE_WITH_TREES = 64;

/** The distinct items as a `new HashSet<>()` gives them back after they were added in turn. It shows in headers. */
export function hashSetOrder(items: Iterable<string>): string[] {
  const entries: { item: string; hash: number }[] = [];
  let buckets = 16;
  const bucketOf = (hash: number): number => (hash ^ (hash >>> 16)) & (buckets - 1);
  for (const item of new Set(items)) {
    const hash = javaHashCode(item);
    entries.push({ item, hash });
    const crowded =
      buckets < SMALLEST_TABLE_WITH_TREES &&
      entries.filter((entry) => bucketOf(entry.hash) === bucketOf(hash)).length > LONGEST_BUCKET;
    if (crowded) buckets *= 2;
    if (entries.length > buckets * LOAD_FACTOR) buckets *= 2;
  }
  return entries.sort((a, b) => bucketOf(a.hash) - bucketOf(b.hash)).map(({ item }) => item);
}
