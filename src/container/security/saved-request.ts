import type { BaseRequest } from '../../servlet/base.js';
import type { StoredSession } from '../../store/store.js';

/** The request that led to the login page. It is a type, not an interface, so that it passes for JSON. */
export type SavedRequest = {
  readonly method: string;
  /** Where the login redirects to: the URI and query as they were sent. */
  readonly location: string;
  /** Decoded, inside the context. */
  readonly path: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** In Base64. */
  readonly body: string;
  /** The session's own timeout, while it has the short one of a pending login. */
  readonly maxInactiveSeconds?: number;
};

export const SAVED_REQUEST_NOTE = 'login.request';

/** Credentials stay out of the store, the framing is made anew, and the browser no longer expects a 304. */
const NOT_SAVED = /^(?:(?:proxy-)?authorization|content-length|transfer-encoding|expect|if-modified-since)$/i;

export function savedRequest(session: StoredSession | undefined): SavedRequest | undefined {
  return session?.notes.get(SAVED_REQUEST_NOTE) as SavedRequest | undefined;
}

export function snapshot(request: BaseRequest, body: Buffer): SavedRequest {
  const method = request.getMethod();
  const query = request.getQueryString();
  const cacheable = method === 'GET' || method === 'HEAD';
  const headers = request
    .getHeaderNames()
    .filter((name) => !NOT_SAVED.test(name) && !(cacheable && name === 'if-none-match'))
    .flatMap((name) => request.getHeaders(name).map((value) => [name, value] as const));
  const framing: [string, string][] = [];
  if (body.length > 0 || request.getContentLength() === 0) framing.push(['Content-Length', String(body.length)]);
  if (body.length > 0 && method === 'POST' && request.getContentType() === null) {
    framing.push(['Content-Type', 'application/x-www-form-urlencoded']);
  }
  // Two leading slashes would name another host.
  const location = request.getRequestURI().replace(/^\/+/, '/') + (query === null ? '' : `?${query}`);
  return { method, location, path: request.path, headers: [...headers, ...framing], body: body.toString('base64') };
}

/** The query stays that of the request which came back, as in Tomcat. */
export function replay(request: BaseRequest, saved: SavedRequest): void {
  const credentials = request.getHeaders('Authorization').flatMap((value) => ['Authorization', value]);
  request.replay({
    method: saved.method,
    query: request.getQueryString(),
    rawHeaders: [...saved.headers.flat(), ...credentials],
    body: Buffer.from(saved.body, 'base64'),
  });
}
