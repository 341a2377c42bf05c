import { asSent, cors, type HttpServletRequest } from '../../api/index.js';

/** Takes names, and prefixes that end in `*`. Gives the test of whether a header, in lower case, needs a preflight. */
export function customHeaderTest(ignored: readonly string[]): (name: string) => boolean {
  const entries = ignored.map((entry) => entry.toLowerCase());
  const names = new Set(entries);
  const prefixes = entries.filter((entry) => entry.endsWith('*')).map((entry) => entry.slice(0, -1));
  return (name) => name.startsWith('x-') && !names.has(name) && !prefixes.some((prefix) => name.startsWith(prefix));
}

function onlyReads(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** Those that the client sent, in lower case. */
export function customHeadersOf(request: HttpServletRequest, isCustom: (name: string) => boolean): string[] {
  const { rawHeaders } = asSent(request);
  const names: string[] = [];
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const name = rawHeaders[index] ?? '';
    // Most names fail this first test, and are spared the folding of their case.
    if (name[1] !== '-') continue;
    const lowerCase = name.toLowerCase();
    if (isCustom(lowerCase)) names.push(lowerCase);
  }
  return names;
}

/** What no page can send to another site unasked. */
export interface Need {
  readonly part: 'method' | 'header' | 'content type';
  readonly value: string;
}

/** Nothing for a simple request. */
export function needForPreflight(request: HttpServletRequest, customHeaders: readonly string[]): Need | undefined {
  const method = request.getMethod();
  if (!onlyReads(method) && method !== 'POST') return { part: 'method', value: method };
  if (customHeaders[0] !== undefined) return { part: 'header', value: customHeaders[0] };
  const type = request.getHeaders('content-type').find((each) => !cors.isSimpleContentType(each));
  return type === undefined ? undefined : { part: 'content type', value: type };
}

/** As the client sent it, also after a forward. */
export function sentUri(request: HttpServletRequest): string {
  const { target } = asSent(request);
  const query = target.indexOf('?');
  return query < 0 ? target : target.slice(0, query);
}

/**
 * A browser leaves `Origin` off a GET or HEAD to the page's own site, and under `Referrer-Policy: no-referrer` may send
 * `null` with other methods. It then shows where the request comes from in headers that a page cannot forge either.
 */
export function isFromOwnSite(request: HttpServletRequest, origin: string | null): boolean {
  if (origin !== null && origin !== 'null') return cors.isOwnOrigin(request, origin);
  if (origin === null && !onlyReads(request.getMethod())) return false;
  const site = request.getHeader('sec-fetch-site');
  if (site !== null) return site === 'same-origin';
  return origin === null && (request.getHeader('referer')?.startsWith(`${cors.ownOrigin(request)}/`) ?? false);
}
