import { execFileSync } from 'node:child_process';
import test from 'ava';
import fc from 'fast-check';
import { compilePattern } from '../../src/java/regex.js';
import { longestSafeText } from '../../src/java/regex/backtracking.js';
import { linearMatcher } from '../../src/java/regex/linear-engine.js';
import { nativeMatcher } from '../../src/java/regex/native-engine.js';
import { parsePattern } from '../../src/java/regex/parse.js';
import { scrambledPatterns, shortTexts, unlessRefused, wellFormedPatterns } from './generated-patterns.js';
import { meanings } from './regex-meanings.js';

const { raw } = String;

for (const { rule, source, yes, no } of meanings) {
  test(`pattern: ${rule}`, (t) => {
    t.deepEqual([...yes, ...no].filter(compilePattern(source).matchesWhole), yes);
  });
}

test('flags can be given beside the pattern', (t) => {
  t.false(compilePattern('a.').matchesWhole('A\n'));
  t.true(compilePattern('a.', { caseInsensitive: true, dotAll: true }).matchesWhole('A\n'));
});

for (const source of raw`*.js a** ( a) [a [] [z-a] a{ a{,2} a{2,1} /{id} \y \E \x1 \08 (?P<a>b) (?<a>)(?<a>)`.split(
  ' ',
)) {
  test(`what Java refuses is refused: ${source}`, (t) => {
    t.throws(() => compilePattern(source), { message: /^not a valid Java regular expression/ });
  });
}

const unsupported = [
  [raw`(a)\1`, /back reference/],
  [raw`(?U)\w`, /flag U/],
  ['(?iu)é', /flag u/],
  [raw`\p{InGreek}`, /InGreek/],
  ['(?<=a+)b', /lookbehind/],
  ['(a+)+(?!b).', /lookahead/],
  ['(a|ab)++b(c+)+', /possessive/],
  ['(a+){1001}', /counts/],
  [`${'('.repeat(5000)}${')'.repeat(5000)}`, /nested/],
  [`${'['.repeat(5000)}a${']'.repeat(5000)}`, /nested/],
] as const;

for (const [source, cause] of unsupported) {
  test(`what cannot be matched faithfully is refused with its cause: ${source.slice(0, 20)}`, (t) => {
    const { message } = t.throws(() => compilePattern(source), { message: /cannot be matched faithfully/ });
    t.regex(message, cause);
  });
}

const linear = [
  raw`127\.\d+\.\d+\.\d+|::1|0:0:0:0:0:0:0:1`,
  raw`10\.\d{1,3}\.\d{1,3}\.\d{1,3}|172\.1[6-9]{1}\.\d{1,3}\.\d{1,3}|fe[89ab]\p{XDigit}:.*|f[cd]\p{XDigit}{2}+:.*`,
  raw`((25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(25[0-5]|2[0-4]\d|[01]?\d\d?)`,
  raw`.*\.example\.com`,
  raw`https://([a-z0-9-]+\.)*`,
  raw`^(?!.*\.js$).*`,
  '((?!admin).)*',
];

for (const source of linear) {
  test(`backtracking is shown to be linear for ${source}`, (t) => {
    t.is(longestSafeText(parsePattern(source)), Infinity);
  });
}

const hostile = [
  [raw`(\d+\.?)+x`, '1'],
  ['(a|a)*b', 'a'],
  ['(a*)*b', 'a'],
  ['(a|aa){1,500}b', 'a'],
  [`${'(|)'.repeat(60)}b`, 'a'],
  ['(?=(a+)+b).*', 'a'],
  ['.*a.*a.*a.*b', 'a'],
  ['a*a*b', 'a'],
];

for (const [source, character] of hostile) {
  test(`a long text does not backtrack against ${source.slice(0, 20)}`, (t) => {
    t.true(longestSafeText(parsePattern(source)) <= 1024);
    t.false(compilePattern(source).matchesWhole(character.repeat(7168)));
  });
}

test('re2js is loaded only once a text needs it', (t) => {
  const script = raw`
    import { createRequire } from 'node:module';
    import { compilePattern } from '${new URL('../../src/java/regex.js', import.meta.url).href}';
    const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('re2js'));
    const pattern = compilePattern('127.\\d+.\\d+.\\d+');
    console.log(pattern.matchesWhole('127.0.0.1'), loaded(), pattern.matchesWhole('127' + '0'.repeat(99)), loaded());`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8', env: {} });
  t.is(output.trim(), 'true false true true');
});

test('both engines give the same answers', (t) => {
  let compared = 0;
  const agree = fc.property(wellFormedPatterns, fc.array(shortTexts, { minLength: 10 }), (source, texts) => {
    const tree = unlessRefused(() => parsePattern(source));
    const onRe2 = tree && unlessRefused(() => linearMatcher(tree));
    if (!onRe2) return;
    compared++;
    t.deepEqual(texts.filter(onRe2), texts.filter(nativeMatcher(tree)), source);
  });
  fc.assert(agree, { seed: 1, numRuns: 400 });
  t.true(compared > 100);
});

test('any text either compiles to a pattern that answers, or is refused with a reason', (t) => {
  const answers = fc.property(scrambledPatterns, shortTexts, (source, text) => {
    unlessRefused(() => compilePattern(source))?.matchesWhole(text);
  });
  t.notThrows(() => fc.assert(answers, { seed: 1, numRuns: 2000 }));
});

test('quoted text matches itself', (t) => {
  const matches = fc.property(fc.oneof(fc.string({ unit: 'binary' }), scrambledPatterns), (text) => {
    fc.pre(!text.includes('\\E'));
    return compilePattern(`\\Q${text}\\E`).matchesWhole(text);
  });
  t.notThrows(() => fc.assert(matches, { seed: 1, numRuns: 300 }));
});
