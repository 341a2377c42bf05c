// An answer as `--content` compares and records it: decoded, in a canonical form, and free of secrets.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { findCharset, type Charset } from '../../java/charsets.js';
import { mediaTypeOf } from '../../servlet/media-type.js';
import { cookieName, HeaderReader, itemsOf } from '../compare/headers.js';
import { MASK, mayBeSecret, splitPair } from '../secrets.js';
import type { Reply, Site } from '../sides/side.js';

export interface Content {
  readonly status: number;
  /** By name, with `cookie NAME` for each cookie. */
  readonly headers: Readonly<Record<string, string>>;
  /** Absent where the server chooses it, and not the application: in a built-in error page or a redirect. */
  readonly body?: string;
  /** Why a difference from this answer would prove nothing. */
  readonly doubt?: string;
}

const OWN_AUTHORITY = '<this server>';
const SHORTEST_SECRET = 8;
/** They follow a file's date, which a copy changes. Only their presence is compared. */
const VALIDATORS = ['etag', 'last-modified'];
/** Tomcat's, in any language, and webxml's. */
const BUILT_IN_ERROR_PAGE =
  /^<!doctype html><html[^>]*>(?:<head><title>[^<]*(?:\d{3}|Apache Tomcat)[^<]*<\/title>(?:<style|<\/head>)|<title>(\d{3} [^<]*)<\/title><h1>\1<)|^<html><head><title>Apache Tomcat/i;
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;
const EXACT_DIGITS = 15;

export function charsetOf({ headers }: Reply): Charset | undefined {
  const name = /;\s*charset="?([^";\s]+)/i.exec(headers['content-type']?.[0] ?? '')?.[1];
  return name === undefined ? undefined : findCharset(name);
}

export function typeOf({ headers }: Reply): string {
  return mediaTypeOf(headers['content-type']?.[0] ?? '');
}

/** Bytes that are not valid in the charset stay visible, so that two different ones never read alike. */
export function textOf(reply: Reply): string {
  const { body = Buffer.alloc(0) } = reply;
  const text = charsetOf(reply)?.decodeStrictly(body) ?? (isUtf8(body) ? body.toString() : undefined);
  return text ?? body.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

function sortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** One value to a line, with keys in order. A whole number too long for JavaScript keeps its digits. */
function canonicalJson(text: string): string | undefined {
  const isLong = (token: string): boolean => /^-?\d+$/.test(token) && token.length > EXACT_DIGITS;
  try {
    const value: unknown = JSON.parse(text.replace(JSON_TOKEN, (it) => (isLong(it) ? `"\uffff${it}"` : it)));
    return JSON.stringify(value, sortedKeys, 1).replace(/"\uffff(-?\d+)"/g, '$1');
  } catch {
    return undefined;
  }
}

/** The values of the cookies that identify a client. */
function secretCookies(replies: readonly Reply[]): string[] {
  return replies
    .flatMap(({ headers }) => headers['set-cookie'] ?? [])
    .map((cookie) => splitPair(cookie.replace(/;.*/s, '')))
    .filter(([name, value]) => value.length >= SHORTEST_SECRET && mayBeSecret(name, value))
    .map(([, value]) => value);
}

/** Makes one side's answers comparable with the other's. */
export class ContentReader {
  readonly #headers: HeaderReader;
  readonly #authority: string;

  /** @param nonces Gives the nonces that a page shows. */
  constructor(
    site: Site,
    common: Site,
    private readonly masks: readonly RegExp[],
    private readonly nonces: (reply: Reply) => readonly string[],
  ) {
    this.#headers = new HeaderReader(site, common);
    this.#authority = new URL(site.origin).host;
  }

  /** @param earlier What the same client has been sent before it. */
  read(reply: Reply, method: string, earlier: readonly Reply[]): Content {
    const { status, body } = reply;
    const secrets = [...secretCookies([...earlier, reply]), ...this.nonces(reply)];
    const clean = (text: string): string =>
      secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), text).replaceAll(this.#authority, OWN_AUTHORITY);
    const text = textOf(reply);
    const isErrorPage =
      status >= 400 && (method === 'HEAD' || BUILT_IN_ERROR_PAGE.test(text) || (status === 400 && !text));
    const isServers = isErrorPage || (status >= 300 && status < 400);
    const headers = this.#headersOf(reply, isServers).flatMap(([name, value]) => {
      // A mask that covers the name as well leaves the header out altogether.
      const line = this.#masked(`${name}: ${clean(value)}`);
      return line.startsWith(`${name}: `) ? [[name, line.slice(name.length + 2)] as const] : [];
    });
    const head = { status, headers: Object.fromEntries(headers) };
    if (isServers) return head;
    if (!body) return { ...head, doubt: 'the answer is endless or too large, so its body is not compared' };
    if (text.includes('\0')) {
      return {
        ...head,
        body: `${body.length} bytes with the SHA-256 ${createHash('sha256').update(body).digest('hex')}`,
      };
    }
    const json = /[/+]json$/.test(typeOf(reply)) ? canonicalJson(text) : undefined;
    if (json !== undefined) return { ...head, body: clean(json).replace(/.+/g, (line) => this.#maskedMember(line)) };
    const page = clean(text).replaceAll('\r\n', '\n');
    return { ...head, body: this.#masked(page.replace(/;jsessionid=[\w.-]+/gi, `;jsessionid=${MASK}`)) };
  }

  #headersOf(reply: Reply, isServers: boolean): (readonly [string, string])[] {
    const { 'x-powered-by': _, ...sent } = reply.headers;
    const cookies = new Map(sent['set-cookie']?.map((it) => [`cookie ${cookieName(it)}`, it.replace(/;.*/s, '')]));
    const headers = [...itemsOf(this.#headers.read(sent))].map(([name, values]) => {
      const value = VALIDATORS.includes(name) ? '(sent)' : values.join(' | ');
      const [cookie, own] = splitPair(cookies.get(name) ?? '');
      return [name, own === '' || mayBeSecret(cookie, own) ? value : value.replace(MASK, () => own)] as const;
    });
    if (isServers) return headers;
    const charset = charsetOf(reply)?.name;
    const type = typeOf(reply) + (charset === undefined ? '' : `;charset=${charset}`);
    const described = [
      ['content-type', type] as const,
      ['content-language', sent['content-language']?.join() ?? ''] as const,
    ];
    return [...described.filter(([, value]) => value !== ''), ...headers];
  }

  #masked(text: string): string {
    return this.masks.reduce((rest, mask) => rest.replace(mask, (found) => found && '<masked>'), text);
  }

  /** A mask may be written for `"name": value` or for `"name":value`. */
  #maskedMember(line: string): string {
    const [spaced, compact] = [this.#masked(line), line.replace('": ', '":')];
    if (spaced !== line) return spaced;
    const masked = this.#masked(compact);
    return masked === compact ? line : masked;
  }
}
