import { andThen, type Awaitable } from '../core/awaitable.js';
import { randomToken } from '../core/secrets.js';
import type { Deployment } from '../descriptor/deployment.js';
import type { SessionStore, StoredSession } from '../store/store.js';
import { Cookie } from './cookie.js';
import type { Listeners } from './listeners.js';
import { encodePath } from './percent-encoding.js';
import type { ServletContext } from './http-request.js';
import { Session } from './session.js';

const SESSION_ID = /^[0-9A-F]{32}$/;

/** An application's sessions, and how their ids travel. */
export class SessionManager {
  readonly cookieName: string;
  readonly pathParameter: string;
  readonly tracksByCookie: boolean;
  readonly tracksByUrl: boolean;
  readonly #timeoutSeconds: number;

  constructor(
    private readonly deployment: Deployment,
    private readonly store: SessionStore,
    private readonly servletContext: ServletContext,
    private readonly listeners: Listeners,
  ) {
    const { cookie, trackingModes } = deployment.descriptor.session;
    const { context } = deployment.server;
    const name = context.sessionCookieName || cookie.name;
    this.cookieName = name || 'JSESSIONID';
    this.pathParameter = name || 'jsessionid';
    this.tracksByCookie = trackingModes.length === 0 ? context.cookies : trackingModes.includes('COOKIE');
    this.tracksByUrl = trackingModes.length === 0 || trackingModes.includes('URL');
    // It overflows as Java's int does, so that a huge timeout may mean none.
    this.#timeoutSeconds = Math.imul(deployment.descriptor.session.timeoutMinutes, 60);
    store.onExpiry((stored) => this.#wrap(stored).announceEnd());
  }

  /** An id that this container cannot have made is not worth a trip to the store. */
  open(id: string): Awaitable<Session | undefined> {
    return SESSION_ID.test(id) ? andThen(this.store.open(id), (stored) => stored && this.#wrap(stored)) : undefined;
  }

  create(): Awaitable<Session> {
    return andThen(this.store.create(randomToken(), this.#timeoutSeconds), (stored) => {
      const session = this.#wrap(stored);
      this.listeners.notify((listener) => listener.sessionCreated?.(session.event()));
      return session;
    });
  }

  rename(session: Session): Awaitable<void> {
    const oldId = session.getId();
    return andThen(session.stored.rename(randomToken()), () =>
      this.listeners.notify((listener) => listener.sessionIdChanged?.(session.event(), oldId)),
    );
  }

  cookieFor(id: string, secure: boolean): Cookie {
    const { descriptor, server, contextPath } = this.deployment;
    const { context } = server;
    const config = descriptor.session.cookie;
    const path = context.sessionCookiePath || config.path || encodePath(contextPath) || '/';
    const cookie = new Cookie(this.cookieName, id);
    cookie.setAttribute('Partitioned', String(context.usePartitioned));
    for (const [name, value] of config.attributes) cookie.setAttribute(name, value);
    cookie.setMaxAge(config.maxAge ?? cookie.getMaxAge());
    cookie.setDomain(context.sessionCookieDomain ?? config.domain ?? cookie.getDomain());
    cookie.setPath(context.sessionCookiePathUsesTrailingSlash && !path.endsWith('/') ? `${path}/` : path);
    cookie.setSecure(secure || (config.secure ?? cookie.getSecure()));
    cookie.setHttpOnly(context.useHttpOnly || (config.httpOnly ?? cookie.isHttpOnly()));
    return cookie;
  }

  #wrap(stored: StoredSession): Session {
    return new Session(stored, this.servletContext, this.listeners);
  }
}
