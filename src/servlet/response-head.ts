import { isJavaCharset } from '../java/charsets.js';
import { formatSetCookie } from './cookie-header.js';
import type { Cookie } from './cookie.js';
import { IllegalArgumentException } from './exceptions.js';
import { formatHttpDate } from './http-date.js';
import { defaultLocale } from './locales.js';
import { splitCharset } from './media-type.js';
import { allHeaders, firstHeader, headerPairs, indexOfHeader, isToken, sameHeaderName } from './raw-headers.js';
import type { Scope } from './scope.js';

/** Tomcat maps these without being told. */
const LATIN_1_LANGUAGES = ['en', 'fr'];
const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/;

/** No value can split a header: as in Tomcat, a control character becomes a space. */
function sendable(value: string): string {
  return UNSENDABLE.test(value) ? value.replace(/[\0-\x08\n-\x1f\x7f]/g, ' ').replace(/[^\0-\xff]/g, '?') : value;
}

/** Most responses have the type of the one before, and the same string need not be put together again. */
let lastType = { type: '', encoding: '', text: ';charset=' };

function withCharset(type: string, encoding: string): string {
  if (lastType.type !== type || lastType.encoding !== encoding)
    lastType = { type, encoding, text: [type, encoding].join(';charset=') };
  return lastType.text;
}

export function hasNoBody(status: number): boolean {
  return status < 200 || status === 204 || status === 205 || status === 304;
}

/** The status and headers of a response. */
export abstract class ResponseHead {
  protected status = 200;
  protected contentLength = -1;
  #headers: string[] = [];
  #contentType: string | null = null;
  #encoding: string | null = null;
  /** The last encoding that Java knows. Before version 11, Tomcat goes on using it when it is given an unknown one. */
  #usedEncoding: string | null = null;
  /** Whether the encoding was chosen outright, so that the locale does not decide it. */
  #isEncodingChosen = false;
  #locale: string | null = null;
  #spelling: { readonly of: string | null; readonly text: string } | undefined;

  constructor(protected readonly scope: Scope) {}

  /** Whether changes are ignored: after the commit, and during an include. */
  protected abstract isFrozen(): boolean;
  /** Whether a writer has been taken, which settles the encoding. */
  protected abstract hasWriter(): boolean;

  getStatus(): number {
    return this.status;
  }
  setStatus(status: number): void {
    if (!Number.isInteger(status) || status < 100 || status > 999) {
      throw new IllegalArgumentException(`${status} is not an HTTP status`);
    }
    if (!this.isFrozen()) this.status = status;
  }

  containsHeader(name: string): boolean {
    return this.getHeader(name) !== null;
  }
  getHeader(name: string): string | null {
    return firstHeader(this.#headers, name) ?? this.#special(name);
  }
  getHeaders(name: string): string[] {
    const special = this.#special(name);
    return special === null ? allHeaders(this.#headers, name) : [special];
  }
  getHeaderNames(): string[] {
    return [...new Set(headerPairs(this.#headers).map(([name]) => name))];
  }
  setHeader(name: string, value: string | null): void {
    if (this.isFrozen() || this.#setSpecial(name, value)) return;
    const headers = this.#headers;
    for (let at = indexOfHeader(headers, name); at >= 0; at = indexOfHeader(headers, name, at)) headers.splice(at, 2);
    if (value != null) this.#append(name, value);
  }
  addHeader(name: string, value: string): void {
    if (value != null && !this.isFrozen() && !this.#setSpecial(name, value)) this.#append(name, value);
  }
  setIntHeader(name: string, value: number): void {
    this.setHeader(name, String(value));
  }
  addIntHeader(name: string, value: number): void {
    this.addHeader(name, String(value));
  }
  setDateHeader(name: string, date: number): void {
    this.setHeader(name, formatHttpDate(date));
  }
  addDateHeader(name: string, date: number): void {
    this.addHeader(name, formatHttpDate(date));
  }
  addCookie(cookie: Cookie): void {
    this.addHeader('Set-Cookie', formatSetCookie(cookie, this.scope.context));
  }
  /** Replaces an earlier one, and works during an include too. */
  setSessionCookie(cookie: Cookie): void {
    const isEarlier = ([name, value]: [string, string]): boolean =>
      name === 'Set-Cookie' && value.startsWith(`${cookie.getName()}=`);
    const earlier = headerPairs(this.#headers).findIndex(isEarlier);
    if (earlier >= 0) this.#headers.splice(earlier * 2, 2);
    this.#append('Set-Cookie', formatSetCookie(cookie, this.scope.context));
  }

  getContentType(): string | null {
    const type = this.#contentType;
    return type === null || this.#usedEncoding === null
      ? type
      : withCharset(type, this.#encoding ?? this.#usedEncoding);
  }
  setContentType(contentType: string | null): void {
    if (this.isFrozen()) return;
    const parsed = contentType == null ? undefined : splitCharset(contentType);
    this.#contentType = parsed?.[this.scope.tomcat.has('tidyContentType') ? 'type' : 'untidyType'] ?? null;
    if (!parsed || parsed.charset !== undefined) this.setCharacterEncoding(parsed?.charset ?? null);
  }
  /** Sends the type that was just set as another server wrote it, unless it is changed again. */
  spellContentType(text: string): void {
    if (!this.isFrozen()) this.#spelling = { of: this.getContentType(), text };
  }
  getCharacterEncoding(): string {
    return this.#encoding ?? this.scope.descriptor.responseEncoding?.text ?? 'ISO-8859-1';
  }
  setCharacterEncoding(encoding: string | null): void {
    if (this.isFrozen() || this.hasWriter()) return;
    this.#setEncoding(encoding);
    this.#isEncodingChosen = encoding !== null;
  }
  setContentLength(length: number): void {
    if (!this.isFrozen()) this.contentLength = Number.isSafeInteger(length) ? length : -1;
  }
  setContentLengthLong(length: number): void {
    this.setContentLength(length);
  }
  getLocale(): string {
    return this.#locale ?? defaultLocale();
  }
  setLocale(locale: string): void {
    if (this.isFrozen()) return;
    this.#locale = locale.replaceAll('_', '-');
    if (this.#isEncodingChosen || this.hasWriter()) return;
    const encodings = this.scope.descriptor.localeEncodings;
    const [language = ''] = this.#locale.split('-');
    const mapped = encodings.get(this.#locale.replaceAll('-', '_')) ?? encodings.get(language);
    this.#setEncoding(mapped ?? (LATIN_1_LANGUAGES.includes(language) ? 'ISO-8859-1' : this.#encoding));
  }

  protected keepEncoding(encoding: string): void {
    this.#setEncoding(encoding);
  }

  protected get writerEncoding(): string {
    return this.#usedEncoding ?? this.getCharacterEncoding();
  }

  protected get hasEncoding(): boolean {
    return this.#encoding !== null;
  }

  protected resetHead(): void {
    this.status = 200;
    this.contentLength = -1;
    this.#headers = [];
    this.#contentType = this.#encoding = this.#usedEncoding = this.#locale = null;
    this.#isEncodingChosen = false;
  }

  /** All headers as they are sent; a negative length is left out. */
  protected listHeaders(length: number): string[] {
    const headers = this.#headers.slice();
    const { status } = this;
    if (!hasNoBody(status) || status === 204) {
      const type = this.getContentType();
      if (type !== null)
        headers.push('Content-Type', sendable(this.#spelling?.of === type ? this.#spelling.text : type));
      if (this.#locale !== null) headers.push('Content-Language', sendable(this.#locale));
    }
    if (status === 205) headers.push('Content-Length', '0');
    else if (length >= 0 && !hasNoBody(status)) headers.push('Content-Length', String(length));
    return headers;
  }

  #setEncoding(encoding: string | null): void {
    this.#encoding = encoding;
    if (encoding === null || isJavaCharset(encoding) || this.scope.tomcat.has('keepsUnknownCharset')) {
      this.#usedEncoding = encoding;
    }
  }

  #append(name: string, value: string): void {
    if (!isToken(name)) throw new IllegalArgumentException(`${JSON.stringify(name)} cannot be the name of a header`);
    this.#headers.push(name, sendable(String(value)));
  }

  #special(name: string): string | null {
    if (sameHeaderName(name, 'content-type')) return this.getContentType();
    return this.contentLength >= 0 && sameHeaderName(name, 'content-length') ? String(this.contentLength) : null;
  }

  /** Type and length have setters of their own, and framing is the transport's affair. */
  #setSpecial(name: string, value: string | null): boolean {
    if (sameHeaderName(name, 'content-type')) this.setContentType(value);
    else if (sameHeaderName(name, 'content-length')) this.setContentLength(Number(value ?? -1));
    else return sameHeaderName(name, 'transfer-encoding');
    return true;
  }
}
