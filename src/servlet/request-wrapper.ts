import type { Readable } from 'node:stream';
import type { Awaitable } from '../core/awaitable.js';
import type { DispatcherType } from '../descriptor/model.js';
import type { Cookie } from './cookie.js';
import type { HandsOut } from './handed-promise.js';
import type {
  AsyncContext,
  BufferedReader,
  HttpServletMapping,
  HttpServletRequest,
  HttpSession,
  Part,
  Principal,
  RequestDispatcher,
  ServletContext,
} from './http-request.js';
import type { HttpServletResponse } from './http-response.js';

const WAITING_METHODS = [
  'getParameter',
  'getParameterValues',
  'getParameterNames',
  'getParameterMap',
  'getParts',
  'getPart',
  'getSession',
  'changeSessionId',
  'authenticate',
  'login',
  'logout',
  'getRemoteHost',
] as const;

type WaitingMethod = (typeof WAITING_METHODS)[number];
type Watcher = (this: HttpServletRequestWrapper, ...args: never[]) => unknown;

const WAITING_NAMES: ReadonlySet<string> = new Set(WAITING_METHODS);
/** For each class of wrappers, what stands in for its overrides. This runs for every request, so it is cached. */
const watchersByPrototype = new WeakMap<object, Partial<Record<WaitingMethod, Watcher>>>();
const watchers = new WeakSet<object>();

/** An override may make a promise of its own, which has to be tracked too. The wrapper keeps its identity and class. */
export function watchOverrides(request: HttpServletRequest): void {
  for (let each = request; each instanceof HttpServletRequestWrapper; each = innerRequest(each)) {
    if (!Object.isExtensible(each)) continue;
    const hasOwnMethods = Object.keys(each).some((key) => WAITING_NAMES.has(key));
    Object.assign(
      each,
      hasOwnMethods ? watchersOf(each) : watchersOfClass(Object.getPrototypeOf(each) as HttpServletRequest),
    );
  }
}

function watchersOfClass(prototype: HttpServletRequest): Partial<Record<WaitingMethod, Watcher>> {
  const known = watchersByPrototype.get(prototype);
  if (known) return known;
  const made = watchersOf(prototype);
  watchersByPrototype.set(prototype, made);
  return made;
}

function watchersOf(source: Record<WaitingMethod, Watcher>): Partial<Record<WaitingMethod, Watcher>> {
  const overridden = WAITING_METHODS.filter(
    (name) => source[name] !== HttpServletRequestWrapper.prototype[name] && !watchers.has(source[name]),
  );
  return Object.fromEntries(overridden.map((name) => [name, watcherOf(name, source[name])]));
}

function watcherOf(name: WaitingMethod, method: Watcher): Watcher {
  const watcher: Watcher = function (...args) {
    const result = method.apply(this, args);
    return result instanceof Promise ? (innermostRequest(this).handOut?.(name, result) ?? result) : result;
  };
  watchers.add(watcher);
  return watcher;
}

function innerRequest(wrapper: HttpServletRequestWrapper): HttpServletRequest {
  return HttpServletRequestWrapper.prototype.getRequest.call(wrapper);
}

function innermostRequest(request: HttpServletRequest): HttpServletRequest & Partial<HandsOut & { tracker: unknown }> {
  return request instanceof HttpServletRequestWrapper ? innermostRequest(innerRequest(request)) : request;
}

/** Passes every call to the request inside; a subclass overrides those that it changes. */
export class HttpServletRequestWrapper implements HttpServletRequest {
  #request: HttpServletRequest;

  constructor(request: HttpServletRequest) {
    this.#request = request;
    // The class that makes a wrapper may also call it.
    if (innermostRequest(request)?.tracker) watchOverrides(this);
  }

  getRequest(): HttpServletRequest {
    return this.#request;
  }
  setRequest(request: HttpServletRequest): void {
    this.#request = request;
  }

  getMethod(): string {
    return this.#request.getMethod();
  }
  getProtocol(): string {
    return this.#request.getProtocol();
  }
  getRequestId(): string {
    return this.#request.getRequestId();
  }
  getDispatcherType(): DispatcherType {
    return this.#request.getDispatcherType();
  }
  getServletContext(): ServletContext {
    return this.#request.getServletContext();
  }
  getRequestURI(): string {
    return this.#request.getRequestURI();
  }
  getRequestURL(): string {
    return this.#request.getRequestURL();
  }
  getContextPath(): string {
    return this.#request.getContextPath();
  }
  getServletPath(): string {
    return this.#request.getServletPath();
  }
  getPathInfo(): string | null {
    return this.#request.getPathInfo();
  }
  getPathTranslated(): string | null {
    return this.#request.getPathTranslated();
  }
  getQueryString(): string | null {
    return this.#request.getQueryString();
  }
  getHttpServletMapping(): HttpServletMapping {
    return this.#request.getHttpServletMapping();
  }
  getScheme(): string {
    return this.#request.getScheme();
  }
  isSecure(): boolean {
    return this.#request.isSecure();
  }
  getServerName(): string {
    return this.#request.getServerName();
  }
  getServerPort(): number {
    return this.#request.getServerPort();
  }
  getRemoteAddr(): string {
    return this.#request.getRemoteAddr();
  }
  getRemoteHost(): Awaitable<string> {
    return this.#request.getRemoteHost();
  }
  getRemotePort(): number {
    return this.#request.getRemotePort();
  }
  getLocalAddr(): string {
    return this.#request.getLocalAddr();
  }
  getLocalName(): string {
    return this.#request.getLocalName();
  }
  getLocalPort(): number {
    return this.#request.getLocalPort();
  }
  getHeader(name: string): string | null {
    return this.#request.getHeader(name);
  }
  getHeaders(name: string): string[] {
    return this.#request.getHeaders(name);
  }
  getHeaderNames(): string[] {
    return this.#request.getHeaderNames();
  }
  getIntHeader(name: string): number {
    return this.#request.getIntHeader(name);
  }
  getDateHeader(name: string): number {
    return this.#request.getDateHeader(name);
  }
  getCookies(): Cookie[] | null {
    return this.#request.getCookies();
  }
  getLocale(): string {
    return this.#request.getLocale();
  }
  getLocales(): string[] {
    return this.#request.getLocales();
  }
  getContentType(): string | null {
    return this.#request.getContentType();
  }
  getContentLength(): number {
    return this.#request.getContentLength();
  }
  getContentLengthLong(): number {
    return this.#request.getContentLengthLong();
  }
  getCharacterEncoding(): string | null {
    return this.#request.getCharacterEncoding();
  }
  setCharacterEncoding(encoding: string | null): void {
    this.#request.setCharacterEncoding(encoding);
  }
  getInputStream(): Readable {
    return this.#request.getInputStream();
  }
  getReader(): BufferedReader {
    return this.#request.getReader();
  }
  getParameter(name: string): Awaitable<string | null> {
    return this.#request.getParameter(name);
  }
  getParameterValues(name: string): Awaitable<string[] | null> {
    return this.#request.getParameterValues(name);
  }
  getParameterNames(): Awaitable<string[]> {
    return this.#request.getParameterNames();
  }
  getParameterMap(): Awaitable<ReadonlyMap<string, readonly string[]>> {
    return this.#request.getParameterMap();
  }
  getParts(): Awaitable<Part[]> {
    return this.#request.getParts();
  }
  getPart(name: string): Awaitable<Part | null> {
    return this.#request.getPart(name);
  }
  getAttribute(name: string): unknown {
    return this.#request.getAttribute(name);
  }
  getAttributeNames(): string[] {
    return this.#request.getAttributeNames();
  }
  setAttribute(name: string, value: unknown): void {
    this.#request.setAttribute(name, value);
  }
  removeAttribute(name: string): void {
    this.#request.removeAttribute(name);
  }
  getSession(create?: true): Awaitable<HttpSession>;
  getSession(create: boolean): Awaitable<HttpSession | null>;
  getSession(create = true): Awaitable<HttpSession | null> {
    return this.#request.getSession(create);
  }
  changeSessionId(): Awaitable<string> {
    return this.#request.changeSessionId();
  }
  getRequestedSessionId(): string | null {
    return this.#request.getRequestedSessionId();
  }
  isRequestedSessionIdValid(): boolean {
    return this.#request.isRequestedSessionIdValid();
  }
  isRequestedSessionIdFromCookie(): boolean {
    return this.#request.isRequestedSessionIdFromCookie();
  }
  isRequestedSessionIdFromURL(): boolean {
    return this.#request.isRequestedSessionIdFromURL();
  }
  getAuthType(): string | null {
    return this.#request.getAuthType();
  }
  getRemoteUser(): string | null {
    return this.#request.getRemoteUser();
  }
  getUserPrincipal(): Principal | null {
    return this.#request.getUserPrincipal();
  }
  isUserInRole(role: string | null): boolean {
    return this.#request.isUserInRole(role);
  }
  authenticate(response: HttpServletResponse): Awaitable<boolean> {
    return this.#request.authenticate(response);
  }
  login(username: string | null, password: string | null): Awaitable<void> {
    return this.#request.login(username, password);
  }
  logout(): Awaitable<void> {
    return this.#request.logout();
  }
  getRequestDispatcher(path: string): RequestDispatcher | null {
    return this.#request.getRequestDispatcher(path);
  }
  startAsync(request?: HttpServletRequest, response?: HttpServletResponse): AsyncContext {
    return this.#request.startAsync(request, response);
  }
  getAsyncContext(): AsyncContext {
    return this.#request.getAsyncContext();
  }
  isAsyncStarted(): boolean {
    return this.#request.isAsyncStarted();
  }
  isAsyncSupported(): boolean {
    return this.#request.isAsyncSupported();
  }
  isTrailerFieldsReady(): boolean {
    return this.#request.isTrailerFieldsReady();
  }
  getTrailerFields(): Map<string, string> {
    return this.#request.getTrailerFields();
  }
}
