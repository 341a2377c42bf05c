import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { parseHttpDate } from '../../servlet/http-date.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import type { Request } from '../../servlet/request.js';

const SPECIAL_HEADERS = new Set(['set-cookie', 'vary', 'last-modified', 'content-type']);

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

/** A flat list of headers by name in lower case, as `res` keeps them. `name` is as it was first spelt. */
export function groupHeaders(headers: readonly string[]): Map<string, { name: string; value: string | string[] }> {
  const groups = new Map<string, { name: string; value: string | string[] }>();
  for (let index = 0; index < headers.length; index += 2) {
    const [name = '', value = ''] = [headers[index], headers[index + 1]];
    const key = name.toLowerCase();
    const group = groups.get(key);
    if (group) group.value = [...valuesOf(group.value), value];
    else groups.set(key, { name, value });
  }
  return groups;
}

/** Copies the status and headers of a servlet response to `res` for Node code, and later copies its changes back. */
export class SharedHead {
  /** An error page's route would answer 200, or 404 if there is none. */
  readonly #keepsErrorStatus: boolean;
  #lentList: readonly string[] = [];
  #lent: ReturnType<typeof groupHeaders> | undefined;

  /** @param response The response of `own`, in whatever wrappers. */
  constructor(
    private readonly res: ServerResponse,
    private readonly own: Request,
    private readonly response: HttpServletResponse,
  ) {
    this.#keepsErrorStatus = own.dispatch.type === 'ERROR';
  }

  lend(): void {
    const { res, response } = this;
    if (response.getStatus() !== 200) res.statusCode = response.getStatus();
    this.#lentList = this.own.response.peekHeaders();
    this.#lent = groupHeaders(this.#lentList);
    for (const [key, { name, value }] of this.#lent) {
      const earlier = key === 'set-cookie' || key === 'vary' ? res.getHeader(key) : undefined;
      // A list is copied, since `appendHeader` would add to the very one that is remembered.
      if (earlier === undefined && typeof value === 'string') res.setHeader(name, value);
      else
        res.setHeader(name, [
          ...valuesOf(earlier).filter((each) => !valuesOf(value).includes(each)),
          ...valuesOf(value),
        ]);
    }
  }

  /**
   * A header that is gone from `res` stays in the response, since frameworks drop headers on their error paths.
   * Gives the headers of `res`.
   */
  collect(): OutgoingHttpHeaders {
    const { res, response } = this;
    const isError = this.#keepsErrorStatus && response.getStatus() >= 400;
    if (!isError || (res.statusCode >= 300 && res.statusCode < 400)) response.setStatus(res.statusCode);
    const present = res.getHeaders();
    for (const key of Object.keys(present)) {
      const header = present[key];
      if (header !== this.#lent?.get(key)?.value && key !== 'content-length') this.#take(key, header);
    }
    return present;
  }

  /** For Node code that sends the response itself. The filters see its headers and may change them. Gives the status. */
  commit(isObserved: boolean): number {
    const { res } = this;
    if (!isObserved && this.#isSettled()) {
      this.own.response.setStatus(res.statusCode);
      return this.own.response.commitElsewhere(Number(res.getHeader('content-length') ?? 0)).status;
    }
    const present = this.collect();
    const { status, headers } = this.own.response.commitElsewhere(Number(present['content-length'] ?? 0));
    const settled = groupHeaders(headers);
    for (const [key, { name, value }] of settled) if (value !== present[key]) res.setHeader(name, value);
    for (const key of this.#lent?.keys() ?? []) if (!settled.has(key)) res.removeHeader(key);
    return status;
  }

  /** The usual case: nothing that was lent has changed on either side, and no filter waits for the commit. */
  #isSettled(): boolean {
    const base = this.own.response;
    if (this.response !== base || base.actsAtCommit || this.#keepsErrorStatus) return false;
    const [now, lent] = [base.peekHeaders(), this.#lentList];
    if (now.length !== lent.length || now.some((text, index) => text !== lent[index])) return false;
    for (const [key, { value }] of this.#lent ?? []) if (this.res.getHeader(key) !== value) return false;
    return true;
  }

  #take(name: string, header: OutgoingHttpHeader | undefined): void {
    const { response } = this;
    if (typeof header === 'string' && !SPECIAL_HEADERS.has(name)) return response.setHeader(name, header);
    if (name === 'content-type') return this.#takeType(String(header));
    const values = valuesOf(header);
    if (name === 'set-cookie') {
      const known = [...valuesOf(this.#lent?.get(name)?.value), ...response.getHeaders(name)];
      for (const value of values) if (!known.includes(value)) response.addHeader('Set-Cookie', value);
      return;
    }
    const [first = null, ...others] = name === 'vary' ? withVary(values, response.getHeaders(name)) : values;
    const date = name === 'last-modified' && first !== null ? parseHttpDate(first) : undefined;
    // `ExpiresFilter` knows only a date that was set as one.
    if (date !== undefined) response.setDateHeader(name, date);
    else response.setHeader(name, first);
    for (const value of others) response.addHeader(name, value);
  }

  /** It keeps its spelling, unless a filter changes it. */
  #takeType(type: string): void {
    const base = this.own.response;
    this.response.setContentType(type);
    if (base.getContentType() === type.replaceAll('; ', ';')) base.spellContentType(type);
  }
}

/** A response that lost the `Origin` of its `Vary` could be given to another origin by a cache. */
function withVary(values: string[], policy: readonly string[]): string[] {
  const namesIn = (lists: readonly string[]): string[] =>
    lists.flatMap((list) => list.split(',')).map((each) => each.trim());
  const present = namesIn(values).map((name) => name.toLowerCase());
  return [...values, ...namesIn(policy).filter((name) => !present.includes(name.toLowerCase()))];
}
