// What a filter with a login of its own needs.
import type { Awaitable } from '../../core/awaitable.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { baseRequest } from '../../servlet/unwrap.js';

export { isSameSecret } from '../../core/secrets.js';
export { findBcryptMatch } from '../../filters/passwords/bcrypt-workers.js';

/** Sessions with a login are the last to be evicted. */
export function markLoggedIn(request: HttpServletRequest, isLoggedIn: boolean): void {
  baseRequest(request).storedSession?.markLoggedIn(isLoggedIn);
}

/** For a session attribute that any client can create, such as a saved request: the store may drop it to make room. */
export function markExpendable(request: HttpServletRequest, attribute: string): void {
  baseRequest(request).storedSession?.markExpendable('attributes', attribute);
}

/** Has the request's session found by a cookie of the filter's own, which `sendId` sets for a new session. */
export function trackSessionBy(
  request: HttpServletRequest,
  cookieName: string,
  sendId: (id: string) => void,
): Awaitable<void> {
  const cookies = request.getCookies()?.filter((cookie) => cookie.getName() === cookieName) ?? [];
  return baseRequest(request).trackSessionBy(
    cookies.slice(0, 1).map((cookie) => cookie.getValue()),
    sendId,
  );
}
