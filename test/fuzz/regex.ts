import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compilePattern } from '../../src/java/regex.js';
import { linearMatcher } from '../../src/java/regex/linear-engine.js';
import { nativeMatcher } from '../../src/java/regex/native-engine.js';
import { sampleMatches } from '../../src/java/regex/samples.js';
import { scrambledPatterns, shortTexts, unlessRefused, wellFormedPatterns } from '../java/generated-patterns.js';
import { assertQuick, pump } from './inputs.js';

const patterns = fc.oneof(wellFormedPatterns, scrambledPatterns);

export default {
  'is refused with a reason, or both engines agree': fc.asyncProperty(
    patterns,
    fc.array(shortTexts),
    async (source, texts) => {
      const pattern = unlessRefused(() => compilePattern(source));
      if (!pattern) return;
      const samples = sampleMatches(pattern, 4).filter(({ length }) => length < 14);
      for (const sample of samples) assert.ok(pattern.matchesWhole(sample), sample);
      const [native, linear] = [nativeMatcher(pattern.tree), unlessRefused(() => linearMatcher(pattern.tree))];
      if (linear) for (const text of [...texts, ...samples]) assert.equal(linear(text), native(text), text);
    },
  ),

  'matches quickly, on either engine': fc.asyncProperty(
    wellFormedPatterns,
    fc.tuple(shortTexts, shortTexts, shortTexts),
    async (source, parts) => {
      const pattern = unlessRefused(() => compilePattern(source));
      const [sample = ''] = pattern ? sampleMatches(pattern, 2).slice(-1) : [];
      for (const length of pattern ? [30, 200, 1000, 8000] : []) {
        await assertQuick(() => pattern.matchesWhole(pump(parts, length)));
        await assertQuick(() => pattern.matchesWhole(pump(['', sample, '\0'], length)));
      }
    },
  ),
};
