// Which sessions a full store gives up. Anybody can create a session, return its cookie and ask for a login page, so
// each of those makes a group of its own, and a flood evicts from the group that it fills.

export const MAX_SESSIONS = 100_000;
export const MAX_SAVED_REQUEST_BYTES = 64 * 1024 * 1024;

export type LoginState = 'anonymous' | 'logging-in' | 'logged-in';

export interface SessionGroup {
  readonly login: LoginState;
  /** Whether a request has come back with the session's id. */
  readonly isClaimed: boolean;
  /** The share of the store's capacity that the group may always keep. */
  readonly reserve: number;
}

/** In a full store, the first group that exceeds its reserve loses its least recently used sessions. */
export const EVICTION_ORDER: readonly SessionGroup[] = [
  { login: 'anonymous', isClaimed: false, reserve: 0.1 },
  { login: 'logging-in', isClaimed: false, reserve: 0.25 },
  { login: 'logging-in', isClaimed: true, reserve: 0.25 },
  // Programs that send their password with every request and keep no cookie leave these behind.
  { login: 'logged-in', isClaimed: false, reserve: 0.25 },
  { login: 'anonymous', isClaimed: true, reserve: 0.1 },
  { login: 'logged-in', isClaimed: true, reserve: 1 },
];
