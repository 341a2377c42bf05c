import type { Located, Position } from '../core/position.js';
import type { JavaPattern } from '../java/regex.js';
import type { ComponentDeclaration, Param } from './model.js';

/** The attributes of `<Connector>`, under Tomcat's names. A negative limit is no limit. */
export interface ConnectorSettings {
  readonly maxHttpHeaderSize: number;
  readonly maxHeaderCount: number;
  readonly maxCookieCount: number;
  readonly maxParameterCount: number;
  readonly maxPostSize: number;
  readonly maxSavePostSize: number;
  readonly maxPartCount: number;
  readonly maxPartHeaderSize: number;
  readonly connectionTimeout: number;
  /** By default it depends on how many files the process may open. */
  readonly maxConnections?: number;
  readonly relaxedPathChars: string;
  readonly relaxedQueryChars: string;
  readonly encodedSolidusHandling: 'reject' | 'decode' | 'passthrough';
  readonly encodedReverseSolidusHandling: 'reject' | 'decode' | 'passthrough';
  readonly allowBackslash: boolean;
  readonly rejectSuspiciousURIs: boolean;
  readonly allowTrace: boolean;
  readonly enableLookups: boolean;
  readonly URIEncoding: string;
  readonly useBodyEncodingForURI: boolean;
  readonly parseBodyMethods: readonly string[];
  /** In lower case. */
  readonly allowedTrailerHeaders: readonly string[];
  readonly asyncTimeout: number;
  readonly proxyName?: string;
  /** The engine's `defaultHost`: the server name of a request without a `Host` header. */
  readonly defaultHost?: string;
  readonly proxyPort?: number;
  readonly scheme?: string;
  readonly secure: boolean;
  readonly redirectPort: number;
  /** Absent where `compression` is off. */
  readonly compression?: CompressionSettings;
  readonly useSendfile: boolean;
}

export interface CompressionSettings {
  /** Whether size, type and user agent are ignored. */
  readonly isForced: boolean;
  readonly minSize: number;
  readonly mimeTypes: readonly string[];
  readonly sparedUserAgents: JavaPattern | undefined;
  readonly sparesStrongETags: boolean;
}

/** The attributes of `<Resources>`, under Tomcat's names. Sizes are in KiB, and the time is in milliseconds. */
export interface CacheSettings {
  readonly cachingAllowed: boolean;
  readonly cacheTtl: number;
  readonly cacheMaxSize: number;
  readonly cacheObjectMaxSize: number;
}

/** The attributes of `<Context>` and its `<CookieProcessor>`, under Tomcat's names. */
export interface ContextSettings {
  readonly cookies: boolean;
  readonly useHttpOnly: boolean;
  readonly usePartitioned: boolean;
  readonly sessionCookieName?: string;
  readonly sessionCookiePath?: string;
  readonly sessionCookieDomain?: string;
  readonly sessionCookiePathUsesTrailingSlash: boolean;
  readonly sameSiteCookies?: 'None' | 'Lax' | 'Strict';
  readonly partitionedCookies: boolean;
  readonly useRelativeRedirects: boolean;
  readonly mapperContextRootRedirectEnabled: boolean;
  readonly mapperDirectoryRedirectEnabled: boolean;
  readonly resourceOnlyServlets: readonly string[];
  readonly allowCasualMultipartParsing: boolean;
  readonly preemptiveAuthentication: boolean;
  /** Where each attribute is written, by its name. */
  readonly places?: ReadonlyMap<string, Position>;
  readonly cache: CacheSettings;
}

/** A `<Realm>` or a `<CredentialHandler>`, with those nested in it. */
export interface RealmDeclaration {
  readonly className: Located;
  readonly params: readonly Param[];
  readonly realms: readonly RealmDeclaration[];
  readonly credentialHandlers: readonly RealmDeclaration[];
  /** The users' file that a `MemoryRealm` or a `UserDatabaseRealm` reads, as a whole path. */
  readonly usersFile?: string;
  readonly at: Position;
}

export interface UserDeclaration {
  readonly name: string;
  readonly password: string | undefined;
  /** Those of the user's groups included. */
  readonly roles: readonly string[];
  readonly at: Position;
}

/** Names and aliases, in lower case. One that begins with `*.` stands for any first label. */
export interface HostNames {
  readonly own: readonly string[];
  readonly others: readonly string[];
  /** Whether a name that no host has leads to this application. */
  readonly isDefault: boolean;
}

/** What `server.xml` and the context files say about this application. */
export interface ServerSettings {
  readonly connector: ConnectorSettings;
  readonly context: ContextSettings;
  /** Those of the engine, then of the host: they also see requests outside the context. */
  readonly hostValves: readonly ComponentDeclaration[];
  /** The host's own folder of settings, `conf/ENGINE/HOST`. */
  readonly hostFolder?: string;
  /** In order, without the authenticator. */
  readonly contextValves: readonly ComponentDeclaration[];
  /** A valve from `org.apache.catalina.authenticator`, and how many of `contextValves` run before it. */
  readonly authenticator?: ComponentDeclaration & { readonly after: number };
  /** The nearest one. Without any, a `MemoryRealm` on `conf/tomcat-users.xml` if that exists. */
  readonly realm?: RealmDeclaration;
  /** The paths of the other applications on the same host. */
  readonly otherContexts: readonly string[];
  /** There only if the engine has hosts that do not run this application. */
  readonly hostNames?: HostNames;
}
