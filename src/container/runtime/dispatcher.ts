import { andFinally, andThen, type Awaitable } from '../../core/awaitable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { DispatcherType, ServletDeclaration } from '../../descriptor/model.js';
import { UTF_8 } from '../../java/charsets.js';
import { mergeParameters, type Dispatch } from '../../servlet/dispatch.js';
import { IllegalArgumentException, IllegalStateException, ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest, RequestDispatcher } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { Parameters } from '../../servlet/parameters.js';
import { normalisePath } from '../../servlet/paths.js';
import { encodePath, percentDecode } from '../../servlet/percent-encoding.js';
import type { Request } from '../../servlet/request.js';
import { mappingOf, type Route } from '../../servlet/scope.js';
import type { Chains } from './chains.js';
import { withoutPathParameters } from '../connector/request-target.js';
import { ownRequest } from './own-request.js';
import type { Router } from '../routing/router.js';

/** Java would run out of stack; awaited dispatches would go round for ever. */
const MAX_DEPTH = 100;

type Place = Pick<Dispatch, 'uri' | 'contextPath' | 'query' | 'route'>;
type Attributes = readonly (readonly [name: string, value: unknown])[];

export function attributePrefix(tomcat: TomcatVersion): string {
  return tomcat.has('jakartaNames') ? 'jakarta.servlet' : 'javax.servlet';
}

export interface Routing {
  readonly router: Router;
  readonly chains: Chains;
}

export class Dispatchers {
  constructor(
    /** Replaced if a listener changes the mappings. */
    public routing: Routing,
    private readonly contextPath: string,
    private readonly tomcat: TomcatVersion,
  ) {}

  forPath(target: string): Dispatcher | null {
    if (!target.startsWith('/')) throw new IllegalArgumentException('a dispatch path has to begin with a slash');
    const [, uri = '', query = null] = /^([^?]*)(?:\?(.*))?$/s.exec(target) ?? [];
    const bytes = percentDecode(Buffer.from(withoutPathParameters(uri)).toString('latin1'));
    if (!bytes) throw new IllegalArgumentException('a dispatch path has a % without two hex digits');
    const path = bytes.includes(0) ? undefined : normalisePath(bytes.toString().replaceAll('\\', '/'));
    const route = path === undefined ? undefined : this.routing.router.route(path);
    if (!route?.servlet) return null;
    const contextPath = encodePath(this.contextPath);
    return new Dispatcher(this, this.tomcat, route.servlet, {
      uri: contextPath + uri,
      contextPath,
      query,
      route,
    });
  }

  /** The first filter or servlet that the request has entered, and that is not declared `async-supported`. */
  findBlocking(own: Request): string | undefined {
    let caller = own.tracker?.declaration;
    for (let dispatch: Dispatch | undefined = own.dispatch; dispatch; dispatch = dispatch.outer) {
      const { path, servlet } = dispatch.running;
      const steps = this.routing.chains.stepsFor(path, servlet, dispatch.type);
      const way = [...steps.map(({ declaration }) => declaration), ...(servlet ? [servlet] : [])];
      const entered = way.slice(0, (caller && way.indexOf(caller) + 1) || undefined);
      const blocking = entered.find(({ asyncSupported }) => !asyncSupported);
      if (blocking || dispatch.type === 'ASYNC') return blocking?.name.text;
      ({ caller } = dispatch);
    }
    return undefined;
  }

  forServlet(servlet: ServletDeclaration): Dispatcher {
    return new Dispatcher(this, this.tomcat, servlet, undefined);
  }
}

/** Changes the request under the application's wrappers while the target runs, and then changes it back. */
export class Dispatcher implements RequestDispatcher {
  /** @param place Absent for a named dispatcher. */
  constructor(
    private readonly dispatchers: Dispatchers,
    private readonly tomcat: TomcatVersion,
    private readonly servlet: ServletDeclaration,
    private readonly place: Place | undefined,
  ) {}

  forward(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const own = ownRequest(request);
    return asCallOf(own, 'forward', () =>
      andThen(this.takeOver('FORWARD', request, response), () => close(response, own)),
    );
  }

  /** A forward, or the dispatch to an error page. */
  takeOver(type: DispatcherType, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    if (response.isCommitted())
      throw new IllegalStateException('forward() was called after the response was committed');
    response.resetBuffer();
    const own = ownRequest(request);
    const { dispatch } = own;
    const { place } = this;
    const isFirst = place && own.getAttribute(`${attributePrefix(this.tomcat)}.forward.request_uri`) === null;
    const shown = { ...dispatch, ...place, query: place?.query ?? dispatch.query, type };
    return this.#run(
      request,
      response,
      shown,
      isFirst ? this.#describe('forward', placeShownBy(request, dispatch)) : [],
    );
  }

  /** The dispatch of an `AsyncContext`, which keeps what has been written. */
  resumeAsync(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const { dispatch } = ownRequest(request);
    const shown = { ...dispatch, ...this.place, query: this.place?.query ?? dispatch.query, type: 'ASYNC' } as const;
    return this.#run(request, response, shown, this.#describe('async', dispatch));
  }

  include(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const own = ownRequest(request);
    return asCallOf(own, 'include', () => this.#include(own, request, response));
  }

  #include(own: Request, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const wasIncluded = own.response.isIncluded;
    own.response.isIncluded = true;
    const attributes = this.place ? this.#describe('include', this.place) : [];
    const from = own.dispatch;
    return andFinally(
      () => this.#run(request, response, { ...from, type: 'INCLUDE' }, attributes),
      () => (own.response.isIncluded = wasIncluded),
    );
  }

  #describe(kind: string, { uri, contextPath, query, route }: Place): Attributes {
    const values = {
      request_uri: uri,
      context_path: contextPath,
      servlet_path: route.servletPath,
      path_info: route.pathInfo,
      query_string: query,
      ...(this.tomcat.has('mappingAttributes') && { mapping: mappingOf(route) }),
    };
    return Object.entries(values).map(([name, value]) => [`${attributePrefix(this.tomcat)}.${kind}.${name}`, value]);
  }

  #run(
    request: HttpServletRequest,
    response: HttpServletResponse,
    shown: Dispatch,
    attributes: Attributes,
  ): Awaitable<void> {
    const own = ownRequest(request);
    const outer = own.dispatch;
    if (outer.depth >= MAX_DEPTH)
      throw new ServletException(`dispatches are nested ${MAX_DEPTH} deep: is there a loop?`);
    const outerAttributes = attributes.map(([name]) => [name, own.getAttribute(name)] as const);
    const { chains } = this.dispatchers.routing;
    const { servlet } = this;
    const running: Route = this.place?.route ?? { ...outer.running, servlet };
    own.dispatch = {
      ...shown,
      running,
      parameters: this.#parameters(own),
      depth: outer.depth + 1,
      outer,
      caller: own.tracker?.declaration,
    };
    for (const [name, value] of attributes) own.setAttribute(name, value);
    return andFinally(
      () => chains.chainFor(this.place?.route.path, servlet, shown.type)(request, response),
      () => {
        own.dispatch = outer;
        for (const [name, value] of outerAttributes) own.setAttribute(name, value);
      },
    );
  }

  #parameters({ dispatch, body }: Request): Dispatch['parameters'] {
    if (!this.place?.query) return dispatch.parameters;
    const added = new Parameters(-1);
    added.parse(Buffer.from(this.place.query).toString('latin1'), body.encoding === null ? UTF_8 : body.charset);
    return dispatch.parameters ? mergeParameters(added.values, dispatch.parameters) : added.values;
  }
}

/** The promise belongs to the class that made the call, although another class is running when it is returned. */
function asCallOf(own: Request, call: string, dispatch: () => Awaitable<void>): Awaitable<void> {
  const caller = own.tracker;
  caller?.assertAwaited();
  return own.handTo(caller, call, dispatch());
}

/** A wrapper may be collecting the output, so it is closed through the wrapper. */
function close(response: HttpServletResponse, own: Request): void {
  if (own.isAsyncStarted()) return;
  if (response === own.response) return own.response.close();
  try {
    response.getWriter().close();
  } catch {
    response.getOutputStream().close();
  }
}

/** The attributes of a forward say where the request was, as the application's wrappers showed it. */
function placeShownBy(request: HttpServletRequest, place: Place): Place {
  if (request === ownRequest(request)) return place;
  return {
    ...place,
    uri: request.getRequestURI(),
    contextPath: request.getContextPath(),
    query: request.getQueryString(),
    route: { ...place.route, servletPath: request.getServletPath(), pathInfo: request.getPathInfo() },
  };
}
