import type { Awaitable } from '../core/awaitable.js';
import type { Report } from '../core/finding.js';
import type { Log } from '../core/log.js';
import type { Options } from '../core/options.js';
import type { Reason } from '../core/refusal.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import type { Deployment } from '../descriptor/deployment.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { FilterChain } from '../servlet/components.js';
import type { HttpServletRequest, ServletContext } from '../servlet/http-request.js';
import type { HttpServletResponse } from '../servlet/http-response.js';
import type { Store } from '../store/store.js';
import type { ParamTable } from './params.js';
import type { Policy } from './policy.js';

/** The rest of the chain as a built-in filter sees it: it can also say no, with a reason. */
export interface Chain extends FilterChain {
  /**
   * Reports the refusal and answers with `answer`, or else `sendError(status)`.
   * Under `--report-only`, a filter that obeys it reports the refusal and calls the chain instead.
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
  /** For a valve: whether it can start a request again with a new path. */
  readonly restarts?: boolean;
  /** Whether `--report-only` turns its refusals into log lines. */
  readonly obeysReportOnly?: boolean;
}

/** What is known before anything runs. */
export interface Environment {
  readonly deployment: Deployment;
  readonly options: Options;
  readonly tomcat: TomcatVersion;
  readonly report: Report;
}

/** What a running filter may use. */
export interface Runtime {
  readonly servletContext: ServletContext;
  readonly store: Store;
  readonly log: Log;
  /** True in `explain` and `parity`: stand-ins run for the user's classes, and nothing is written to disk. */
  readonly standIns: boolean;
  /** Whether ported and bound classes run. Together with `standIns`, only the unported ones get a stand-in. */
  readonly runsUserCode: boolean;
  /** True in `parity`, whose addresses are made up: none is looked up in DNS. */
  readonly avoidsLookups?: boolean;
  onDestroy(cleanUp: () => Awaitable<void>): void;
}

/** A filter whose parameters are read and found good. Nothing has run yet. */
export interface ConfiguredFilter {
  readonly traits: Traits;
  readonly policies: readonly Policy[];
  create(runtime: Runtime): Awaitable<DoFilter>;
}

/** A built-in filter or valve. `serve`, `check`, `explain`, `parity` and the reference docs all read this. */
export interface FilterDefinition {
  /** Markdown for the reference: what it does, its request attributes and its quirks. */
  readonly doc: string;
  readonly params: ParamTable;
  /** Gives nothing after it has reported an error. */
  configure(declaration: ComponentDeclaration, environment: Environment): Awaitable<ConfiguredFilter | undefined>;
}
