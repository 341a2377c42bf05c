import { andThen, type Awaitable } from '../../../../core/awaitable.js';
import { Cookie } from '../../../../servlet/cookie.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';

const SESSION_ATTRIBUTE = 'org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository.CSRF_TOKEN';
const REMOVED_ATTRIBUTE = 'org.springframework.security.web.csrf.CookieCsrfTokenRepository.REMOVED';

export interface CsrfTokenRepository {
  readonly headerName: string;
  readonly parameterName: string;
  loadToken(request: HttpServletRequest): Awaitable<string | null>;
  /** `null` removes the token. */
  saveToken(token: string | null, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
}

export interface SessionRepositorySettings {
  readonly headerName?: string;
  readonly parameterName?: string;
  readonly sessionAttributeName?: string;
}

export class HttpSessionCsrfTokenRepository implements CsrfTokenRepository {
  readonly headerName: string;
  readonly parameterName: string;
  readonly #attribute: string;

  constructor(settings: SessionRepositorySettings = {}) {
    this.headerName = settings.headerName ?? 'X-CSRF-TOKEN';
    this.parameterName = settings.parameterName ?? '_csrf';
    this.#attribute = settings.sessionAttributeName ?? SESSION_ATTRIBUTE;
  }

  loadToken(request: HttpServletRequest): Awaitable<string | null> {
    return andThen(request.getSession(false), (session) => {
      const token = session?.getAttribute(this.#attribute);
      return typeof token === 'string' ? token : null;
    });
  }

  saveToken(token: string | null, request: HttpServletRequest): Awaitable<void> {
    return andThen(request.getSession(token !== null), (session) => {
      if (token === null) session?.removeAttribute(this.#attribute);
      else session?.setAttribute(this.#attribute, token);
    });
  }
}

export interface CookieRepositorySettings {
  readonly headerName?: string;
  readonly parameterName?: string;
  readonly cookieName?: string;
  readonly cookieHttpOnly?: boolean;
  readonly cookiePath?: string;
  readonly cookieDomain?: string;
  readonly cookieMaxAge?: number;
  /** Default: as the request is. */
  readonly secure?: boolean;
  readonly sameSite?: 'Strict' | 'Lax' | 'None';
}

/** A cookie for the whole application, which is secure if the request is. */
export function contextCookie(name: string, value: string | null, request: HttpServletRequest): Cookie {
  const cookie = new Cookie(name, value);
  cookie.setPath(request.getContextPath() || '/');
  cookie.setSecure(request.isSecure());
  if (value === null) cookie.setMaxAge(0);
  return cookie;
}

export class CookieCsrfTokenRepository implements CsrfTokenRepository {
  readonly headerName: string;
  readonly parameterName: string;
  readonly #cookieName: string;
  readonly #settings: CookieRepositorySettings;

  /** For a script that reads the cookie and sends it back in the header. */
  static withHttpOnlyFalse(settings: CookieRepositorySettings = {}): CookieCsrfTokenRepository {
    return new CookieCsrfTokenRepository({ ...settings, cookieHttpOnly: settings.cookieHttpOnly ?? false });
  }

  constructor(settings: CookieRepositorySettings = {}) {
    this.headerName = settings.headerName ?? 'X-XSRF-TOKEN';
    this.parameterName = settings.parameterName ?? '_csrf';
    this.#cookieName = settings.cookieName ?? 'XSRF-TOKEN';
    this.#settings = settings;
  }

  loadToken(request: HttpServletRequest): string | null {
    if (request.getAttribute(REMOVED_ATTRIBUTE) === true) return null;
    const cookie = request.getCookies()?.find((each) => each.getName() === this.#cookieName);
    return cookie?.getValue() || null;
  }

  saveToken(token: string | null, request: HttpServletRequest, response: HttpServletResponse): void {
    const { cookieHttpOnly = true, cookiePath, cookieDomain, cookieMaxAge, secure, sameSite } = this.#settings;
    const cookie = contextCookie(this.#cookieName, token, request);
    cookie.setHttpOnly(cookieHttpOnly);
    if (cookiePath) cookie.setPath(cookiePath);
    if (cookieDomain) cookie.setDomain(cookieDomain);
    if (cookieMaxAge !== undefined && token !== null) cookie.setMaxAge(cookieMaxAge);
    if (secure !== undefined) cookie.setSecure(secure);
    if (sameSite) cookie.setAttribute('SameSite', sameSite);
    response.addCookie(cookie);
    if (token === null) request.setAttribute(REMOVED_ATTRIBUTE, true);
    else request.removeAttribute(REMOVED_ATTRIBUTE);
  }
}
