import { isIPv6 } from 'node:net';

/** The parts of a URI reference, not decoded. */
export interface JavaUri {
  readonly scheme: string | undefined;
  readonly authority: string | undefined;
  /** Undefined for an opaque URI, such as `mailto:a@example.org`. */
  readonly path: string | undefined;
}

/** Unicode's category Z, beyond ASCII. */
const SEPARATORS = String.raw`\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;

/** Besides `marks`, Java takes RFC 2396's unreserved characters, escapes, and whatever is visible beyond ASCII. */
function runOf(marks: string): RegExp {
  return new RegExp(String.raw`^(?:[\w\-!.~'()*${marks}]|%[\dA-Fa-f]{2}|[^\0-\x9f${SEPARATORS}])*$`, 'u');
}

const URI_CHARACTERS = runOf(String.raw`;/?:@&=+$,\[\]`);
const PATH = runOf(';/:@&=+$,');
const REGISTRY_NAME = runOf(';:@&=+$,');
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const IPV6_SERVER = /^(?:([^@]*)@)?\[([\da-f:.]+)(?:%[\w.]+)?\](?::(\d*))?$/i;
const PARTS = /^(?:([^:/?#]*):)?([^#]*)(?:#(.*))?$/s;
const HIERARCHY = /^(?:\/\/([^/?]*))?([^?]*)(?:\?(.*))?$/s;
const LARGEST_PORT = 2 ** 31 - 1;

function isAuthority(text: string): boolean {
  if (REGISTRY_NAME.test(text)) return true;
  const [, user = '', address = '', port = ''] = IPV6_SERVER.exec(text) ?? [];
  return isIPv6(address) && REGISTRY_NAME.test(user) && Number(port) <= LARGEST_PORT;
}

/** As `new URI(text)`, giving nothing where that throws. It is far stricter than a browser's `URL`. */
export function parseUri(text: string): JavaUri | undefined {
  const [, scheme, rest = '', fragment] = PARTS.exec(text) ?? [];
  if ((scheme !== undefined && !SCHEME.test(scheme)) || !URI_CHARACTERS.test(fragment ?? '')) return undefined;
  if (scheme !== undefined && !rest.startsWith('/')) {
    return rest !== '' && URI_CHARACTERS.test(rest) ? { scheme, authority: undefined, path: undefined } : undefined;
  }
  if (rest === '//' && fragment === undefined) return undefined;
  const [, authority = '', path = '', query = ''] = HIERARCHY.exec(rest) ?? [];
  if (!isAuthority(authority) || !PATH.test(path) || !URI_CHARACTERS.test(query)) return undefined;
  return { scheme, authority: authority || undefined, path };
}
