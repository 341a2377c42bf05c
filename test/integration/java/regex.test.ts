import test from 'ava';
import fc from 'fast-check';
import { compilePattern } from '../../../src/java/regex.js';
import { linearMatcher } from '../../../src/java/regex/linear-engine.js';
import { nativeMatcher } from '../../../src/java/regex/native-engine.js';
import { parsePattern } from '../../../src/java/regex/parse.js';
import { sampleMatches } from '../../../src/java/regex/samples.js';
import { scrambledPatterns, shortTexts, unlessRefused, wellFormedPatterns } from '../../java/generated-patterns.js';
import { meanings } from '../../java/regex-meanings.js';
import { askJava, seed } from './oracle.js';

const texts = [...new Set(fc.sample(shortTexts, { seed, numRuns: 60 }))];

function textsFor(source) {
  const pattern = unlessRefused(() => compilePattern(source));
  // Whether a letter beyond ASCII ends a word depends on the version of Java.
  const samples = (pattern ? sampleMatches(pattern, 6) : []).filter(({ length }) => length < 14);
  const all = [...texts, ...samples.flatMap((text) => [text, `${text}\n`, text.slice(1), text.toUpperCase()])];
  return /\\b/i.test(source) ? all.filter((text) => !/[^\0-\x85😀]/u.test(text)) : all;
}

/** Tries each engine on every text, whichever would be chosen for it. */
function compare(source, inputs, answers, counts) {
  let tree;
  try {
    tree = parsePattern(source);
  } catch (error) {
    const invalid = error.message.startsWith('not a valid');
    counts[invalid ? 'invalid' : 'unsupported']++;
    return invalid && answers[0] !== 'refused' ? [{ source, fault: error.message }] : [];
  }
  if (answers[0] === 'refused') return [{ source, fault: 'Java refuses it' }];
  const engines = { native: nativeMatcher(tree), re2js: unlessRefused(() => linearMatcher(tree)) };
  return Object.entries(engines).flatMap(([engine, matches]) => {
    if (!matches) return [];
    counts[engine]++;
    const text = inputs.find((input, index) => String(matches(input)) !== answers[index]);
    return text === undefined ? [] : [{ source, fault: `${engine} differs on ${JSON.stringify(text)}` }];
  });
}

for (const [kind, patterns, numRuns] of [
  ['well-formed', wellFormedPatterns, 6000],
  ['scrambled', scrambledPatterns, 12_000],
] as const) {
  test(`${kind} patterns are refused or matched as java.util.regex does`, (t) => {
    const questions = fc.sample(patterns, { seed, numRuns }).map((source) => ['matches', source, ...textsFor(source)]);
    const answers = askJava(questions);
    const counts = { invalid: 0, unsupported: 0, native: 0, re2js: 0 };
    const faults = questions.flatMap(([, source, ...inputs], index) => compare(source, inputs, answers[index], counts));
    t.log(counts);
    t.deepEqual(faults.sort((a, b) => a.source.length - b.source.length).slice(0, 20), []);
    t.true(counts.re2js > numRuns / 5, 'too few patterns were compared');
  });
}

test('the meanings that the unit tests hold are those of java.util.regex', (t) => {
  t.deepEqual(
    askJava(meanings.map(({ source, yes, no }) => ['matches', source, ...yes, ...no])),
    meanings.map(({ yes, no }) => [...yes.map(() => 'true'), ...no.map(() => 'false')]),
  );
});
