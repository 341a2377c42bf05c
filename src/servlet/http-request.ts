import type { Readable } from 'node:stream';
import type { Awaitable } from '../core/awaitable.js';
import type { DispatcherType } from '../descriptor/model.js';
import type { Cookie } from './cookie.js';
import type { HttpServletResponse } from './http-response.js';
import type { HttpSession } from './http-session.js';
import type { RequestDispatcher, ServletContext } from './servlet-context.js';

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
  isUserInRole(role: string): boolean;
  authenticate(response: HttpServletResponse): Awaitable<boolean>;
  login(username: string, password: string): Awaitable<void>;
  logout(): Awaitable<void>;

  getRequestDispatcher(path: string): RequestDispatcher | null;
}
