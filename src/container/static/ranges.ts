import { javaTrim } from '../../java/strings.js';

/** Both ends are included. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

const RANGE_HEADER = /^([!#$%&'*+.^_`|~\w-]+)[ \t]*=(.*)$/s;
const RANGE = /^(\d*)[ \t]*-[ \t]*(\d*)$/;
const LARGEST_LONG = 2n ** 63n - 1n;

/**
 * The ranges of a file that a `Range` header asks for; none means the whole file.
 * Undefined stands for 416, which Tomcat also gives for a malformed header and for one bad range among good ones.
 */
export function parseRanges(header: string, size: number): ByteRange[] | undefined {
  const [, unit, list = ''] = RANGE_HEADER.exec(header) ?? [];
  const ranges: ByteRange[] = [];
  for (const text of list.split(',')) {
    const range = parseRange(javaTrim(text), size);
    if (!range) return undefined;
    ranges.push(range);
  }
  if (unit?.toLowerCase() !== 'bytes') return [];
  return ranges.every(({ start, end }) => start <= end) && countOverlaps(ranges) < 2 ? ranges : undefined;
}

function parseRange(text: string, size: number): ByteRange | undefined {
  const [, first = '', last = ''] = RANGE.exec(text) ?? [];
  if (BigInt(first) > LARGEST_LONG || BigInt(last) > LARGEST_LONG) return undefined;
  if (first === '') return last === '' ? undefined : { start: Math.max(0, size - Number(last)), end: size - 1 };
  if (last === '') return { start: Number(first), end: size - 1 };
  return Number(first) > Number(last) ? undefined : { start: Number(first), end: Math.min(Number(last), size - 1) };
}

/** Overlaps are limited, or a short request could ask for one file many times over. */
function countOverlaps(ranges: readonly ByteRange[]): number {
  let overlaps = 0;
  let furthest = -1;
  for (const { start, end } of ranges.toSorted((one, other) => one.start - other.start)) {
    if (start <= furthest) overlaps++;
    furthest = Math.max(furthest, end);
  }
  return overlaps;
}

export function contentRange({ start, end }: ByteRange, size: number): string {
  return `bytes ${start}-${end}/${size}`;
}
