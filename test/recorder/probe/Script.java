package probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.net.URLDecoder;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** The steps that both probes know. Its twin is script.ts. */
final class Script {
  private static final Set<String> ENDINGS = Set.of("error", "redirect", "forward", "stop");
  private static final Object NO_LOOK = new Object();

  final Map<String, Object> seen = new LinkedHashMap<>();
  boolean ended;
  private final HttpServletRequest request;
  private final HttpServletResponse response;

  Script(HttpServletRequest request, HttpServletResponse response) {
    this.request = request;
    this.response = response;
  }

  void follow(String steps, boolean mayAct) throws IOException, ServletException {
    if (steps == null) return;
    for (String encoded : steps.split(",")) {
      if (ended) return;
      String step = URLDecoder.decode(encoded.trim().replace("+", "%2B"), UTF_8);
      String[] words = firstWordAndRest(step);
      Object sight = look(words[0], words[1]);
      if (sight != NO_LOOK) {
        seen.put(step, sight);
      } else if (mayAct) {
        act(words[0], words[1]);
        ended = ENDINGS.contains(words[0]);
      }
    }
  }

  private Object look(String verb, String argument) throws IOException, ServletException {
    return switch (verb) {
      case "method" -> request.getMethod();
      case "dispatcher" -> request.getDispatcherType();
      case "path" -> fields("uri", request.getRequestURI(), "context", request.getContextPath(),
          "servlet", request.getServletPath(), "info", request.getPathInfo(), "query", request.getQueryString());
      case "server" -> fields("scheme", request.getScheme(), "secure", request.isSecure(),
          "name", request.getServerName(), "port", request.getServerPort(), "url", request.getRequestURL().toString());
      case "remoteAddr" -> request.getRemoteAddr();
      case "remoteHost" -> request.getRemoteHost();
      case "localName" -> request.getLocalName();
      case "localPort" -> request.getLocalPort();
      case "header" -> Collections.list(request.getHeaders(argument));
      case "headerNames" -> new TreeSet<>(
          Collections.list(request.getHeaderNames()).stream().map(String::toLowerCase).toList());
      case "cookies" -> cookies();
      case "encoding" -> request.getCharacterEncoding();
      case "responseEncoding" -> response.getCharacterEncoding();
      case "parameter" -> request.getParameter(argument);
      case "parameters" -> new TreeMap<>(request.getParameterMap());
      case "body" -> new String(request.getInputStream().readAllBytes(), ISO_8859_1);
      case "parts" -> parts();
      case "attribute" -> request.getAttribute(argument);
      case "attributes" -> named(request.getAttributeNames(), argument, request::getAttribute);
      case "csrfToken" -> csrfToken(request.getAttribute("_csrf"));
      case "user" -> user();
      case "role" -> request.isUserInRole(argument);
      case "session" -> session();
      case "sessionAttribute" -> request.getSession(false) == null ? null : request.getSession().getAttribute(argument);
      case "encodeURL" -> response.encodeURL(argument);
      case "encodeRedirectURL" -> response.encodeRedirectURL(argument);
      case "head" -> fields("committed", response.isCommitted(), "status", response.getStatus(),
          "type", response.getContentType(), "encoding", response.getCharacterEncoding());
      case "responseHeader" -> new ArrayList<>(response.getHeaders(argument));
      case "requestedSession" -> fields("id", request.getRequestedSessionId(),
          "valid", request.isRequestedSessionIdValid(), "cookie", request.isRequestedSessionIdFromCookie(),
          "url", request.isRequestedSessionIdFromURL());
      case "journal" -> Journal.take(request.getServletContext());
      default -> NO_LOOK;
    };
  }

  private void act(String verb, String argument) throws IOException, ServletException {
    String[] pair = firstWordAndRest(argument);
    switch (verb) {
      case "status" -> response.setStatus(Integer.parseInt(argument));
      case "setHeader" -> response.setHeader(pair[0], pair[1]);
      case "addHeader" -> response.addHeader(pair[0], pair[1]);
      case "addCookie" -> response.addCookie(new Cookie(pair[0], pair[1]));
      case "contentType" -> response.setContentType(argument);
      case "write" -> write(argument);
      case "print" -> response.getWriter().print(argument);
      case "flush" -> response.flushBuffer();
      case "reset" -> response.reset();
      case "setEncoding" -> request.setCharacterEncoding(argument);
      case "setAttribute" -> request.setAttribute(pair[0], pair[1]);
      case "createSession" -> request.getSession();
      case "setSessionAttribute" -> request.getSession().setAttribute(pair[0], pair[1]);
      case "changeSessionId" -> call(request, HttpServletRequest.class, "changeSessionId");
      case "invalidate" -> request.getSession().invalidate();
      case "login" -> request.login(pair[0], pair[1]);
      case "logout" -> request.logout();
      case "authenticate" -> seen.put(verb, request.authenticate(response));
      case "include" -> request.getRequestDispatcher(argument).include(request, response);
      case "forward" -> request.getRequestDispatcher(argument).forward(request, response);
      case "redirect" -> response.sendRedirect(argument);
      case "error" -> response.sendError(Integer.parseInt(argument));
      case "throw" -> throw new IllegalStateException("thrown by the probe");
      case "throwIo" -> throw new java.io.FileNotFoundException("thrown by the probe");
      case "throwWrapped" -> throw new ServletException("wrapped by the probe", new IllegalArgumentException("cause"));
      case "setResponseEncoding" -> response.setCharacterEncoding(argument);
      case "locale" -> response.setLocale(java.util.Locale.forLanguageTag(argument));
      case "length" -> response.setContentLength(Integer.parseInt(argument));
      case "bufferSize" -> response.setBufferSize(Integer.parseInt(argument));
      case "resetBuffer" -> response.resetBuffer();
      case "close" -> response.getOutputStream().close();
      case "removeSessionAttribute" -> request.getSession().removeAttribute(argument);
      case "try" -> attempt(pair[0], pair[1]);
      case "stop" -> {}
      default -> response.addHeader("Probe-Unknown-Step", verb);
    }
  }

  /** Goes on whatever happens, and writes what was seen or thrown into the journal. */
  private void attempt(String verb, String argument) {
    try {
      Object sight = look(verb, argument);
      if (sight == NO_LOOK) act(verb, argument);
      else Journal.add(request.getServletContext(), Json.of(sight));
    } catch (Exception thrown) {
      Journal.add(request.getServletContext(), verb + " threw " + thrown.getClass().getSimpleName());
    }
  }

  /** Leaves the choice between stream and writer, and so the charset, to whoever made it first. */
  void write(String text) throws IOException {
    try {
      response.getOutputStream().write(text.getBytes(UTF_8));
    } catch (IllegalStateException writerInUse) {
      response.getWriter().write(text);
    }
  }

  private Object cookies() {
    List<String> pairs = new ArrayList<>();
    if (request.getCookies() == null) return pairs;
    for (Cookie cookie : request.getCookies()) pairs.add(cookie.getName() + "=" + cookie.getValue());
    return pairs;
  }

  private Object parts() throws IOException, ServletException {
    List<Object> parts = new ArrayList<>();
    for (Part part : request.getParts()) {
      parts.add(fields("name", part.getName(), "file", call(part, Part.class, "getSubmittedFileName"),
          "type", part.getContentType(), "size", part.getSize(),
          "start", new String(part.getInputStream().readNBytes(64), ISO_8859_1)));
    }
    return parts;
  }

  private Object user() {
    Principal principal = request.getUserPrincipal();
    return fields("name", request.getRemoteUser(), "principal", principal == null ? null : principal.getName(),
        "authType", request.getAuthType());
  }

  private Object session() {
    HttpSession session = request.getSession(false);
    if (session == null) return null;
    return fields("id", session.getId(), "isNew", session.isNew(), "timeout", session.getMaxInactiveInterval());
  }

  private static Object csrfToken(Object token) throws ServletException {
    if (token == null) return null;
    try {
      return call(token, Class.forName("org.springframework.security.web.csrf.CsrfToken"), "getToken");
    } catch (ClassNotFoundException cause) {
      throw new ServletException(cause);
    }
  }

  /** For methods that some targets lack, so that this source compiles against all of them. */
  private static Object call(Object target, Class<?> type, String method) throws ServletException {
    try {
      return type.getMethod(method).invoke(target);
    } catch (ReflectiveOperationException cause) {
      throw new ServletException(cause.getCause() == null ? cause : cause.getCause());
    }
  }

  private static Object named(Enumeration<String> names, String prefix, Function<String, Object> valueOf) {
    Map<String, Object> values = new TreeMap<>();
    for (String name : Collections.list(names)) if (name.startsWith(prefix)) values.put(name, valueOf.apply(name));
    return values;
  }

  private static Object fields(Object... namesAndValues) {
    Map<Object, Object> fields = new LinkedHashMap<>();
    for (int at = 0; at < namesAndValues.length; at += 2) fields.put(namesAndValues[at], namesAndValues[at + 1]);
    return fields;
  }

  private static String[] firstWordAndRest(String text) {
    int space = text.indexOf(' ');
    return space < 0 ? new String[] {text, ""} : new String[] {text.substring(0, space), text.substring(space + 1)};
  }
}
