import type { Finding } from '../core/finding.js';
import type { Position } from '../core/position.js';
import type { JavaPattern } from '../java/regex.js';

/** A value in force, with the parameter that sets it and its place: the filter's own place for a default. */
export interface Setting<T> {
  readonly parameter: string;
  readonly value: T;
  readonly isDefault: boolean;
  readonly at: Position;
}

export interface CorsPolicy {
  readonly kind: 'cors';
  /** The Ant pattern, inside the filter's own mapping, to which this policy is limited. */
  readonly path?: string;
  readonly anyOrigin: boolean;
  /** As written. */
  readonly origins: Setting<readonly string[]>;
  /** Entries in which `*` really is a wildcard. */
  readonly originPatterns?: Setting<readonly string[]>;
  allowsOrigin(this: void, origin: string): boolean;
  readonly anyMethod: boolean;
  readonly methods: Setting<readonly string[]>;
  readonly anyHeader: boolean;
  readonly headers: Setting<readonly string[]>;
  readonly exposedHeaders: Setting<readonly string[]>;
  readonly credentials: Setting<boolean>;
}

/** Which addresses a parameter names: a regular expression, or ranges as written. */
export type AddressSet =
  | { readonly form: 'pattern'; readonly pattern: JavaPattern }
  | { readonly form: 'ranges'; readonly ranges: readonly string[]; has(this: void, address: string): boolean };

export interface AddressPolicy {
  readonly kind: 'address';
  readonly subject: 'address' | 'host';
  /** Whether `;port` follows the subject, as under a valve's `addConnectorPort`. */
  readonly withPort: boolean;
  readonly allow: Setting<AddressSet | undefined>;
  readonly deny: Setting<AddressSet | undefined>;
  readonly denyStatus: number;
}

export interface ProxyPolicy {
  readonly kind: 'proxy';
  /** Absent for a filter that believes every peer. */
  readonly internalProxies?: Setting<AddressSet | undefined>;
  readonly trustedProxies?: Setting<AddressSet | undefined>;
  readonly headers: {
    readonly address?: string;
    readonly proxies?: string;
    readonly protocol?: string;
    readonly host?: string;
    readonly port?: string;
    /** Any others that it reads, such as `Forwarded`. */
    readonly others?: readonly string[];
  };
  readonly httpsValue: string;
}

export interface NoncePolicy {
  readonly kind: 'nonce';
  /** Where a request may carry the nonce. */
  readonly parameter?: string;
  readonly header?: string;
  /** How a client gets one: from a request attribute, or from `header` after sending it with this value. */
  readonly source: { readonly attribute: string } | { readonly fetchValue: string };
  /** Methods that need none. */
  readonly safeMethods: readonly string[];
  /** Exact paths that are treated apart: entry points, or paths that accept the parameter. */
  readonly paths?: Setting<readonly string[]>;
  /** Patterns, as written, of paths that need none. */
  readonly exemptions?: Setting<readonly string[]>;
  readonly cacheSize?: number;
  readonly denyStatus: number;
}

export interface EncodingPolicy {
  readonly kind: 'encoding';
  readonly encoding: Setting<string | undefined>;
  /** Whether it replaces an encoding that is already decided. */
  readonly forced: Setting<boolean>;
}

export interface RatePolicy {
  readonly kind: 'rate';
  readonly requests: number;
  readonly seconds: number;
  readonly denyStatus: number;
}

/** Response headers that the filter may set. */
export interface HeadersPolicy {
  readonly kind: 'headers';
  readonly names: readonly string[];
  /** The content types and statuses of responses that it treats apart. */
  readonly types?: readonly string[];
  readonly statuses?: readonly number[];
}

/** A filter's own login, and the rules that ask who the client is. Paths are inside the context, as they are sent. */
export interface LoginPolicy {
  readonly kind: 'login';
  covers(this: void, path: string): boolean;
  readonly basic: boolean;
  readonly form?: {
    readonly page: string;
    readonly action: string;
    readonly nameParameter: string;
    readonly passwordParameter: string;
  };
  /** The roles that the deciding rule names, if the request needs a login. */
  rolesAt(this: void, path: string, method: string): readonly string[] | undefined;
  /** Whether the deciding rule admits nobody at all. */
  isClosedAt?(this: void, path: string, method: string): boolean;
  /** Each with a request that it matches, and the roles and address ranges that it names. */
  readonly rules: readonly {
    readonly rule: string;
    readonly at: Position;
    readonly method: string;
    readonly path: string;
    readonly roles: readonly string[];
    readonly ranges: readonly string[];
  }[];
}

/** Requests that exercise rules which no other kind describes. */
export interface SamplesPolicy {
  readonly kind: 'samples';
  readonly samples: readonly {
    readonly rule: string;
    readonly at: Position;
    readonly method: string;
    /** Inside the context. Absent for any path that the filter is mapped to. */
    readonly path?: string;
    readonly headers?: Readonly<Record<string, string>>;
    readonly body?: string;
  }[];
}

/** What rewrite rules do with a request. */
export interface RewriteOutcome {
  /** `loop`: the rules never end. `unknown`: it depends on more than the path. */
  readonly kind: 'unchanged' | 'rewrite' | 'redirect' | 'refusal' | 'loop' | 'unknown';
  /** Where a rewrite or a redirect leads, inside the context and without the query. Absent if it leads elsewhere. */
  readonly path?: string;
  /** The places of the rules that matched. */
  readonly applied: readonly Position[];
  /** Whether it happens only if the conditions of some rule hold. */
  readonly isAssumed: boolean;
}

/** Rules that give a request another path. Paths are decoded, and inside the context. */
export interface RewritePolicy {
  readonly kind: 'rewrite';
  /** After a `restart`, every guard judges the new path. After a `forward`, only filters mapped to FORWARD do. */
  readonly mode: 'restart' | 'forward';
  readonly rules: readonly {
    readonly at: Position;
    readonly pattern: string;
    /** Some paths that its pattern matches. */
    samples(this: void): readonly string[];
  }[];
  /** Each thing that could happen to a request for this path. The first is what happens if no condition holds. */
  outcomesFor(this: void, path: string): readonly RewriteOutcome[];
}

/** Mistakes that only this filter can recognise. `check` reports them; a start does not. */
export interface AdvicePolicy {
  readonly kind: 'advice';
  findings(this: void): Iterable<Finding>;
}

/** What a configured filter enforces, as data: `check`, `parity` and the proxy know kinds, never classes. */
export type Policy =
  | CorsPolicy
  | AddressPolicy
  | ProxyPolicy
  | NoncePolicy
  | EncodingPolicy
  | RatePolicy
  | HeadersPolicy
  | LoginPolicy
  | RewritePolicy
  | SamplesPolicy
  | AdvicePolicy;
