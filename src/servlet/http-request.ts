// The request, the session and the context refer to one another, so their interfaces share a file.
import type { Readable } from 'node:stream';
import type { Awaitable } from '../core/awaitable.js';
import type { DispatcherType, TrackingMode } from '../descriptor/model.js';
import type { Cookie } from './cookie.js';
import type { HttpServletResponse } from './http-response.js';
import type { FilterRegistration, ServletRegistration, SessionCookieConfig } from './registrations.js';

export interface Principal {
  getName(): string;
}

export interface HttpServletMapping {
  getMappingMatch(): 'CONTEXT_ROOT' | 'DEFAULT' | 'EXACT' | 'EXTENSION' | 'PATH';
  getMatchValue(): string;
  getPattern(): string;
  getServletName(): string;
}

/** The body as text, in pieces or by line. */
export interface BufferedReader extends AsyncIterable<string> {
  readLine(): Promise<string | null>;
  lines(): AsyncIterable<string>;
}

/** One part of a `multipart/form-data` body. Its file is removed when the request ends. */
export interface Part {
  getName(): string;
  getSubmittedFileName(): string | null;
  getContentType(): string | null;
  getSize(): number;
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  getHeaderNames(): string[];
  getInputStream(): Readable;
  write(fileName: string): Promise<void>;
  delete(): Promise<void>;
}

/** Jakarta's request: `null` for what is absent, arrays for enumerations, and `await` for whatever may wait. */
export interface HttpServletRequest {
  getMethod(): string;
  getProtocol(): string;
  getRequestId(): string;
  getDispatcherType(): DispatcherType;
  getServletContext(): ServletContext;

  /** The path as it was sent: not decoded, and without the query. */
  getRequestURI(): string;
  getRequestURL(): string;
  getContextPath(): string;
  getServletPath(): string;
  getPathInfo(): string | null;
  getPathTranslated(): string | null;
  getQueryString(): string | null;
  getHttpServletMapping(): HttpServletMapping;

  getScheme(): string;
  isSecure(): boolean;
  getServerName(): string;
  getServerPort(): number;
  getRemoteAddr(): string;
  getRemoteHost(): Awaitable<string>;
  getRemotePort(): number;
  getLocalAddr(): string;
  getLocalName(): string;
  getLocalPort(): number;

  /** The first header of that name. */
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  /** In lower case. */
  getHeaderNames(): string[];
  getIntHeader(name: string): number;
  getDateHeader(name: string): number;
  getCookies(): Cookie[] | null;
  /** A language tag, such as `en-GB`. */
  getLocale(): string;
  getLocales(): string[];

  getContentType(): string | null;
  getContentLength(): number;
  getContentLengthLong(): number;
  getCharacterEncoding(): string | null;
  setCharacterEncoding(encoding: string | null): void;
  getInputStream(): Readable;
  getReader(): BufferedReader;

  getParameter(name: string): Awaitable<string | null>;
  getParameterValues(name: string): Awaitable<string[] | null>;
  getParameterNames(): Awaitable<string[]>;
  getParameterMap(): Awaitable<ReadonlyMap<string, readonly string[]>>;
  getParts(): Awaitable<Part[]>;
  getPart(name: string): Awaitable<Part | null>;

  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;

  getSession(create?: true): Awaitable<HttpSession>;
  getSession(create: boolean): Awaitable<HttpSession | null>;
  changeSessionId(): Awaitable<string>;
  getRequestedSessionId(): string | null;
  isRequestedSessionIdValid(): boolean;
  isRequestedSessionIdFromCookie(): boolean;
  isRequestedSessionIdFromURL(): boolean;

  getAuthType(): string | null;
  getRemoteUser(): string | null;
  getUserPrincipal(): Principal | null;
  isUserInRole(role: string | null): boolean;
  authenticate(response: HttpServletResponse): Awaitable<boolean>;
  login(username: string | null, password: string | null): Awaitable<void>;
  logout(): Awaitable<void>;

  getRequestDispatcher(path: string): RequestDispatcher | null;

  /** Keeps the response open after the servlet has returned, until `complete` or `dispatch` is called. */
  startAsync(request?: HttpServletRequest, response?: HttpServletResponse): AsyncContext;
  getAsyncContext(): AsyncContext;
  isAsyncStarted(): boolean;
  isAsyncSupported(): boolean;

  /** True once the body has been read, or if it cannot have trailers. */
  isTrailerFieldsReady(): boolean;
  /** By name in lower case. It has only those that the connector's `allowedTrailerHeaders` lists. */
  getTrailerFields(): Map<string, string>;
}

export interface AsyncContext {
  getRequest(): HttpServletRequest;
  getResponse(): HttpServletResponse;
  hasOriginalRequestAndResponse(): boolean;
  /** In milliseconds; 0 for no limit. */
  getTimeout(): number;
  setTimeout(milliseconds: number): void;
  addListener(listener: AsyncListener, request?: HttpServletRequest, response?: HttpServletResponse): void;
  /** Runs the task in a later turn of the event loop. What it throws fails the request. */
  start(task: () => Awaitable<void>): void;
  complete(): void;
  dispatch(path?: string): void;
}

export interface AsyncEvent {
  getAsyncContext(): AsyncContext;
  getSuppliedRequest(): HttpServletRequest | null;
  getSuppliedResponse(): HttpServletResponse | null;
  getThrowable(): unknown;
}

export interface AsyncListener {
  onComplete?(event: AsyncEvent): Awaitable<void>;
  onTimeout?(event: AsyncEvent): Awaitable<void>;
  onError?(event: AsyncEvent): Awaitable<void>;
  onStartAsync?(event: AsyncEvent): Awaitable<void>;
}

export interface HttpSession {
  getId(): string;
  getServletContext(): ServletContext;
  getCreationTime(): number;
  getLastAccessedTime(): number;
  /** In seconds. */
  getMaxInactiveInterval(): number;
  setMaxInactiveInterval(seconds: number): void;
  isNew(): boolean;
  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
  invalidate(): Awaitable<void>;
}

export interface RequestDispatcher {
  forward(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
  include(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
}

export interface ServletContext {
  getContextPath(): string;
  getServletContextName(): string | null;
  getServerInfo(): string;
  getInitParameter(name: string): string | null;
  getInitParameterNames(): string[];
  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
  getMimeType(file: string): string | null;
  getRealPath(path: string): string | null;
  getResource(path: string): URL | null;
  getResourceAsStream(path: string): Readable | null;
  getResourcePaths(path: string): Set<string> | null;
  getRequestDispatcher(path: string): RequestDispatcher | null;
  getNamedDispatcher(name: string): RequestDispatcher | null;
  getRequestCharacterEncoding(): string | null;
  getResponseCharacterEncoding(): string | null;
  /** In minutes. */
  getSessionTimeout(): number;
  log(message: string | null, thrown?: unknown): void;
  /** The version of the Servlet specification that the imitated Tomcat implements. */
  getMajorVersion(): number;
  getMinorVersion(): number;
  /** The version that the descriptor was written for. */
  getEffectiveMajorVersion(): number;
  getEffectiveMinorVersion(): number;
  getSessionCookieConfig(): SessionCookieConfig;
  getDefaultSessionTrackingModes(): Set<TrackingMode>;
  getEffectiveSessionTrackingModes(): Set<TrackingMode>;
  getFilterRegistration(name: string): FilterRegistration | null;
  getFilterRegistrations(): Map<string, FilterRegistration>;
  getServletRegistration(name: string): ServletRegistration | null;
  getServletRegistrations(): Map<string, ServletRegistration>;

  // The rest can be called only in a listener's `contextInitialized`.
  /** Takes the name of a Java class, a class or an instance. Gives `null` if the filter's name is taken. */
  addFilter(name: string, filter: string | object): FilterRegistration | null;
  addServlet(name: string, servlet: string | object): ServletRegistration | null;
  addListener(listener: string | object): void;
  declareRoles(...roles: string[]): void;
  /** Gives false, and changes nothing, if the parameter is already set. */
  setInitParameter(name: string, value: string): boolean;
  setRequestCharacterEncoding(encoding: string | null): void;
  setResponseCharacterEncoding(encoding: string | null): void;
  setSessionTimeout(minutes: number): void;
  setSessionTrackingModes(modes: Iterable<TrackingMode>): void;
}
