import type { Options } from '../../src/core/options.js';
import type { Target } from './targets.js';

/** Where to find a value in an answer. `match` narrows it to the first group. */
export type Keep =
  | { readonly header: string; readonly match?: RegExp }
  | { readonly cookie: string; readonly match?: RegExp }
  /** What the probe reported for this step. */
  | { readonly seen: string; readonly match?: RegExp }
  | { readonly body: RegExp };

/** Sent as written. `{{name}}` in the URL, a header, the body or a step stands for a value kept earlier. */
export interface CaseRequest {
  /** Default: GET. */
  readonly method?: string;
  /** Context path included. Default: `/`. */
  readonly url?: string;
  /** A list is sent as several lines, and `undefined` not at all. `Host` defaults to `app.test`. */
  readonly headers?: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly body?: string | Buffer;
  /** The client's loopback address. */
  readonly from?: string;
  /** Whose cookies to send and update. `false` leaves every jar alone. */
  readonly jar?: string | false;
  /** Steps for `probe.Report`, after the case's. */
  readonly probe?: readonly string[];
  /** Steps for each `probe.Mark`, after the case's. */
  readonly mark?: readonly string[];
  readonly keep?: Readonly<Record<string, Keep>>;
  /** Compare the body too. Default: as the case says. */
  readonly compareBody?: boolean;
}

export interface Application {
  /** The children of `<web-app>`. */
  readonly webXml?: string | readonly string[];
  /** Relative to the application, except that those under `conf/` make Tomcat's conf folder. */
  readonly files?: Readonly<Record<string, string | Buffer>>;
  readonly contextPath?: string;
}

/** One application, and the requests that it gets, in order, on each target. */
export interface Case extends Application {
  readonly name: string;
  readonly targets: readonly Target[];
  /** For webxml alone, on top of the target's. */
  readonly options?: Options;
  /** Where Tomcat listens: `::1` for a client on IPv6. */
  readonly listen?: string;
  /** Say so where the application must be refused: the recorder checks it, so a typing error cannot pass for a rule. */
  readonly starts?: false;
  readonly requests?: readonly CaseRequest[];
  readonly probe?: readonly string[];
  readonly mark?: readonly string[];
  readonly compareBody?: boolean;
  /** Random or changing text, besides session ids, nonces, UUIDs, masked CSRF tokens and recent dates. */
  readonly tokens?: readonly RegExp[];
  /** Headers, in lower case, whose comma-separated items come in no fixed order. */
  readonly unordered?: readonly string[];
}
