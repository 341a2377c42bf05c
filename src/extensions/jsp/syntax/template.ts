// Text with `${…}` in it, as both syntaxes have it.
import { expressionEnd, parseExpression } from '../el/parse.js';
import { invalid, unsupported, type Place } from '../fault.js';
import type { El, ElSettings, Node, ParseContext, Prefixes } from './nodes.js';

/** What `Character.isWhitespace` accepts. */
const BLANK = /^[\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]*$/;

export function startsExpression(text: string, index: number, settings: ElSettings): boolean {
  if (settings.isElIgnored || text[index + 1] !== '{') return false;
  return text[index] === '$' || (text[index] === '#' && !settings.allowsDeferredSyntax);
}

/** Reads the expression that starts at `index`. `end` is the index after it. */
export function readExpression(text: string, index: number, prefixes: Prefixes, at: Place): { el: El; end: number } {
  if (text[index] === '#') throw unsupported(at, 'deferred expressions, which start with #{, are not supported');
  const close = expressionEnd(text, index + 2);
  if (close < 0) throw invalid(at, 'this ${ is never closed');
  const expression = parseExpression(text.slice(index + 2, close), at);
  return { el: { kind: 'el', expression, prefixes, at }, end: close + 1 };
}

/** @param escapeAt The length of the escape at an index, whose last character is plain text, or 0. */
export function splitTemplate(
  text: string,
  settings: ElSettings,
  prefixes: Prefixes,
  placeOf: (index: number) => Place,
  escapeAt: (index: number) => number,
): (string | El)[] {
  const parts: (string | El)[] = [];
  let literal = '';
  for (let index = 0; index < text.length;) {
    const escape = escapeAt(index);
    if (escape === 0 && startsExpression(text, index, settings)) {
      const { el, end } = readExpression(text, index, prefixes, placeOf(index));
      if (literal !== '') parts.push(literal);
      parts.push(el);
      literal = '';
      index = end;
    } else {
      index += Math.max(escape, 1);
      literal += text.charAt(index - 1);
    }
  }
  return literal === '' ? parts : [...parts, literal];
}

/** For text in which `\$` and `\#` are the only escapes. */
export function backslashEscapes(text: string, { isElIgnored }: ElSettings): (index: number) => number {
  return (index) => (!isElIgnored && text[index] === '\\' && /[$#]/.test(text.charAt(index + 1)) ? 2 : 0);
}

export function isBlank(text: string): boolean {
  return BLANK.test(text);
}

/** Jasper trims each piece of text as it was parsed, before it joins the pieces. */
export function textNodes(text: string, at: Place, context: ParseContext): Node[] {
  const kept = isBlank(text) ? context.blankText(text) : text;
  return text === '' ? [] : [{ kind: 'text', text: kept, at }];
}

export function templateNodes(parts: readonly (string | El)[], at: Place, context: ParseContext): Node[] {
  return parts.flatMap((part) => (typeof part === 'string' ? textNodes(part, at, context) : part));
}
