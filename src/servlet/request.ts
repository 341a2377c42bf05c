import { Readable } from 'node:stream';
import { andThen, type Awaitable } from '../core/awaitable.js';
import { quote } from '../core/printable.js';
import type { DispatcherType, MultipartConfig } from '../descriptor/model.js';
import type { StoredSession } from '../store/store.js';
import type { Authenticator } from './authenticator.js';
import type { BaseRequest, Endpoints, Login, Replay } from './base.js';
import { mergeParameters, type Dispatch, type ParameterMap } from './dispatch.js';
import { IllegalStateException, ServletException } from './exceptions.js';
import { HandedPromise, watchMethods, type PromiseTracker } from './handed-promise.js';
import type { Exchange } from './exchange.js';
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
import type { AttributeHolder, ServletRequestEvent } from './listeners.js';
import { PARSE_FAILED_ATTRIBUTE, PARSE_FAILED_REASON_ATTRIBUTE } from './parse-failure.js';
import { encodePath } from './percent-encoding.js';
import { headerPairs } from './raw-headers.js';
import { RequestAttributes } from './request-attributes.js';
import { RequestBody } from './request-body.js';
import { RequestHead } from './request-head.js';
import { originOf } from './request-url.js';
import { Response } from './response.js';
import { mappingOf, type Scope } from './scope.js';
import { SessionTracking } from './session-tracking.js';

let requestCount = 0;

/** The container's side of a request's `AsyncContext`. */
export interface AsyncState extends AsyncContext {
  readonly isStarted: boolean;
  begin(request: HttpServletRequest | undefined, response: HttpServletResponse | undefined): void;
  resume(): Promise<void>;
  fail(thrown: unknown): Promise<void>;
}

/** What the container's `ServletContext` does for a request. */
export interface AsyncSupport {
  /** The name of the first filter or servlet on the request's way that is not declared `async-supported`. */
  findBlocking(request: Request): string | undefined;
  createAsyncState(request: Request): AsyncState;
}

export class Request extends RequestHead implements BaseRequest, AttributeHolder {
  readonly kind = 'request';
  readonly response: Response;
  path: string;
  decodedUri = '';
  /** Whether a valve has given it another target than the client sent. */
  isRewritten = false;
  user: Login | undefined;
  /** Whether it has passed the host's valves, so that the application's error pages apply. */
  hasEntered = false;
  body: RequestBody;
  cleanUps: (() => Awaitable<void>)[] | undefined;
  /** The call of a user's class that is running, if any. */
  tracker: PromiseTracker | undefined;
  /** What a user's class has asked for, and so may have judged the request by. */
  classReadParameters = false;
  classReadContent = false;
  async: AsyncState | undefined;
  readonly #id = requestCount++;
  #tracking: SessionTracking | undefined;
  #sendSessionId: ((id: string) => void) | undefined;
  readonly #attributes = new RequestAttributes();

  constructor(
    scope: Scope,
    exchange: Exchange,
    endpoints: Endpoints,
    public dispatch: Dispatch,
    public inContext: boolean,
  ) {
    super(scope, exchange, endpoints);
    this.path = dispatch.route.path;
    this.body = new RequestBody(scope, this, exchange, dispatch.query, dispatch.route.servlet?.multipart);
    this.response = new Response(scope, this);
  }

  get tracking(): SessionTracking {
    return (this.#tracking ??= new SessionTracking(this.scope.sessions, {
      isCommitted: () => this.response.isCommitted(),
      isSecure: () => this.isSecure(),
      setSessionCookie: (cookie) =>
        this.#sendSessionId ? this.#sendSessionId(cookie.getValue()) : this.response.setSessionCookie(cookie),
      handOut: (call, result) => this.handOut(call, result),
    }));
  }
  get storedSession(): StoredSession | undefined {
    return this.#tracking?.current?.stored;
  }
  handOut<Value>(call: string, result: Promise<Value>): Promise<Value>;
  handOut<Value>(call: string, result: Awaitable<Value>): Awaitable<Value>;
  handOut<Value>(call: string, result: Awaitable<Value>): Awaitable<Value> {
    // A wrapper may pass on the very promise that it was given.
    return result instanceof HandedPromise ? result : this.handTo(this.tracker, call, result);
  }
  handTo<Value>(tracker: PromiseTracker | undefined, call: string, result: Awaitable<Value>): Awaitable<Value> {
    if (!(result instanceof Promise)) return result;
    const handed = new HandedPromise(call, result);
    if (tracker) tracker.track(handed);
    else result.catch((thrown: unknown) => handed.isAwaited || this.#logIgnoredFailure(call, thrown));
    return handed;
  }
  /** Called before the first byte is sent. */
  saveSession(): Awaitable<void> {
    this.tracker?.assertAwaited();
    return this.#tracking?.save();
  }
  trackSessionBy(ids: readonly string[], sendId: (id: string) => void): Awaitable<void> {
    const isSettled = this.#sendSessionId !== undefined || ids.includes(this.storedSession?.id ?? '');
    this.#sendSessionId = sendId;
    if (isSettled) return undefined;
    return andThen(this.#tracking?.save(), () => {
      this.#tracking = undefined;
      return ids.length === 0 ? undefined : this.tracking.resume(ids, 'cookie');
    });
  }
  useMultipartConfig(config: MultipartConfig): void {
    this.body.multipart = config;
  }

  replay({ method, query, rawHeaders, body }: Replay): void {
    this.method = method;
    this.rawHeaders = rawHeaders;
    this.dispatch = { ...this.dispatch, query };
    const source = { body: Readable.from([body], { objectMode: false }) };
    this.body = new RequestBody(this.scope, this, source, query, this.dispatch.route.servlet?.multipart);
  }
  /** Gives it a new target, before anything has read its parameters or its body. */
  relocate(dispatch: Dispatch, decodedUri: string, inContext: boolean): void {
    this.dispatch = dispatch;
    this.path = dispatch.route.path;
    this.decodedUri = decodedUri;
    this.inContext = inContext;
    this.body = new RequestBody(this.scope, this, this.exchange, dispatch.query, dispatch.route.servlet?.multipart);
  }
  onEnd(cleanUp: () => Awaitable<void>): void {
    (this.cleanUps ??= []).push(cleanUp);
  }
  event(): ServletRequestEvent {
    return { getServletRequest: () => this, getServletContext: () => this.scope.servletContext };
  }

  getRequestId(): string {
    return this.#id.toString(16);
  }
  getDispatcherType(): DispatcherType {
    return this.dispatch.type;
  }
  getServletContext(): ServletContext {
    return this.scope.servletContext;
  }
  override getRemoteHost(): Awaitable<string> {
    return this.handOut('getRemoteHost', super.getRemoteHost());
  }
  getRequestURI(): string {
    return this.dispatch.uri;
  }
  getRequestURL(): string {
    return originOf(this) + this.dispatch.uri;
  }
  getContextPath(): string {
    return this.dispatch.contextPath;
  }
  getServletPath(): string {
    return this.dispatch.route.servletPath;
  }
  getPathInfo(): string | null {
    return this.dispatch.route.pathInfo;
  }
  getPathTranslated(): string | null {
    const { pathInfo } = this.dispatch.route;
    return pathInfo === null ? null : this.scope.servletContext.getRealPath(pathInfo);
  }
  getQueryString(): string | null {
    return this.dispatch.query;
  }
  getHttpServletMapping(): HttpServletMapping {
    return mappingOf(this.dispatch.route);
  }
  getRequestDispatcher(path: string): RequestDispatcher | null {
    const here = this.dispatch.running.path;
    const folder = path.startsWith('/') ? '' : encodePath(here.slice(0, here.lastIndexOf('/') + 1) || '/');
    return this.scope.servletContext.getRequestDispatcher(folder + path.replace(/#.*/s, ''));
  }

  getCharacterEncoding(): string | null {
    return this.body.encoding;
  }
  setCharacterEncoding(encoding: string | null): void {
    this.body.setEncoding(encoding);
  }
  getInputStream(): Readable {
    if (this.tracker) this.classReadContent = true;
    return this.body.inputStream();
  }
  getReader(): BufferedReader {
    if (this.tracker) this.classReadContent = true;
    return watchMethods(this.body.reader(), ['readLine'], this);
  }
  getParameter(name: string): Awaitable<string | null> {
    return this.#readParameters('getParameter', (parameters) => parameters.get(name)?.[0] ?? null);
  }
  getParameterValues(name: string): Awaitable<string[] | null> {
    return this.#readParameters('getParameterValues', (parameters) => parameters.get(name)?.slice() ?? null);
  }
  getParameterNames(): Awaitable<string[]> {
    return this.#readParameters('getParameterNames', (parameters) => [...parameters.keys()]);
  }
  getParameterMap(): Awaitable<ParameterMap> {
    return this.#readParameters('getParameterMap', (parameters) => parameters);
  }
  getParts(): Promise<Part[]> {
    return this.handOut('getParts', this.#readParts());
  }
  getPart(name: string): Promise<Part | null> {
    const found = this.#readParts().then((parts) => parts.find((part) => part.getName() === name) ?? null);
    return this.handOut('getPart', found);
  }

  getAttribute(name: string): unknown {
    if (name === PARSE_FAILED_ATTRIBUTE) return this.body.failure ? true : null;
    if (name === PARSE_FAILED_REASON_ATTRIBUTE) return this.body.failure ?? null;
    return this.#attributes.get(name);
  }
  getAttributeNames(): string[] {
    return [...this.#attributes.map.keys()];
  }
  setAttribute(name: string, value: unknown): void {
    const { listeners } = this.scope;
    if (listeners.all.length === 0) this.#attributes.set(name, value);
    else listeners.setAttribute(this, this.#attributes.map, name, value);
  }
  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }

  getSession(create?: true): Awaitable<HttpSession>;
  getSession(create: boolean): Awaitable<HttpSession | null>;
  getSession(create = true): Awaitable<HttpSession | null> {
    // Its cookie would replace the one that the client has for the context.
    if (create && !this.inContext) throw new IllegalStateException('a request outside the context path has no session');
    return create || this.#tracking ? this.handOut('getSession', this.tracking.get(create)) : null;
  }
  changeSessionId(): Awaitable<string> {
    return this.handOut('changeSessionId', this.tracking.changeId());
  }
  getRequestedSessionId(): string | null {
    return this.#tracking?.requestedId ?? null;
  }
  isRequestedSessionIdValid(): boolean {
    return this.storedSession?.id === this.getRequestedSessionId();
  }
  isRequestedSessionIdFromCookie(): boolean {
    return this.#tracking?.source === 'cookie';
  }
  isRequestedSessionIdFromURL(): boolean {
    return this.#tracking?.source === 'url';
  }

  getAuthType(): string | null {
    return this.user?.authType ?? null;
  }
  getRemoteUser(): string | null {
    return this.user?.name ?? null;
  }
  getUserPrincipal(): Principal | null {
    const { user } = this;
    // It is a `TomcatPrincipal`, and no realm here gives a user attributes.
    const principal = user && { getName: () => user.name, getAttribute: () => null, getAttributeNames: () => [] };
    return principal ?? null;
  }
  isUserInRole(role: string): boolean {
    if (!this.user || role === '*') return false;
    if (role === '**' && this.scope.descriptor.hasAnyUserRole) return true;
    const link = this.dispatch.running.servlet?.roleRefs.find(({ name }) => name.text === role)?.link;
    return this.user.roles.includes(link?.text ?? role);
  }
  authenticate(response: HttpServletResponse): Awaitable<boolean> {
    return this.handOut('authenticate', this.#authenticator().authenticate(this, response));
  }
  login(username: string, password: string): Awaitable<void> {
    return this.handOut('login', this.#authenticator().login(this, username, password));
  }
  logout(): Awaitable<void> {
    return this.handOut('logout', this.scope.authenticator?.logout(this));
  }

  startAsync(request?: HttpServletRequest, response?: HttpServletResponse): AsyncContext {
    const support = this.#asyncSupport();
    const blocking = support.findBlocking(this);
    if (blocking !== undefined)
      throw new IllegalStateException(`startAsync() needs <async-supported> on ${quote(blocking)}`);
    (this.async ??= support.createAsyncState(this)).begin(request, response);
    return this.async;
  }
  getAsyncContext(): AsyncContext {
    if (!this.async?.isStarted) throw new IllegalStateException('startAsync() has not been called');
    return this.async;
  }
  isAsyncStarted(): boolean {
    return this.async?.isStarted ?? false;
  }
  isAsyncSupported(): boolean {
    return this.#asyncSupport().findBlocking(this) === undefined;
  }

  isTrailerFieldsReady(): boolean {
    return this.getHeader('Transfer-Encoding') === null || this.exchange.body.readableEnded;
  }
  getTrailerFields(): Map<string, string> {
    if (!this.isTrailerFieldsReady())
      throw new IllegalStateException('the trailers come after the body, which has not been read');
    const fields = headerPairs(this.exchange.rawTrailers ?? []).map(
      ([name, value]) => [name.toLowerCase(), value] as const,
    );
    return new Map(fields.filter(([name]) => this.scope.connector.allowedTrailerHeaders.includes(name)));
  }

  #asyncSupport(): AsyncSupport {
    return this.scope.servletContext as ServletContext & AsyncSupport;
  }

  #readParameters<Value>(call: string, read: (parameters: ParameterMap) => Value): Awaitable<Value> {
    if (this.tracker) this.classReadParameters = true;
    const added = this.dispatch.parameters;
    const result = andThen(this.body.parameters(), ({ values }) =>
      read(added ? mergeParameters(added, values) : values),
    );
    return this.handOut(call, result);
  }

  async #readParts(): Promise<Part[]> {
    if (this.tracker) this.classReadParameters = true;
    return (await this.body.parts()).map((part) => watchMethods(part, ['write', 'delete'], this));
  }

  #logIgnoredFailure(call: string, thrown: unknown): void {
    this.scope.servletContext.log(`AWAIT_MISSING: ${call}() failed, and nothing waited for it`, thrown);
  }

  #authenticator(): Authenticator {
    const { authenticator } = this.scope;
    if (!authenticator) throw new ServletException('there are no users: give --conf, or --bind realm=MODULE');
    return authenticator;
  }
}
