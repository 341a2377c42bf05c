import { andThen, orElse, type Awaitable } from '../core/awaitable.js';
import { StoreUnavailableError } from '../store/store.js';
import type { Cookie } from './cookie.js';
import { IllegalStateException } from './exceptions.js';
import type { HandsOut } from './handed-promise.js';
import type { SessionManager } from './session-manager.js';
import type { Session } from './session.js';

export interface SessionCarrier extends HandsOut {
  isCommitted(): boolean;
  isSecure(): boolean;
  setSessionCookie(cookie: Cookie): void;
}

/** One request's side of a session: the id that it came with, and the session that it has. */
export class SessionTracking {
  requestedId: string | null = null;
  source: 'cookie' | 'url' | undefined;
  #session: Session | undefined;
  #creating: Promise<Session> | undefined;
  /** Kept until the session is asked for, so that requests which do not need it are served. */
  #outage: StoreUnavailableError | undefined;

  constructor(
    private readonly manager: SessionManager,
    private readonly carrier: SessionCarrier,
  ) {}

  get current(): Session | undefined {
    if (this.#outage) throw this.#outage;
    return this.#session?.stored.isValid ? this.#session : undefined;
  }

  /** Of several cookies with the same name, the first that names a live session counts. */
  resume(ids: readonly string[], source: 'cookie' | 'url'): Awaitable<void> {
    this.source = source;
    const attempt = (index: number): Awaitable<void> => {
      const id = ids[index];
      if (id === undefined) return undefined;
      this.requestedId = id;
      return andThen(this.manager.open(id), (session) => {
        if (session) this.#adopt(session);
        return session ? undefined : attempt(index + 1);
      });
    };
    return orElse(
      () => attempt(0),
      (thrown) => {
        if (!(thrown instanceof StoreUnavailableError)) throw thrown;
        this.#outage = thrown;
      },
    );
  }

  get(create: boolean): Awaitable<Session | null> {
    const session = this.current ?? this.#creating;
    if (session || !create) return session ?? null;
    if (this.manager.tracksByCookie && this.carrier.isCommitted()) {
      throw new IllegalStateException('a session cannot be created after the response has been committed');
    }
    const created = andThen(this.manager.create(), (fresh) => {
      this.#creating = undefined;
      this.#adopt(fresh);
      this.#sendId(fresh);
      return fresh;
    });
    if (created instanceof Promise) this.#creating = created;
    return created;
  }

  changeId(): Awaitable<string> {
    const session = this.current;
    if (!session) throw new IllegalStateException('the request has no session whose id could change');
    return andThen(this.manager.rename(session), () => {
      if (this.requestedId) this.requestedId = session.getId();
      this.#sendId(session);
      return session.getId();
    });
  }

  save(): Awaitable<void> {
    return this.#session?.stored.save();
  }

  #adopt(session: Session): void {
    this.#session = session;
    session.request = this.carrier;
  }

  #sendId(session: Session): void {
    if (!this.manager.tracksByCookie) return;
    this.carrier.setSessionCookie(this.manager.cookieFor(session.getId(), this.carrier.isSecure()));
  }
}
