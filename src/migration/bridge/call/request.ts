import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { quote } from '../../../core/printable.js';
import type { ServletDeclaration } from '../../../descriptor/model.js';
import { Cookie } from '../../../servlet/cookie.js';
import type { Dispatch, ParameterMap } from '../../../servlet/dispatch.js';
import type { Exchange } from '../../../servlet/exchange.js';
import type { HttpServletMapping, HttpSession, Principal } from '../../../servlet/http-request.js';
import { isToken } from '../../../servlet/raw-headers.js';
import { requireCharset } from '../../../servlet/request-body.js';
import { Request } from '../../../servlet/request.js';
import type { Route, Scope } from '../../../servlet/scope.js';
import type { CallSnapshot, CallState } from '../messages.js';
import type { Ticket } from '../tickets.js';
import { Attributes, type CallParts } from './attributes.js';
import { BridgedBody, type Ask, type ParameterAnswers } from './body.js';
import { unanswerable } from './errors.js';
import { BridgedResponse } from './response.js';
import { BridgedSession } from './session.js';
import { mappingFrom } from './values.js';

/** After these, Java code has run that may have changed any attribute, and the response. */
const RUNS_JAVA = new Set(['dispatch', 'authenticate', 'login', 'logout']);

/** The request as the Java servlet would have seen it. What has not been sent ahead is asked of Tomcat, or throws. */
export class BridgedRequest extends Request {
  override readonly response: BridgedResponse;
  override body: BridgedBody;
  /** What the request has to wait for before it ends, whether or not the servlet did. */
  readonly unfinished: Promise<void>[] = [];
  #state: CallState;
  #session: BridgedSession | undefined;
  #isSessionAccessed = false;
  /** There once the headers are unified. */
  #headerNames: readonly string[] | undefined;
  readonly #attributes: Attributes;
  /** By name in lower case. */
  readonly #headers = new Map<string, CallSnapshot['headers'][number]>();

  constructor(
    scope: Scope,
    exchange: Exchange,
    readonly snapshot: CallSnapshot,
    servlet: ServletDeclaration,
    ticket: Ticket,
    private readonly call: CallParts,
  ) {
    super(scope, exchange, { ...snapshot.endpoints }, dispatchOf(snapshot, servlet), true);
    const { state } = snapshot;
    this.#state = state;
    this.#attributes = new Attributes('request', call, state.attributes);
    for (const answer of snapshot.headers) this.#headers.set(answer[0].toLowerCase(), answer);
    this.#listRawHeaders();
    this.body = new BridgedBody(scope, this, snapshot, this.ask);
    this.response = new BridgedResponse(scope, this, call.connection, ticket, state.response);
    this.response.isIncluded = snapshot.type === 'INCLUDE';
    this.response.load(state.response, true);
  }

  readonly ask: Ask = async <Result>(question: string, ...args: readonly unknown[]) => {
    const [outcome, result, state] = await this.call.connection.ask(question, ...args);
    if (state) this.#update(state, RUNS_JAVA.has(question));
    if (outcome === 'throw') throw this.call.values.errors.fromJava(result);
    // Java's void methods are the only ones that give null, and a dispatch whose output was not collected.
    return (result ?? undefined) as Result;
  };

  /**
   * For Express and a proxied server, which see one list of headers. A wrapper often overrides `getHeader` alone, and
   * its answer must beat the client's own value, which `getHeaders` still gives.
   */
  unifyHeaders(): void {
    for (const [key, [name, first, all]] of this.#headers) {
      if (all[0] !== first) this.#headers.set(key, [name, first, first === null ? [] : [first]]);
    }
    this.#headerNames = [...this.#headers].flatMap(([key, [, first]]) => (first === null ? [] : key));
  }

  /** For a body that was put together again. */
  declareLength(length: number): void {
    this.#headers.delete('transfer-encoding');
    this.#headers.set('content-length', ['content-length', String(length), [String(length)]]);
    this.unifyHeaders();
    this.#listRawHeaders();
  }

  override getRequestURI(): string {
    return this.snapshot.uri;
  }
  override getRequestURL(): string {
    return this.snapshot.url;
  }
  override getHttpServletMapping(): HttpServletMapping {
    if (this.snapshot.mapping) return mappingFrom(this.snapshot.mapping);
    throw unanswerable('getHttpServletMapping() does not exist in this Tomcat', 'Use getServletPath().');
  }

  override getHeader(name: string): string | null {
    return this.#header(name)?.[1] ?? null;
  }
  override getHeaders(name: string): string[] {
    return [...(this.#header(name)?.[2] ?? [])];
  }
  override getHeaderNames(): string[] {
    return [...(this.#headerNames ?? this.snapshot.headerNames)];
  }
  override getCookies(): Cookie[] | null {
    return this.snapshot.cookies?.flatMap(([name, value]) => (isToken(name) ? new Cookie(name, value) : [])) ?? null;
  }
  override getLocale(): string {
    return this.snapshot.locale;
  }
  override getLocales(): string[] {
    return [...this.snapshot.locales];
  }
  override getContentType(): string | null {
    return this.snapshot.contentType;
  }
  override getContentLengthLong(): number {
    return this.snapshot.contentLength;
  }
  override getCharacterEncoding(): string | null {
    return this.#state.characterEncoding;
  }
  override setCharacterEncoding(encoding: string | null): void {
    const canonical = encoding === null ? null : requireCharset(encoding).name;
    const characterEncoding = this.scope.tomcat.has('canonicalEncodingName') ? canonical : encoding;
    this.call.connection.change('characterEncoding', encoding);
    this.#state = { ...this.#state, characterEncoding };
  }

  override getParameter(name: string): Awaitable<string | null> {
    return this.#fromParameters('getParameter', ({ byName }) => {
      const [, inMap, first = inMap?.[0] ?? null] = byName.get(name) ?? this.#absentParameter(name);
      return first;
    });
  }
  override getParameterValues(name: string): Awaitable<string[] | null> {
    return this.#fromParameters('getParameterValues', ({ byName }) => {
      const [, inMap, , all = inMap] = byName.get(name) ?? this.#absentParameter(name);
      return all && [...all];
    });
  }
  override getParameterNames(): Awaitable<string[]> {
    return this.#fromParameters('getParameterNames', ({ map }) => [...map.keys()]);
  }
  override getParameterMap(): Awaitable<ParameterMap> {
    return this.#fromParameters('getParameterMap', ({ map }) => map);
  }

  override getAttribute(name: string): unknown {
    return this.#attributes.get(name);
  }
  override getAttributeNames(): string[] {
    return this.#attributes.names();
  }
  override setAttribute(name: string, value: unknown): void {
    this.#attributes.set(name, value);
  }

  override getSession(create?: true): Awaitable<HttpSession>;
  override getSession(create: boolean): Awaitable<HttpSession | null>;
  override getSession(create = true): Awaitable<HttpSession | null> {
    const session = this.#currentSession();
    // The snapshot was taken without touching the session, which has to stay alive now that it is used.
    if (session && !this.#isSessionAccessed) this.call.connection.change('access', null);
    this.#isSessionAccessed = true;
    if (session || !create) return session ?? null;
    return this.handOut(
      'getSession',
      this.ask('createSession').then(() => this.#currentSession() ?? null),
    );
  }
  override changeSessionId(): Awaitable<string> {
    return this.handOut('changeSessionId', this.ask<string>('changeSessionId'));
  }
  override getRequestedSessionId(): string | null {
    return this.#state.requestedSession.id;
  }
  override isRequestedSessionIdValid(): boolean {
    return this.#state.requestedSession.isValid;
  }
  override isRequestedSessionIdFromCookie(): boolean {
    return this.#state.requestedSession.isFromCookie;
  }
  override isRequestedSessionIdFromURL(): boolean {
    return this.#state.requestedSession.isFromUrl;
  }

  override getAuthType(): string | null {
    return this.#state.user.authType;
  }
  override getRemoteUser(): string | null {
    return this.#state.user.name;
  }
  override getUserPrincipal(): Principal | null {
    const { principal } = this.#state.user;
    return principal && { getName: () => principal[0] };
  }
  override isUserInRole(role: string): boolean {
    const { roles } = this.#state.user;
    if (roles === null) return false;
    if (Object.hasOwn(roles, role)) return roles[role] === true;
    const problem = `isUserInRole(${quote(role)}) has no answer, because neither the descriptor nor the user's principal names that role`;
    throw unanswerable(problem, `Add --role ${role}, or declare it as a <security-role>.`);
  }
  override authenticate(): Awaitable<boolean> {
    return this.handOut('authenticate', this.ask<boolean>('authenticate'));
  }
  override login(username: string, password: string): Awaitable<void> {
    return this.handOut('login', this.ask<void>('login', username, password));
  }
  override logout(): Awaitable<void> {
    this.#state = { ...this.#state, user: { name: null, principal: null, authType: null, roles: null } };
    return this.#unlessAwaited('logout');
  }

  /** These give no promise on Node alone, so a class need not await them. If one fails, so does the request. */
  #unlessAwaited(question: string): Promise<void> {
    const work = this.ask<void>(question);
    this.unfinished.push(work);
    work.catch(() => undefined);
    return work;
  }

  #currentSession(): BridgedSession | undefined {
    const state = this.#state.session;
    if (!this.#session && state) {
      const invalidate = (): Promise<void> => this.#unlessAwaited('invalidate');
      this.#session = new BridgedSession(state, this.call, this.scope.servletContext, invalidate);
    }
    return this.#session?.isValid ? this.#session : undefined;
  }

  #update(state: CallState, hasJavaRun: boolean): void {
    this.#state = state;
    if (hasJavaRun) this.#attributes.replaceAll(state.attributes);
    this.response.load(state.response, hasJavaRun);
    const session = this.#session;
    if (state.session && session?.isDescribedBy(state.session)) return session.update(state.session, hasJavaRun);
    if (session) session.isValid = false;
    this.#session = undefined;
  }

  #listRawHeaders(): void {
    this.rawHeaders = [...this.#headers.values()].flatMap(([name, first, all]) =>
      (first === null ? [] : all[0] === first ? all : [first]).flatMap((value) => [name, value]),
    );
  }

  /** A wrapper may know a name that it does not list, or only in one spelling, so Java checks any other spelling. */
  #header(name: string): CallSnapshot['headers'][number] | undefined {
    const answer = this.#headers.get(name.toLowerCase());
    const { hasWrappedHeaders, headers } = this.snapshot;
    const wasAsked = (): boolean =>
      headers.some(([asked]) => asked === name) || this.#headerNames?.includes(name) === true;
    const isCertain = !hasWrappedHeaders || wasAsked();
    if (!isCertain) this.call.connection.assume('getHeader', name, answer?.[1] ?? null);
    return answer;
  }

  #absentParameter(name: string): readonly [string, null] {
    if (this.snapshot.hasWrappedParameters) this.call.connection.assume('getParameter', name, null);
    return [name, null];
  }

  #fromParameters<Value>(method: string, read: (answers: ParameterAnswers) => Value): Awaitable<Value> {
    return this.handOut(method, andThen(this.body.parameterAnswers(), read));
  }
}

function dispatchOf(snapshot: CallSnapshot, servlet: ServletDeclaration): Dispatch {
  const { type, uri, contextPath, query, path, servletPath, pathInfo, mapping } = snapshot;
  const [match, pattern] = [mapping?.match ?? 'DEFAULT', mapping?.pattern ?? '/'];
  const route: Route = { servlet, path: servletPath + (pathInfo ?? ''), servletPath, pathInfo, match, pattern };
  const running = path === route.path ? route : { ...route, path, servletPath: path, pathInfo: null };
  return { type, uri, contextPath, query, route, running, parameters: undefined, depth: type === 'REQUEST' ? 0 : 1 };
}
