// Closes the WebSockets of a logged-in user when the HTTP session ends.
import type { Listener } from '../../servlet/listeners.js';
import { CloseCodes, CloseReason } from '../../servlet/websocket/close-reason.js';
import type { SessionStore } from '../../store/store.js';
import type { Session } from './session.js';

/** How soon this process notices that another one has ended a session in a shared store. */
const POLL_INTERVAL_MS = 2000;

const SESSION_ENDED = new CloseReason(
  CloseCodes.VIOLATED_POLICY,
  'This connection was established under an authenticated HTTP session that has ended.',
);

export class Logins {
  /** The id of each WebSocket's HTTP session. */
  readonly #ids = new Map<Session, string>();
  readonly #poller: NodeJS.Timeout | undefined;

  readonly listener: Listener = {
    sessionDestroyed: (event) => this.#end(event.getSession().getId()),
    sessionIdChanged: (event, oldId) => {
      for (const [session, id] of this.#ids) if (id === oldId) this.#ids.set(session, event.getSession().getId());
    },
  };

  constructor(private readonly store: SessionStore) {
    if (store.has) this.#poller = setInterval(() => void this.#poll(), POLL_INTERVAL_MS).unref();
  }

  watch(session: Session, httpSession: { getId(): string; isNew(): boolean }): void {
    try {
      httpSession.isNew();
    } catch {
      // It has ended during the handshake.
      return session.close(SESSION_ENDED);
    }
    this.#ids.set(session, httpSession.getId());
    void session.ended.then(() => this.#ids.delete(session));
  }

  close(): void {
    clearInterval(this.#poller);
  }

  #end(endedId: string): void {
    for (const [session, id] of this.#ids) if (id === endedId) session.close(SESSION_ENDED);
  }

  /** The store logs an outage itself, and the next poll after it catches up. */
  async #poll(): Promise<void> {
    const polls = [...new Set(this.#ids.values())].map(async (id) => (await this.store.has?.(id)) || this.#end(id));
    await Promise.allSettled(polls);
  }
}
