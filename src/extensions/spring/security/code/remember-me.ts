import { randomUUID } from 'node:crypto';
import { RememberMeServices, type RememberMeModel } from '../steps/remember-me.js';
import { signedTokens } from '../users/remember-me-tokens.js';
import { invalid } from '../xml/reading.js';
import { flag, text } from './arguments.js';
import { Configurer } from './configurer.js';
import type { Draft, RememberMeDraft } from './draft.js';

export class RememberMeConfigurer extends Configurer<RememberMeDraft> {
  /** Without one, a restart makes every cookie invalid. */
  key(key: string): this {
    return this.set({ key: text(key) });
  }

  tokenValiditySeconds(seconds: number): this {
    if (!Number.isSafeInteger(seconds)) throw new Error('give a whole number of seconds');
    return this.set({ validitySeconds: seconds });
  }

  rememberMeParameter(name: string): this {
    return this.set({ parameter: text(name) });
  }

  rememberMeCookieName(name: string): this {
    return this.set({ cookieName: text(name) });
  }

  rememberMeCookieDomain(domain: string): this {
    return this.set({ domain: text(domain) });
  }

  useSecureCookie(secure: boolean): this {
    return this.set({ secure: flag(secure) });
  }

  alwaysRemember(always: boolean): this {
    return this.set({ alwaysRemember: flag(always) });
  }
}

export function rememberMeOf({
  rememberMe,
  users,
  surroundings: { generation, report },
}: Draft): RememberMeModel | undefined {
  if (!rememberMe) return undefined;
  const { at, key = randomUUID() } = rememberMe;
  const source = users.findLast((each) => 'service' in each);
  if (!source) {
    report(invalid(at, 'remember-me cannot look users up', 'Call userDetailsService on this chain.'));
    return undefined;
  }
  const tokens = signedTokens(source.service, key, generation.signing);
  return { at, services: new RememberMeServices(key, tokens, rememberMe, generation), isAccepted: true };
}
