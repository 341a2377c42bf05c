import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { parseHttpDate } from '../../servlet/http-date.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';

export type WriteHeadArguments = [
  status: number,
  messageOrHeaders?: string | OutgoingHttpHeaders | OutgoingHttpHeader[],
  headers?: OutgoingHttpHeaders | OutgoingHttpHeader[],
];

export function valuesOf(header: OutgoingHttpHeader | undefined): string[] {
  return Array.isArray(header) ? header.map(String) : header === undefined ? [] : [String(header)];
}

/** Does what `writeHead` does, short of writing. */
export function applyHead(res: ServerResponse, [status, second, third]: WriteHeadArguments): void {
  res.statusCode = status;
  if (typeof second === 'string') res.statusMessage = second;
  const headers = typeof second === 'string' ? third : (second ?? third);
  if (!Array.isArray(headers)) {
    for (const name in headers) if (headers[name] !== undefined) res.setHeader(name, headers[name]);
    return;
  }
  const flat = Array.isArray(headers[0]) ? (headers as string[][]).flat() : headers;
  const seen = new Set<string>();
  for (let index = 0; index < flat.length; index += 2) {
    const name = String(flat[index]);
    const earlier = seen.has(name.toLowerCase()) ? valuesOf(res.getHeader(name)) : [];
    res.setHeader(name, [...earlier, ...valuesOf(flat[index + 1])]);
    seen.add(name.toLowerCase());
  }
}

/** The head of a servlet response, lent to Node code as that of `res`, and then collected with that code's changes. */
export class SharedHead {
  /** By name in lower case. */
  readonly lent = new Map<string, OutgoingHttpHeader | undefined>();

  constructor(
    private readonly res: ServerResponse,
    private readonly response: HttpServletResponse,
  ) {}

  lend(): void {
    const { res, response } = this;
    if (response.getStatus() !== 200) res.statusCode = response.getStatus();
    for (const name of response.getHeaderNames()) this.#lend(name, response.getHeaders(name));
    const type = response.getContentType();
    if (type !== null) this.#lend('Content-Type', [type]);
  }

  /** A header that is gone from `res` stays in the response, since frameworks drop headers on their error paths. */
  collect(): void {
    const { res, response } = this;
    const isError = response.getStatus() >= 400 && this.keepsErrorStatus;
    if (!isError || (res.statusCode >= 300 && res.statusCode < 400)) response.setStatus(res.statusCode);
    for (const name of res.getHeaderNames()) {
      const header = res.getHeader(name);
      if (header === this.lent.get(name) || name === 'content-length') continue;
      this.#take(name, header);
      this.lent.set(name, header);
    }
  }

  /** For an error page, whose route would answer 200, or 404 if there is none. */
  keepsErrorStatus = false;

  #lend(name: string, values: string[]): void {
    const key = name.toLowerCase();
    const earlier = key === 'set-cookie' || key === 'vary' ? valuesOf(this.res.getHeader(key)) : [];
    const all = earlier.length > 0 ? [...new Set([...earlier, ...values])] : values;
    // A copy, since `appendHeader` would add to the very list that is remembered.
    this.res.setHeader(name, all.length === 1 ? (all[0] ?? '') : [...all]);
    this.lent.set(key, values.length === 1 ? values[0] : values);
  }

  #take(name: string, header: OutgoingHttpHeader | undefined): void {
    const { response } = this;
    const values = valuesOf(header);
    if (name === 'set-cookie') {
      const known = [...valuesOf(this.lent.get(name)), ...response.getHeaders(name)];
      for (const value of values) if (!known.includes(value)) response.addHeader('Set-Cookie', value);
      return;
    }
    const [first = null, ...others] = name === 'vary' ? withVary(values, response.getHeaders(name)) : values;
    const date = name === 'last-modified' && first !== null ? parseHttpDate(first) : undefined;
    // Wrappers listen to these two methods, as `AddDefaultCharsetFilter` and `ExpiresFilter` do.
    if (name === 'content-type') response.setContentType(first);
    else if (date !== undefined) response.setDateHeader(name, date);
    else response.setHeader(name, first);
    for (const value of others) response.addHeader(name, value);
  }
}

/** A response that lost the `Origin` of its `Vary` could be given to another origin by a cache. */
function withVary(values: string[], policy: readonly string[]): string[] {
  const namesIn = (lists: readonly string[]): string[] =>
    lists.flatMap((list) => list.split(',')).map((each) => each.trim());
  const present = namesIn(values).map((name) => name.toLowerCase());
  return [...values, ...namesIn(policy).filter((name) => !present.includes(name.toLowerCase()))];
}
