import type { Check } from './check/report.js';
import type { Options } from './core/options.js';
import type { ExplainRequest, Explanation } from './explain/explanation.js';

export { load, type Application } from './hosts/application.js';
export type { ListenOptions } from './hosts/http-server.js';
export type { InjectedRequest, InjectedResponse } from './hosts/inject.js';

export type { Check, CheckFinding } from './check/report.js';
export type { ExplainRequest, Explanation } from './explain/explanation.js';

// A server should not wait for the tools to load.
/** Reads an application and says what is wrong with it, and what is left to port. */
export async function check(app: string, options?: Options): Promise<Check> {
  return (await import('./check/check.js')).check(app, options);
}

/** Runs one request through an application's guards, with no port open, and says what each of them did. */
export async function explain(app: string, request: ExplainRequest, options?: Options): Promise<Explanation> {
  return (await import('./explain/explain.js')).explain(app, request, options);
}

export { StartError, UsageError } from './core/errors.js';
export type { Awaitable } from './core/awaitable.js';
export type { Finding } from './core/finding.js';
export type { LogEntry } from './core/log.js';
export type { Options } from './core/options.js';
export type { Refusal } from './core/refusal.js';

export { Cookie } from './servlet/cookie.js';
export {
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  ServletException,
  UnavailableException,
} from './servlet/exceptions.js';
export { GenericFilter } from './servlet/generic-filter.js';
export { GenericServlet, HttpServlet } from './servlet/http-servlet.js';
export { HttpServletRequestWrapper } from './servlet/request-wrapper.js';
export { HttpServletResponseWrapper } from './servlet/response-wrapper.js';
export type { DispatcherType } from './descriptor/model.js';
export type { Filter, FilterChain, FilterConfig, Servlet, ServletConfig } from './servlet/components.js';
export type {
  AsyncContext,
  AsyncEvent,
  AsyncListener,
  BufferedReader,
  HttpServletMapping,
  HttpServletRequest,
  HttpSession,
  Part,
  Principal,
  RequestDispatcher,
  ServletContext,
} from './servlet/http-request.js';
export { HttpServletResponse, type PrintWriter, type ServletOutputStream } from './servlet/http-response.js';
export { outputStreamTo, writerTo, type ByteSink } from './servlet/wrapper-output.js';
export type {
  AttributeEvent,
  HttpSessionBindingListener,
  HttpSessionEvent,
  Listener,
  ServletContextEvent,
  ServletRequestEvent,
} from './servlet/listeners.js';
export type { FilterRegistration, ServletRegistration, SessionCookieConfig } from './servlet/registrations.js';
export type { ServletView } from './container/node/servlet-view.js';
