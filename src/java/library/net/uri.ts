import { isIPv6 } from 'node:net';
import { UTF_8 } from '../../charsets.js';
import { NotSupportedError } from '../../not-supported.js';
import { javaTrim } from '../../strings.js';
import { parseUri } from '../../uri.js';
import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException, MalformedURLException, URISyntaxException } from '../lang/exceptions.js';

const PARTS = /^(?:([^:/?#]*):(?:([^/#][^#]*)|(?=[/#]|$)))?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/ds;
const LABEL = String.raw`[a-z\d](?:[a-z\d-]*[a-z\d])?`;
const OCTET = String.raw`0*(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const SERVER = new RegExp(
  String.raw`^(?:([^@]*)@)?(\[.*\]|(?:${OCTET}\.){3}${OCTET}|(?:(?:${LABEL}\.)+(?=[a-z]))?${LABEL}\.?)(?::(\d*))?$`,
  'i',
);
/** Each part's name in messages, and what it may hold besides unreserved characters and escapes. */
const ALLOWED = [
  ['opaque part', ';/?:@&=+$,[]'],
  ['authority', ';:@&=+$,[]'],
  ['path', ';/:@&=+$,'],
  ['query', ';/?:@&=+$,[]'],
  ['fragment', ';/?:@&=+$,[]'],
] as const;

function faultOf(text: string): string {
  const match = PARTS.exec(text);
  const [, scheme, opaque] = match ?? [];
  if (scheme === '') return 'Expected scheme name at index 0';
  const inScheme = scheme?.search(/^[^a-z]|[^a-z\d+.-]/i) ?? -1;
  if (inScheme >= 0) return `Illegal character in scheme name at index ${inScheme}`;
  if (scheme !== undefined && opaque === undefined && text[scheme.length + 1] !== '/')
    return `Expected scheme-specific part at index ${scheme.length + 1}`;
  for (const [index, [name, marks]] of ALLOWED.entries()) {
    const [part = '', start = 0] = [match?.[index + 2], match?.indices?.[index + 2]?.[0]];
    const bad = Array.from(part.matchAll(/%(?![\da-f]{2})|[^%\w!.~'()*\x80-\uffff-]|[\x80-\x9f\p{Z}]/giu)).find(
      ([found]) => !marks.includes(found),
    );
    if (bad?.[0] === '%') return `Malformed escape pair at index ${start + bad.index}`;
    if (bad) return `Illegal character in ${name} at index ${start + (name === 'authority' ? 0 : bad.index)}`;
  }
  const authority = match?.[3] ?? '';
  if (authority === '') return `Expected authority at index ${text.length}`;
  const [fault, offset] = faultOfServer(authority);
  return `${fault} at index ${(match?.indices?.[3]?.[0] ?? 0) + offset}`;
}

/** An authority with a bracket can only be a server's, so Java says which of its parts is wrong. */
function faultOfServer(authority: string): [fault: string, offset: number] {
  const host = authority.indexOf('@') + 1;
  const inUser = authority.slice(0, host).search(/[[\]]/);
  if (inUser >= 0) return ['Illegal character in user info', inUser];
  const name = new RegExp(String.raw`^(?:\[[^\]]*\]|(?:[a-z\d][a-z\d-]*(?:\.|(?![a-z\d-])))*)`, 'i');
  const [written = ''] = name.exec(authority.slice(host)) ?? [];
  const end = host + written.length;
  const dash = written.search(/-(?:\.|$)/);
  if (dash >= 0) return ['Illegal character in hostname', host + dash];
  if (authority[end] !== ':')
    return [written.startsWith('[') ? 'Expected port number' : 'Illegal character in hostname', end];
  if (written === '') return ['Expected hostname', host];
  const digitLabel = SERVER.test(written) ? -1 : written.search(/(?<=\.)\d[^.]*\.?$/);
  if (digitLabel >= 0) return ['Illegal character in hostname', host + digitLabel];
  return ['Illegal character in port number', end + 1 + Math.max(0, authority.slice(end + 1).search(/\D/))];
}

function decoded(part: string | null): string | null {
  return (
    part?.replace(/(?:%[\da-f]{2})+/gi, (run) => UTF_8.decode(Buffer.from(run.replaceAll('%', ''), 'hex'))) ?? null
  );
}

/** The parts that a `URI` and a `URL` both have. */
abstract class Reference {
  readonly #text: string;
  readonly #parts: readonly (string | undefined)[];

  constructor(text: string) {
    this.#text = text;
    this.#parts = PARTS.exec(text) ?? [];
  }

  getScheme(): string | null {
    return this.#parts[1] ?? null;
  }
  isOpaque(): boolean {
    return this.#parts[2] !== undefined;
  }
  getRawAuthority(): string | null {
    return this.#parts[3] || null;
  }
  getRawPath(): string | null {
    return this.isOpaque() ? null : (this.#parts[4] ?? '');
  }
  getRawQuery(): string | null {
    return this.#parts[5] ?? null;
  }
  getRawFragment(): string | null {
    return this.#parts[6] ?? null;
  }
  /** Reached only where the declared type hides the class, as in a `HashSet`. */
  equals(): never {
    throw new NotSupportedError('a URI or a URL cannot be compared; compare its parts');
  }
  hashCode(): never {
    return this.equals();
  }
  toString(): string {
    return this.#text;
  }
}

export class URI extends Reference {
  /** The user, the host and the port, unless the authority is not of that form. */
  readonly #server: readonly (string | undefined)[];

  constructor(text: string) {
    super(text);
    if (!parseUri(text)) throw new URISyntaxException(`${faultOf(text)}: ${text}`);
    const server = SERVER.exec(this.getRawAuthority() ?? '');
    this.#server = server && Number(server[3] ?? 0) < 2 ** 31 ? server.slice(1) : [];
  }

  static create(text: string): URI {
    try {
      return new URI(text);
    } catch (thrown) {
      throw new IllegalArgumentException((thrown as Error).message, thrown);
    }
  }

  isAbsolute(): boolean {
    return this.getScheme() !== null;
  }
  getAuthority(): string | null {
    return decoded(this.getRawAuthority());
  }
  getUserInfo(): string | null {
    return decoded(this.#server[0] ?? null);
  }
  getHost(): string | null {
    return this.#server[1] ?? null;
  }
  getPort(): number {
    return Number(this.#server[2] || -1);
  }
  getPath(): string | null {
    return decoded(this.getRawPath());
  }
  getQuery(): string | null {
    return decoded(this.getRawQuery());
  }
  getFragment(): string | null {
    return decoded(this.getRawFragment());
  }
}

const DEFAULT_PORTS = new Map([
  ['http', 80],
  ['https', 443],
  ['ftp', 21],
]);

/** Only the parts of a URL. It opens no connection. */
export class JavaURL extends Reference {
  readonly #server: readonly (string | undefined)[];

  constructor(source: string | null) {
    if (source === null) throw new MalformedURLException('Cannot invoke "String.length()" because "spec" is null');
    const text = javaTrim(source).replace(/^url:/i, '');
    const [, protocol] = /^([a-z][a-z\d+.-]*):/i.exec(text) ?? [];
    if (protocol === undefined && !/^[^/]*[^\0-\x7f]/.test(text))
      throw new MalformedURLException(`no protocol: ${source}`);
    const name = protocol?.toLowerCase() ?? 'file';
    if (!DEFAULT_PORTS.has(name) && !/^(file|jar|jrt|jmod|mailto|war|classpath)$/.test(name))
      throw new MalformedURLException(`unknown protocol: ${name}`);
    super(name + text.slice(name.length));
    const server = /^(?:([\w.~%:-]*)@)?([\w.~-]+|\[([\da-f:.]+)\])(?::(\d{0,9}))?$/i.exec(this.getRawAuthority() ?? '');
    // Releases of the JDK differ in what they make of anything stranger.
    if (!DEFAULT_PORTS.has(name) || !server || (server[3] !== undefined && !isIPv6(server[3]))) {
      throw new NotSupportedError(
        `the URL ${JSON.stringify(source)} has no plain host, or is not of http, https or ftp`,
      );
    }
    this.#server = server.slice(1);
  }

  getProtocol(): string {
    return this.getScheme() ?? '';
  }
  getUserInfo(): string | null {
    return this.#server[0] ?? null;
  }
  getHost(): string {
    return this.#server[1] ?? '';
  }
  getPort(): number {
    return Number(this.#server[3] || -1);
  }
  getDefaultPort(): number {
    return DEFAULT_PORTS.get(this.getProtocol()) ?? -1;
  }
  getPath(): string {
    return this.getRawPath() ?? '';
  }
  getFile(): string {
    return this.getRawQuery() === null ? this.getPath() : `${this.getPath()}?${this.getRawQuery()}`;
  }
}

javaClass(URI, 'java.net.URI');
javaClass(JavaURL, 'java.net.URL');
