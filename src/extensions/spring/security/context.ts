import { andThen, type Awaitable } from '../../../core/awaitable.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import type { Store } from '../../../store/store.js';

const REQUEST_ATTRIBUTE = 'webxml.spring.security.CONTEXT';
const SESSION_ATTRIBUTE = 'SPRING_SECURITY_CONTEXT';

/** Who a request comes from. It is plain data, so that any store can keep it. */
export interface Authentication {
  readonly name: string;
  /** Roles carry their `ROLE_` prefix. */
  readonly authorities: readonly string[];
  readonly anonymous?: boolean;
  /** Whether a remember-me cookie made this login. */
  readonly remembered?: boolean;
}

export interface SecurityContext {
  getAuthentication(): Authentication | null;
  setAuthentication(authentication: Authentication | null): void;
}

/** How far a dispatch has come in its chain. */
export interface Progress {
  /** The dispatch under which this one runs. */
  readonly outer: Progress | undefined;
  readonly chain: unknown;
  /** The place of the last once-per-request link that it has come to. */
  entered: number;
}

/** What Java keeps in a thread-local and in marker attributes: it lasts over every dispatch of one request. */
export class RequestContext implements SecurityContext {
  authentication: Authentication | null = null;
  /** A login that is not in the session, kept for the error page. */
  kept: Authentication | null = null;
  /** The innermost of the chains that are running. */
  progress: Progress | undefined = undefined;
  isLoaded = false;
  isSessionManaged = false;
  /** Which kinds of authorization have run, of those that run once for a request. */
  isIntercepted = false;
  isAuthorized = false;
  /** The application's store, from the moment that the request enters a chain. */
  store: Store | undefined = undefined;

  static of(request: HttpServletRequest): RequestContext {
    const existing = request.getAttribute(REQUEST_ATTRIBUTE);
    if (existing instanceof RequestContext) return existing;
    const context = new RequestContext();
    request.setAttribute(REQUEST_ATTRIBUTE, context);
    return context;
  }

  /** The authentication, unless it is the anonymous one. */
  get user(): Authentication | null {
    return this.authentication?.anonymous ? null : this.authentication;
  }

  clear(): void {
    this.authentication = null;
    this.isLoaded = false;
  }

  getAuthentication(): Authentication | null {
    return this.authentication;
  }

  setAuthentication(authentication: Authentication | null): void {
    if (authentication !== null && !isAuthentication(authentication)) {
      throw new TypeError('an authentication is { name, authorities }, with an array of strings as authorities');
    }
    this.authentication = authentication;
  }
}

/** Node has no thread to hang the context on, so each call takes the request. */
export const SecurityContextHolder = {
  getContext(request: HttpServletRequest): SecurityContext {
    return RequestContext.of(request);
  },
  /** As `HttpSessionSecurityContextRepository.saveContext`. */
  saveContext(request: HttpServletRequest): Awaitable<void> {
    return saveInSession(request, RequestContext.of(request).user, true);
  },
};

export function isAuthentication(value: unknown): value is Authentication {
  if (typeof value !== 'object' || value === null || !('name' in value) || !('authorities' in value)) return false;
  return typeof value.name === 'string' && isStringList(value.authorities);
}

export function isStringList(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

export function loadFromSession(request: HttpServletRequest): Awaitable<Authentication | null> {
  return andThen(request.getSession(false), (session) => {
    const stored = session?.getAttribute(SESSION_ATTRIBUTE);
    return isAuthentication(stored) ? stored : null;
  });
}

/** Saving nobody removes the login, and makes no session. */
export function saveInSession(
  request: HttpServletRequest,
  user: Authentication | null,
  mayCreate: boolean,
): Awaitable<void> {
  return andThen(request.getSession(mayCreate && user !== null), (session) => {
    if (user === null) session?.removeAttribute(SESSION_ATTRIBUTE);
    else session?.setAttribute(SESSION_ATTRIBUTE, user);
    baseRequest(request).storedSession?.markLoggedIn(user !== null);
  });
}
