import test from 'ava';
import fc from 'fast-check';
import { compilePattern } from '../../../src/java/regex.js';
import { linearMatcher } from '../../../src/java/regex/linear-engine.js';
import { nativeMatcher } from '../../../src/java/regex/native-engine.js';
import { parsePattern } from '../../../src/java/regex/parse.js';
import { sampleMatches } from '../../../src/java/regex/samples.js';
import { compileSearch } from '../../../src/java/regex/search.js';
import { scrambledPatterns, shortTexts, unlessRefused, wellFormedPatterns } from '../../java/generated-patterns.js';
import { meanings } from '../../java/regex-meanings.js';
import { askJava, seed } from './oracle.js';

const texts = [...new Set(fc.sample(shortTexts, { seed, numRuns: 60 }))];

function textsFor(source) {
  const pattern = unlessRefused(() => compilePattern(source));
  const samples = (pattern ? sampleMatches(pattern, 6) : []).filter(({ length }) => length < 14);
  const all = [...texts, ...samples.flatMap((text) => [text, `${text}\n`, text.slice(1), text.toUpperCase()])];
  // These two engines are given no text beyond ASCII if the pattern looks for a word.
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

function searches(pattern, text) {
  const bounds = (match) =>
    Array.from({ length: pattern.groupCount + 1 }, (_, group) => `${match.start(group)}:${match.end(group)}`).join();
  const whole = pattern.matchWhole(text);
  const found = [whole ? bounds(whole) : 'no'];
  for (let match = pattern.find(text); match; match = pattern.findAfter(match)) found.push(bounds(match));
  return [...found, pattern.split(text).join('/'), pattern.split(text, 2).join('/')].join(' ');
}

test('searches find the groups that java.util.regex finds', (t) => {
  const extras = fc.constantFrom('', '', '', '\\1', '\\2?', '\\R', '\\R+', '|\\Ga', '(?i)\\1');
  const sources = fc
    .sample(fc.tuple(wellFormedPatterns, extras), { seed, numRuns: 5000 })
    .map((parts) => parts.join(''));
  const inputs = [...texts.slice(0, 25), 'abab1aab', 'aaab\r\nba', 'éa e\u0301a _\u0301', 'aAbBaa.a-1'];
  const answers = askJava(sources.map((source) => ['find', source, ...inputs]));
  let compared = 0;
  const faults = sources.flatMap((source, index) => {
    const pattern = unlessRefused(() => compileSearch(source));
    if (!pattern) return [];
    compared++;
    const at = inputs.findIndex((text, at) => searches(pattern, text) !== answers[index][at]);
    return at < 0 ? [] : [{ source, text: inputs[at], java: answers[index][at], here: searches(pattern, inputs[at]) }];
  });
  t.deepEqual(faults.sort((a, b) => a.source.length - b.source.length).slice(0, 10), []);
  t.true(compared > 4000, 'too few patterns were compared');
});

test('replacements are read as java.util.regex reads them', (t) => {
  const pieces = fc.array(fc.constantFrom('$', '$', '\\', '0', '1', '2', '3', '{', '}', 'n', '${n}'), { maxLength: 5 });
  const replacements = fc.sample(pieces, { seed, numRuns: 2000 }).map((parts) => parts.join(''));
  const source = '(?<n>a)(x)?';
  const replaced = (replacement) => {
    try {
      return compileSearch(source).replace('abcab', replacement);
    } catch (error) {
      return error.message;
    }
  };
  t.deepEqual([replacements.map(replaced)], askJava([['replace', source, ...replacements]]));
});
