import type { BaseRequest } from '../../../servlet/base.js';
import { encodePath } from '../../../servlet/percent-encoding.js';
import { originOf } from '../../../servlet/request-url.js';
import { toAbsoluteUrl } from '../../../servlet/url-rewriting.js';
import type { UrlSuffixes } from '../messages.js';

/** What Java's `encodeURL` will give, going by what it gave for samples: a session id in the path, and a nonce. */
export function foreseenUrl(url: string, { inside, outside, byEnding }: UrlSuffixes, request: BaseRequest): string {
  const absolute = toAbsoluteUrl(url, request) ?? '';
  const isInside = isInApplication(absolute, request);
  const ending = Object.keys(byEnding).find((each) => url.endsWith(each));
  const suffix = (ending === undefined ? undefined : byEnding[ending]) ?? inside;
  const [sessionId = '', nonce] = suffix.split('?');
  const added = isInside || outside.includes('?') ? nonce : undefined;

  const needsId = isInside && sessionId !== '' && !absolute.includes(sessionId);
  const [, path = '', query, fragment = ''] =
    /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(needsId ? url || absolute : url) ?? [];
  const slash = /^[^/]*\/\/[^/]*$/.test(path) ? '/' : '';
  const withId = needsId && path !== '' ? path + slash + sessionId : path;
  const queries = [query, added].filter((each) => each !== undefined);
  return withId + (queries.length > 0 ? `?${queries.join('&')}` : '') + fragment;
}

function isInApplication(absolute: string, request: BaseRequest): boolean {
  const own = originOf(request);
  if (!URL.canParse(absolute) || !URL.canParse(own)) return false;
  const { origin, pathname } = new URL(absolute);
  const contextPath = encodePath(request.getServletContext().getContextPath());
  return origin === new URL(own).origin && `${pathname.replace(/;[^/]*/g, '')}/`.startsWith(`${contextPath}/`);
}
