import type { Filter } from '../../../../servlet/components.js';
import { startBean } from '../../ported-bean.js';
import { slotOrder } from '../slots.js';
import type { PasswordEncoder } from '../users/passwords.js';
import type { AuthenticationProvider, UserDetailsService } from '../users/providers.js';
import { customize, flag, oneOf, requireMethod, type Customizer } from './arguments.js';
import type { Draft } from './draft.js';
import { HeadersConfigurer, type Disableable } from './headers.js';
import { ExceptionHandlingConfigurer, FormLoginConfigurer, HttpBasicConfigurer, LogoutConfigurer } from './logins.js';
import { MatcherList, matchersOf, type Matchers } from './matching.js';
import { FILTER_CLASSES, type FilterClass } from './places.js';
import { AnonymousConfigurer, CorsConfigurer, CsrfConfigurer, SessionManagementConfigurer } from './protections.js';
import { RememberMeConfigurer } from './remember-me.js';
import { AuthorizeRequests, ChannelRequests } from './rules.js';
import { AntPathRequestMatcher } from './vocabulary.js';

/** A servlet filter, or a `(req, res, next)` middleware. */
type OwnFilter = Filter | ((request: never, response: never, next: never) => unknown);

/** The simple name of one of Spring's filters, or the class of a filter that was added earlier. */
type Neighbour = FilterClass | (abstract new (...parameters: never[]) => Filter);

export interface PortMapperConfigurer {
  http(port: number): { mapsTo(httpsPort: number): PortMapperConfigurer };
}

/** Spring's builder of one chain, in its lambda form. It starts with the defaults of `@EnableWebSecurity`. */
export class HttpSecurity {
  readonly #draft: Draft;
  readonly #orders = new Map<unknown, number>();

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  securityMatcher(...matchers: Matchers): this {
    this.#draft.at = this.#draft.surroundings.here();
    this.#draft.matchers = matchersOf(matchers, this.#draft.surroundings);
    return this;
  }

  securityMatchers(customizer: Customizer<MatcherList>): this {
    const draft = this.#draft;
    draft.at = draft.surroundings.here();
    return this.#customize(new MatcherList(draft.surroundings, (each) => draft.matchers.push(each)), customizer);
  }

  antMatcher(pattern: string): this {
    return this.securityMatcher(new AntPathRequestMatcher(pattern));
  }

  authorizeHttpRequests(customizer: Customizer<AuthorizeRequests>): this {
    return this.#authorize(false, customizer);
  }

  /** The older way, which admits a request that no rule matches. */
  authorizeRequests(customizer: Customizer<AuthorizeRequests>): this {
    return this.#authorize(true, customizer);
  }

  requiresChannel(customizer: Customizer<ChannelRequests>): this {
    return this.#customize(new ChannelRequests(this.#draft), customizer);
  }

  portMapper(customizer: Customizer<PortMapperConfigurer>): this {
    const mapper: PortMapperConfigurer = {
      http: (port) => ({
        mapsTo: (httpsPort) => {
          this.#draft.ports.set(Number(port), Number(httpsPort));
          return mapper;
        },
      }),
    };
    return this.#customize(mapper, customizer);
  }

  headers(customizer?: Customizer<HeadersConfigurer>): this {
    return this.#customize(new HeadersConfigurer(this.#draft), customizer);
  }

  /** There are no beans to find a source among, so name it with `configurationSource`. */
  cors(customizer: Customizer<CorsConfigurer>): this {
    let isDisabled = false;
    const disable = (): void => void ([isDisabled, this.#draft.cors] = [true, undefined]);
    customize(new CorsConfigurer(this.#draft, disable), customizer);
    if (!isDisabled && !this.#draft.cors) throw new Error('give the source: cors.configurationSource(source)');
    return this;
  }

  csrf(customizer?: Customizer<CsrfConfigurer>): this {
    const draft = this.#draft;
    draft.csrf = { ignored: [], ...draft.csrf, at: draft.surroundings.here() };
    return this.#customize(new CsrfConfigurer(draft.csrf, draft), customizer);
  }

  logout(customizer?: Customizer<LogoutConfigurer>): this {
    const draft = this.#draft;
    draft.logout = { handlers: [], ...draft.logout, at: draft.surroundings.here() };
    return this.#customize(new LogoutConfigurer(draft.logout, draft), customizer);
  }

  formLogin(customizer?: Customizer<FormLoginConfigurer>): this {
    const draft = this.#draft;
    draft.form ??= { at: draft.surroundings.here() };
    draft.logins.add('form');
    return this.#customize(new FormLoginConfigurer(draft.form, () => (draft.form = undefined)), customizer);
  }

  httpBasic(customizer?: Customizer<HttpBasicConfigurer>): this {
    const draft = this.#draft;
    draft.basic ??= { at: draft.surroundings.here() };
    draft.logins.add('basic');
    return this.#customize(new HttpBasicConfigurer(draft.basic, () => (draft.basic = undefined)), customizer);
  }

  rememberMe(customizer?: Customizer<RememberMeConfigurer>): this {
    const draft = this.#draft;
    draft.rememberMe ??= { at: draft.surroundings.here() };
    return this.#customize(
      new RememberMeConfigurer(draft.rememberMe, () => (draft.rememberMe = undefined)),
      customizer,
    );
  }

  exceptionHandling(customizer?: Customizer<ExceptionHandlingConfigurer>): this {
    return this.#customize(new ExceptionHandlingConfigurer(this.#draft), customizer);
  }

  sessionManagement(customizer?: Customizer<SessionManagementConfigurer>): this {
    const { sessions, surroundings } = this.#draft;
    sessions.at = surroundings.here();
    return this.#customize(new SessionManagementConfigurer(sessions), customizer);
  }

  securityContext(customizer?: Customizer<{ requireExplicitSave(explicit: boolean): void }>): this {
    const requireExplicitSave = (explicit: boolean): void => void (this.#draft.sessions.explicitSave = flag(explicit));
    return this.#customize({ requireExplicitSave }, customizer);
  }

  requestCache(customizer?: Customizer<Disableable>): this {
    return this.#customize({ disable: () => void (this.#draft.savesRequests = false) }, customizer);
  }

  servletApi(customizer?: Customizer<Disableable>): this {
    return this.#customize({ disable: () => void (this.#draft.servletApi = false) }, customizer);
  }

  anonymous(customizer?: Customizer<AnonymousConfigurer>): this {
    return this.#customize(new AnonymousConfigurer(this.#draft), customizer);
  }

  /** What Java finds as a bean is named here, in each chain that has a login. */
  userDetailsService(users: UserDetailsService | UserDetailsService['loadUserByUsername']): this {
    const service = typeof users === 'function' ? { loadUserByUsername: users } : users;
    requireMethod(service, 'loadUserByUsername');
    this.#draft.users.push({ at: this.#draft.surroundings.here(), service });
    return this;
  }

  /** Stands for the `PasswordEncoder` bean. Without one, passwords start with `{bcrypt}` or `{noop}`. */
  passwordEncoder(encoder: PasswordEncoder): this {
    this.#draft.encoder = requireMethod(encoder, 'matches');
    return this;
  }

  authenticationProvider(provider: AuthenticationProvider): this {
    this.#draft.users.push(requireMethod(provider, 'authenticate'));
    return this;
  }

  addFilterBefore(filter: OwnFilter, before: Neighbour): this {
    return this.#add(filter, before, -1);
  }

  addFilterAfter(filter: OwnFilter, after: Neighbour): this {
    return this.#add(filter, after, 1);
  }

  addFilterAt(filter: OwnFilter, at: Neighbour): this {
    return this.#add(filter, at, 0);
  }

  /** It does nothing, and is here so that `return http.build()` can stay. */
  build(): this {
    return this;
  }

  #customize<Configurer>(configurer: Configurer, customizer: Customizer<Configurer> | undefined): this {
    customize(configurer, customizer);
    return this;
  }

  #authorize(isOlder: boolean, customizer: Customizer<AuthorizeRequests>): this {
    const draft = this.#draft;
    draft.authorization ??= { at: draft.surroundings.here(), isOlder, rules: [] };
    if (draft.authorization.isOlder !== isOlder) throw new Error('use authorizeHttpRequests or authorizeRequests');
    return this.#customize(new AuthorizeRequests(draft.authorization, draft.surroundings), customizer);
  }

  #add(filter: OwnFilter, neighbour: Neighbour, offset: number): this {
    const { surroundings, filters } = this.#draft;
    const names = Object.keys(FILTER_CLASSES) as FilterClass[];
    const base =
      typeof neighbour === 'function'
        ? this.#orders.get(neighbour)
        : slotOrder(FILTER_CLASSES[oneOf(neighbour, names)]);
    if (base === undefined) throw new Error('no filter of that class has been added yet');
    const at = surroundings.here();
    const name = { text: `${filter.constructor.name}#${at.line}`, at };
    const prepare = startBean(name.text);
    const adopted = surroundings.adopt(filter, { name, className: name, params: [], at }, { prepare });
    filters.push({ order: base + offset, filter: adopted });
    if (!this.#orders.has(filter.constructor)) this.#orders.set(filter.constructor, base + offset);
    return this;
  }
}

/** The body of a `@Bean` method that builds a `SecurityFilterChain`. It may be `async`. */
export type ChainConfiguration = (http: HttpSecurity) => unknown;
