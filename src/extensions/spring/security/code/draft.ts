// What the configurers note down. `build.ts` makes the model of it, once every call has been made.
import type { Position } from '../../../../core/position.js';
import type { CompositeFilter } from '../../../../filters/composite.js';
import type { DescriptionSetup } from '../../../../filters/described-filter.js';
import type { SpringVersion } from '../../version.js';
import type { Authentication } from '../context.js';
import type { Generation } from '../generation.js';
import type {
  AccessDeniedHandler,
  AuthenticationEntryPoint,
  AuthenticationFailureHandler,
  AuthenticationSuccessHandler,
  LogoutHandler,
  Target,
} from '../handlers.js';
import type { RequestMatcher } from '../matchers.js';
import type { AccessRule, ChannelRule, CsrfHandling, CustomFilter, SessionModel } from '../model.js';
import type { CsrfTokenRepository } from '../steps/csrf-repositories.js';
import type { HeaderWriter } from '../steps/headers.js';
import type { RememberMeSettings } from '../steps/remember-me.js';
import type { PasswordEncoder } from '../users/passwords.js';
import type { AuthenticationProvider, UserDetailsService } from '../users/providers.js';

export interface Surroundings extends DescriptionSetup {
  readonly spring: SpringVersion;
  readonly generation: Generation;
  /** The place of the call that the user's module is making. */
  here(this: void): Position;
}

/** A handler for the requests that a matcher picks. */
export type Preference<Chosen> = readonly [RequestMatcher, Chosen];

export interface RulesDraft {
  readonly at: Position;
  /** Whether it is `authorizeRequests`, with the older interceptor. */
  readonly isOlder: boolean;
  readonly rules: AccessRule[];
  /** The place of a matcher that has not been given its access. */
  pending?: Position;
  isClosed?: boolean;
  everyDispatch?: boolean;
}

export interface FormDraft {
  readonly at: Position;
  ownPage?: string;
  processingUrl?: string;
  usernameParameter?: string;
  passwordParameter?: string;
  success?: Target | AuthenticationSuccessHandler;
  failure?: string | AuthenticationFailureHandler;
  permitsAll?: boolean;
}

export interface BasicDraft {
  readonly at: Position;
  realm?: string;
  entryPoint?: AuthenticationEntryPoint;
}

export interface RememberMeDraft extends RememberMeSettings {
  readonly at: Position;
  readonly key?: string;
}

export interface LogoutDraft {
  readonly at: Position;
  readonly handlers: LogoutHandler[];
  url?: string;
  matcher?: RequestMatcher;
  success?: string | LogoutHandler;
  keepsSession?: boolean;
  permitsAll?: boolean;
}

export interface CsrfDraft {
  readonly at: Position;
  readonly ignored: RequestMatcher[];
  repository?: CsrfTokenRepository;
  handling?: CsrfHandling;
  matcher?: RequestMatcher;
}

export interface SessionsDraft {
  at: Position;
  creation?: SessionModel['creation'];
  fixation?: SessionModel['fixation'];
  invalidSessionUrl?: string;
  rewritesUrls?: boolean;
  isStrategyExplicit?: boolean;
  explicitSave?: boolean;
}

export class Draft {
  at: Position;
  matchers: RequestMatcher[] = [];
  authorization?: RulesDraft;
  readonly channels: ChannelRule[] = [];
  readonly ports = new Map<number, number>();
  /** By the name of the header, or else by the writer itself. Absent for the defaults. */
  headers?: Map<unknown, HeaderWriter>;
  cors?: CompositeFilter;
  csrf?: CsrfDraft;
  logout?: LogoutDraft;
  form?: FormDraft;
  basic?: BasicDraft;
  rememberMe?: RememberMeDraft;
  readonly sessions: SessionsDraft;
  savesRequests = true;
  servletApi = true;
  anonymous?: Authentication = { name: 'anonymousUser', authorities: ['ROLE_ANONYMOUS'], anonymous: true };
  entryPoint?: AuthenticationEntryPoint;
  deniedHandler?: AccessDeniedHandler;
  readonly entryPoints: Preference<AuthenticationEntryPoint>[] = [];
  /** In the order in which they were configured: the first is asked where a client prefers none. */
  readonly logins = new Set<'form' | 'basic'>();
  readonly users: ({ at: Position; service: UserDetailsService } | AuthenticationProvider)[] = [];
  encoder?: PasswordEncoder;
  readonly filters: CustomFilter[] = [];

  constructor(
    readonly surroundings: Surroundings,
    at: Position,
  ) {
    this.at = at;
    this.csrf = { at, ignored: [] };
    this.logout = { at, handlers: [] };
    this.sessions = { at };
  }
}
