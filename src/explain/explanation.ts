import type { Finding } from '../core/finding.js';
import type { Refusal } from '../core/refusal.js';
import type { InjectedRequest } from '../hosts/inject.js';

/** What `inject` takes. The URL includes the context path, and may also begin with `ws:` or hold `user:password@`. */
export interface ExplainRequest extends InjectedRequest {
  /** Whether the page asks with credentials although the request shows no cookie. */
  readonly credentials?: boolean;
}

/** An `ExplainRequest` with everything filled in. */
export interface FullRequest extends ExplainRequest {
  readonly method: string;
  /** Whole, with scheme, host and context path. Its path is sent as it is written. */
  readonly url: string;
  /** Name, value, name, value. */
  readonly headers: readonly string[];
}

export interface ExplainedStep {
  readonly name: string;
  readonly class: string;
  readonly file: string;
  readonly line: number;
  readonly outcome: 'passed' | 'answered' | 'refused' | 'not-run';
  /** There only where a stand-in passed the request on for a class that did not run, and that may refuse it. */
  readonly standIn?: true;
  /** What it changed, and why it decided so. */
  readonly note: string;
}

export interface BrowserVerdict {
  /** Whether the page may read the response. */
  readonly allowed: boolean;
  readonly reason: string;
  /** What to change, where no refusal says so. */
  readonly fix: string | null;
  readonly credentials: boolean;
  readonly preflight: { readonly status: number; readonly refusal: Refusal | null } | null;
}

export interface Explanation {
  /**
   * `answered`: a filter or the container replied without refusing, as to a preflight. `unknown`: a guard that did not
   * run decides, so that `status`, `headers` and `browser` hold only if it lets the request pass unchanged.
   */
  readonly verdict: 'admitted' | 'refused' | 'answered' | 'unknown';
  /** As Tomcat reads it, without the context path; null where it never gets that far. */
  readonly path: string | null;
  readonly status: number;
  readonly headers: Record<string, string[]>;
  /** The servlet's name. */
  readonly reached: string | null;
  /** There only for a request that `--fallback` leaves to Tomcat: why. Tomcat's answer is not simulated. */
  readonly leftToTomcat?: readonly string[];
  /** There only for a servlet that is a module: why `serve` answers 400 if that is a plain handler. */
  readonly ambiguous?: string;
  readonly steps: readonly ExplainedStep[];
  readonly refusal: Refusal | null;
  /** For a 5xx that is no refusal: what the server would log. */
  readonly logged: readonly string[];
  /** What did not happen, or could not be simulated, and belongs to no single step. */
  readonly remarks: readonly string[];
  /** Those of `check` that bear on this request. */
  readonly findings: readonly Finding[];
  readonly browser: BrowserVerdict | null;
}
