import type { Refusal } from '../core/refusal.js';

export interface Question {
  readonly method: string;
  /** Whole, with scheme, host and context path. Its path is sent as it is written. */
  readonly url: string;
  /** Name, value, name, value. */
  readonly headers: readonly string[];
  readonly body?: Buffer;
  readonly from?: string;
  /** Whether the page asks with credentials although the request shows no cookie. */
  readonly credentials?: boolean;
}

export interface ExplainedStep {
  readonly name: string;
  readonly class: string;
  readonly file: string;
  readonly line: number;
  readonly outcome: 'passed' | 'answered' | 'refused' | 'not-run';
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
  /** As Tomcat reads it, without the context path; null where it never gets that far. */
  readonly path: string | null;
  readonly status: number;
  readonly headers: Record<string, string[]>;
  /** The servlet's name. */
  readonly reached: string | null;
  /** There only for a request that `--fallback` leaves to Tomcat: why. Tomcat's answer is taken to be 200. */
  readonly leftToTomcat?: readonly string[];
  /** There only for a servlet that is a module: why `serve` answers 400 if that is a plain handler. */
  readonly ambiguous?: string;
  readonly steps: readonly ExplainedStep[];
  readonly refusal: Refusal | null;
  /** For a 5xx that is no refusal: what the server would log. */
  readonly logged: readonly string[];
  readonly browser: BrowserVerdict | null;
}
