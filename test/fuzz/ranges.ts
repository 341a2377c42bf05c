import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseRanges } from '../../src/container/static/ranges.js';
import { quickOn, scrambled, words } from './inputs.js';

const PIECES = words(
  '- - - , , 0 1 5 9 0-4 3-9, -2, 9223372036854775807 9007199254740993 = bytes + 0x1 1e1',
  ' ',
  '\t',
);
const sizes = fc.oneof(fc.nat(20), fc.constant(2 ** 40));
const end = fc.option(fc.nat(25), { nil: '' });

export default {
  'lie inside the file, and ask for it at most twice': fc.asyncProperty(
    scrambled(PIECES, 8),
    sizes,
    async (list, size) => {
      const ranges = parseRanges(`bytes=${list}`, size) ?? [];
      for (const range of ranges) {
        assert.ok(Number.isSafeInteger(range.start) && Number.isSafeInteger(range.end));
        assert.ok(range.start >= 0 && range.start <= range.end && range.end < size);
      }
      assert.ok(ranges.reduce((sum, range) => sum + range.end - range.start + 1, 0) <= 2 * size);
    },
  ),

  'select the bytes that RFC 9110 says': fc.asyncProperty(end, end, fc.nat(20), async (first, last, size) => {
    const isWanted = (at) =>
      first === '' ? last !== '' && at >= size - last : at >= first && (last === '' || at <= last);
    const wanted = [...Array(size).keys()].filter(isWanted);
    const expected = wanted.length > 0 ? [{ start: wanted[0], end: wanted.at(-1) }] : undefined;
    assert.deepEqual(parseRanges(`bytes=${first}-${last}`, size), expected);
  }),

  'are read quickly': quickOn(PIECES, 8000, (text) => parseRanges(`bytes=${text}`, 1000)),
};
