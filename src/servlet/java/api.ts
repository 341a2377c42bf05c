// The Servlet API as translated code sees it: a token for each type, and the conversions that the table names.
import type { Awaitable } from '../../core/awaitable.js';
import type { DispatcherType as DispatcherName, TrackingMode } from '../../descriptor/model.js';
import { ConcurrentHashMap, HashSet } from '../../java/library/collections/hash-maps.js';
import { arrayOf, enumerationOf, type Enumeration } from '../../java/library/collections/iterators.js';
import type { JavaMap } from '../../java/library/collections/map.js';
import { linkedMapOf, UnmodifiableMap } from '../../java/library/collections/unmodifiable.js';
import { TextPrinter } from '../../java/library/io/writers.js';
import {
  hasMethod,
  javaClass,
  javaInterface,
  typeToken,
  withDefaults,
  type TypeToken,
} from '../../java/library/lang/classes.js';
import { LibraryEnum } from '../../java/library/lang/enum.js';
import { throwableOf, type Throwable } from '../../java/library/lang/throwable.js';
import { Locale } from '../../java/library/util/locale.js';
import type * as components from '../components.js';
import { Cookie } from '../cookie.js';
import { GenericFilter } from '../generic-filter.js';
import type * as requests from '../http-request.js';
import type * as responses from '../http-response.js';
import { GenericServlet, HttpServlet } from '../http-servlet.js';
import type * as listeners from '../listeners.js';
import type * as registrations from '../registrations.js';
import { HttpServletRequestWrapper } from '../request-wrapper.js';
import { HttpServletResponseWrapper } from '../response-wrapper.js';
import { STATUS_CONSTANTS } from '../../java/status-codes.js';

export { ServletException, UnavailableException } from '../exceptions.js';
export { Cookie, GenericFilter, GenericServlet, HttpServlet, HttpServletRequestWrapper, HttpServletResponseWrapper };
export type { DispatcherName };
export type { TrailerSupplier } from '../http-response.js';

/** The container's objects are known by their methods, since hand-written wrappers have no class in common. */
function knownBy<T>(name: string, ...methods: string[]): TypeToken<T> {
  return typeToken(`jakarta.servlet.${name}`, (value) => methods.every((method) => hasMethod(value, method)));
}

function listener(name: string, attributesOf?: listeners.Listener['attributesOf']): TypeToken<object> {
  return withDefaults(javaInterface<object>(`jakarta.servlet.${name}`), attributesOf ? { attributesOf } : {});
}

function dispatchAttributes<Kind extends string, Name extends string>(
  kind: Kind,
  ...names: Name[]
): Record<Uppercase<`${Kind}_${Name}`>, string> {
  const pairs = names.map((name) => [`${kind}_${name}`.toUpperCase(), `jakarta.servlet.${kind}.${name}`]);
  return Object.fromEntries(pairs) as Record<Uppercase<`${Kind}_${Name}`>, string>;
}

const PATH_PARTS = ['request_uri', 'context_path', 'servlet_path', 'path_info', 'query_string'] as const;

export type Filter = components.Filter;
export const Filter = knownBy<Filter>('Filter', 'doFilter');
export type FilterChain = components.FilterChain;
export const FilterChain = knownBy<FilterChain>('FilterChain', 'doFilter');
export type FilterConfig = components.FilterConfig;
export const FilterConfig = knownBy<FilterConfig>('FilterConfig', 'getFilterName');
export type Servlet = components.Servlet;
export const Servlet = knownBy<Servlet>('Servlet', 'service');
export type ServletConfig = components.ServletConfig;
export const ServletConfig = knownBy<ServletConfig>('ServletConfig', 'getServletName', 'getInitParameter');
export type ServletContext = requests.ServletContext;
export const ServletContext = knownBy<ServletContext>('ServletContext', 'getServerInfo', 'getMimeType');
export type RequestDispatcher = requests.RequestDispatcher;
export const RequestDispatcher = Object.assign(
  knownBy<RequestDispatcher>('RequestDispatcher', 'forward', 'include'),
  dispatchAttributes('forward', ...PATH_PARTS),
  dispatchAttributes('include', ...PATH_PARTS),
  dispatchAttributes('error', 'exception', 'exception_type', 'message', 'request_uri', 'servlet_name', 'status_code'),
);
export type HttpServletRequest = requests.HttpServletRequest;
export const HttpServletRequest = Object.assign(
  knownBy<HttpServletRequest>('http.HttpServletRequest', 'getRequestURI', 'getParameter'),
  {
    BASIC_AUTH: 'BASIC',
    FORM_AUTH: 'FORM',
    CLIENT_CERT_AUTH: 'CLIENT_CERT',
    DIGEST_AUTH: 'DIGEST',
  },
);
export type HttpServletResponse = responses.HttpServletResponse;
export const HttpServletResponse = Object.assign(
  knownBy<HttpServletResponse>('http.HttpServletResponse', 'sendError', 'getWriter'),
  STATUS_CONSTANTS,
);
export type HttpSession = requests.HttpSession;
export const HttpSession = knownBy<HttpSession>('http.HttpSession', 'invalidate', 'getMaxInactiveInterval');
export type HttpServletMapping = requests.HttpServletMapping;
export const HttpServletMapping = knownBy<HttpServletMapping>('http.HttpServletMapping', 'getMatchValue');
export type Registration = registrations.Registration;
export const Registration = knownBy<Registration>('Registration', 'setInitParameters');
export type FilterRegistration = registrations.FilterRegistration;
export const FilterRegistration = knownBy<FilterRegistration>('FilterRegistration', 'addMappingForUrlPatterns');
export type ServletRegistration = registrations.ServletRegistration;
export const ServletRegistration = knownBy<ServletRegistration>('ServletRegistration', 'addMapping');
export type SessionCookieConfig = registrations.SessionCookieConfig;
export const SessionCookieConfig = knownBy<SessionCookieConfig>('SessionCookieConfig', 'isSecure', 'setMaxAge');
export type AsyncContext = requests.AsyncContext;
export const AsyncContext = knownBy<AsyncContext>('AsyncContext', 'hasOriginalRequestAndResponse');
export type AsyncEvent = requests.AsyncEvent;
export const AsyncEvent = knownBy<AsyncEvent>('AsyncEvent', 'getSuppliedRequest');
export type Part = requests.Part;
export const Part = knownBy<Part>('http.Part', 'getSubmittedFileName');

/** The container's principals are plain objects. A bean that merely has a name is none. */
export type Principal = requests.Principal;
export const Principal = typeToken<Principal>(
  'java.security.Principal',
  (value) => hasMethod(value, 'getName') && Object.hasOwn(value, 'getName'),
);

export type TomcatPrincipal = Principal & { getAttribute(name: string): unknown; getAttributeNames(): string[] };
export const TomcatPrincipal = typeToken<TomcatPrincipal>(
  'org.apache.catalina.TomcatPrincipal',
  (value) => value instanceof Principal && hasMethod(value, 'getAttributeNames'),
  Principal,
);

export type ServletContextEvent = listeners.ServletContextEvent;
export const ServletContextEvent = knownBy<ServletContextEvent>('ServletContextEvent', 'getServletContext');
export type ServletRequestEvent = listeners.ServletRequestEvent;
export const ServletRequestEvent = knownBy<ServletRequestEvent>('ServletRequestEvent', 'getServletRequest');
export type HttpSessionEvent = listeners.HttpSessionEvent;
export const HttpSessionEvent = knownBy<HttpSessionEvent>('http.HttpSessionEvent', 'getSession');
export type ServletContextAttributeEvent = listeners.AttributeEvent;
export const ServletContextAttributeEvent = knownBy<ServletContextAttributeEvent>(
  'ServletContextAttributeEvent',
  'getServletContext',
  'getValue',
);
export type ServletRequestAttributeEvent = listeners.AttributeEvent & ServletRequestEvent;
export const ServletRequestAttributeEvent = knownBy<ServletRequestAttributeEvent>(
  'ServletRequestAttributeEvent',
  'getServletRequest',
  'getValue',
);
export type HttpSessionBindingEvent = listeners.AttributeEvent & HttpSessionEvent;
export const HttpSessionBindingEvent = knownBy<HttpSessionBindingEvent>(
  'http.HttpSessionBindingEvent',
  'getSession',
  'getValue',
);

export type ServletContextListener = object;
export const ServletContextListener = listener('ServletContextListener');
export type ServletRequestListener = object;
export const ServletRequestListener = listener('ServletRequestListener');
export type AsyncListener = requests.AsyncListener;
export const AsyncListener = listener('AsyncListener');
export type HttpSessionBindingListener = object;
export const HttpSessionBindingListener = listener('http.HttpSessionBindingListener');
export type HttpSessionListener = object;
export const HttpSessionListener = listener('http.HttpSessionListener');
export type HttpSessionIdListener = object;
export const HttpSessionIdListener = listener('http.HttpSessionIdListener');
export type ServletContextAttributeListener = object;
export const ServletContextAttributeListener = listener('ServletContextAttributeListener', 'context');
export type ServletRequestAttributeListener = object;
export const ServletRequestAttributeListener = listener('ServletRequestAttributeListener', 'request');
export type HttpSessionAttributeListener = object;
export const HttpSessionAttributeListener = listener('http.HttpSessionAttributeListener', 'session');

class ResponsePrinter extends TextPrinter {
  declare static readonly javaName: string;

  static override [Symbol.hasInstance](value: unknown): value is PrintWriter {
    return hasMethod(value, 'checkError');
  }
}

/** A response's writer is one as it stands, so that translated code can write `response.getWriter().println(…)`. */
export type PrintWriter = responses.PrintWriter;
export const PrintWriter: TypeToken<PrintWriter> &
  (new (...parts: ConstructorParameters<typeof TextPrinter>) => PrintWriter) = ResponsePrinter;

export abstract class HttpFilter extends GenericFilter {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable<void> {
    return chain.doFilter(request, response);
  }
}

export class DispatcherType extends LibraryEnum {
  static readonly FORWARD = new DispatcherType('FORWARD', 0);
  static readonly INCLUDE = new DispatcherType('INCLUDE', 1);
  static readonly REQUEST = new DispatcherType('REQUEST', 2);
  static readonly ASYNC = new DispatcherType('ASYNC', 3);
  static readonly ERROR = new DispatcherType('ERROR', 4);
}

export class SessionTrackingMode extends LibraryEnum {
  static readonly COOKIE = new SessionTrackingMode('COOKIE', 0);
  static readonly URL = new SessionTrackingMode('URL', 1);
  static readonly SSL = new SessionTrackingMode('SSL', 2);
}

for (const Class of [DispatcherType, SessionTrackingMode, GenericFilter, GenericServlet])
  javaClass(Class, `jakarta.servlet.${Class.name}`);
for (const Class of [Cookie, HttpFilter, HttpServlet, HttpServletRequestWrapper, HttpServletResponseWrapper]) {
  javaClass(Class, `jakarta.servlet.http.${Class.name}`);
}
javaClass(ResponsePrinter, 'java.io.PrintWriter');

export function dispatcherNameOf(type: DispatcherType): DispatcherName {
  return type.name() as DispatcherName;
}

/** Tomcat keeps attributes in a concurrent map, and lists their names through a `HashSet`. */
export function inHashOrder(names: readonly string[]): Enumeration<string> {
  const kept = ConcurrentHashMap.newKeySet<string>();
  kept.addAll(names);
  return enumerationOf(new HashSet(kept));
}

export function localesOf(tags: readonly string[]): Enumeration<Locale> {
  return enumerationOf(tags.map((tag) => Locale.forLanguageTag(tag)));
}

export function tagsOf(locales: Enumeration<Locale>): string[] {
  return arrayOf(locales).map((locale) => locale.toLanguageTag());
}

const parameterMaps = new WeakMap<object, JavaMap<string, string[]>>();

/** As in Tomcat, a change to one of its arrays stays in the map, and does not reach `getParameter`. */
export function parameterMapOf(parameters: ReadonlyMap<string, readonly string[]>): JavaMap<string, string[]> {
  const map =
    parameterMaps.get(parameters) ??
    new UnmodifiableMap(linkedMapOf(Array.from(parameters, ([name, values]) => [name, [...values]])));
  parameterMaps.set(parameters, map);
  return map;
}

export function dispatcherNamesOf(types: Iterable<DispatcherType> | null): DispatcherName[] | null {
  return types && Array.from(types, dispatcherNameOf);
}

export function namesOf(modes: Iterable<SessionTrackingMode>): TrackingMode[] {
  return Array.from(modes, (mode) => mode.name() as TrackingMode);
}

export function trailerMapsOf(supply: responses.TrailerSupplier): () => JavaMap<string, string> {
  return () => linkedMapOf(supply() ?? []);
}

export function throwableOfEvent(event: AsyncEvent): Throwable | null {
  return event.getThrowable() == null ? null : throwableOf(event.getThrowable());
}
