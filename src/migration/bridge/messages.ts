// What the bridge's Java sends. `java/Snapshot.java` and `java/Application.java` write these.
import type { DispatcherType } from '../../descriptor/model.js';
import type { Route } from '../../servlet/scope.js';

/** An exception. One that Java has thrown has an `id`, by which Node can throw that very one back. */
export interface WireError {
  readonly id?: number;
  /** Its class, and then the superclasses. */
  readonly names: readonly string[];
  readonly message: string | null;
  readonly cause?: WireError | null;
}

export interface WireMapping {
  readonly match: Route['match'];
  readonly matchValue: string;
  readonly pattern: string;
  readonly servletName: string;
}

export type ContainerKind = 'list' | 'set' | 'map' | 'object' | 'bean';

/** The value of an attribute. A map, an object and a bean list their keys and values in turn. */
export type Wire =
  | null
  | boolean
  | number
  | string
  | readonly [ContainerKind, id: number, items: readonly Wire[]]
  | readonly ['same', id: number]
  | readonly ['date', number]
  | readonly ['number' | 'bigint' | 'bytes', string]
  | readonly ['opaque', reason: string]
  | readonly ['node', handle: number, reason?: string]
  | readonly ['error', WireError]
  | readonly ['errorClass', names: readonly string[]]
  | readonly ['mapping', WireMapping];

export type WireAttributes = readonly (readonly [name: string, value: Wire])[];

/** The last two are there only where a wrapper may answer otherwise than its map. */
export type WireParameter = readonly [
  name: string,
  inMap: readonly string[] | null,
  first?: string | null,
  all?: readonly string[] | null,
];

export interface SessionState {
  readonly id: string;
  readonly creationTime: number;
  readonly lastAccessedTime: number;
  readonly maxInactiveInterval: number;
  readonly isNew: boolean;
  readonly attributes: WireAttributes;
}

/** What `encodeURL` appends to sample URLs. */
export interface UrlSuffixes {
  readonly inside: string;
  readonly outside: string;
  readonly byEnding: Readonly<Record<string, string>>;
}

export interface ResponseState {
  readonly status: number;
  readonly headers: readonly string[];
  readonly contentType: string | null;
  readonly characterEncoding: string;
  readonly locale: string;
  readonly bufferSize: number;
  readonly isCommitted: boolean;
  /** Null where every URL is known to stay as it is. */
  readonly encodeURL: UrlSuffixes | null;
  readonly encodeRedirectURL: UrlSuffixes | null;
}

/** What can change during a call. */
export interface CallState {
  readonly characterEncoding: string | null;
  readonly user: {
    readonly name: string | null;
    readonly principal: readonly [name: string] | null;
    readonly authType: string | null;
    /** Null where the user is known to have none. */
    readonly roles: Readonly<Record<string, boolean>> | null;
  };
  readonly session: SessionState | null;
  readonly requestedSession: {
    readonly id: string | null;
    readonly isValid: boolean;
    readonly isFromCookie: boolean;
    readonly isFromUrl: boolean;
  };
  readonly attributes: WireAttributes;
  readonly contextAttributes: WireAttributes;
  readonly response: ResponseState;
}

/** The request as the Java servlet would have seen it. */
export interface CallSnapshot {
  readonly servlet: string;
  /** The pattern of the `--route` that takes it, if one does. */
  readonly route: string | null;
  /** Decoded, inside the context. During an include, that of the included resource. */
  readonly path: string;
  readonly type: DispatcherType;
  readonly method: string;
  readonly protocol: string;
  readonly uri: string;
  readonly url: string;
  readonly contextPath: string;
  readonly servletPath: string;
  readonly pathInfo: string | null;
  readonly query: string | null;
  /** Tomcat 8.5 has none. */
  readonly mapping: WireMapping | null;
  readonly endpoints: {
    readonly remoteAddr: string;
    readonly remoteHost: string;
    readonly remotePort: number;
    readonly scheme: string;
    readonly secure: boolean;
    readonly serverName: string;
    readonly serverPort: number;
    readonly localAddr: string;
    readonly localName: string;
    readonly localPort: number;
  };
  readonly headerNames: readonly string[];
  readonly headers: readonly (readonly [name: string, first: string | null, all: readonly string[]])[];
  readonly hasWrappedHeaders: boolean;
  readonly cookies: readonly (readonly [name: string, value: string | null])[] | null;
  readonly locale: string;
  readonly locales: readonly string[];
  readonly contentType: string | null;
  readonly contentLength: number;
  /** Whether a filter has already read from the body, as asking for a form's parameters does. */
  readonly isBodyRead: boolean;
  readonly hasWrappedBody: boolean;
  /** Null where reading them would use up the body. */
  readonly parameters: readonly WireParameter[] | null;
  readonly hasWrappedParameters: boolean;
  readonly state: CallState;
}

export interface WirePart {
  readonly name: string;
  readonly fileName: string | null;
  readonly size: number;
  readonly headers: Readonly<Record<string, readonly string[]>>;
}

/** An interceptor or a secured method inside a front controller. Its patterns are Ant's; none means every path. */
export interface ControllerGuard {
  readonly kind: 'interceptor' | 'method';
  readonly name: string;
  readonly included: readonly string[];
  readonly excluded: readonly string[];
}

export interface ReportedServlet {
  readonly name: string;
  readonly className: string | null;
  readonly patterns: readonly string[];
  readonly params: Readonly<Record<string, string>>;
  readonly loadOnStartup: number;
  readonly guards: readonly ControllerGuard[];
}

export interface ReportedFilter {
  readonly name: string;
  readonly className: string;
  readonly patterns: readonly string[];
  readonly isPassedOver: boolean;
}

/** The application as Tomcat runs it, with what annotations and initializers have registered. */
export interface TomcatReport {
  readonly version: string;
  readonly host: string;
  readonly servlets: readonly ReportedServlet[];
  readonly filters: readonly ReportedFilter[];
}

/** What Node tells Tomcat once. `java/Settings.java` reads it. */
export interface BridgeSettings {
  readonly contextPath: string;
  readonly servlets: readonly string[];
  readonly routes: readonly string[];
  readonly frontControllers: readonly string[];
  readonly shared: readonly string[];
  readonly roles: readonly string[];
  readonly unlisted: readonly string[];
  readonly wantsGuards: boolean;
}

export type Reply =
  | readonly ['return', result: unknown, state: CallState | null]
  | readonly ['throw', error: WireError, state: CallState | null];

export type TomcatMessage =
  | readonly ['enrol']
  | readonly ['report', ticket: number, report: TomcatReport]
  | readonly ['call', ticket: number, snapshot: CallSnapshot]
  | readonly ['abort', reason: string]
  | Reply;
