import { charSet, LAST_CODE_POINT, type CharSet } from './char-set.js';

const LETTERS = ['az', 'AZ'];
const SPACES = ['\t\r', ' '];

/** `\d` and its kin, which stay within ASCII where JavaScript's do not. A capital letter negates. */
export const SHORTHANDS = new Map([
  ['d', ['09']],
  ['s', SPACES],
  ['w', [...LETTERS, '09', '_']],
  ['h', [' ', '\t', '\xa0', '\u1680', '\u180e', '\u2000\u200a', '\u202f', '\u205f', '\u3000']],
  ['v', ['\n\r', '\x85', '\u2028\u2029']],
]);

const POSIX_CLASSES = new Map([
  ['Lower', ['az']],
  ['Upper', ['AZ']],
  ['ASCII', ['\0\x7f']],
  ['Alpha', LETTERS],
  ['Digit', ['09']],
  ['Alnum', [...LETTERS, '09']],
  ['Punct', ['!/', ':@', '[`', '{~']],
  ['Graph', ['!~']],
  ['Print', [' ~']],
  ['Blank', [' ', '\t']],
  ['Cntrl', ['\0\x1f', '\x7f']],
  ['XDigit', ['09', 'af', 'AF']],
  ['Space', SPACES],
]);

const GENERAL_CATEGORY =
  /^(?:Is|gc=|general_category=)?(L[ultmoC]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cf])$/;

/** Java's names for what Unicode defines, with JavaScript's for the same. */
const UNICODE_PROPERTIES = new Map([
  ['IsAlphabetic', 'Alphabetic'],
  ['IsLetter', 'L'],
  ['IsDigit', 'Nd'],
  ['IsPunctuation', 'P'],
  ['IsWhite_Space', 'White_Space'],
  ['IsLatin', 'sc=Latin'],
  ['IsGreek', 'sc=Greek'],
  ['IsCyrillic', 'sc=Cyrillic'],
  ['IsHan', 'sc=Han'],
  ['javaLetter', 'L'],
  ['javaDigit', 'Nd'],
]);

const unicodeSets = new Map<string, CharSet>();

function unicodeSet(property: string): CharSet {
  const known = unicodeSets.get(property);
  if (known) return known;
  const member = new RegExp(`\\p{${property}}`, 'u');
  const set: [number, number][] = [];
  for (let code = 0; code <= LAST_CODE_POINT; code++) {
    if (!member.test(String.fromCodePoint(code))) continue;
    const previous = set.at(-1);
    if (previous?.[1] === code - 1) previous[1] = code;
    else set.push([code, code]);
  }
  unicodeSets.set(property, set);
  return set;
}

/** The meaning of `\p{name}`, if it is one of those supported. */
export function namedClass(name: string, caseInsensitive = false): CharSet | undefined {
  const posix = POSIX_CLASSES.get(caseInsensitive && /^(Lower|Upper)$/.test(name) ? 'Alpha' : name);
  if (posix) return charSet(...posix);
  const property = GENERAL_CATEGORY.exec(name)?.[1] ?? UNICODE_PROPERTIES.get(name);
  if (property === undefined) return undefined;
  return unicodeSet(caseInsensitive && /^L[ult]$/.test(property) ? 'LC' : property);
}
