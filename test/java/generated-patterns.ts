import fc from 'fast-check';

const oneOf = (spaced) => fc.constantFrom<string>(...spaced.split(' '));
const joined = (part, maxLength, separator = '') =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));

const LITERALS = String.raw`a a a b b A 1 - \. . . \n \r \x61 \u0062 \0101 \Qa.\E \d \D \w \W \s \S \h \v é 😀`;
const CLASSES = String.raw`[ab] [^a] [a-b1] [^\n] [A-a] [\w&&[^a]] [^a[b]] [a-z&&b-c] []a] [a-] \p{Alpha} \P{Lower} \p{XDigit}`;
const ANCHORS = String.raw`^ $ $ \A \z \Z \b \B`;
const QUANTIFIERS = '* + ? {2} {1,} {0,2} {1,3} *? +? ?? {1,2}? *+ ++ ?+ {2}+ {1,2}+';
const GROUPS = '( ( ( (?: (?: (?i: (?s: (?m: (?-i: (?> (?= (?! (?<= (?<!';
const FLAGS = '(?i) (?s) (?m) (?x) (?-i)';

function patternOfDepth(depth): fc.Arbitrary<string> {
  const simple = fc.oneof({ arbitrary: oneOf(LITERALS), weight: 3 }, { arbitrary: oneOf(CLASSES), weight: 1 });
  const group = () => fc.tuple(oneOf(GROUPS), patternOfDepth(depth - 1)).map(([open, body]) => `${open}${body})`);
  const atom = depth === 0 ? simple : fc.oneof(simple, simple, group());
  const item = fc.oneof(
    { arbitrary: atom, weight: 6 },
    { arbitrary: fc.tuple(atom, oneOf(QUANTIFIERS)).map((parts) => parts.join('')), weight: 7 },
    { arbitrary: oneOf(ANCHORS), weight: 1 },
    { arbitrary: oneOf(FLAGS), weight: 1 },
  );
  return joined(joined(item, 3), 2, '|');
}

/** Patterns that follow Java's grammar. */
export const wellFormedPatterns = patternOfDepth(2);

const FRAGMENTS = String.raw`a a b 1 0 2 , - - ^ & && [ [ ] ] ( ) (? (?x) (?i) (?<a> : = < > ! { } {1} {1, * + ? | . $ # \ \Q \E \c \x \u00 \0 \p \p{L} \v \d \b`;

/** Any run of the syntax's pieces, most of which Java refuses. */
export const scrambledPatterns = fc.oneof(
  joined(fc.oneof({ arbitrary: oneOf(FRAGMENTS), weight: 12 }, fc.constantFrom(' ', '\n')), 7),
  joined(
    fc.oneof({ arbitrary: oneOf(String.raw`a b 1 - - ^ & && [ ] \d \v \Q \E #`), weight: 12 }, fc.constant(' ')),
    7,
  ).chain((inner) => fc.constantFrom(`[${inner}]`, `(?x)[${inner}]`)),
);

export const shortTexts = fc
  .array(fc.constantFrom(...Array.from('aaaaabbbA11.- &^]\n\n\r\v\x85😀')), { maxLength: 5 })
  .map((characters) => characters.join(''));

/** Gives nothing for a pattern that is refused with a reason; any other failure is thrown. */
export function unlessRefused(compile) {
  try {
    return compile();
  } catch (error) {
    if (/^not a valid Java|cannot be matched faithfully/.test(error.message)) return undefined;
    throw error;
  }
}
