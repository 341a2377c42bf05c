// The syntax of `shiro.ini`.
import { java, quote, type Position } from '../api/index.js';
import { invalid } from './settings.js';

export interface Entry {
  readonly key: string;
  readonly value: string;
  readonly at: Position;
}

/** A repeated key keeps its place and takes the later value. A repeated section replaces the earlier one. */
export type Ini = ReadonlyMap<string, readonly Entry[]>;

/** @param section The section of the lines before the first heading. */
export function parseIni(text: string, start: Position, section = ''): Ini {
  const sections = new Map<string, Map<string, Entry>>();
  let current = new Map<string, Entry>();
  let name = section;
  let continued: { text: string; at: Position } | undefined;
  for (const [index, written] of text.split(/\r\n|[\n\r\u0085\u2028\u2029]/).entries()) {
    const line = java.trim(written);
    if (line === '' || line.startsWith('#') || line.startsWith(';')) continue;
    const heading = /^\[(.*)\]$/s.exec(line)?.[1];
    if (heading !== undefined) {
      [name, current, continued] = [java.trim(heading), new Map<string, Entry>(), undefined];
      continue;
    }
    const whole = (continued?.text ?? '') + line;
    const at = continued?.at ?? { ...start, line: start.line + index };
    continued = isContinued(line) ? { text: whole.slice(0, -1), at } : undefined;
    if (continued) continue;
    const entry = entryOf(whole, at);
    sections.set(name, current.set(entry.key, entry));
  }
  return new Map([...sections].map(([title, entries]) => [title, [...entries.values()]]));
}

function isContinued(line: string): boolean {
  let end = line.length;
  while (end > 1 && line[end - 1] === '\\') end--;
  return (line.length - end) % 2 === 1;
}

/** White space and a colon part a key from its value as well as `=` does, unless a backslash stands before them. */
function entryOf(line: string, at: Position): Entry {
  const end = line.search(/(?<!.\\)[\t-\r :=]/s);
  const key = java.trim(line.slice(0, Math.max(end, 0)).replace(/(?<!^)\\/g, ''));
  const value = end < 0 ? '' : java.trim(line.slice(end).replace(/^[\t-\r :=]+/, ''));
  if (key !== '' && value !== '') return { key, value, at };
  const fix = line.startsWith('\ufeff') ? 'Save the file without a byte order mark.' : 'Write it as name = value.';
  // The line may hold a password.
  throw invalid(at, `the line that starts with ${quote(line.slice(0, 3))} has no name or no value`, fix);
}

/** Splits at the commas that are not between double quotes. Two quotes in a row there stand for one. */
export function splitQuoted(text: string): string[] {
  const items = [''];
  for (const [token, quoted] of text.matchAll(/"((?:[^"]|"")*)"?|,|[^",]+/g)) {
    if (token === ',') items.push('');
    else items.push(`${items.pop()}${quoted?.replaceAll('""', '"') ?? token}`);
  }
  return items.map(java.trim);
}

export interface ChainStep {
  readonly name: string;
  /** What stands in its brackets. */
  readonly options: readonly string[] | undefined;
}

/** Reads `authc, roles[admin, user]`. */
export function parseChain({ value, at }: Entry): ChainStep[] {
  const step = /\s*([^[\],]*)(?:\[([^[\]]*)\]\s*)?(,|$)/y;
  const steps: ChainStep[] = [];
  for (let more = true; more;) {
    const [, name = '', inside, separator] = step.exec(value) ?? [];
    if (java.trim(name) === '')
      throw invalid(at, `${quote(value)} is no list of filters`, 'Write it as in: authc, roles[admin].');
    // One pair of quotes around the whole is dropped, so that perms["a:b,c"] asks for two permissions.
    const options = java.trim(inside ?? '').replace(/^"([^"]*[^"\s][^"]*)"$/, '$1');
    steps.push({ name: java.trim(name), options: options === '' ? undefined : splitQuoted(options) });
    more = separator === ',';
  }
  return steps;
}
