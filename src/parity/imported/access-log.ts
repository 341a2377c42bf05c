import { isIP } from 'node:net';
import { isRecord } from '../../core/option-check.js';
import { javaAddress } from '../../java/addresses.js';
import type { Captured } from './captured.js';

type Fields = readonly (readonly [name: string, value: unknown])[];

/** The request line of the common and combined formats, wherever it stands. */
const QUOTED = /"([A-Z]+) ((?:[^"\\ ]|\\.)+)(?: HTTP\/[\d.]+)?"/;
/** `%r` without quotes, and `%m %U%q`. */
const BARE = /(?:^|\s)(GET|HEAD|POST|PUT|DELETE|OPTIONS|PATCH)\s+((?:https?:\/)?\/\S*)/;
/** What follows the request line: the status, the size, and in the combined format the referrer and the user agent. */
const USUAL_ENDING = /^(?: +(?:[\d.]+|-))*(?: "(?:[^"\\]|\\.)*" "((?:[^"\\]|\\.)*)")?(?: +(?:[\d.]+|-))*\s*(.*)$/s;

/** The names of fields in Tomcat's JSON and extended logs, and in the usual JSON logs of httpd and nginx. */
const FIELD_NAMES = {
  line: /^(?:request|request_line)$/,
  method: /^(?:method|request_method|cs-method)$/,
  target: /^(?:request_uri|url|cs-uri)$/,
  path: /^(?:path|uri|cs-uri-stem)$/,
  query: /^(?:query|args|query_string|cs-uri-query)$/,
  client: /^(?:remoteAddr|host|remote_addr|remote_ip|client_ip|c-ip|c-dns)$/,
  headers: /^requestHeaders$/,
};
/** They describe the answer, the time or the server, or hold a secret that is never sent. */
const NOT_NEEDED = new RegExp(
  '^(?:@?time.*|date|status(?:Code)?|size|(?:body_)?bytes.*|byteSentNC|elapsedTimeS?|firstByteTime|request_time|protocol|' +
    'local(?:Addr|ServerName)|(?:remoteAddr|port|identifier)-.*|port|logicalUserName|(?:remote_)?user|sessionId|threadName|' +
    String.raw`connectionStatus|cookies|responseHeaders|(?:request|session)Attributes|cached|sc[-(].*|s-.*)$`,
);
const MOST_UNKNOWN_FIELDS = 100;
const HEADER_FIELD = /^(?:cs\((.+)\)|http_(\w+))$/;

/** Tomcat, httpd and nginx each escape in their own way. All that they escape is a byte. */
function unescape(text: string): string {
  return text.replace(/\\(?:(?:x|u00)([\da-f]{2})|(.))/gi, (_, hex: string | undefined, plain: string) =>
    hex === undefined ? plain : `%${hex}`,
  );
}

function isGiven(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && value !== '-';
}

function addressAmong(words: readonly string[]): string | undefined {
  const address = words.find((word) => isIP(word) !== 0);
  return address && javaAddress(address);
}

function fieldsOfJson(line: string): Fields | undefined {
  try {
    const entry: unknown = JSON.parse(line.replace(/,\s*$/, ''));
    return isRecord(entry) ? Object.entries(entry) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the lines of one access log, in order. */
export class AccessLogReader {
  /** The fields that it has passed over because it does not know them. */
  readonly unknownFields = new Set<string>();
  /** From the `#Fields` line of an extended log. */
  #columns: readonly string[] | undefined;

  /** Gives `null` for an empty line or a comment, and nothing for a line that holds no request. */
  read(line: string): Captured | null | undefined {
    if (line.startsWith('#Fields:')) this.#columns = line.trim().split(/\s+/).slice(1);
    if (line.startsWith('#') || line.trim() === '') return null;
    if (line.trimStart().startsWith('{')) return this.#fromFields(fieldsOfJson(line) ?? []);
    const values = this.#columns && line.match(/"(?:[^"]|"")*"|\S+/g)?.map((value) => value.replace(/^"|"$/g, ''));
    const columns = values && this.#columns?.map((name, index) => [name, values[index]] as const);
    return columns ? this.#fromFields(columns) : this.#fromText(line);
  }

  #fromText(line: string): Captured | undefined {
    const match = QUOTED.exec(line) ?? BARE.exec(line);
    const [whole = '', method, target] = match ?? [];
    if (!match || method === undefined || target === undefined) return undefined;
    const ending = line.slice(match.index + whole.length).replace(/^ HTTP\/[\d.]+/, '');
    const [, userAgent, more] = USUAL_ENDING.exec(ending) ?? [];
    if (more) this.unknownFields.add('those at the end of the line');
    const headers = isGiven(userAgent) ? [['user-agent', userAgent] as const] : [];
    return { method, url: unescape(target), headers, from: addressAmong(line.split(/[\s,]+/, 3)) };
  }

  #fromFields(fields: Fields): Captured | undefined {
    const valuesOf = (names: RegExp): unknown[] => fields.filter(([name]) => names.test(name)).map(([, it]) => it);
    const textOf = (names: RegExp): string | undefined => valuesOf(names).find(isGiven);
    const [lineMethod, lineTarget] = textOf(FIELD_NAMES.line)?.split(' ') ?? [];
    const [path, query] = [textOf(FIELD_NAMES.path), textOf(FIELD_NAMES.query)?.replace(/^\??/, '?') ?? ''];
    const method = lineMethod ?? textOf(FIELD_NAMES.method);
    const url = lineTarget ?? textOf(FIELD_NAMES.target) ?? (path && path + query);
    if (method === undefined || url === undefined) return undefined;

    const headers = valuesOf(FIELD_NAMES.headers)
      .filter(isRecord)
      .flatMap(Object.entries<unknown>);
    for (const [name, value] of fields) {
      const [, extended, nginx] = HEADER_FIELD.exec(name) ?? [];
      const header = extended ?? nginx?.replaceAll('_', '-');
      if (header !== undefined) headers.push([header, value]);
      else if (!NOT_NEEDED.test(name) && !Object.values(FIELD_NAMES).some((names) => names.test(name)))
        this.#noteUnknown(name);
    }
    return {
      method,
      url,
      headers: headers.filter((header): header is [string, string] => isGiven(header[1])),
      from: addressAmong(valuesOf(FIELD_NAMES.client).filter(isGiven)),
    };
  }

  #noteUnknown(name: string): void {
    if (this.unknownFields.size < MOST_UNKNOWN_FIELDS) this.unknownFields.add(name);
  }
}
