import type { CompositeFilter } from '../../../../filters/composite.js';
import {
  CLASS_NAME,
  CONFIGURE,
  type DescriptionSetup,
  type FilterDescription,
} from '../../../../filters/described-filter.js';
import { DELEGATING_FILTER_PROXY } from '../../class-names.js';
import { placeInModule } from './caller.js';
import type { ChainConfiguration } from './http-security.js';
import type { WebSecurity } from './web-security.js';

/** What `springSecurityFilterChain` is bound to. Its functions run when an application starts. */
export class SecurityFilterChain implements FilterDescription {
  readonly [CLASS_NAME]: string = DELEGATING_FILTER_PROXY;
  readonly #chains: readonly ChainConfiguration[];
  readonly #at = placeInModule();
  readonly #customizers: ((web: WebSecurity) => unknown)[] = [];

  constructor(chains: readonly ChainConfiguration[]) {
    this.#chains = chains;
  }

  /** The body of a `WebSecurityCustomizer`. */
  webSecurity(customizer: (web: WebSecurity) => unknown): this {
    this.#customizers.push(customizer);
    return this;
  }

  async [CONFIGURE](setup: DescriptionSetup): Promise<CompositeFilter | undefined> {
    const { configureInCode } = await import('./configure.js');
    return configureInCode(this.#chains, this.#customizers, setup, this.#at);
  }
}

/**
 * Spring Security as Java configures it. Give a function for each chain, in their `@Order`.
 *
 * ```js
 * export default securityFilterChain((http) =>
 *   http
 *     .authorizeHttpRequests((requests) => requests.anyRequest().authenticated())
 *     .formLogin(withDefaults())
 *     .userDetailsService(users),
 * );
 * ```
 */
export function securityFilterChain(first: ChainConfiguration, ...others: ChainConfiguration[]): SecurityFilterChain {
  return new SecurityFilterChain([first, ...others]);
}

export function withDefaults(): () => void {
  return () => undefined;
}
