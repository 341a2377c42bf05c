import { quote } from '../../../core/printable.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { isOwnOrigin, ownOrigin } from '../../cors/origins.js';
import { isSimpleContentType } from '../../cors/request-kind.js';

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

/** What about this request no page can send to another site unasked; nothing for a simple request. */
export function needForPreflight(request: HttpServletRequest, customHeaders: readonly string[]): string | undefined {
  const method = request.getMethod();
  if (!onlyReads(method) && method !== 'POST') return `the method ${quote(method)}`;
  const type = request.getHeaders('content-type').find((each) => !isSimpleContentType(each));
  if (type !== undefined) return `the content type ${quote(type)}`;
  return customHeaders[0] === undefined ? undefined : `the header ${quote(customHeaders[0])}`;
}

/**
 * A browser leaves `Origin` off a GET or HEAD to the page's own site, and under `Referrer-Policy: no-referrer` may send
 * `null` with other methods. It then shows where the request comes from in headers that a page cannot forge either.
 */
export function isFromOwnSite(request: HttpServletRequest, origin: string | null): boolean {
  if (origin !== null && origin !== 'null') return isOwnOrigin(request, origin);
  if (origin === null && !onlyReads(request.getMethod())) return false;
  const site = request.getHeader('sec-fetch-site');
  if (site !== null) return site === 'same-origin';
  return origin === null && (request.getHeader('referer')?.startsWith(`${ownOrigin(request)}/`) ?? false);
}
