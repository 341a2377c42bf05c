// From the result of the rules to a `Location`, or to the request's new address.
import type { Charset } from '../../../java/charsets.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { normalisePath } from '../../../servlet/paths.js';
import { percentDecodeText, percentEncode } from '../../../servlet/percent-encoding.js';
import type { NewTarget } from '../../restart.js';
import { badEscape } from './maps.js';
import type { Rewriting } from './rules.js';

// A `%` in the result is an escape already.
const UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=:@/%]+/g;
const UNSAFE_IN_QUERY = /[^\w\-.*=&% ]+/g;

function split(url: string, charset: Charset): { path: string; query: string | undefined } {
  const mark = url.indexOf('?');
  if (mark < 0) return { path: url, query: undefined };
  const query = percentEncode(url.slice(mark + 1), UNSAFE_IN_QUERY, charset).replaceAll(' ', '+');
  return { path: url.slice(0, mark), query };
}

/** @param contextPath Encoded. It is empty for a valve of the host, whose rules write it themselves. */
export function locationOf(
  { url, appendsQuery, discardsQuery, ending }: Rewriting,
  sentQuery: string | null,
  contextPath: string,
  charset: Charset,
): string {
  const { path, query: written } = split(url, charset);
  let query = written;
  if (sentQuery && !discardsQuery) {
    query = written === undefined ? sentQuery : appendsQuery ? `${written}&${sentQuery}` : written || undefined;
  }
  const start = (path.startsWith('/') ? contextPath : '') + percentEncode(path, UNSAFE_IN_PATH, charset);
  const location = query === undefined ? start : `${start}?${query}`;
  return ending?.rule.flags.noEscape ? (percentDecodeText(location, charset) ?? badEscape()) : location;
}

/** Nothing for a path that climbs above the root or holds a NUL. */
export function newTargetOf(
  { url, host, appendsQuery, discardsQuery }: Rewriting,
  request: HttpServletRequest,
  isInContext: boolean,
  charset: Charset,
): NewTarget | undefined {
  const { path: written, query: ownQuery } = split(url, charset);
  const bare = written.replace(/;[^/]*/g, '');
  const path = normalisePath((percentDecodeText(bare, charset) ?? badEscape()).replaceAll('\\', '/'));
  if (path === undefined || path.includes('\0')) return undefined;
  const sentQuery = request.getQueryString();
  const kept = appendsQuery && !discardsQuery && sentQuery ? `&${sentQuery}` : '';
  return {
    uri: (isInContext ? request.getContextPath() : '') + percentEncode(bare, UNSAFE_IN_PATH, charset),
    path: (isInContext ? request.getServletContext().getContextPath() : '') + path,
    query: ownQuery === undefined ? (discardsQuery ? '' : sentQuery) : ownQuery + kept,
    serverName: host,
  };
}
