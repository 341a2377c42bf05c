// The Servlet API. Its classes are in `servlet/`, and what adapts them to Java's values is in `servlet/java/`.
import { STATUS_CONSTANTS } from '../../status-codes.js';
import { CHAINED } from './exceptions.js';
import { constants, each, enumMembers, withText } from './lines.js';

const INIT_PARAMETERS = `  String? getInitParameter(String)
  Enumeration<String>~hashedNames getInitParameterNames()`;

const ATTRIBUTES = `  Object? getAttribute(String)
  Enumeration<String>~hashedNames getAttributeNames()
  void setAttribute(String, Object?)
  void removeAttribute(String)`;

const LIFE_CYCLE = (config: string): string => `  waits void init(${config})\n  waits void destroy()`;

function dispatchAttributes(kind: string, names: string): string {
  return each(
    names,
    (name) => `  static String ${kind.toUpperCase()}_${name.toUpperCase()} = "jakarta.servlet.${kind}.${name}"`,
  );
}

function attributeListener(name: string, event: string): string {
  return `interface jakarta.servlet.${name} extends EventListener\n${each('Added Replaced Removed', (change) => `  waits void attribute${change}(${event})`)}`;
}

const ATTRIBUTE_EVENT = '  String getName()\n  Object? getValue()';

export const SERVLET = `
conversion names: string[] | @enumerationOf($0) | @arrayOf($0)
conversion hashedNames: string[] | @inHashOrder($0) | @arrayOf($0)
conversion items: string[] | new @ArrayList($0) | [...$0]
conversion parts: @Part[] | new @ArrayList($0) | [...$0]
conversion paths: Set<string> | new @LinkedHashSet($0) | new Set($0)
conversion number: number | BigInt($0) | Number($0)
conversion buffer: string | new @StringBuffer($0) | $0.toString()
conversion locale: string | @Locale.forLanguageTag($0) | $0.toLanguageTag()
conversion locales: string[] | @localesOf($0) | @tagsOf($0)
conversion parameters: ReadonlyMap<string, readonly string[]> | @parameterMapOf($0) | new Map($0)
conversion dispatcher: @DispatcherName | @DispatcherType.valueOf($0) | @dispatcherNameOf($0)
conversion texts: Map<string, string> | @linkedMapOf($0) | new Map($0)
conversion trailers: @TrailerSupplier | @trailerMapsOf($0) | $0
conversion input: @Readable | await @inputStreamOf($0) | @readableOf($0)
conversion reader: @BodyReader | await @readerOf($0) | @bodyReaderOf($0)
conversion output: @BodyOutput | @outputStreamOf($0) | @bodyOutputOf($0)

interface java.util.EventListener as JavaObject : object

interface java.security.Principal
  abstract String getName()

final interface org.apache.catalina.TomcatPrincipal extends Principal
  Object? getAttribute(String?)
  Enumeration<String>~hashedNames getAttributeNames()

class jakarta.servlet.ServletException extends Exception
${CHAINED}
  Throwable? getRootCause() => $this.getCause()

class jakarta.servlet.UnavailableException extends ServletException
  new(String?)
  new(String?, int)
  boolean isPermanent()
  int getUnavailableSeconds()

enum jakarta.servlet.DispatcherType
${enumMembers('DispatcherType', 'FORWARD INCLUDE REQUEST ASYNC ERROR')}

interface jakarta.servlet.Filter
${LIFE_CYCLE('FilterConfig')}
  abstract waits void doFilter(ServletRequest, ServletResponse, FilterChain)

interface jakarta.servlet.FilterChain
  abstract waits void doFilter(ServletRequest, ServletResponse)

final interface jakarta.servlet.FilterConfig
  String getFilterName()
  ServletContext getServletContext()
${INIT_PARAMETERS}

abstract class jakarta.servlet.GenericFilter implements Filter, FilterConfig, Serializable
  new()
  waits void init()
  FilterConfig getFilterConfig()

abstract class jakarta.servlet.http.HttpFilter extends GenericFilter
  new()
  waits void doFilter(ServletRequest, ServletResponse, FilterChain)
  protected waits void doFilter(HttpServletRequest, HttpServletResponse, FilterChain)

interface jakarta.servlet.Servlet
${LIFE_CYCLE('ServletConfig')}
  abstract waits void service(ServletRequest, ServletResponse)

final interface jakarta.servlet.ServletConfig
  String getServletName()
  ServletContext getServletContext()
${INIT_PARAMETERS}

abstract class jakarta.servlet.GenericServlet implements Servlet, ServletConfig, Serializable
  new()
  waits void init()
  ServletConfig getServletConfig()
  String? getServletInfo()
  void log(String?)
  void log(String?, Throwable?)

abstract class jakarta.servlet.http.HttpServlet extends GenericServlet
  new()
  waits void service(ServletRequest, ServletResponse)
${each('service doGet doHead doPost doPut doDelete doOptions', (name) => `  protected waits void ${name}(HttpServletRequest, HttpServletResponse)`)}
  protected waits long~number getLastModified(HttpServletRequest)
  protected void doTrace(HttpServletRequest, HttpServletResponse) => !

final interface jakarta.servlet.RequestDispatcher
${each('forward include', (kind) => dispatchAttributes(kind, 'request_uri context_path servlet_path path_info query_string'))}
${dispatchAttributes('error', 'exception exception_type message request_uri servlet_name status_code')}
  waits void forward(ServletRequest, ServletResponse)
  waits void include(ServletRequest, ServletResponse)

final interface jakarta.servlet.ServletContext
${INIT_PARAMETERS}
${ATTRIBUTES}
  String getContextPath()
  String getServerInfo()
${each('getServletContextName getRequestCharacterEncoding getResponseCharacterEncoding', (name) => `  String? ${name}()`)}
  int getSessionTimeout()
${each('Major Minor EffectiveMajor EffectiveMinor', (name) => `  int get${name}Version()`)}
  boolean setInitParameter(String, String)
  void setSessionTimeout(int)
  void setRequestCharacterEncoding(String?)
  void setResponseCharacterEncoding(String?)
  void declareRoles(String...)
  SessionCookieConfig getSessionCookieConfig()
  void setSessionTrackingModes(Set<SessionTrackingMode>) => $this.setSessionTrackingModes(@namesOf($0))
${each(
  'Filter Servlet',
  (kind) => `  ${kind}Registration.Dynamic? add${kind}(String, ${kind})
  ${kind}Registration.Dynamic? add${kind}(String, Class<? extends ${kind}>) => $this.add${kind}($0, $1.token())
  ${kind}Registration.Dynamic? add${kind}(String, String) => !
  ${kind}Registration? get${kind}Registration(String)`,
)}
  void addListener(EventListener)
  void addListener(Class<? extends EventListener>) => $this.addListener($0.token())
  void addListener(String) => !
  String? getMimeType(String)
  String? getRealPath(String)
  InputStream? getResourceAsStream(String) => @resourceOfContext($this, $0)
  Set<String>?~paths getResourcePaths(String)
  ClassLoader getClassLoader() => new @ClassLoader($module)
  RequestDispatcher? getRequestDispatcher(String)
  RequestDispatcher? getNamedDispatcher(String)
  void log(String?)
  void log(String?, Throwable?)

enum jakarta.servlet.SessionTrackingMode
${enumMembers('SessionTrackingMode', 'COOKIE URL SSL')}

final interface jakarta.servlet.SessionCookieConfig
${each('Name Domain Path', (name) => `  String? get${name}()\n  void set${name}(String?)`)}
${each('HttpOnly Secure', (name) => `  boolean is${name}()\n  void set${name}(boolean)`)}
  int getMaxAge()
  void setMaxAge(int)
  String? getAttribute(String)
  void setAttribute(String, String?)

final interface jakarta.servlet.Registration
  String getName()
  String getClassName()
  String? getInitParameter(String)
  Map<String, String>~texts getInitParameters()
  boolean setInitParameter(String, String)
  Set<String>~paths setInitParameters(Map<String, String>)

final interface jakarta.servlet.FilterRegistration extends Registration
${each('UrlPatterns ServletNames', (kind) => `  void addMappingFor${kind}(EnumSet<DispatcherType>?, boolean, String...) => $this.addMappingFor${kind}(@dispatcherNamesOf($0), $1, $...)`)}
  Collection<String>~items getUrlPatternMappings()
  Collection<String>~items getServletNameMappings()

final interface jakarta.servlet.FilterRegistration.Dynamic extends FilterRegistration as FilterRegistration
  void setAsyncSupported(boolean)

final interface jakarta.servlet.ServletRegistration extends Registration
  Set<String>~paths addMapping(String...)
  Collection<String>~items getMappings()

final interface jakarta.servlet.ServletRegistration.Dynamic extends ServletRegistration as ServletRegistration
  void setAsyncSupported(boolean)
  void setLoadOnStartup(int)

final interface jakarta.servlet.AsyncContext
  ServletRequest getRequest()
  ServletResponse getResponse()
  boolean hasOriginalRequestAndResponse()
  long~number getTimeout()
  void setTimeout(long~number)
  void addListener(AsyncListener)
  void addListener(AsyncListener, ServletRequest, ServletResponse)
  void start(Runnable)
  void complete()
  void dispatch()
  void dispatch(String)

final class jakarta.servlet.AsyncEvent
  AsyncContext getAsyncContext()
  ServletRequest? getSuppliedRequest()
  ServletResponse? getSuppliedResponse()
  Throwable? getThrowable() => @throwableOfEvent($this)

interface jakarta.servlet.AsyncListener extends EventListener
${each('Complete Timeout Error StartAsync', (event) => `  abstract waits void on${event}(AsyncEvent)`)}

abstract class jakarta.servlet.ServletInputStream extends InputStream
  new()
  abstract boolean isFinished()
  abstract boolean isReady()
  abstract void setReadListener(ReadListener)
  int readLine(byte[], int, int)

abstract class jakarta.servlet.ServletOutputStream extends OutputStream
  new()
  abstract boolean isReady()
  abstract void setWriteListener(WriteListener)
${each(
  'print println',
  (name) => `${each('String? char int long boolean', (type) => `  void ${name}(${type})`)}
${withText((type, text) => (type === 'char[]' ? '' : `  void ${name}(${type}) => $this.${name}(${text})`))}`,
)}
  void println()

final interface jakarta.servlet.ReadListener as JavaObject : unknown
final interface jakarta.servlet.WriteListener as JavaObject : unknown

final interface jakarta.servlet.ServletRequest as HttpServletRequest
${ATTRIBUTES}
  waits String? getParameter(String)
  waits String[]? getParameterValues(String)
  waits Enumeration<String>~names getParameterNames()
  waits Map<String, String[]>~parameters getParameterMap()
  String? getCharacterEncoding()
  void setCharacterEncoding(String?)
  String? getContentType()
  int getContentLength()
  long~number getContentLengthLong()
  ServletInputStream~input getInputStream()
  BufferedReader~reader getReader()
${each('Protocol Scheme ServerName RemoteAddr LocalAddr LocalName RequestId', (name) => `  String get${name}()`)}
${each('Server Remote Local', (name) => `  int get${name}Port()`)}
  waits String getRemoteHost()
  boolean isSecure()
  Locale~locale getLocale()
  Enumeration<Locale>~locales getLocales()
  DispatcherType~dispatcher getDispatcherType()
  ServletContext getServletContext()
  RequestDispatcher? getRequestDispatcher(String)
  String? getRealPath(String) => $this.getServletContext().getRealPath($0)
  AsyncContext startAsync()
  AsyncContext startAsync(ServletRequest, ServletResponse)
  AsyncContext getAsyncContext()
  boolean isAsyncStarted()
  boolean isAsyncSupported()
  String getProtocolRequestId() => !
  Object getServletConnection() => !

final interface jakarta.servlet.http.HttpServletRequest extends ServletRequest
  static String BASIC_AUTH = "BASIC"
  static String FORM_AUTH = "FORM"
  static String CLIENT_CERT_AUTH = "CLIENT_CERT"
  static String DIGEST_AUTH = "DIGEST"
${each('Method RequestURI ContextPath ServletPath', (name) => `  String get${name}()`)}
${each('PathInfo PathTranslated QueryString AuthType RemoteUser RequestedSessionId', (name) => `  String? get${name}()`)}
  StringBuffer~buffer getRequestURL()
  HttpServletMapping getHttpServletMapping()
  String? getHeader(String)
  Enumeration<String>~names getHeaders(String)
  Enumeration<String>~names getHeaderNames()
  int getIntHeader(String)
  long~number getDateHeader(String)
  Cookie[]? getCookies()
  waits HttpSession getSession()
  waits HttpSession? getSession(boolean)
  waits String changeSessionId()
${each('Valid FromCookie FromURL', (name) => `  boolean isRequestedSessionId${name}()`)}
  Principal? getUserPrincipal()
  boolean isUserInRole(String?)
  waits boolean authenticate(HttpServletResponse)
  waits void login(String?, String?)
  waits void logout()
  waits Collection<Part>~parts getParts()
  waits Part? getPart(String)
  boolean isTrailerFieldsReady()
  Map<String, String>~texts getTrailerFields()
  Object upgrade(Class<?>) => !
  Object newPushBuilder() => !

class jakarta.servlet.ServletRequestWrapper implements ServletRequest as HttpServletRequestWrapper
  ServletRequest getRequest()
  void setRequest(ServletRequest)

class jakarta.servlet.http.HttpServletRequestWrapper extends ServletRequestWrapper implements HttpServletRequest
  new(HttpServletRequest)

final interface jakarta.servlet.http.HttpServletMapping
${each('MatchValue Pattern ServletName', (name) => `  String get${name}()`)}

final interface jakarta.servlet.http.Part
  String getName()
  String? getSubmittedFileName()
  String? getContentType()
  long~number getSize()
  String? getHeader(String)
  Collection<String>~items getHeaders(String)
  Collection<String>~items getHeaderNames()
  InputStream~input getInputStream()
  waits void write(String)
  waits void delete()

final interface jakarta.servlet.ServletResponse as HttpServletResponse
  String? getContentType()
  void setContentType(String?)
  String getCharacterEncoding()
  void setCharacterEncoding(String?)
  void setContentLength(int)
  void setContentLengthLong(long~number)
  Locale~locale getLocale()
  void setLocale(Locale~locale)
  PrintWriter getWriter()
  ServletOutputStream~output getOutputStream()
  int getBufferSize()
  void setBufferSize(int)
  waits void flushBuffer()
  boolean isCommitted()
  void reset()
  void resetBuffer()

final interface jakarta.servlet.http.HttpServletResponse extends ServletResponse
${constants(STATUS_CONSTANTS)}
  int getStatus()
  void setStatus(int)
  void sendError(int)
  void sendError(int, String?)
  void sendRedirect(String)
  boolean containsHeader(String)
  String? getHeader(String)
  Collection<String>~items getHeaders(String)
  Collection<String>~items getHeaderNames()
${each('set add', (verb) => `  void ${verb}Header(String, String?)\n  void ${verb}IntHeader(String, int)\n  void ${verb}DateHeader(String, long~number)`)}
  void addCookie(Cookie)
  void setTrailerFields(Supplier<Map<String, String>>?~trailers)
  Supplier<Map<String, String>>?~trailers getTrailerFields()
  String encodeURL(String)
  String encodeRedirectURL(String)
  String encodeUrl(String) => $this.encodeURL($0)
  String encodeRedirectUrl(String) => $this.encodeRedirectURL($0)

class jakarta.servlet.ServletResponseWrapper implements ServletResponse as HttpServletResponseWrapper
  ServletResponse getResponse()
  void setResponse(ServletResponse)

class jakarta.servlet.http.HttpServletResponseWrapper extends ServletResponseWrapper implements HttpServletResponse
  new(HttpServletResponse)

final class jakarta.servlet.http.Cookie implements Serializable
  new(String, String?)
  String getName()
  String getValue()
  void setValue(String?)
${each('Domain Path', (name) => `  String? get${name}()\n  void set${name}(String?)`)}
  int getMaxAge()
  void setMaxAge(int)
  boolean getSecure()
  void setSecure(boolean)
  boolean isHttpOnly()
  void setHttpOnly(boolean)
  String? getAttribute(String)
  void setAttribute(String, String?)
  void setComment(String?) => void $0
  void setVersion(int) => void $0
  String? getComment() => null
  int getVersion() => 0

final interface jakarta.servlet.http.HttpSession
${ATTRIBUTES}
  String getId()
  boolean isNew()
  long~number getCreationTime()
  long~number getLastAccessedTime()
  int getMaxInactiveInterval()
  void setMaxInactiveInterval(int)
  ServletContext getServletContext()
  waits void invalidate()
  Object? getValue(String) => $this.getAttribute($0)
  void putValue(String, Object?) => $this.setAttribute($0, $1)
  void removeValue(String) => $this.removeAttribute($0)

final class jakarta.servlet.ServletContextEvent
  ServletContext getServletContext()
final class jakarta.servlet.ServletContextAttributeEvent extends ServletContextEvent
${ATTRIBUTE_EVENT}
final class jakarta.servlet.ServletRequestEvent
  ServletContext getServletContext()
  ServletRequest getServletRequest()
final class jakarta.servlet.ServletRequestAttributeEvent extends ServletRequestEvent
${ATTRIBUTE_EVENT}
final class jakarta.servlet.http.HttpSessionEvent
  HttpSession getSession()
final class jakarta.servlet.http.HttpSessionBindingEvent extends HttpSessionEvent
${ATTRIBUTE_EVENT}

interface jakarta.servlet.ServletContextListener extends EventListener
  waits void contextInitialized(ServletContextEvent)
  waits void contextDestroyed(ServletContextEvent)
interface jakarta.servlet.ServletRequestListener extends EventListener
  waits void requestInitialized(ServletRequestEvent)
  waits void requestDestroyed(ServletRequestEvent)
interface jakarta.servlet.http.HttpSessionListener extends EventListener
  waits void sessionCreated(HttpSessionEvent)
  waits void sessionDestroyed(HttpSessionEvent)
interface jakarta.servlet.http.HttpSessionBindingListener extends EventListener
  void valueBound(HttpSessionBindingEvent)
  void valueUnbound(HttpSessionBindingEvent)
interface jakarta.servlet.http.HttpSessionIdListener extends EventListener
  abstract waits void sessionIdChanged(HttpSessionEvent, String)
${attributeListener('ServletContextAttributeListener', 'ServletContextAttributeEvent')}
${attributeListener('ServletRequestAttributeListener', 'ServletRequestAttributeEvent')}
${attributeListener('http.HttpSessionAttributeListener', 'HttpSessionBindingEvent')}
`;
