import assert from 'node:assert/strict';
import fc from 'fast-check';

/** Far above what a linear parser needs for any input here, and far below what a backtracking one does. */
const MOST_CPU_MS = 1000;

export const words = (spaced, ...more) => fc.constantFrom<string>(...spaced.split(' '), ...more);
const anyByte = fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code));

/** Runs of a grammar's pieces, with now and then any byte. */
export const scrambled = (pieces, maxLength = 12) =>
  fc
    .array(fc.oneof({ arbitrary: pieces, weight: 30 }, anyByte), { maxLength, size: 'max' })
    .map((parts) => parts.join(''));

/** Short text, whose middle `pump` repeats until the whole is as long as the server would let it be. */
export const pumpable = (pieces) => fc.tuple(scrambled(pieces, 4), scrambled(pieces, 4), scrambled(pieces, 3));
export const pump = ([before, middle, after], length) => before + ''.padEnd(length, middle) + after;

export async function assertQuick(work) {
  const start = process.cpuUsage();
  await work();
  const ms = process.cpuUsage(start).user / 1000;
  assert.ok(ms < MOST_CPU_MS, `it took ${ms} ms`);
}

export const quickOn = (pieces, length, parse) =>
  fc.asyncProperty(pumpable(pieces), (parts) => assertQuick(() => parse(pump(parts, length))));

/** Where to cut, how much to cut, and what to put there. */
export const edits = (pieces) =>
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), scrambled(pieces, 2)), { minLength: 1, maxLength: 3 });

export function edited(original, changes) {
  return changes.reduce((text, [place, length, insert]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + insert + text.slice(at + length);
  }, original);
}

/** The text of escaped UTF-8, by the runtime's own decoder; undefined if it is malformed. */
export function unescaped(bytes) {
  try {
    return decodeURIComponent(bytes.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return undefined;
  }
}
