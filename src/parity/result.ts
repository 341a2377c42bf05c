/** `answered`: a filter or the container replied itself without refusing, as to a preflight. */
export type Decision = 'admitted' | 'refused' | 'answered' | 'not-started';

export interface Answer {
  /** 0 from a side that does not start, or gives no answer. */
  readonly status: number;
  /** The policy's own, with names in lower case, lists in order and tokens masked. */
  readonly headers: Record<string, string[]>;
  readonly decision: Decision;
  /** Why a server's decision may have been another. */
  readonly doubt?: string;
  /** For a server, the rule of the descriptor that refuses alike. */
  readonly refusal?: { readonly code: string; readonly by: string };
  /** What the application saw, from a side that runs in process. */
  readonly saw?: Record<string, string>;
  /** What a server's application may have chosen itself, and is not compared: `status`, headers and cookies. */
  readonly ignored?: string[];
}

export interface ComparedRequest {
  readonly method: string;
  /** The path with the context path and the query. */
  readonly url: string;
  /** Names in lower case. `{{nonce}}`, `{{basic}}`, `{{user}}` and `{{password}}` stand for secrets. */
  readonly headers: Record<string, string>;
  readonly body?: string;
  readonly remoteAddress?: string;
  readonly secure?: boolean;
}

/** From the gravest to the mildest. */
export const DIFFERENCE_KINDS = ['start', 'admits', 'refuses', 'status', 'content', 'headers', 'saw'] as const;

export interface Difference {
  readonly request: ComparedRequest;
  readonly reference: Answer;
  readonly candidate: Answer;
  readonly kind: (typeof DIFFERENCE_KINDS)[number];
  /** The same for all the differences of a group. */
  readonly cause: string;
  /** What differs, and what the request needs that curl does not show. */
  readonly details: string[];
  /** The rule that the request was generated from. */
  readonly rule: string;
  readonly file: string;
  readonly line: number;
  readonly curl: string;
}

export interface RuleCoverage {
  readonly rule: string;
  readonly file: string | null;
  readonly line: number | null;
  readonly cases: number;
}

export interface Parity {
  /** How many requests both sides answered. */
  readonly compared: number;
  /** How many of them were compared by content, with the application's classes and pages really run. */
  readonly comparedByContent: number;
  /** Grouped by cause, with whatever the candidate admits and the reference refuses first. */
  readonly differences: Difference[];
  /** Requests on which the sides may or may not agree, since a server's answer can be read in two ways. */
  readonly undecidable: Omit<Difference, 'kind'>[];
  /** Requests that both sides admit, and that only the candidate answers with 404 or 405. */
  readonly notFound: Omit<Difference, 'kind'>[];
  /** How many more entries each of the three lists would have. A long file of requests lists 1,000 for each cause. */
  readonly unlisted: { readonly differences: number; readonly undecidable: number; readonly notFound: number };
  readonly exercised: RuleCoverage[];
  /** A rule stands in both lists where only some of its cases could be sent. */
  readonly notExercised: (RuleCoverage & { readonly reason: string })[];
  readonly notes: string[];
}

/** A request that a report lists, with both answers. */
export type Entry = Omit<Difference, 'kind'>;
