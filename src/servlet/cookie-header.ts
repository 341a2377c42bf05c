import type { TomcatVersion } from '../core/tomcat-version.js';
import type { ContextSettings } from '../descriptor/server-model.js';
import type { Cookie } from './cookie.js';
import { IllegalArgumentException } from './exceptions.js';
import { formatHttpDate } from './http-date.js';
import { isToken } from './raw-headers.js';

/** RFC 6265's cookie-octet, and the bytes of UTF-8, which Tomcat allows too. */
const VALUE =
  /^(?:"([\x21\x23-\x2b\x2d-\x3a\x3c-\x5b\x5d-\x7e\x80-\xff]*)"?|([\x21\x23-\x2b\x2d-\x3a\x3c-\x5b\x5d-\x7e\x80-\xff]*))$/;
const DOMAIN = /^[a-z0-9](?:[a-z0-9-]*[a-z0-9])?(?:\.[a-z0-9](?:[a-z0-9-]*[a-z0-9])?)*$/i;
const ATTRIBUTE_VALUE = /^[\x20-\x3a\x3c-\x7e]*$/;
const OWN_ATTRIBUTES = new Set([
  'comment',
  'domain',
  'max-age',
  'path',
  'secure',
  'httponly',
  'samesite',
  'partitioned',
]);
/** Ten seconds into 1970, the date by which Tomcat deletes a cookie. */
const LONG_AGO = 10_000;

/** A malformed pair is dropped, and the others are kept. */
export function parseCookies(headers: readonly string[], tomcat: TomcatVersion): [name: string, value: string][] {
  const keepsQuotes = tomcat.has('cookieKeepsQuotes');
  const cookies: [string, string][] = [];
  for (const header of headers) {
    // Not `split`, which is slow on text that is new each time.
    for (let start = 0, end = 0; start < header.length; start = end + 1) {
      end = header.indexOf(';', start);
      if (end < 0) end = header.length;
      const pair = header.slice(start, end);
      const equals = pair.indexOf('=');
      const name = trimBlanks(equals < 0 ? pair : pair.slice(0, equals));
      const match = VALUE.exec(equals < 0 ? '' : trimBlanks(pair.slice(equals + 1)));
      if (match && isToken(name)) cookies.push([name, asUtf8(keepsQuotes ? match[0] : (match[1] ?? match[2] ?? ''))]);
    }
  }
  return cookies;
}

/** `String.trim` would also take the byte A0 off the end of a UTF-8 sequence. */
function trimBlanks(text: string): string {
  let [start, end] = [0, text.length];
  while (text[start] === ' ' || text[start] === '\t') start++;
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--;
  return text.slice(start, end);
}

function asUtf8(bytes: string): string {
  return /[\x80-\xff]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}

export function formatSetCookie(cookie: Cookie, { sameSiteCookies, partitionedCookies }: ContextSettings): string {
  const checked = (text: string, form: RegExp, what: string): string => {
    if (form.test(text)) return text;
    throw new IllegalArgumentException(`the ${what} of the cookie ${cookie.getName()} holds a forbidden character`);
  };
  const [maxAge, domain, path] = [cookie.getMaxAge(), cookie.getDomain(), cookie.getPath()];
  const sameSite = cookie.getAttribute('SameSite') ?? sameSiteCookies;
  const partitioned = cookie.getAttribute('Partitioned')?.toLowerCase() ?? String(partitionedCookies);

  const parts = [`${cookie.getName()}=${checked(Buffer.from(cookie.getValue()).toString('latin1'), VALUE, 'value')}`];
  if (maxAge >= 0) {
    parts.push(`Max-Age=${maxAge}`, `Expires=${formatHttpDate(maxAge === 0 ? LONG_AGO : Date.now() + maxAge * 1000)}`);
  }
  if (domain) parts.push(`Domain=${checked(domain, DOMAIN, 'domain')}`);
  if (path) parts.push(`Path=${checked(path, ATTRIBUTE_VALUE, 'path')}`);
  if (cookie.getSecure()) parts.push('Secure');
  if (cookie.isHttpOnly()) parts.push('HttpOnly');
  if (sameSite) parts.push(`SameSite=${checked(sameSite, ATTRIBUTE_VALUE, 'SameSite')}`);
  if (partitioned === 'true') parts.push('Partitioned');
  for (const [name, value] of cookie.getAttributes()) {
    if (!OWN_ATTRIBUTES.has(name.toLowerCase())) parts.push(`${name}=${checked(value, ATTRIBUTE_VALUE, name)}`);
  }
  return parts.join('; ');
}
