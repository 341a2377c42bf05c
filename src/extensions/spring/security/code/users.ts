import type { PasswordEncoder } from '../users/passwords.js';
import { builtInCheck } from '../users/passwords.js';
import { hashWithBcrypt } from '../../../../filters/passwords/bcrypt-workers.js';
import type { UserDetails } from '../users/providers.js';

class UserBuilder {
  #user: UserDetails;

  constructor(username: string) {
    this.#user = { username, password: '', authorities: [] };
  }

  password(password: string): this {
    return this.#with({ password });
  }

  /** Each gets the prefix `ROLE_`. */
  roles(...roles: string[]): this {
    const prefixed = roles.find((role) => role.startsWith('ROLE_'));
    if (prefixed !== undefined) throw new Error(`${prefixed} must not start with ROLE_, which is added`);
    return this.authorities(...roles.map((role) => `ROLE_${role}`));
  }

  authorities(...authorities: string[]): this {
    return this.#with({ authorities });
  }

  disabled(disabled: boolean): this {
    return this.#with({ enabled: !disabled });
  }

  accountLocked(locked: boolean): this {
    return this.#with({ accountNonLocked: !locked });
  }

  accountExpired(expired: boolean): this {
    return this.#with({ accountNonExpired: !expired });
  }

  credentialsExpired(expired: boolean): this {
    return this.#with({ credentialsNonExpired: !expired });
  }

  build(): UserDetails {
    if (!this.#user.password) throw new Error(`the user ${JSON.stringify(this.#user.username)} has no password`);
    return this.#user;
  }

  #with(change: Partial<UserDetails>): this {
    this.#user = { ...this.#user, ...change };
    return this;
  }
}

export const User = {
  withUsername: (username: string): UserBuilder => new UserBuilder(username),
};

/** For hashes without a `{bcrypt}` prefix. It works off the event loop, so await both methods. */
export class BCryptPasswordEncoder implements PasswordEncoder {
  constructor(private readonly strength = 10) {
    if (!Number.isInteger(strength) || strength < 4 || strength > 31) throw new Error('the strength is from 4 to 31');
  }

  encode(rawPassword: string): Promise<string> {
    return hashWithBcrypt(rawPassword, this.strength);
  }

  matches(rawPassword: string, encodedPassword: string): Promise<boolean> {
    return builtInCheck('bcrypt', [encodedPassword])(rawPassword, encodedPassword);
  }
}
