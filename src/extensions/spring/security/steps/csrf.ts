import { andThen } from '../../../../core/awaitable.js';
import type { Reason } from '../../../../core/refusal.js';
import type { Chain, DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { AccessDeniedException } from '../exceptions.js';
import type { Generation } from '../generation.js';
import { refuseThrough } from '../links.js';
import type { RequestMatcher } from '../matchers.js';
import type { CsrfHandling, CsrfModel, HttpModel } from '../model.js';
import { offerToken, type DeferredToken } from './csrf-token.js';
import { redirectToNewSession } from './sessions.js';

export const SAFE_METHODS: readonly string[] = ['GET', 'HEAD', 'TRACE', 'OPTIONS'];

export const UNSAFE_METHOD: RequestMatcher = {
  description: 'a method that may change something',
  matches: (request) => !SAFE_METHODS.includes(request.getMethod()),
};

export function defaultHandling({ masksCsrfToken, defersCsrfToken }: Generation): CsrfHandling {
  return { masked: masksCsrfToken, attribute: defersCsrfToken ? '_csrf' : null };
}

function rejection({ at, repository, handling }: CsrfModel, offered: string | null, isNew: boolean): Reason {
  const { headerName, parameterName } = repository;
  const base = { code: 'SPRING_CSRF_REJECTED', parameter: 'csrf', at } as const;
  if (offered === null) {
    const fix = `Send the token in the header ${headerName} or the parameter ${parameterName}.`;
    return { ...base, message: 'the request has no CSRF token', fix };
  }
  if (isNew) {
    const fix = 'Send cookies with the request, and fetch a new token after a login, a logout or a timeout.';
    return { ...base, message: 'no CSRF token is stored for this client', fix };
  }
  const fix = handling.masked
    ? 'Send the masked token of the request attribute. The plain one, as a cookie holds it, is not accepted.'
    : 'Send the current token: it changes at every login.';
  return { ...base, message: 'the CSRF token is wrong', fix };
}

export function csrf(model: CsrfModel, { deniedHandler, sessions }: HttpModel, isReportOnly: boolean): DoFilter {
  const { headerName, parameterName } = model.repository;

  async function check(
    token: DeferredToken,
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: Chain,
  ): Promise<void> {
    const { isNew } = await token.load();
    const offered = request.getHeader(headerName) ?? (await request.getParameter(parameterName));
    if (offered !== null && (await token.accepts(offered))) return chain.doFilter(request, response);
    const reason = rejection(model, offered, isNew);
    if (isReportOnly) return chain.refuse(request, response, 403, reason);
    const url = isNew ? sessions.invalidSessionUrl : undefined;
    return refuseThrough(chain, request, response, reason, () =>
      url === undefined
        ? deniedHandler(request, response, new AccessDeniedException(reason.message))
        : redirectToNewSession(request, response, url),
    );
  }

  return function requireToken(request, response, chain) {
    return andThen(offerToken(model, model.handling, request, response), (token) =>
      model.matcher.matches(request) ? check(token, request, response, chain) : chain.doFilter(request, response),
    );
  };
}
