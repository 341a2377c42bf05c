import type { Awaitable } from '../../../../core/awaitable.js';
import type { DoFilter } from '../../../../filters/definition.js';
import { ServletException } from '../../../../servlet/exceptions.js';
import type { HttpServletRequest, Principal } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { HttpServletRequestWrapper } from '../../../../servlet/request-wrapper.js';
import { withRolePrefix } from '../access/expression.js';
import { saveInSession, type Authentication, RequestContext } from '../context.js';
import { AuthenticationException } from '../exceptions.js';
import type { Generation } from '../generation.js';
import type { HttpModel } from '../model.js';
import { authenticate } from '../users/providers.js';
import { logOut } from './logout.js';

/** Answers the servlet API's questions about the user from the security context, and not from the container. */
class SecuredRequest extends HttpServletRequestWrapper {
  readonly #response: HttpServletResponse;
  readonly #context: RequestContext;
  readonly #http: HttpModel;
  readonly #generation: Generation;

  constructor(
    request: HttpServletRequest,
    response: HttpServletResponse,
    context: RequestContext,
    http: HttpModel,
    generation: Generation,
  ) {
    super(request);
    this.#response = response;
    this.#context = context;
    this.#http = http;
    this.#generation = generation;
  }

  override getRemoteUser(): string | null {
    return this.#context.user?.name ?? null;
  }

  override getUserPrincipal(): (Principal & Authentication) | null {
    const { user } = this.#context;
    return user && { ...user, getName: () => user.name };
  }

  override isUserInRole(role: string): boolean {
    const wanted = withRolePrefix(role, this.#http.rolePrefix ?? this.#generation.rolePrefix);
    return this.#context.user?.authorities.includes(wanted) ?? false;
  }

  override async authenticate(response: HttpServletResponse): Promise<boolean> {
    if (!this.#generation.servletApiLogins) return super.authenticate(response);
    if (this.#context.user) return true;
    await this.#http.entryPoint(this, response, new AuthenticationException('Nobody is logged in'));
    return false;
  }

  override async login(username: string, password: string): Promise<void> {
    if (!this.#generation.servletApiLogins) return super.login(username, password);
    const context = this.#context;
    if (context.user) throw new ServletException('somebody is logged in already');
    const outcome = await authenticate(this.#http.providers, username, password);
    if (outcome instanceof AuthenticationException) {
      context.authentication = null;
      throw new ServletException(outcome.message, outcome);
    }
    context.authentication = outcome;
    if (this.#generation.savesApiLogin) await saveInSession(this, outcome, true);
  }

  override logout(): Awaitable<void> {
    const { logout } = this.#http;
    return logout && this.#generation.servletApiLogins
      ? logOut(logout, this.#http, this, this.#response)
      : super.logout();
  }
}

export function servletApi(http: HttpModel, generation: Generation): DoFilter {
  return (request, response, chain) =>
    chain.doFilter(new SecuredRequest(request, response, RequestContext.of(request), http, generation), response);
}

export function anonymous(authentication: Authentication): DoFilter {
  return (request, response, chain) => {
    RequestContext.of(request).authentication ??= authentication;
    return chain.doFilter(request, response);
  };
}
