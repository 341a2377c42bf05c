import type { User } from '../servlet/base.js';
import type { Runtime } from './definition.js';

/** Decides a login in place of the application's users, whom it may ask through `realm`. */
export type StandInRealm = (
  name: string,
  password: string | null,
  realm: () => Promise<User | undefined>,
) => Promise<User | undefined>;

/** The runtime of a guard that checks passwords. */
export interface LoginRuntime extends Runtime {
  /** There only in `parity`, which logs in as made-up users. */
  readonly standInRealm?: StandInRealm;
}
