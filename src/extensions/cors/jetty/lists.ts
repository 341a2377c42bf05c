import { java, type JavaPattern } from '../../api/index.js';

/** Either a quoted item, whose closing quote may be missing and after which the rest is dropped, or a plain one. */
const ITEM = /[\t-\r ]*(?:"((?:[^"\\]|\\.)*)[^,]*|([^,]*))(,?)/gsy;

/** Jetty's comma-separated lists: items are trimmed or quoted, and only a last empty one is dropped. */
export function quotableList(text: string): string[] {
  if (!text.includes('"')) {
    const plain = text.split(',').map(java.trim);
    return plain.at(-1) === '' ? plain.slice(0, -1) : plain;
  }
  const items: string[] = [];
  for (const [, quoted, plain = '', comma] of text.matchAll(ITEM)) {
    if (quoted !== undefined) items.push(quoted.replace(/\\(.)/gs, '$1'));
    else if (plain !== '' || comma !== '') items.push(java.trim(plain));
  }
  return items;
}

export interface OriginList {
  readonly any: boolean;
  readonly entries: readonly string[];
  /** `header` may hold several origins, apart by spaces, and one match admits it. */
  admits(this: void, header: string): boolean;
}

export function originList(text: string): OriginList {
  const entries = quotableList(text).filter((entry) => entry !== '');
  if (entries.includes('*')) return { any: true, entries, admits: () => true };
  const exact = new Set(entries.filter((entry) => !entry.includes('*')));
  const patterns = entries.filter((entry) => entry.includes('*')).map(wildcardPattern);
  const matches = (origin: string): boolean =>
    exact.has(origin) || (origin !== '' && patterns.some((pattern) => pattern.matchesWhole(origin)));
  return {
    any: false,
    entries,
    admits: (header) => (header.includes(' ') ? header.split(' ').some(matches) : matches(header)),
  };
}

/** Only dots and stars are rewritten, so the rest of a regular expression's syntax stays in force. */
function wildcardPattern(entry: string): JavaPattern {
  return java.compilePattern(entry.replaceAll('.', '\\.').replaceAll('*', '.*'));
}
