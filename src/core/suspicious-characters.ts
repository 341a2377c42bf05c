// Characters that come along when text is copied from a web page or a word processor, and look like ASCII or like nothing.

export interface Suspicious {
  readonly index: number;
  /** Such as "a no-break space (U+00A0)". */
  readonly description: string;
  /** The ASCII that was probably meant. Empty for an invisible character. */
  readonly plain: string;
  readonly fix: string;
}

/** The first match counts. Without `plain`, it is the character's compatibility form. */
const KINDS: readonly (readonly [pattern: RegExp, name: string, plain?: string])[] = [
  [/\u200b/, 'a zero-width space', ''],
  [/\u00ad/, 'a soft hyphen', ''],
  [/\ufeff/, 'a zero-width no-break space', ''],
  [/[\u200c-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\u061c\u180e]/, 'an invisible character', ''],
  [/[\u00a0\u2007\u202f]/, 'a no-break space', ' '],
  [/[\u2000-\u200a\u205f\u3000\u1680\u2028\u2029\u0085]/, 'a special space', ' '],
  [/[\u201c-\u201f\u2033\u00ab\u00bb]/, 'a curly quote', '"'],
  [/[\u2018-\u201b\u2032\u00b4]/, 'a curly quote', "'"],
  [/[\u2010-\u2015\u2212]/, 'a typographic dash', '-'],
  [/[\uff0c\u3001]/, 'a full-width comma', ','],
  [/\u3002/, 'a full-width full stop', '.'],
  [/[\u2044\u2215]/, 'a fraction slash', '/'],
  [/[\u2217\u204e]/, 'a typographic asterisk', '*'],
  [/\u2026/, 'an ellipsis'],
  [/[\uff01-\uff5e]/, 'a full-width character'],
];
const ANY = new RegExp(KINDS.map(([pattern]) => pattern.source).join('|'), 'g');

function describe(character: string, index: number): Suspicious {
  const [, name = '', plain = character.normalize('NFKC')] = KINDS.find(([pattern]) => pattern.test(character)) ?? [];
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const fix =
    plain === '' ? 'Delete it, or retype the text.' : `Type a plain ${plain === ' ' ? 'space' : plain} in its place.`;
  return { index, description: `${name} (U+${code})`, plain, fix };
}

export function* findSuspicious(text: string): Iterable<Suspicious> {
  for (const { 0: character, index } of text.matchAll(ANY)) yield describe(character, index);
}

export function firstSuspicious(text: string): Suspicious | undefined {
  const [first] = findSuspicious(text);
  return first;
}

/** The text as it was probably meant. */
export function retyped(text: string): string {
  return text.replace(ANY, (character) => describe(character, 0).plain);
}

/** The first such character outside the strings of a JSON text, where it is a syntax error. */
export function suspiciousInJson(text: string): Suspicious | undefined {
  let isInString = false;
  let opened = 0;
  for (const { 0: found, index } of text.matchAll(new RegExp(String.raw`\\.|["\n]|${ANY.source}`, 'g'))) {
    if (found === '"') [isInString, opened] = [!isInString, index];
    else if (found.startsWith('\\')) continue;
    else if (found !== '\n' && !isInString) return describe(found, index);
    else if (found === '\n' && isInString) {
      // A string that is still open at the end of its line may have been closed with a curly quote.
      const closing = [...findSuspicious(text.slice(opened, index))].find(({ plain }) => plain === '"');
      return closing && { ...closing, index: opened + closing.index };
    }
  }
  return undefined;
}
