import type { Runtime } from '../../filters/definition.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { sameHeaderName } from '../../servlet/raw-headers.js';
import type { Content } from '../../servlet/request-body.js';
import { HttpServletRequestWrapper } from '../../servlet/request-wrapper.js';
import type { Request } from '../../servlet/request.js';
import type { SessionManager } from '../../servlet/session-manager.js';
import { withoutSessionId } from '../ambiguity/session-id.js';
import type { RunningServlet } from '../classes/running-servlet.js';
import { attributePrefix } from '../runtime/dispatcher.js';
import { ownRequest } from '../runtime/own-request.js';
import type { Plan } from '../plan/plan.js';
import { Backend } from './backend.js';
import { endToEnd } from './hop-headers.js';
import { relay } from './relay.js';
import { hasBody, readersOf, RequestHeaders, USUAL_READER } from './request-headers.js';

const METHODS = ['OPTIONS', 'GET', 'HEAD', 'POST', 'PUT', 'DELETE'];
/** Forwarding headers that Tomcat ignores, but another server may trust. */
const HOST_READER = { headers: { host: 'X-Forwarded-Host' }, httpsValue: 'https' };
const OTHER_CLAIMS = ['Forwarded', 'X-Forwarded-Prefix', 'X-Forwarded-Ssl', 'X-Real-IP'];
/** Another server may resolve these differently from Tomcat, and reach a path that the servlet is not mapped to. */
const UNRESOLVED = /\/(?:\.|%2e){1,2}(?:[/;]|$)|\/(?:;[^/]*)?\/|\\|%2f|%5c/i;

/** A servlet that passes each request on to another server, as the filters have left it. */
export function urlServlet(url: URL, plan: Plan, runtime: Runtime, sessions: SessionManager): RunningServlet {
  const backend = new Backend(url, runtime, plan.options.proxyTimeout);
  const headers = new RequestHeaders([USUAL_READER, HOST_READER, ...readersOf(plan)], OTHER_CLAIMS);
  const base = url.pathname.replace(/\/$/, '');
  return {
    methods: METHODS,
    service(request, response) {
      const own = ownRequest(request);
      const { type } = own.dispatch;
      // An included page or an error page is fetched with GET, so that it does not act on the request a second time.
      const isEmbedded = type === 'INCLUDE' || type === 'ERROR';
      const content = isEmbedded ? undefined : contentOf(request, own);
      if (content === 'lost') return response.sendError(own.body.failure === 'POST_TOO_LARGE' ? 413 : 400);
      const question = {
        method: isEmbedded ? 'GET' : request.getMethod(),
        target: base + targetOf(own, plan, sessions),
        headers: headers.for(request, headersOf(request, own, isEmbedded)),
        content,
        isHandshake: !isEmbedded && own.exchange.upgrade !== undefined,
      };
      return relay(backend, question, own, response, runtime.log);
    },
  };
}

/** The target comes from the container's request, since a wrapper may have taken a prefix from the client's headers. */
function targetOf(own: Request, { deployment: { contextPath }, tomcat }: Plan, sessions: SessionManager): string {
  const { type, uri, query, running } = own.dispatch;
  const isAsSent = type === 'REQUEST' && !UNRESOLVED.test(uri);
  const path = isAsSent ? withoutSessionId(uri, sessions) : encodePath(contextPath + running.path);
  const included = type === 'INCLUDE' ? own.getAttribute(`${attributePrefix(tomcat)}.include.query_string`) : null;
  const shown = typeof included === 'string' ? included : query;
  if (shown === null) return path;
  // A dispatcher's query was written by the application, and may not be escaped.
  return `${path}?${shown.replace(/[^!-~]+/g, (run) => encodePath(run))}`;
}

/** For an included page or an error page, leaves out the headers that could make it partial, empty or compressed. */
function headersOf(request: HttpServletRequest, own: Request, isEmbedded: boolean): string[] {
  const sent = own.rawHeaders;
  // The headers that `Connection` names are dropped below the wrappers. Otherwise a client could remove one that a filter adds.
  own.rawHeaders = endToEnd(sent).flat();
  try {
    return request
      .getHeaderNames()
      .filter((name) => !sameHeaderName(name, 'connection'))
      .filter((name) => !isEmbedded || !/^(?:if-.*|range|accept-encoding|content-.*)$/i.test(name))
      .flatMap((name) => request.getHeaders(name).flatMap((value) => [name, value]));
  } finally {
    own.rawHeaders = sent;
  }
}

function contentOf(request: HttpServletRequest, own: Request): Content | 'lost' | undefined {
  const replaced = replacedBody(request);
  if (replaced) return { stream: replaced, length: -1 };
  return hasBody(own) ? (own.body.content() ?? 'lost') : undefined;
}

/** The stream of a wrapper that has a body of its own, such as one that a filter has read and kept. */
function replacedBody(request: HttpServletRequest): Content['stream'] | undefined {
  for (let layer = request; layer instanceof HttpServletRequestWrapper; layer = layer.getRequest()) {
    if (layer.getInputStream !== HttpServletRequestWrapper.prototype.getInputStream) return request.getInputStream();
  }
  return undefined;
}
