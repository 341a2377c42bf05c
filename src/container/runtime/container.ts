import { andThen, type Awaitable } from '../../core/awaitable.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import { parseCookies } from '../../servlet/cookie-header.js';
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

  constructor(readonly parts: ContainerParts) {
    const { scope, link, hostValves, contextValves } = parts;
    const acts = ({ traits }: Step): boolean => !traits.observes;
    this.connector = new Connector(scope.connector, scope.uriCharset, scope.tomcat, parts.contextPath);
    this.#observers = [...hostValves, ...contextValves].filter((step) => !acts(step));
    this.#throughHost = link([...this.#observers, ...hostValves.filter(acts)], (request, response) =>
      this.#enter(request, response),
    );
    this.#throughContext = link(contextValves.filter(acts), (request, response) => this.#runChain(request, response));
  }

  /** Never throws or rejects. */
  handle(exchange: Exchange): Awaitable<void> {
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

  #createRequest(exchange: Exchange, { uri, query, path, endpoints, rejection }: Arrival): Request {
    const { scope, contextPath, router } = this.parts;
    const atBoundary = path.length === contextPath.length || path[contextPath.length] === '/';
    const inContext = !rejection && uri !== '*' && atBoundary && path.startsWith(contextPath);
    const route = inContext ? router.route(path.slice(contextPath.length)) : NOWHERE;
    const spelling = inContext ? this.connector.targets.spellingOf(contextPath, uri) : '';
    const dispatch = {
      type: 'REQUEST',
      uri,
      contextPath: spelling,
      query,
      route,
      running: route,
      parameters: undefined,
      depth: 0,
    } as const;
    return new Request(scope, exchange, endpoints, dispatch, inContext);
  }

  #serve(request: Request, arrival: Arrival): Awaitable<void> {
    const { response } = request;
    const { rejection } = arrival;
    if (rejection) return this.#answerEarly(request, () => this.#reject(request, 'connector', rejection));
    if (arrival.uri === '*')
      return this.#answerEarly(request, () => response.setHeader('Allow', this.#serverMethods()));
    if (!request.inContext) return this.#throughHost(request, response);

    const { sessions, connector, tomcat } = this.parts.scope;
    const cookies =
      request.getHeader('Cookie') === null ? undefined : parseCookies(request.getHeaders('Cookie'), tomcat);
    if (cookies && connector.maxCookieCount >= 0 && cookies.length > connector.maxCookieCount) {
      const reason = overLimit('maxCookieCount', connector.maxCookieCount, 'cookies');
      return this.#answerEarly(request, () => this.#reject(request, 'connector', { status: 400, reason }));
    }
    const inCookies = sessions.tracksByCookie ? cookies?.filter(([name]) => name === sessions.cookieName) : undefined;
    const inUrl =
      sessions.tracksByUrl && arrival.uri.includes(';')
        ? pathParameter(arrival.uri, sessions.pathParameter)
        : undefined;
    if (!inCookies?.length && inUrl === undefined) return this.#map(request);
    const resumed = inCookies?.length
      ? request.tracking.resume(
          inCookies.map(([, id]) => id),
          'cookie',
        )
      : request.tracking.resume([inUrl ?? ''], 'url');
    return andThen(resumed, () => this.#map(request));
  }

  #map(request: Request): Awaitable<void> {
    const toTomcat = this.parts.intercept?.(request);
    if (toTomcat) return toTomcat();
    const { route } = request.dispatch;
    const { scope, root } = this.parts;
    const lacksSlash =
      route.match === 'DEFAULT' &&
      ((route.path === '' && scope.context.mapperContextRootRedirectEnabled) ||
        (scope.context.mapperDirectoryRedirectEnabled &&
          !route.path.endsWith('/') &&
          root.find(route.path)?.isDirectory));
    if (lacksSlash) return this.#answerEarly(request, () => this.#redirectToFolder(request));
    return this.#throughHost(request, request.response);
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
