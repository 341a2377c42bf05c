// Who a request comes from.
import {
  andThen,
  HttpServletRequestWrapper,
  HttpServletResponseWrapper,
  logins,
  ServletException,
  type Awaitable,
  type HttpServletRequest,
  type HttpServletResponse,
} from '../api/index.js';
import { implies, parsePermission } from './permissions.js';
import type { Account, Credentials, Failure, Grants, Realm } from './realms.js';
import type { SecurityManager } from './security-manager.js';

export const SUBJECT_ATTRIBUTE = 'org.apache.shiro.subject.Subject';
export const SESSION_CREATION_ATTRIBUTE =
  'org.apache.shiro.subject.support.DefaultSubjectContext.SESSION_CREATION_ENABLED';
const IDENTITY_ATTRIBUTE = 'org.apache.shiro.subject.support.DefaultSubjectContext_PRINCIPALS_SESSION_KEY';
const LOGGED_OUT_ATTRIBUTE = 'org.apache.shiro.web.servlet.ShiroHttpServletRequest_IDENTITY_REMOVED_KEY';

type HttpSession = NonNullable<Awaited<ReturnType<HttpServletRequest['getSession']>>>;

interface Identity extends Account {
  /** False for a user who is only remembered. */
  readonly isAuthenticated: boolean;
}

function isIdentity(value: unknown): value is Identity {
  return typeof value === 'object' && value !== null && 'name' in value && 'isAuthenticated' in value;
}

/** Ported code finds it in a request attribute. Its questions never wait, since a promise would count as yes. */
export class Subject {
  #identity: Identity | undefined;
  #grants: readonly Grants[] = [];
  readonly #request: HttpServletRequest;
  readonly #response: HttpServletResponse;
  readonly #manager: SecurityManager;
  readonly #realm: Realm;

  constructor(request: HttpServletRequest, response: HttpServletResponse, manager: SecurityManager, realm: Realm) {
    this.#request = request;
    this.#response = response;
    this.#manager = manager;
    this.#realm = realm;
  }

  /** Takes the user from the session, or else from the remember-me cookie. */
  static resume(subject: Subject): Awaitable<void> {
    const [request, response] = [subject.#request, subject.#response];
    const { nativeSessions, rememberMe } = subject.#manager;
    const tracked =
      nativeSessions &&
      logins.trackSessionBy(request, nativeSessions.cookie.name, (id) =>
        nativeSessions.cookie.write(request, response, id),
      );
    return andThen(
      andThen(tracked, () => request.getSession(false)),
      (session) => {
        const stored = session?.getAttribute(IDENTITY_ATTRIBUTE);
        if (isIdentity(stored)) return subject.#become(stored);
        const name = request.getAttribute(LOGGED_OUT_ATTRIBUTE) ? undefined : rememberMe?.recall(request, response);
        return name === undefined ? undefined : subject.#adopt({ name, isAuthenticated: false });
      },
    );
  }

  /** As `login`, but gives the kind of failure. */
  static async attemptLogin(
    subject: Subject,
    credentials: Credentials,
    isRemembered: boolean,
  ): Promise<Failure | undefined> {
    const { rememberMe } = subject.#manager;
    const outcome = await subject.#realm.authenticate(credentials);
    if (typeof outcome !== 'string') await subject.#adopt({ ...outcome, isAuthenticated: true });
    rememberMe?.cookie.remove(subject.#request, subject.#response);
    if (typeof outcome === 'string') return outcome;
    if (isRemembered) rememberMe?.remember(outcome.name, subject.#request, subject.#response);
    return undefined;
  }

  getPrincipal(): string | null {
    return this.#identity?.name ?? null;
  }
  isAuthenticated(): boolean {
    return this.#identity?.isAuthenticated === true;
  }
  isRemembered(): boolean {
    return this.#identity?.isAuthenticated === false;
  }
  hasRole(role: string | null): boolean {
    return role !== null && this.#grants.some(({ roles }) => roles.includes(role));
  }
  isPermitted(permission: string): boolean {
    const wanted = parsePermission(permission);
    return this.#grants.some(({ permissions }) => permissions.some((held) => implies(parsePermission(held), wanted)));
  }

  getSession(create = true): Awaitable<HttpSession | null> {
    const request = this.#request;
    return andThen(request.getSession(false), (existing) => {
      if (existing || !create) return existing;
      if (request.getAttribute(SESSION_CREATION_ATTRIBUTE) === false) {
        throw new ServletException('a session was asked for on a path that has the filter noSessionCreation');
      }
      return andThen(request.getSession(), (session) => {
        const { nativeSessions } = this.#manager;
        if (nativeSessions) session.setMaxInactiveInterval(nativeSessions.timeoutSeconds);
        return session;
      });
    });
  }

  async logout(): Promise<void> {
    const [request, response] = [this.#request, this.#response];
    const { rememberMe, nativeSessions } = this.#manager;
    [this.#identity, this.#grants] = [undefined, []];
    rememberMe?.cookie.remove(request, response);
    request.setAttribute(LOGGED_OUT_ATTRIBUTE, true);
    const session = await request.getSession(false);
    await session?.invalidate();
    if (session) nativeSessions?.cookie.remove(request, response);
  }

  #become(identity: Identity): Awaitable<void> {
    return andThen(this.#realm.authorize(identity.name), (granted) => {
      this.#identity = identity;
      this.#grants = [identity.grants, granted].filter((grants) => grants !== undefined);
    });
  }

  /** A session that exists always keeps the login, whether or not one may be made for it. */
  #adopt(identity: Identity): Awaitable<void> {
    const mayCreate = this.#manager.storesLogins && this.#request.getAttribute(SESSION_CREATION_ATTRIBUTE) !== false;
    return andThen(this.getSession(mayCreate), (session) => {
      session?.setAttribute(IDENTITY_ATTRIBUTE, identity);
      logins.markLoggedIn(this.#request, true);
      return this.#become(identity);
    });
  }
}

/** Shows the subject through the Servlet API. */
export class ShiroRequest extends HttpServletRequestWrapper {
  constructor(
    request: HttpServletRequest,
    readonly subject: Subject,
  ) {
    super(request);
  }

  override getRemoteUser(): string | null {
    return this.subject.getPrincipal() ?? super.getRemoteUser();
  }
  override getUserPrincipal(): ReturnType<HttpServletRequest['getUserPrincipal']> {
    const name = this.subject.getPrincipal();
    return name === null ? super.getUserPrincipal() : { getName: () => name };
  }
  override isUserInRole(role: string | null): boolean {
    return this.subject.hasRole(role) || super.isUserInRole(role);
  }
  override getSession(create?: true): Awaitable<HttpSession>;
  override getSession(create: boolean): Awaitable<HttpSession | null>;
  override getSession(create = true): Awaitable<HttpSession | null> {
    return this.subject.getSession(create);
  }
}

/** For Shiro's own sessions, whose ids stay out of URLs. */
export class PlainUrlResponse extends HttpServletResponseWrapper {
  override encodeURL(url: string): string {
    return url;
  }
  override encodeRedirectURL(url: string): string {
    return url;
  }
}
