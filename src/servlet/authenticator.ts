import type { Awaitable } from '../core/awaitable.js';
import type { BaseRequest } from './base.js';
import type { HttpServletResponse } from './http-response.js';

/** What stands behind `request.authenticate`, `login` and `logout`. */
export interface Authenticator {
  authenticate(request: BaseRequest, response: HttpServletResponse): Awaitable<boolean>;
  /** Throws a `ServletException` for wrong credentials. */
  login(request: BaseRequest, username: string, password: string): Awaitable<void>;
  logout(request: BaseRequest): Awaitable<void>;
}

/** Set by an address valve that wants its refused client to log in. */
export const FORCED_LOGIN_ATTRIBUTE = 'org.apache.catalina.authenticator.force_preemptive';
