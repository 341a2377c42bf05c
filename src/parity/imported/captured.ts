import { percentDecode } from '../../servlet/percent-encoding.js';
import { isToken } from '../../servlet/raw-headers.js';
import { isPasswordName, mayBeSecret, splitPair, withoutSessionIds } from '../secrets.js';
import { FORM_TYPE, isHeaderValue, isWellFormed, type Probe } from '../scenario.js';

/** A request as a browser or a log has kept it, secrets and all. */
export interface Captured {
  readonly method: string;
  readonly url: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly body?: string;
  readonly from?: string;
}

/** What a descriptor adds to the names that are known to hold a secret. All in lower case. */
export interface SecretNames {
  readonly nonces: readonly string[];
  readonly passwords: readonly string[];
}

/** Headers of the connection, of the cache, or of a body that may be left out. */
const NOT_REPLAYED =
  /^(?:host|connection|keep-alive|upgrade|te|expect|range|transfer-encoding|accept-encoding|content-(?:length|encoding)|referer|if-.*|proxy-.*|sec-websocket-.*)$/;

function ascii(text: string): string {
  return text.replace(/[^!-~]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

function plain(text: string): string {
  return (percentDecode(text)?.toString() ?? text).toLowerCase();
}

function isLogin(path: string, texts: readonly string[], { passwords }: SecretNames): boolean {
  const names = texts.flatMap((text) => text.split('&')).map((pair) => plain(splitPair(pair)[0]));
  return path.includes('j_security_check') || names.some((name) => isPasswordName(name) || passwords.includes(name));
}

/** The probe that repeats a request without its secrets, or why there is none. */
export function probeOf(captured: Captured, contextPath: string, secrets: SecretNames): Probe | string {
  const { method, url, from } = captured;
  if (!/^(?:https?:\/)?\//i.test(url)) return 'not HTTP';
  // Only the path is kept, so no request goes to a host that the file names.
  const [, fullPath = '', query] = /^(?:https?:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?/is.exec(ascii(url)) ?? [];
  const path = withoutSessionIds(fullPath || '/').slice(contextPath.length);
  if (!fullPath.startsWith(contextPath) || !/^(?:\/|$)/.test(path)) return 'outside the context path';

  const isKept = (name: string, value: string): boolean => !mayBeSecret(name, value) && !secrets.nonces.includes(name);
  const scrub = (text: string): string =>
    text
      .split('&')
      .filter((pair) => isKept(plain(splitPair(pair)[0]), splitPair(pair)[1]))
      .join('&');
  const headers = Object.fromEntries(
    captured.headers
      .map(([name, value]) => [name.toLowerCase(), value.trim()] as const)
      .filter(
        ([name, value]) => isToken(name) && isHeaderValue(value) && !NOT_REPLAYED.test(name) && isKept(name, value),
      ),
  );
  // No rule reads any other body, and there is no telling what it holds.
  const form = headers['content-type']?.startsWith(FORM_TYPE['content-type'])
    ? captured.body && ascii(captured.body)
    : undefined;
  if (isLogin(path, [query ?? '', form ?? ''], secrets)) return 'a login';
  const rest = scrub(query ?? '');
  const probe = {
    method: method.toUpperCase(),
    path: rest === '' ? path : `${path}?${rest}`,
    headers,
    body: form && scrub(form),
    from,
  };
  return isWellFormed(probe) && !JSON.stringify(probe).includes('{{') && probe.method !== 'CONNECT'
    ? probe
    : 'malformed';
}
