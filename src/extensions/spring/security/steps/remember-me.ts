import type { Position } from '../../../../core/position.js';
import type { DoFilter } from '../../../../filters/definition.js';
import { decodeBase64 } from '../../../../java/base64.js';
import { UTF_8 } from '../../../../java/charsets.js';
import type { Cookie } from '../../../../servlet/cookie.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { percentDecodeText, percentEncode } from '../../../../servlet/percent-encoding.js';
import { RequestContext, saveInSession, type Authentication } from '../context.js';
import { AuthenticationException } from '../exceptions.js';
import type { Generation } from '../generation.js';
import type { AuthenticationSuccessHandler } from '../handlers.js';
import { accountProblem } from '../users/providers.js';
import { TWO_WEEKS, type RememberMeTokens } from '../users/remember-me-tokens.js';
import { contextCookie } from './csrf-repositories.js';

/** Browsers send no cookie that is longer. */
const LONGEST_COOKIE = 4096;

export interface RememberMeSettings {
  readonly cookieName?: string;
  readonly parameter?: string;
  readonly alwaysRemember?: boolean;
  /** A negative number makes a cookie that ends with the browser. */
  readonly validitySeconds?: number;
  /** Default: as the request is. */
  readonly secure?: boolean;
  readonly domain?: string;
}

export function encodeFields(fields: readonly string[], isEscaped: boolean): string {
  const escape = (field: string): string => percentEncode(field, /[^\w.* -]+/g, UTF_8).replaceAll(' ', '+');
  const text = (isEscaped ? fields.map(escape) : fields).join(':');
  return Buffer.from(text).toString('base64').replace(/=+$/, '');
}

/** Gives nothing for a value that is not Base64. As in Spring, a malformed escape throws. */
export function decodeFields(value: string, isEscaped: boolean): string[] | undefined {
  const text = value.length > LONGEST_COOKIE ? undefined : decodeBase64(value)?.toString();
  // Unescaped, only a name that is a URL may hold a colon.
  if (!isEscaped) return text?.split(/(?<!^https?):|:(?!\/\/)/i);
  return text?.split(':').map((field) => {
    const plain = percentDecodeText(field.replaceAll('+', ' '), UTF_8);
    if (plain === undefined) throw new IllegalArgumentException('the remember-me cookie has a malformed escape');
    return plain;
  });
}

/** Sets, reads and cancels the cookie. */
export class RememberMeServices {
  readonly parameter: string;
  readonly #cookieName: string;
  readonly #seconds: number;

  constructor(
    readonly key: string,
    private readonly tokens: RememberMeTokens,
    private readonly settings: RememberMeSettings,
    private readonly generation: Generation,
  ) {
    this.parameter = settings.parameter ?? generation.names.rememberMeParameter;
    this.#cookieName = settings.cookieName ?? generation.names.rememberMeCookie;
    this.#seconds = settings.validitySeconds ?? TWO_WEEKS;
  }

  cookieOf(request: HttpServletRequest): Cookie | undefined {
    return request.getCookies()?.find((cookie) => cookie.getName() === this.#cookieName);
  }

  /** Gives the user that the cookie proves, or else cancels it. */
  async autoLogin(request: HttpServletRequest, response: HttpServletResponse): Promise<Authentication | undefined> {
    const fields = decodeFields(this.cookieOf(request)?.getValue() ?? '', this.generation.escapesCookieFields);
    try {
      const renew = (next: readonly string[]): void => this.#set(next, request, response);
      const user = fields && (await this.tokens.redeem(fields, this.#seconds, renew));
      if (user && !accountProblem(user))
        return { name: user.username, authorities: [...user.authorities], remembered: true };
    } catch (thrown) {
      if (thrown instanceof AuthenticationException) this.cancel(request, response);
      throw thrown;
    }
    this.cancel(request, response);
    return undefined;
  }

  async loginSuccess(request: HttpServletRequest, response: HttpServletResponse, user: Authentication): Promise<void> {
    const isAsked =
      this.settings.alwaysRemember || /^(?:true|on|yes|1)$/i.test((await request.getParameter(this.parameter)) ?? '');
    const fields = isAsked ? await this.tokens.issue(user.name, this.#seconds) : undefined;
    if (fields) this.#set(fields, request, response);
  }

  async logout(request: HttpServletRequest, response: HttpServletResponse, user: Authentication | null): Promise<void> {
    this.cancel(request, response);
    if (user) await this.tokens.forget?.(user.name);
  }

  cancel(request: HttpServletRequest, response: HttpServletResponse): void {
    const cookie = this.#cookie(null, request);
    if (!this.generation.cancelsCookiesSecurely) cookie.setSecure(false);
    response.addCookie(cookie);
  }

  #set(fields: readonly string[], request: HttpServletRequest, response: HttpServletResponse): void {
    const cookie = this.#cookie(encodeFields(fields, this.generation.escapesCookieFields), request);
    cookie.setMaxAge(this.#seconds);
    cookie.setHttpOnly(this.generation.protectsRememberMeCookie);
    response.addCookie(cookie);
  }

  #cookie(value: string | null, request: HttpServletRequest): Cookie {
    const { secure = this.generation.protectsRememberMeCookie && request.isSecure(), domain } = this.settings;
    const cookie = contextCookie(this.#cookieName, value, request);
    cookie.setSecure(secure);
    if (domain !== undefined) cookie.setDomain(domain);
    return cookie;
  }
}

export interface RememberMeModel {
  readonly at: Position;
  readonly services: RememberMeServices;
  /** False where no provider has the key of the services, so that each cookie is rejected. */
  readonly isAccepted: boolean;
  readonly onSuccess?: AuthenticationSuccessHandler;
}

export function rememberMe({ services, isAccepted, onSuccess }: RememberMeModel, generation: Generation): DoFilter {
  const logIn: DoFilter = async (request, response, chain) => {
    const user = await services.autoLogin(request, response);
    if (user && !isAccepted) services.cancel(request, response);
    if (!user || !isAccepted) return chain.doFilter(request, response);
    RequestContext.of(request).authentication = user;
    if (generation.savesRememberedLogin) await saveInSession(request, user, true);
    chain.note?.(request, 'the remember-me cookie logs in');
    return onSuccess ? onSuccess(request, response, user) : chain.doFilter(request, response);
  };
  return function logInByCookie(request, response, chain) {
    const isNeeded = !RequestContext.of(request).authentication && services.cookieOf(request);
    return isNeeded ? logIn(request, response, chain) : chain.doFilter(request, response);
  };
}
