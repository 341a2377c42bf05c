// Headers stay a flat list of names and values: a request has few, and a scan costs less than building a map.
import { memoize } from '../core/memoize.js';
import { javaTrim } from '../java/strings.js';

const TOKEN = /^[!#$%&'*+.^_`|~0-9A-Za-z-]+$/;
const REMEMBERED_TOKENS = 200;

/** An application sets the same few names again and again, and a look-up costs less than the pattern. */
const knownTokens = new Set<string>();

export function isToken(text: string): boolean {
  if (knownTokens.has(text)) return true;
  if (!TOKEN.test(text)) return false;
  if (knownTokens.size < REMEMBERED_TOKENS) knownTokens.add(text);
  return true;
}

export function sameHeaderName(one: string, other: string): boolean {
  if (one.length !== other.length) return false;
  if (one === other) return true;
  for (let index = 0; index < one.length; index++) {
    const code = one.charCodeAt(index);
    const difference = code ^ other.charCodeAt(index);
    if (difference === 0) continue;
    const lower = code | 0x20;
    if (difference !== 0x20 || lower < 0x61 || lower > 0x7a) return false;
  }
  return true;
}

/** Where the name of the first such header stands, or -1. */
export function indexOfHeader(headers: readonly string[], name: string, from = 0): number {
  for (let index = from; index < headers.length; index += 2) {
    if (sameHeaderName(headers[index] ?? '', name)) return index;
  }
  return -1;
}

export function firstHeader(headers: readonly string[], name: string): string | null {
  const index = indexOfHeader(headers, name);
  return index < 0 ? null : (headers[index + 1] ?? null);
}

export function allHeaders(headers: readonly string[], name: string): string[] {
  let index = indexOfHeader(headers, name);
  if (index < 0) return [];
  const values = [headers[index + 1] ?? ''];
  while ((index = indexOfHeader(headers, name, index + 2)) >= 0) values.push(headers[index + 1] ?? '');
  return values;
}

export function headerPairs(headers: readonly string[]): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let index = 0; index < headers.length; index += 2) pairs.push([headers[index] ?? '', headers[index + 1] ?? '']);
  return pairs;
}

/** Each once, in lower case. */
export function headerNames(headers: readonly string[]): string[] {
  return [...new Set(headerPairs(headers).map(([name]) => name.toLowerCase()))];
}

const varyMergers = memoize((name) =>
  memoize((list) => {
    const names = new Set(list.toLowerCase().split(',').map(javaTrim).filter(isToken));
    return names.has('*') ? '*' : [...names.add(name)].join(',');
  }),
);

/** Merges a name into the values of `Vary`, as Tomcat does: the names that were there come out in lower case. */
export function varyWith(values: readonly string[], name: string): string {
  return varyMergers(name)(values.length === 1 ? (values[0] ?? '') : values.join(','));
}
