import type { Located, Position } from '../core/position.js';

export const DISPATCHER_TYPES = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR', 'ASYNC'] as const;
export type DispatcherType = (typeof DISPATCHER_TYPES)[number];

/** Those of a mapping that names none. An annotation may replace this very list. */
export const DEFAULT_DISPATCHERS: readonly DispatcherType[] = ['REQUEST'];

/** An `<init-param>`, a `<context-param>` or an attribute of a valve. */
export interface Param {
  readonly name: Located;
  readonly value: Located;
}

/** A configured class: a filter, or a valve, which is named after its class. */
export interface ComponentDeclaration {
  readonly name: Located;
  readonly className: Located;
  /** Each name once, with the value that Tomcat would use. */
  readonly params: readonly Param[];
  readonly asyncSupported?: boolean;
  readonly at: Position;
}

export interface FilterMapping {
  readonly filterName: Located;
  /** Decoded. A lone `*` stands for every URL. */
  readonly urlPatterns: readonly Located[];
  /** A lone `*` stands for every servlet. */
  readonly servletNames: readonly Located[];
  /** Never empty: `REQUEST` where the file names none. */
  readonly dispatchers: readonly DispatcherType[];
  readonly at: Position;
}

export interface MultipartConfig {
  readonly location?: string;
  /** In bytes; -1 for no limit. */
  readonly maxFileSize: number;
  readonly maxRequestSize: number;
  readonly fileSizeThreshold: number;
  readonly at: Position;
}

export interface RoleRef {
  readonly name: Located;
  readonly link?: Located;
}

export interface ServletDeclaration extends ComponentDeclaration {
  /** With this, `className` is the class of the `jsp` servlet. */
  readonly jspFile?: Located;
  /** The descriptor names no class, which Tomcat notices only at the first request. `className` repeats the name. */
  readonly lacksClass?: boolean;
  readonly loadOnStartup?: number;
  readonly enabled: boolean;
  readonly multipart?: MultipartConfig;
  /** Its constraints are among the descriptor's. This is kept for the patterns that a listener adds. */
  readonly security?: ServletSecurity;
  /** Whether only `conf/web.xml` declares it, so that a listener may take its name or its patterns. */
  readonly isDefault?: boolean;
  readonly roleRefs: readonly RoleRef[];
}

export interface ServletMapping {
  readonly servletName: Located;
  /** Decoded. */
  readonly urlPattern: Located;
}

/** With neither a status nor an exception type, this is the default error page. */
export interface ErrorPage {
  readonly status?: number;
  readonly exceptionType?: Located;
  readonly location: Located;
  /** Then `location` is empty. Such a page shows nothing, but still takes the place of the default page. */
  readonly lacksLocation?: boolean;
}

export type TrackingMode = 'COOKIE' | 'URL' | 'SSL';

export interface SessionCookieConfig {
  readonly name?: string;
  readonly domain?: string;
  readonly path?: string;
  readonly httpOnly?: boolean;
  readonly secure?: boolean;
  readonly maxAge?: number;
  /** The `<attribute>` elements, such as `SameSite`. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Where each setting is written: `name`, and each attribute of the cookie in lower case, such as `max-age`. */
  readonly places?: ReadonlyMap<string, Position>;
}

export interface SessionConfig {
  readonly timeoutMinutes: number;
  readonly cookie: SessionCookieConfig;
  /** Empty where the file names none. */
  readonly trackingModes: readonly TrackingMode[];
  readonly trackingAt?: Position;
}

export interface ResourceCollection {
  readonly name?: Located;
  /** Decoded. */
  readonly urlPatterns: readonly Located[];
  readonly methods: readonly Located[];
  readonly omittedMethods: readonly Located[];
  readonly at: Position;
}

export interface SecurityConstraint {
  readonly collections: readonly ResourceCollection[];
  /** Absent without an `<auth-constraint>`; empty for one that admits nobody. */
  readonly roles?: readonly Located[];
  readonly transportGuarantee?: Located;
  readonly at: Position;
}

/** The elements of `@HttpConstraint`. */
export interface HttpConstraint {
  /** Whether everybody or nobody is admitted when no role is named. */
  readonly value?: 'PERMIT' | 'DENY';
  readonly rolesAllowed?: readonly string[];
  readonly transportGuarantee?: 'NONE' | 'CONFIDENTIAL';
}

/** The elements of `@HttpMethodConstraint`, whose `value` is the method. */
export interface HttpMethodConstraint extends Omit<HttpConstraint, 'value'> {
  readonly value: string;
  readonly emptyRoleSemantic?: 'PERMIT' | 'DENY';
}

/** The elements of `@ServletSecurity`. */
export interface ServletSecurity {
  /** For the methods that have no constraint of their own. */
  readonly value?: HttpConstraint;
  readonly httpMethodConstraints?: readonly HttpMethodConstraint[];
}

export interface LoginConfig {
  readonly authMethod?: Located;
  readonly realmName?: Located;
  readonly loginPage?: Located;
  readonly errorPage?: Located;
  readonly at: Position;
}

/** A `<jsp-property-group>`. */
export interface JspPropertyGroup {
  /** Decoded. */
  readonly urlPatterns: readonly Located[];
  /** Single values by the name of their element, such as `el-ignored`. */
  readonly settings: ReadonlyMap<string, string>;
  readonly preludes: readonly string[];
  readonly codas: readonly string[];
}

export interface JspConfig {
  readonly propertyGroups: readonly JspPropertyGroup[];
  /** Where the descriptor of each tag library lies, by its URI. */
  readonly taglibs: ReadonlyMap<string, Located>;
}

/** The application's `web.xml` merged with its fragments and the defaults, in the order that Tomcat runs it. */
export interface Descriptor {
  /** The application's own file, whether or not it exists. */
  readonly file: string;
  /** The API that the file was written for, where its namespace, DTD or version tells. */
  readonly api?: 'javax' | 'jakarta';
  /** The version of the Servlet specification that the file was written for, such as `2.3`, where it tells. */
  readonly version?: string;
  readonly displayName?: string;
  readonly metadataComplete: boolean;
  readonly contextParams: readonly Param[];
  readonly filters: readonly ComponentDeclaration[];
  readonly filterMappings: readonly FilterMapping[];
  readonly servlets: readonly ServletDeclaration[];
  /** Each pattern once. */
  readonly servletMappings: readonly ServletMapping[];
  readonly listeners: readonly Located[];
  readonly errorPages: readonly ErrorPage[];
  readonly welcomeFiles: readonly string[];
  /** By extension in lower case. */
  readonly mimeTypes: ReadonlyMap<string, string>;
  /** Whether the stock MIME types lie under `mimeTypes`; they are loaded on first need. */
  readonly stockMimeTypes: boolean;
  readonly localeEncodings: ReadonlyMap<string, string>;
  readonly requestEncoding?: Located;
  readonly responseEncoding?: Located;
  readonly session: SessionConfig;
  readonly constraints: readonly SecurityConstraint[];
  readonly denyUncoveredMethods: boolean;
  readonly roles: readonly Located[];
  /** Whether `**` stands for any user, and is not a role like any other. */
  readonly hasAnyUserRole: boolean;
  readonly login?: LoginConfig;
  readonly jsp: JspConfig;
}

/** The `file` of whatever comes from Tomcat's stock `conf/web.xml` when no such file was given. */
export const STOCK_DEFAULTS = '(stock conf/web.xml)';
export const CORS_FILTER_CLASS = 'org.apache.catalina.filters.CorsFilter';
export const DEFAULT_SERVLET_CLASS = 'org.apache.catalina.servlets.DefaultServlet';
export const JSP_SERVLET_CLASS = 'org.apache.jasper.servlet.JspServlet';
