// Which sessions each user has. The list is in the store, so that instances that share Redis count together.
import { randomToken } from '../../../../core/secrets.js';
import type { ExpiringSets, Store, StoredSession } from '../../../../store/store.js';

const MOST_ENTRIES = 1_000_000;
/** An entry lasts this long after its session's last request. */
const ENTRY_LIFETIME = 90 * 24 * 3600 * 1000;
/** A mark has only to outlast the requests that were refreshing the entry when it was removed. */
const MARK_LIFETIME = 60_000;

export interface RegistryModel {
  /** Tells it from other registries in the store. */
  readonly name: string;
  /** Without `HttpSessionEventPublisher`, Spring goes on counting a session that has ended. */
  readonly hearsOfEnds: boolean;
}

/** What a registered session carries. It stands for the session's id, which changes and is secret. */
export interface Ticket {
  readonly user: string;
  readonly id: string;
}

interface Entry {
  readonly text: string;
  readonly id: string;
  readonly lastRequest: number;
  readonly timeoutSeconds: number;
}

let lastTime = 0;

/** Never the same twice in a process, so that requests within one millisecond keep their order. */
function now(): number {
  return (lastTime = Math.max(Date.now(), lastTime + 0.01));
}

/** A session with a ticket is valid only while it has an entry, so whatever the store loses is expired. */
export class SessionRegistry {
  readonly #model: RegistryModel;
  readonly #note: string;
  readonly #sets: ExpiringSets;

  constructor(model: RegistryModel, store: Store) {
    this.#model = model;
    this.#note = `spring-sessions:${model.name}`;
    this.#sets = store.expiringSets(this.#note, MOST_ENTRIES);
  }

  ticketOf(session: StoredSession | undefined): Ticket | undefined {
    const note = session?.notes.get(this.#note);
    const fields: readonly unknown[] = Array.isArray(note) ? note : [];
    const [user, id] = fields;
    return typeof user === 'string' && typeof id === 'string' ? { user, id } : undefined;
  }

  /** The user's sessions that count, the least recently used first. */
  async ticketsOf(user: string): Promise<Ticket[]> {
    const latest = new Map((await this.#entries(user)).map((entry) => [entry.id, entry]));
    const tickets: Ticket[] = [];
    for (const { id, lastRequest, timeoutSeconds } of [...latest.values()].sort(byLastRequest)) {
      const hasTimedOut = timeoutSeconds > 0 && lastRequest + 1000 * timeoutSeconds < Date.now();
      if (hasTimedOut && this.#model.hearsOfEnds) await this.expire({ user, id });
      else tickets.push({ user, id });
    }
    return tickets;
  }

  async register(user: string, session: StoredSession): Promise<void> {
    const earlier = this.ticketOf(session);
    const ticket = { user, id: earlier?.user === user ? earlier.id : randomToken() };
    if (earlier && earlier.id !== ticket.id) await this.expire(earlier);
    session.notes.set(this.#note, [user, ticket.id]);
    await this.#addEntry(ticket, session);
  }

  /** Notes a request of the session. Gives false if it has been expired. */
  async refresh(ticket: Ticket, session: StoredSession): Promise<boolean> {
    const earlier = await this.#entriesOf(ticket);
    if (earlier.length === 0) return false;
    const added = await this.#addEntry(ticket, session);
    await this.#remove(
      ticket,
      earlier.filter(({ text }) => text !== added),
    );
    // A login elsewhere may have expired it between the reading and the adding.
    if (!(await this.#sets.members(`expired:${ticket.user}`)).includes(ticket.id)) return true;
    await this.expire(ticket);
    return false;
  }

  async expire(ticket: Ticket): Promise<void> {
    await this.#sets.add(`expired:${ticket.user}`, ticket.id, MARK_LIFETIME);
    await this.#remove(ticket, await this.#entriesOf(ticket));
  }

  async #addEntry({ user, id }: Ticket, session: StoredSession): Promise<string> {
    const text = `${id} ${now()} ${session.maxInactiveSeconds}`;
    await this.#sets.add(`active:${user}`, text, ENTRY_LIFETIME);
    return text;
  }

  async #remove({ user }: Ticket, entries: readonly Entry[]): Promise<void> {
    for (const { text } of entries) await this.#sets.add(`active:${user}`, text, 0);
  }

  async #entriesOf({ user, id }: Ticket): Promise<Entry[]> {
    return (await this.#entries(user)).filter((entry) => entry.id === id);
  }

  async #entries(user: string): Promise<Entry[]> {
    const entries = (await this.#sets.members(`active:${user}`)).map((text) => {
      const [id = '', lastRequest, timeoutSeconds] = text.split(' ');
      return { text, id, lastRequest: Number(lastRequest), timeoutSeconds: Number(timeoutSeconds) };
    });
    return entries.sort(byLastRequest);
  }
}

function byLastRequest(one: Entry, other: Entry): number {
  return one.lastRequest - other.lastRequest;
}
