import type { BaseRequest, Login } from '../../servlet/base.js';
import { StoreUnavailableError, type Json, type StoredSession } from '../../store/store.js';
import type { Realm, Rejection } from './realms.js';

export interface LoginSettings {
  readonly cache: boolean;
  readonly alwaysUseSession: boolean;
  readonly changeSessionIdOnAuthentication: boolean;
}

const LOGIN_NOTE = 'login';
/** The id that the session got with the login page. A session with any other was not the one that asked to log in. */
export const EXPECTED_ID_NOTE = 'login.sessionId';

/** While the store is down a request is anonymous, so that pages which need no login are still served. */
export function reachableSession(request: BaseRequest): StoredSession | undefined {
  try {
    return request.storedSession;
  } catch (thrown) {
    if (thrown instanceof StoreUnavailableError) return undefined;
    throw thrown;
  }
}

/** Who is logged in: kept on the request, and in the session where there is one. No password is kept. */
export class Logins {
  constructor(
    private readonly realm: Realm,
    private readonly authType: string,
    readonly settings: LoginSettings,
  ) {}

  /** If the path needs a login, an outage of the store is thrown, so that a user is not asked to log in again. */
  restore(request: BaseRequest, isNeeded: boolean): void {
    if (!this.settings.cache || request.user) return;
    const session = isNeeded ? request.storedSession : reachableSession(request);
    request.user = session?.notes.get(LOGIN_NOTE) as Login | undefined;
  }

  async verify(name: string | null, password: string | null): Promise<Login | Rejection> {
    const verdict = name === null ? 'wrong' : await this.realm(name, password);
    return typeof verdict === 'string' ? verdict : { ...verdict, authType: this.authType };
  }

  /** The session gets a new id first, so that one planted on the user is worth nothing. */
  async register(request: BaseRequest, login: Login): Promise<void> {
    const { cache, alwaysUseSession, changeSessionIdOnAuthentication } = this.settings;
    const session = request.storedSession;
    if (session && changeSessionIdOnAuthentication) {
      const id = await request.changeSessionId();
      if (session.notes.has(EXPECTED_ID_NOTE)) session.notes.set(EXPECTED_ID_NOTE, id);
    } else if (!session && alwaysUseSession) await request.getSession();
    request.user = login;
    if (!cache) return;
    request.storedSession?.notes.set(LOGIN_NOTE, { ...login } satisfies Json);
    request.storedSession?.markLoggedIn(true);
  }

  forget(request: BaseRequest): void {
    request.user = undefined;
    const session = request.storedSession;
    if (session?.notes.delete(LOGIN_NOTE)) session.markLoggedIn(false);
  }
}
