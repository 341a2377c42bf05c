import { toText } from '../../../filters/tags/coercion.js';
import { itemsOf } from '../../../filters/tags/plain-data.js';
import { OBJECT, STRING, type FunctionDefinition } from '../../../filters/tags/tag-library.js';
import { Collection } from '../../../java/library/collections/collection.js';
import { javaTrim } from '../../../java/strings.js';
import { JspTagException } from '../../../servlet/jsp/exceptions.js';
import { escapeXml } from './escape.js';

/** As `StringTokenizer`: any of the delimiters parts two tokens, and none is empty. */
export function tokensOf(text: unknown, delimiters: string | null): string[] {
  if (text !== null && typeof text !== 'string') throw new JspTagException('the items of forTokens must be a string');
  const tokens = [''];
  for (const character of text ?? '') {
    if (delimiters?.includes(character)) tokens.push('');
    else tokens[tokens.length - 1] += character;
  }
  return tokens.filter((token) => token !== '');
}

function lengthOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  if (value instanceof Collection) return value.size();
  const items = value === null ? [] : itemsOf(value);
  if (!items) throw new JspTagException(`${toText(value)} has no length`);
  return [...items].length;
}

function ofTexts(count: number, call: (text: string, other: string, third: string) => unknown): FunctionDefinition {
  return { parameters: Array.from({ length: count }, () => STRING), call };
}

export const FUNCTIONS: Readonly<Record<string, FunctionDefinition>> = {
  contains: ofTexts(2, (text, part) => text.includes(part)),
  containsIgnoreCase: ofTexts(2, (text, part) => text.toUpperCase().includes(part.toUpperCase())),
  endsWith: ofTexts(2, (text, part) => text.endsWith(part)),
  escapeXml: ofTexts(1, escapeXml),
  indexOf: ofTexts(2, (text, part) => text.indexOf(part)),
  join: {
    parameters: [`${STRING}[]`, STRING],
    call: (items: (string | null)[] | null, separator: string) => items?.map(String).join(separator) ?? '',
  },
  length: { parameters: [OBJECT], call: lengthOf },
  replace: ofTexts(3, (text, before, after) => (before === '' ? text : text.split(before).join(after))),
  split: ofTexts(2, (text, delimiters) => (text === '' ? [''] : tokensOf(text, delimiters))),
  startsWith: ofTexts(2, (text, part) => text.startsWith(part)),
  substring: {
    parameters: [STRING, 'int', 'int'],
    call: (text: string, begin: number, end: number) => text.slice(Math.max(begin, 0), end < 0 ? text.length : end),
  },
  substringAfter: ofTexts(2, (text, part) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '')),
  substringBefore: ofTexts(2, (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
  toLowerCase: ofTexts(1, (text) => text.toLowerCase()),
  toUpperCase: ofTexts(1, (text) => text.toUpperCase()),
  trim: ofTexts(1, javaTrim),
};
