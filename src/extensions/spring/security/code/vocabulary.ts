// The small classes and constants that a Java configuration names.
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';

export const HttpMethod = {
  GET: 'GET',
  HEAD: 'HEAD',
  POST: 'POST',
  PUT: 'PUT',
  PATCH: 'PATCH',
  DELETE: 'DELETE',
  OPTIONS: 'OPTIONS',
  TRACE: 'TRACE',
} as const;
export type HttpMethod = keyof typeof HttpMethod;

export const SessionCreationPolicy = {
  ALWAYS: 'always',
  IF_REQUIRED: 'ifRequired',
  NEVER: 'never',
  STATELESS: 'stateless',
} as const;
export type SessionCreationPolicy = (typeof SessionCreationPolicy)[keyof typeof SessionCreationPolicy];

export class AntPathRequestMatcher {
  constructor(
    readonly pattern: string,
    readonly method?: HttpMethod | null,
    readonly caseSensitive = true,
  ) {}
}

/** The pattern is Java's, and is matched against the path and the query. */
export class RegexRequestMatcher {
  constructor(
    readonly pattern: string,
    readonly method?: HttpMethod | null,
    readonly caseInsensitive = false,
  ) {}
}

/** Shows the CSRF token as it is stored, as a script needs that copies it from the cookie. */
export class CsrfTokenRequestAttributeHandler {
  readonly masked: boolean = false;
  /** `null` makes a token for every request. Default: as the version does. */
  attribute: string | null | undefined;

  setCsrfRequestAttributeName(name: string | null): void {
    this.attribute = name;
  }
}

export class XorCsrfTokenRequestAttributeHandler extends CsrfTokenRequestAttributeHandler {
  override readonly masked: boolean = true;
}

export class HttpStatusEntryPoint {
  constructor(private readonly status: number) {}

  commence(_request: HttpServletRequest, response: HttpServletResponse): void {
    response.setStatus(this.status);
  }
}

export class LoginUrlAuthenticationEntryPoint {
  constructor(readonly loginFormUrl: string) {}
}

export class HttpStatusReturningLogoutSuccessHandler {
  constructor(readonly status = 200) {}
}
