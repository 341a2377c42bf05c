import type { Awaitable } from '../../../core/awaitable.js';
import type { Position } from '../../../core/position.js';
import type { CompositeFilter } from '../../../filters/composite.js';
import type { Cookie } from '../../../servlet/cookie.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { Access, Dialect } from './access/expression.js';
import type { Authentication } from './context.js';
import type { Generation } from './generation.js';
import type {
  AccessDeniedHandler,
  AuthenticationEntryPoint,
  AuthenticationFailureHandler,
  AuthenticationSuccessHandler,
  LogoutHandler,
  Handler,
} from './handlers.js';
import type { RequestMatcher } from './matchers.js';
import type { PortMappings, Scheme } from './redirects.js';
import type { Slot } from './slots.js';
import type { CsrfTokenRepository } from './steps/csrf-repositories.js';
import type { FirewallSettings, LenientFirewall } from './steps/firewall.js';
import type { HeaderWriter } from './steps/headers.js';
import type { RememberMeModel } from './steps/remember-me.js';
import type { RequestCacheModel } from './steps/saved-request.js';
import type { RegistryModel } from './steps/session-registry.js';
import type { AuthenticationProvider } from './users/providers.js';

/** What the XML namespace and the builder both make. Every default is filled in: the two have different ones. */
export interface SecurityModel {
  readonly at: Position;
  readonly generation: Generation;
  readonly firewall: FirewallSettings | LenientFirewall;
  /** How the expressions of pages are read. */
  readonly dialect: Dialect;
  /** The status of a firewall rejection; without one, the exception reaches the container. */
  readonly rejectionStatus: number | undefined;
  /** Whether CORS and CSRF only report what they would refuse. */
  readonly isReportOnly: boolean;
  /** Whether Spring MVC has CORS mappings, which a request reaches only after the chain. */
  readonly hasMvcCors: boolean;
  /** The first that matches a request has it alone. */
  readonly chains: readonly ChainModel[];
}

export interface ChainModel {
  readonly at: Position;
  readonly matcher: RequestMatcher;
  /** Absent for `security="none"`, and for a chain that cannot run here. */
  readonly http?: HttpModel;
  /** Why it cannot run here. */
  readonly unported?: string;
  /** Those that could be read of a chain that cannot run here, for the sake of `hasIpAddress`. */
  readonly rules?: readonly AccessRule[];
}

export interface HttpModel {
  readonly at: Position;
  readonly rewritesUrls: boolean;
  readonly channels: readonly ChannelRule[];
  readonly ports: PortMappings;
  readonly sessions: SessionModel;
  readonly headers: readonly HeaderWriter[];
  readonly cors?: CompositeFilter;
  readonly csrf?: CsrfModel;
  readonly logout?: LogoutModel;
  readonly formLogin?: FormLoginModel;
  /** Without an entry point, a request with wrong credentials goes on without a login. */
  readonly basic?: { readonly at: Position; readonly entryPoint?: AuthenticationEntryPoint };
  readonly rememberMe?: RememberMeModel;
  readonly concurrency?: ConcurrencyModel;
  readonly providers: readonly AuthenticationProvider[];
  readonly requestCache?: RequestCacheModel;
  readonly servletApi: boolean;
  /** What `isUserInRole` puts before a role. Default: as the version does. */
  readonly rolePrefix?: string;
  readonly anonymous?: Authentication;
  readonly entryPoint: AuthenticationEntryPoint;
  readonly deniedHandler: AccessDeniedHandler;
  readonly authorization?: AuthorizationModel;
  readonly customFilters: readonly CustomFilter[];
  /**
   * Present where Spring's own filters are declared as beans. The fields above then describe the whole chain for the
   * tools, and these are what runs: the filters of `namespace`, if there is an `<http>`, and the declared ones.
   */
  readonly parts?: { readonly namespace?: HttpModel; readonly declared: readonly DeclaredFilter[] };
}

/** One of Spring's own filters as a bean: the filter that `model` has in `slot`. */
export interface DeclaredFilter {
  readonly order: number;
  readonly slot: Slot;
  readonly model: HttpModel;
}

export interface SessionLimit {
  readonly registry: RegistryModel;
  /** -1 for no limit. */
  readonly maximum: number;
  /** Whether a login too many fails. Otherwise it expires the least recently used session. */
  readonly refusesLogin: boolean;
}

export interface ConcurrencyModel {
  readonly at: Position;
  readonly registry: RegistryModel;
  /** How an expired session is logged out. Without it, the session is only invalidated. */
  readonly logout?: LogoutActions;
  readonly onExpired: Handler<unknown>;
}

export interface ChannelRule {
  readonly at: Position;
  readonly matcher: RequestMatcher;
  readonly channel: Scheme | 'any';
}

export const CREATION_POLICIES = ['always', 'ifRequired', 'never', 'stateless'] as const;
export const FIXATION_PROTECTIONS = ['changeSessionId', 'migrateSession', 'newSession', 'none'] as const;

export interface SessionModel {
  readonly at: Position;
  readonly creation: (typeof CREATION_POLICIES)[number];
  readonly fixation: (typeof FIXATION_PROTECTIONS)[number];
  readonly limit?: SessionLimit;
  /** Where a login that the session management filter finds is sent, if the limit refuses it. */
  readonly errorUrl?: string;
  /** Whether a login replaces the CSRF token. */
  readonly renewsCsrfToken: boolean;
  /** Whether any new login, however it came about, gets the protections above and is put into the session. */
  readonly isManaged: boolean;
  readonly invalidSessionUrl?: string;
  readonly explicitSave: boolean;
  readonly repository: ContextRepository;
}

/** Where a login is kept. */
export interface ContextRepository {
  readonly inSession: boolean;
  readonly createsSession: boolean;
  /** Whether a login that is not in the session is still known to the request's error page. */
  readonly inRequest: boolean;
  /** Whether automatic saving keeps the session id out of URLs, on error pages too. */
  readonly disablesUrlRewriting: boolean;
}

/** How the token is shown to the application, and read back. */
export interface CsrfHandling {
  readonly masked: boolean;
  /** Without a name, the attribute is called as the parameter is, and the token is made for every request. */
  readonly attribute: string | null;
}

export interface CsrfModel {
  readonly at: Position;
  readonly repository: CsrfTokenRepository;
  /** Whether a token is stored only once it is read, whatever `handling` says. */
  readonly isLazy: boolean;
  readonly handling: CsrfHandling;
  readonly handlingAfterLogin: CsrfHandling;
  /** The requests that need a token. */
  readonly matcher: RequestMatcher;
}

export type LogoutActions = Pick<LogoutModel, 'invalidatesSession' | 'cookies' | 'handlers'>;

export interface LogoutModel {
  readonly at: Position;
  readonly matcher: RequestMatcher;
  readonly invalidatesSession: boolean;
  /** Each makes the cookie that deletes one. */
  readonly cookies: readonly ((request: HttpServletRequest) => Cookie)[];
  readonly handlers: readonly LogoutHandler[];
  readonly onSuccess: LogoutHandler;
}

export interface FormLoginModel {
  readonly at: Position;
  readonly page: string;
  readonly processingUrl: string;
  readonly matcher: RequestMatcher;
  /** Otherwise a request that `matcher` takes fails unless it is a POST. */
  readonly acceptsAnyMethod?: boolean;
  readonly usernameParameter: string;
  readonly passwordParameter: string;
  readonly onSuccess: AuthenticationSuccessHandler;
  readonly onFailure: AuthenticationFailureHandler;
  /** The URLs at which pages are generated; absent where the application has its own. */
  readonly generated?: {
    readonly failureUrl?: string;
    readonly loggedOutUrl?: string;
    readonly logoutPage: boolean;
  };
}

/** The application's own decision, as an `AuthorizationManager` makes it. Only `true` admits. */
export type AccessDecider = (
  authentication: () => Authentication,
  context: { readonly request: HttpServletRequest; readonly variables: ReadonlyMap<string, string> },
) => Awaitable<boolean>;

export interface AccessRule {
  readonly at: Position;
  readonly matcher: RequestMatcher;
  readonly access: Access | AccessDecider;
  /** As written. */
  readonly text: string;
  /** Where the rule stands whose access this one has taken over, having the same pattern. */
  readonly replaces?: Position;
}

export interface AuthorizationModel {
  readonly at: Position;
  readonly rules: readonly AccessRule[];
  readonly unmatched: 'permitAll' | 'authenticated' | 'denyAll';
  /** Spring's older interceptor wants at least the anonymous user before it looks at any rule. */
  readonly needsAuthentication: boolean;
  /** Which dispatches are authorized: each, the first alone, or each that is neither nested nor an error page. */
  readonly dispatches: 'every' | 'first' | 'outermost';
}

export interface CustomFilter {
  /** Its place among the built-in filters, as `slotOrder` counts. */
  readonly order: number;
  readonly filter: CompositeFilter;
}
