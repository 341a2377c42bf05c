import { andThen, type Awaitable } from '../../core/awaitable.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import { isInside } from '../../descriptor/context-path.js';
import type { NewTarget } from '../../filters/restart.js';
import { inOwnThread } from '../../java/library/host.js';
import { parseCookies } from '../../servlet/cookie-header.js';
import type { Dispatch } from '../../servlet/dispatch.js';
import type { Exchange } from '../../servlet/exchange.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { Request } from '../../servlet/request.js';
import type { Route, Scope } from '../../servlet/scope.js';
import type { Ambiguity } from '../ambiguity/ambiguity.js';
import type { RunningMigration } from '../plan/plan.js';
import type { Handler, Link, Step } from './chain.js';
import type { Chains } from './chains.js';
import { publishAtEnd, requestChannel } from './channels.js';
import type { Completion } from './completion.js';
import { Connector, overLimit, type Arrival, type Rejection } from '../connector/connector.js';
import { pathParameter } from '../connector/request-target.js';
import { ownRequest } from './own-request.js';
import { PRIVATE_FOLDER, PRIVATE_PATH } from './private-paths.js';
import type { ReportRefusal } from './refusals.js';
import type { Router } from '../routing/router.js';
import type { DocumentRoot } from '../static/document-root.js';
import { RewritePreview } from './rewrite-preview.js';

const NOWHERE: Route = {
  servlet: undefined,
  path: '',
  servletPath: '',
  pathInfo: null,
  match: 'DEFAULT',
  pattern: '/',
};

export interface ContainerParts {
  readonly scope: Scope;
  readonly contextPath: string;
  readonly nestedContexts: readonly string[];
  readonly root: DocumentRoot;
  readonly router: Router;
  readonly chains: Chains;
  /** There only if some servlet routes itself. */
  readonly ambiguity: Ambiguity | undefined;
  /** There only while the application is shared with a Tomcat. */
  readonly intercept: RunningMigration['intercept'] | undefined;
  readonly link: Link;
  readonly reportRefusal: ReportRefusal;
  readonly completion: Completion;
  readonly hostValves: readonly Step[];
  /** With the constraints among them. */
  readonly contextValves: readonly Step[];
}

/** A request's way, in Tomcat's order: connector, mapping, the host's valves, the context's, filters, servlet. */
export class Container {
  readonly connector: Connector;
  /** The valves that only watch, such as the access log. They see every request, whoever refuses it. */
  readonly #observers: readonly Step[];
  readonly #throughHost: Handler;
  readonly #throughContext: Handler;
  /** The second way of a rewritten request, which the access logs see once only. */
  readonly #throughHostAgain: Handler;
  /** There only if a valve can rewrite requests. */
  readonly #preview: RewritePreview | undefined;

  constructor(readonly parts: ContainerParts) {
    const { scope, link, hostValves, contextValves } = parts;
    const acts = ({ traits }: Step): boolean => !traits.observes;
    this.connector = new Connector(scope.connector, scope.uriCharset, scope.tomcat, parts.contextPath);
    this.#observers = [...hostValves, ...contextValves].filter((step) => !acts(step));
    this.#throughHost = link([...this.#observers, ...hostValves.filter(acts)], (request, response) =>
      this.#enter(request, response),
    );
    this.#throughContext = link(contextValves.filter(acts), (request, response) => this.#runChain(request, response));
    this.#throughHostAgain = link(hostValves.filter(acts), (request, response) => this.#enter(request, response));
    this.#preview = RewritePreview.of(hostValves.filter(acts), contextValves.filter(acts));
  }

  /** Never throws or rejects. */
  handle(exchange: Exchange): Awaitable<void> {
    return inOwnThread(() => this.#handle(exchange));
  }

  #handle(exchange: Exchange): Awaitable<void> {
    const { completion } = this.parts;
    const arrival = this.connector.read(exchange);
    const request = this.#createRequest(exchange, arrival);
    if (requestChannel.hasSubscribers) publishAtEnd(request);
    let pending: Awaitable<void>;
    try {
      pending = this.#serve(request, arrival);
    } catch (thrown) {
      return completion.afterFailure(request, thrown);
    }
    if (!(pending instanceof Promise)) return completion.afterSuccess(request);
    return pending.then(
      () => completion.afterSuccess(request),
      (thrown: unknown) => completion.afterFailure(request, thrown),
    );
  }

  /** The request as it would be mapped. Nothing runs. */
  locate(exchange: Exchange): Request {
    return this.#createRequest(exchange, this.connector.read(exchange));
  }

  /** The request as it would be mapped after the valves' rewrites. Nothing else runs, and nothing is answered. */
  locateRewritten(exchange: Exchange): Awaitable<Request> {
    const request = this.locate(exchange);
    return andThen(this.#preview?.run(request), () => request);
  }

  /** Maps a request anew and takes it through all valves again, as Tomcat does after a rewrite. */
  restart(outer: HttpServletRequest, { uri, path, query, serverName }: NewTarget): Awaitable<void> {
    const request = ownRequest(outer);
    const wasInContext = request.inContext;
    const inContext = this.#isInContext(path);
    request.relocate(this.#dispatchTo(uri, path, query, inContext), path, inContext);
    request.isRewritten = true;
    request.endpoints.serverName = serverName;
    if (this.#preview?.isRunning(request)) return undefined;
    const proceed = (): Awaitable<void> =>
      inContext && this.#lacksSlash(request)
        ? this.#redirectToFolder(request)
        : this.#throughHostAgain(request, request.response);
    return inContext && !wasInContext
      ? andThen(this.#resumeSession(request, this.#cookiesOf(request)), proceed)
      : proceed();
  }

  #createRequest(exchange: Exchange, { uri, query, path, endpoints, rejection }: Arrival): Request {
    const inContext = !rejection && uri !== '*' && this.#isInContext(path);
    const request = new Request(
      this.parts.scope,
      exchange,
      endpoints,
      this.#dispatchTo(uri, path, query, inContext),
      inContext,
    );
    request.decodedUri = path;
    return request;
  }

  #isInContext(path: string): boolean {
    const { contextPath, nestedContexts } = this.parts;
    return isInside(path, contextPath) && !nestedContexts.some((nested) => isInside(path, nested));
  }

  #dispatchTo(uri: string, path: string, query: string | null, inContext: boolean): Dispatch {
    const { contextPath, router } = this.parts;
    const route = inContext ? router.route(path.slice(contextPath.length)) : NOWHERE;
    const spelling = inContext ? this.connector.targets.spellingOf(contextPath, uri) : '';
    return {
      type: 'REQUEST',
      uri,
      contextPath: spelling,
      query,
      route,
      running: route,
      parameters: undefined,
      depth: 0,
    };
  }

  #serve(request: Request, arrival: Arrival): Awaitable<void> {
    const { response } = request;
    const { rejection } = arrival;
    if (rejection) return this.#answerEarly(request, () => this.#reject(request, 'connector', rejection));
    if (arrival.uri === '*')
      return this.#answerEarly(request, () => response.setHeader('Allow', this.#serverMethods()));
    if (!request.inContext) return this.#divide(request);

    const { maxCookieCount } = this.parts.scope.connector;
    const cookies = this.#cookiesOf(request);
    if (cookies && maxCookieCount >= 0 && cookies.length > maxCookieCount) {
      const reason = overLimit('maxCookieCount', maxCookieCount, 'cookies');
      return this.#answerEarly(request, () => this.#reject(request, 'connector', { status: 400, reason }));
    }
    const resumed = this.#resumeSession(request, cookies);
    return resumed instanceof Promise ? resumed.then(() => this.#divide(request)) : this.#divide(request);
  }

  #cookiesOf(request: Request): ReturnType<typeof parseCookies> | undefined {
    if (request.getHeader('Cookie') === null) return undefined;
    return parseCookies(request.getHeaders('Cookie'), this.parts.scope.tomcat);
  }

  #resumeSession(request: Request, cookies: ReturnType<typeof parseCookies> | undefined): Awaitable<void> {
    const { sessions } = this.parts.scope;
    const { uri } = request.dispatch;
    const inCookies = sessions.tracksByCookie ? cookies?.filter(([name]) => name === sessions.cookieName) : undefined;
    if (inCookies?.length)
      return request.tracking.resume(
        inCookies.map(([, id]) => id),
        'cookie',
      );
    const inUrl = sessions.tracksByUrl && uri.includes(';') ? pathParameter(uri, sessions.pathParameter) : undefined;
    return inUrl === undefined ? undefined : request.tracking.resume([inUrl], 'url');
  }

  /** During a migration, the rewritten path decides who answers. Tomcat gets the request as it was sent. */
  #divide(request: Request): Awaitable<void> {
    const { intercept } = this.parts;
    if (!intercept || !this.#preview) return this.#map(request, request.inContext ? intercept?.(request) : undefined);
    return andThen(this.locateRewritten(request.exchange), (rewritten) => {
      const { dispatch, decodedUri, inContext } = request;
      const { route } = rewritten.dispatch;
      request.relocate({ ...dispatch, route, running: route }, rewritten.decodedUri, rewritten.inContext);
      const toTomcat = rewritten.inContext ? intercept(request) : undefined;
      if (!toTomcat) request.relocate(dispatch, decodedUri, inContext);
      return this.#map(request, toTomcat);
    });
  }

  #map(request: Request, toTomcat: (() => Awaitable<void>) | undefined): Awaitable<void> {
    if (toTomcat) return toTomcat();
    if (request.inContext && this.#lacksSlash(request))
      return this.#answerEarly(request, () => this.#redirectToFolder(request));
    return this.#throughHost(request, request.response);
  }

  #lacksSlash({ dispatch: { route } }: Request): boolean {
    const { scope, root } = this.parts;
    if (route.match !== 'DEFAULT') return false;
    if (route.path === '' && scope.context.mapperContextRootRedirectEnabled) return true;
    return (
      scope.context.mapperDirectoryRedirectEnabled &&
      !route.path.endsWith('/') &&
      root.find(route.path)?.isDirectory === true
    );
  }

  #redirectToFolder(request: Request): void {
    const { contextPath, scope } = this.parts;
    const query = request.getQueryString();
    const id = request.isRequestedSessionIdFromURL()
      ? `;${scope.sessions.pathParameter}=${request.getRequestedSessionId()}`
      : '';
    request.response.sendRedirect(
      `${encodePath(contextPath + request.path)}/${id}${query === null ? '' : `?${query}`}`,
    );
  }

  #answerEarly(request: Request, answer: () => void): Awaitable<void> {
    return this.parts.link(this.#observers, answer)(request, request.response);
  }

  #enter(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const own = ownRequest(request);
    const { scope, contextPath, chains, ambiguity } = this.parts;
    const reason = ambiguity && chains.servlet(own.dispatch.route.servlet)?.routesItself && ambiguity.refusalFor(own);
    if (reason) return this.#reject(own, 'container', { status: 400, reason });
    if (!own.inContext) return this.#reject(own, 'container', { status: 404, reason: outsideContext(contextPath) });
    own.hasEntered = true;
    if (scope.listeners.all.length === 0) return this.#admit(own, request, response);
    return andThen(scope.listeners.announceRequest(own), () => this.#admit(own, request, response));
  }

  #admit(own: Request, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    if (own.exchange.method !== 'TRACE' || this.parts.scope.connector.allowTrace)
      return this.#throughContext(request, response);
    const methods = this.parts.chains.servlet(own.dispatch.route.servlet)?.methods;
    if (methods) response.addHeader('Allow', methods.join(', '));
    return this.#reject(own, 'connector', { status: 405, reason: TRACE_REFUSED });
  }

  #runChain(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const own = ownRequest(request);
    const { path, servlet } = own.dispatch.route;
    if (PRIVATE_FOLDER.test(path)) return this.#reject(own, 'container', { status: 404, reason: PRIVATE_PATH });
    return this.parts.chains.chainFor(path, servlet, 'REQUEST')(request, response);
  }

  #reject(request: Request, by: string, { status, reason }: Rejection): void {
    this.parts.reportRefusal(request, { by, at: reason.at, status, reason, enforced: true });
    if (status === 400) request.response.setHeader('Connection', 'close');
    request.response.sendError(status);
  }

  #serverMethods(): string {
    return `GET, HEAD, POST, PUT, DELETE, OPTIONS${this.parts.scope.connector.allowTrace ? ', TRACE' : ''}`;
  }
}

const TRACE_REFUSED: Reason = {
  code: 'METHOD_REFUSED',
  parameter: 'allowTrace',
  value: 'TRACE',
  message: 'TRACE is switched off',
  fix: 'Set allowTrace on the <Connector> if it is really needed.',
};

function outsideContext(contextPath: string): Reason {
  return {
    code: 'PATH_OUTSIDE_CONTEXT',
    parameter: 'contextPath',
    message: `the path lies outside the context path ${quote(contextPath)}`,
    fix: 'Begin the URL with the context path, or change --context-path.',
  };
}
