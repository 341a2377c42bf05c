import type { Awaitable } from '../core/awaitable.js';
import type { Finding, Report } from '../core/finding.js';
import type { Log } from '../core/log.js';
import type { Options } from '../core/options.js';
import type { Reason } from '../core/refusal.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import type { Deployment } from '../descriptor/deployment.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { User } from '../servlet/base.js';
import type { FilterChain } from '../servlet/components.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import type { HttpServletResponse } from '../servlet/http-response.js';
import type { ServletContext } from '../servlet/servlet-context.js';
import type { Store } from '../store/store.js';
import type { ParamTable } from './params.js';
import type { Policy } from './policy.js';

/** The rest of the chain as a built-in filter sees it: it can also say no, with a reason. */
export interface Chain extends FilterChain {
  /**
   * Reports the refusal and answers with `answer`, or else `sendError(status)`.
   * In a trial run of a `trial` filter, it reports and calls the chain instead.
   */
  refuse(
    request: HttpServletRequest,
    response: HttpServletResponse,
    status: number,
    reason: Reason,
    answer?: (response: HttpServletResponse) => Awaitable<void>,
  ): Awaitable<void>;
  /** Reports what would have been refused, for a filter that is configured not to enforce. */
  report(request: HttpServletRequest, status: number, reason: Reason): void;
  /** There only while a request is explained: says why it was admitted. */
  readonly note?: (request: HttpServletRequest, text: string) => void;
}

export type DoFilter = (request: HttpServletRequest, response: HttpServletResponse, chain: Chain) => Awaitable<void>;

/** What one filter can change and another depend on. */
export type Facet = 'address' | 'scheme' | 'host' | 'encoding' | 'parameters' | 'method';

export interface Traits {
  readonly reads?: readonly Facet[];
  readonly sets?: readonly Facet[];
  /** Whether it can refuse a request. */
  readonly guards?: boolean;
  /**
   * For a guard with path rules of its own: whether they ask more of `other` than of `own`, the same request as Tomcat
   * reads it. `other` also stands for its path in any letter case, and with or without a trailing slash.
   */
  isStricterAt?(this: void, other: HttpServletRequest, own: HttpServletRequest): boolean;
  /** What it does to a browser's preflight, which has no cookie and no credentials. */
  readonly preflights?: 'answers' | 'refuses';
  /** The same for one path inside the context, where that depends on rules of its own. */
  preflightsAt?(this: void, path: string): Traits['preflights'];
  /** Whether it keeps state in the session, and so can run on one side of `--fallback` only. */
  readonly usesSession?: boolean;
  /** Whether it only watches, as an access log. Such a valve sees even what an earlier one refuses. */
  readonly observes?: boolean;
  /** Whether `--report-only` lifts its refusals. */
  readonly trial?: boolean;
}

/** How an instance of the user's class is started. */
export interface BeanSetup {
  /** Runs first. */
  prepare?(this: void, instance: object, runtime: Runtime): Awaitable<void>;
  /** The name and parameters that its `init` gets. Without them, neither `init` nor `destroy` is called. */
  readonly initAs?: ComponentDeclaration;
}

/** What is known before anything runs. */
export interface Environment {
  readonly deployment: Deployment;
  readonly options: Options;
  readonly tomcat: TomcatVersion;
  readonly report: Report;
  /** Whether `--bind` or `--skip` has this name. */
  isReplaced(this: void, name: string): boolean;
  /** Resolves a bean as a filter is resolved: skipped, bound, built in, ported, or else listed as unported. */
  resolveFilter(this: void, bean: ComponentDeclaration, setup?: BeanSetup): Promise<ConfiguredFilter>;
  /** Lists a bean as unported although its class may not be: `cause` keeps it from being made. */
  unresolvedFilter(this: void, bean: ComponentDeclaration, cause: Finding): ConfiguredFilter;
  /** The same for a bean that is no filter. The loader gives the module's default export: of a class, an instance. */
  resolveBean(this: void, bean: ComponentDeclaration): ((runtime: Runtime) => Promise<unknown>) | undefined;
}

/** What a running filter may use. */
export interface Runtime {
  readonly servletContext: ServletContext;
  readonly store: Store;
  readonly log: Log;
  /** True in `explain` and `parity`: no code of the user's runs, and nothing is written to disk. */
  readonly standIns: boolean;
  /** True in `parity`, whose addresses are made up: none is looked up in DNS. */
  readonly avoidsLookups?: boolean;
  /** In `parity`, which logs in as made-up users: it decides every login, and may ask the real `realm`. */
  standInRealm?(
    this: void,
    name: string,
    password: string | null,
    realm: () => Promise<User | undefined>,
  ): Promise<User | undefined>;
  onDestroy(cleanUp: () => Awaitable<void>): void;
}

/** A filter whose parameters are read and found good. Nothing has run yet. */
export interface ConfiguredFilter {
  readonly traits: Traits;
  readonly policies: readonly Policy[];
  /** Under `--fallback`: why a request to this path, inside the context, has to go to Tomcat. */
  unportedAt?(this: void, path: string): string | undefined;
  /** Under `--fallback`: its chains, each of which can take a side of its own. */
  readonly parts?: readonly FilterPart[];
  /** Under `--fallback`: those of its rules that ask for the address, to apply to a request that goes to Tomcat. */
  addressRules?(this: void, tomcatSeesClient: boolean): DoFilter | undefined;
  create(runtime: Runtime): Awaitable<DoFilter>;
}

export interface FilterPart {
  /** As written. */
  readonly pattern: string;
  /** A path that it matches, unless it matches all. */
  readonly sample: string | undefined;
  readonly usesSession: boolean;
  covers(this: void, path: string): boolean;
}

/** A built-in filter or valve. `serve`, `check`, `explain`, `parity` and the reference docs all read this. */
export interface FilterDefinition {
  /** Markdown for the reference: what it does, its request attributes and its quirks. */
  readonly doc: string;
  readonly params: ParamTable;
  /** Gives nothing after it has reported an error. */
  configure(declaration: ComponentDeclaration, environment: Environment): Awaitable<ConfiguredFilter | undefined>;
}
