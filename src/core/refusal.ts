import type { Code } from './codes/index.js';
import type { Position } from './position.js';

/** Why a guard said no. It never holds a nonce, a session id or a credential, because it is logged. */
export interface Reason {
  readonly code: Code;
  /** The setting that decided. */
  readonly parameter?: string;
  /** What the request had that offended. */
  readonly value?: string;
  readonly message: string;
  readonly fix: string;
  /** Needed only where the place is neither `parameter`'s nor the guard's own. */
  readonly at?: Position;
}

/** A refused request, for the operator. The client sees only Tomcat's status and headers. */
export interface Refusal {
  readonly code: Code;
  /** The name of the filter or valve, or the part of the container. */
  readonly by: string;
  readonly parameter: string | null;
  readonly value: string | null;
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly message: string;
  readonly fix: string;
  readonly status: number;
  /** False where the request went on all the same: under --report-only, or at a filter that is set to report only. */
  readonly enforced: boolean;
  readonly method: string;
  /** Without the query and `;parameters`, which may hold secrets. */
  readonly path: string;
  readonly remoteAddress: string;
}
