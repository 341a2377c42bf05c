import { unicodePattern } from '../../core/unicode-pattern.js';
import type { Anchor } from './tree.js';

const LETTER_OR_DIGIT = unicodePattern(String.raw`[\p{L}\p{Nd}]`);
const NON_SPACING_MARK = unicodePattern(String.raw`\p{Mn}`);
const TERMINATORS = '\n\r\x85\u2028\u2029';

function characterAt(text: string, index: number): string {
  const code = text.codePointAt(index);
  return code === undefined ? '' : String.fromCodePoint(code);
}

/** To Java 17 a word has any letters and digits, the accents that follow one, and underscores. */
function isInWord(text: string, character: string, index: number): boolean {
  if (character === '_' || LETTER_OR_DIGIT.test(character)) return true;
  if (!NON_SPACING_MARK.test(character)) return false;
  let base = index;
  while (NON_SPACING_MARK.test(characterAt(text, base))) base--;
  return LETTER_OR_DIGIT.test(characterAt(text, base));
}

function isWordBoundary(text: string, index: number): boolean {
  const pair = characterAt(text, index - 2);
  const before = pair.length === 2 ? pair : text.charAt(index - 1);
  return isInWord(text, before, index - 1) !== isInWord(text, characterAt(text, index), index);
}

function isTerminator(character: string | undefined): boolean {
  return character !== undefined && TERMINATORS.includes(character);
}

export function anchorHolds(anchor: Anchor, text: string, index: number): boolean {
  const left = text.length - index;
  const withinCrLf = text[index] === '\n' && text[index - 1] === '\r';
  switch (anchor) {
    case 'textStart':
      return index === 0;
    case 'textEnd':
      return left === 0;
    case 'lastLineEnd':
      return (
        left === 0 || (left === 1 ? isTerminator(text[index]) && !withinCrLf : left === 2 && text.endsWith('\r\n'))
      );
    case 'lineStart':
      return left > 0 && (index === 0 || (isTerminator(text[index - 1]) && !withinCrLf));
    case 'lineEnd':
      return left === 0 || (isTerminator(text[index]) && !withinCrLf);
    case 'wordBoundary':
      return isWordBoundary(text, index);
    case 'notWordBoundary':
      return !isWordBoundary(text, index);
  }
}
