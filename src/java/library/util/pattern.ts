import { UnsupportedPattern } from '../../regex/errors.js';
import { BadReplacement, compileSearch, type Match, type SearchPattern } from '../../regex/search.js';
import { javaClass, Serializable } from '../lang/classes.js';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  PatternSyntaxException,
} from '../lang/exceptions.js';
import type { CharSequence, StringBuffer, StringBuilder } from '../lang/string-builder.js';
import { nonNull } from '../lang/throwable.js';

const MOST_CACHED = 500;
const cache = new Map<string, SearchPattern>();

function quote(text: string): string {
  return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
}

function searchFor(source: string, flags = 0): SearchPattern {
  const key = flags === 0 ? `:${source}` : `${flags}:${source}`;
  const known = cache.get(key);
  if (known) return known;
  const has = (flag: number): boolean => (flags & flag) !== 0;
  const { CASE_INSENSITIVE, COMMENTS, MULTILINE, LITERAL, DOTALL, UNICODE_CASE } = Pattern;
  if (has(~0x1ff)) throw new IllegalArgumentException(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
  if (has(~(CASE_INSENSITIVE | COMMENTS | MULTILINE | LITERAL | DOTALL | UNICODE_CASE))) {
    throw new UnsupportedPattern(`the flags ${flags} of a regular expression are not supported`);
  }
  try {
    const search = compileSearch(has(LITERAL) ? quote(source) : source, {
      caseInsensitive: has(CASE_INSENSITIVE),
      comments: has(COMMENTS) && !has(LITERAL),
      multiline: has(MULTILINE),
      dotAll: has(DOTALL),
      unicodeCase: has(UNICODE_CASE),
    });
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(key, search);
    return search;
  } catch (thrown) {
    if (thrown instanceof UnsupportedPattern) throw thrown;
    throw new PatternSyntaxException(`${(thrown as Error).message}\n${source}`);
  }
}

/** Why a pattern cannot be used here. One that Java refuses too can be: it throws when it is compiled. */
export function unsupportedPattern(source: string): string | undefined {
  try {
    searchFor(source);
    return undefined;
  } catch (thrown) {
    return thrown instanceof UnsupportedPattern ? thrown.message : undefined;
  }
}

function expand(search: SearchPattern, replacement: string | null, match: Match): string {
  const template = nonNull(replacement);
  try {
    return /[$\\]/.test(template) ? search.expand(template, match) : template;
  } catch (thrown) {
    if (!(thrown instanceof BadReplacement)) throw thrown;
    throw new (thrown.isMissingGroup ? IndexOutOfBoundsException : IllegalArgumentException)(thrown.message);
  }
}

export function matches(text: CharSequence, source: string): boolean {
  return searchFor(source).matchWhole(String(text)) !== undefined;
}

export function split(text: string, source: string, limit = 0): string[] {
  return searchFor(source).split(text, limit);
}

export function replaceAll(text: string, source: string, replacement: string | null, most = Infinity): string {
  const search = searchFor(source);
  return search.replace(text, (match) => expand(search, replacement, match), most);
}

export function replaceFirst(text: string, source: string, replacement: string): string {
  return replaceAll(text, source, replacement, 1);
}

export class Pattern {
  static readonly CASE_INSENSITIVE = 2;
  static readonly COMMENTS = 4;
  static readonly MULTILINE = 8;
  static readonly LITERAL = 16;
  static readonly DOTALL = 32;
  static readonly UNICODE_CASE = 64;
  static readonly quote = quote;

  readonly #source: string;
  readonly #search: SearchPattern;

  private constructor(source: string, flags: number) {
    this.#source = source;
    this.#search = searchFor(source, flags);
  }

  static compile(source: string, flags = 0): Pattern {
    return new Pattern(source, flags);
  }
  static matches(source: string, text: CharSequence): boolean {
    return matches(text, source);
  }

  matcher(text: CharSequence): Matcher {
    return new Matcher(this, this.#search, String(text));
  }
  split(text: CharSequence, limit = 0): string[] {
    return this.#search.split(String(text), limit);
  }
  asPredicate(): (text: string) => boolean {
    return (text) => this.matcher(text).find();
  }
  asMatchPredicate(): (text: string) => boolean {
    return (text) => this.matcher(text).matches();
  }
  pattern(): string {
    return this.#source;
  }
  toString(): string {
    return this.#source;
  }
}

export class Matcher {
  readonly #pattern: Pattern;
  readonly #search: SearchPattern;
  #text: string;
  #match: Match | undefined;
  /** Where the last match that succeeded ended, and where the next search starts. */
  #end = 0;
  #appended = 0;
  /** A search after an empty match at the end of the text clears the groups, but Java still knows where that match was. */
  #isSpent = false;

  constructor(pattern: Pattern, search: SearchPattern, text: string) {
    this.#pattern = pattern;
    this.#search = search;
    this.#text = text;
  }

  static quoteReplacement(text: string): string {
    return text.replace(/[$\\]/g, '\\$&');
  }

  pattern(): Pattern {
    return this.#pattern;
  }
  reset(text: CharSequence = this.#text): this {
    this.#text = String(text);
    this.#match = undefined;
    this.#end = this.#appended = 0;
    return this;
  }
  matches(): boolean {
    return this.#found(this.#search.matchWhole(this.#text));
  }
  lookingAt(): boolean {
    return this.#found(this.#search.matchStart(this.#text));
  }
  find(from?: number): boolean {
    if (from === undefined) {
      this.#isSpent = this.#match?.start() === this.#text.length;
      if (this.#isSpent) return false;
      return this.#found(this.#match ? this.#search.findAfter(this.#match) : this.#search.find(this.#text, this.#end));
    }
    if (from < 0 || from > this.#text.length) throw new IndexOutOfBoundsException('Illegal start index');
    return this.reset().#found(this.#search.find(this.#text, from));
  }
  groupCount(): number {
    return this.#search.groupCount;
  }
  group(): string;
  group(group: number | string): string | null;
  group(group: number | string = 0): string | null {
    const text = this.#require('No match found').group(this.#numberOf(group));
    return this.#isSpent ? null : text;
  }
  start(group: number | string = 0): number {
    return this.#require(typeof group === 'string' ? 'No match found' : undefined).start(this.#numberOf(group));
  }
  end(group: number | string = 0): number {
    return this.#require(typeof group === 'string' ? 'No match found' : undefined).end(this.#numberOf(group));
  }
  replaceAll(replacement: string | null | ((match: Matcher) => string | null), most = Infinity): string {
    this.reset();
    const replace = (match: Match): string => {
      this.#found(match);
      return expand(this.#search, typeof replacement === 'function' ? replacement(this) : replacement, match);
    };
    const result = this.#search.replace(this.#text, replace, most);
    if (most > 1) this.find();
    return result;
  }
  replaceFirst(replacement: string): string {
    return this.replaceAll(replacement, 1);
  }
  appendReplacement(target: StringBuffer | StringBuilder, replacement: string): this {
    const match = this.#require();
    const text = expand(this.#search, replacement, match);
    target.appendRange(this.#text, this.#appended, match.start()).append(text);
    this.#appended = match.end();
    return this;
  }
  appendTail<T extends StringBuffer | StringBuilder>(target: T): T {
    target.append(this.#text.slice(this.#appended));
    return target;
  }

  #found(match: Match | undefined): boolean {
    this.#isSpent = false;
    this.#match = match;
    if (match) this.#end = match.end();
    return match !== undefined;
  }
  #require(message = 'No match available'): Match {
    if (!this.#match) throw new IllegalStateException(message);
    return this.#match;
  }
  #numberOf(group: number | string): number {
    if (typeof group === 'number') {
      if (group < 0 || group > this.groupCount()) throw new IndexOutOfBoundsException(`No group ${group}`);
      return group;
    }
    const number = this.#search.groupNames.get(group);
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    return number;
  }
}

javaClass(Pattern, 'java.util.regex.Pattern', { implements: [Serializable] });
javaClass(Matcher, 'java.util.regex.Matcher');
