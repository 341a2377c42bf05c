import type { Awaitable } from '../core/awaitable.js';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** A session as one request sees it. Changes reach other processes at `save`. */
export interface StoredSession {
  readonly id: string;
  readonly createdAt: number;
  /** When the request before this one came. */
  readonly lastAccessedAt: number;
  /** True until a request comes back with the id. */
  readonly isNew: boolean;
  /** False once it is destroyed or has expired. */
  readonly isValid: boolean;
  /** Zero or less for a session that never expires. */
  maxInactiveSeconds: number;
  /** The application's attributes. */
  readonly attributes: Map<string, unknown>;
  /** Data of the container and the built-in filters, such as the login. The application cannot see it. */
  readonly notes: Map<string, Json>;
  /** Throws for a value that the store cannot keep. A store that keeps anything has no such method. */
  checkAttribute?(name: string, value: unknown): void;
  /**
   * Marks a JSON value as the request that is saved for a login. Any client can create one, so the store may drop it to
   * make room. An anonymous session counts as logging in from now on.
   */
  markExpendable(place: 'attributes' | 'notes', name: string): void;
  /** Every kind of login must report here, so that a full store evicts anonymous sessions first. */
  markLoggedIn(isLoggedIn: boolean): void;
  /** A bounded list, oldest first. It is apart from the notes because parallel additions must all be kept. */
  recent(list: string): readonly string[];
  /** Adds `value` as the newest, or moves it there, and drops the oldest beyond `capacity`. */
  remember(list: string, value: string, capacity: number): void;
  rename(id: string): Awaitable<void>;
  destroy(): Awaitable<void>;
  /** Called before the response's first byte, and again at its end, even once the session is destroyed. */
  save(): Awaitable<void>;
}

export interface SessionStore {
  create(id: string, maxInactiveSeconds: number): Awaitable<StoredSession>;
  /** Counts as an access. */
  open(id: string): Awaitable<StoredSession | undefined>;
  /** Does not count as an access. Only a store that other processes change has it. */
  has?(id: string): Promise<boolean>;
  /** Called just before a session expires or is evicted, while it can still be read. */
  onExpiry(listener: (session: StoredSession) => void): void;
}

export interface Counters {
  /** Adds one and gives the new count. The count is dropped `lifetimeMs` after its first increment. */
  increment(key: string, lifetimeMs: number): Awaitable<number>;
}

/** Sets of strings under keys; each member expires by itself, and parallel additions are all kept. */
export interface ExpiringSets {
  /** A member that is there already gets the new lifetime; zero removes it. */
  add(key: string, member: string, lifetimeMs: number): Awaitable<void>;
  members(key: string): Awaitable<readonly string[]>;
}

/** State that outlives a request. */
export interface Store {
  readonly sessions: SessionStore;
  counters(name: string): Counters;
  /** Past `maxMembers` over all keys, the oldest go first. */
  expiringSets(name: string, maxMembers: number): ExpiringSets;
  close(): Promise<void>;
}

/** The store cannot be reached; the container answers 503. */
export class StoreUnavailableError extends Error {
  override readonly name = 'StoreUnavailableError';
}
