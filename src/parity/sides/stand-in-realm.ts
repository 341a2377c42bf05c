import { randomToken } from '../../core/secrets.js';
import type { User as Account } from '../../servlet/base.js';
import type { User } from '../scenario.js';
import type { Credentials } from './side.js';

/** What is known of the user of `--user`. */
export interface GivenUser {
  /** Absent where a recording is played without `--user`. */
  readonly credentials?: Credentials;
  /** For want of a realm that knows the user. Without them, such a user is turned away. */
  readonly assumedRoles?: readonly string[];
}

/** Vouches for made-up users, and leaves the user of `--user` to the application's realm where that can tell. */
export class StandInRealm {
  /** Known once the given user has logged in. */
  givenRoles: { readonly roles: readonly string[]; readonly areAssumed: boolean } | undefined;
  readonly #madeUp: Credentials = { name: 'parity-user', password: randomToken() };
  #verdict: Promise<Account | undefined> | undefined;

  constructor(private readonly given: GivenUser) {}

  credentialsOf(user: User | undefined): Credentials | undefined {
    return user && ((user === 'given' && this.given.credentials) || this.#madeUp);
  }

  async authenticate(
    user: User | undefined,
    offered: { readonly name: string; readonly password: string | null },
    realm: () => Promise<Account | undefined>,
  ): Promise<Account | undefined> {
    const expected = this.credentialsOf(user);
    if (!user || !expected) return undefined;
    const { name } = offered;
    if (user !== 'given') return offered.password === expected.password ? { name, roles: user } : undefined;
    // Asked once, since checking a password may be slow on purpose.
    const known = this.given.credentials && (await (this.#verdict ??= realm()));
    const roles = known?.roles ?? this.given.assumedRoles;
    if (roles) this.givenRoles = { roles, areAssumed: !known };
    return roles && { name, roles };
  }
}
