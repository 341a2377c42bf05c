package webxml.bridge;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.catalina.Context;
import org.apache.catalina.Session;
import org.apache.catalina.Wrapper;

/** All that a servlet can ask without waiting, asked through the filters' wrappers and sent ahead. */
final class Snapshot {
  private static final String[] HEADER_METHODS = {"getHeader", "getHeaders"};
  private static final String[] PARAMETER_METHODS = {"getParameter", "getParameterValues"};
  /** Tomcat's CSRF filter adds no nonce to these. */
  private static final String[] FILE_ENDINGS = {".css", ".js", ".mjs", ".gif", ".png", ".jpg", ".jpeg", ".ico", ".svg"};
  private static final String SAMPLE_PATH = "/webxml-sample";
  private static final String SAMPLE_URL = "http://webxml.invalid" + SAMPLE_PATH;

  private final Ticket ticket;
  private final Settings settings;
  private final Context context;
  private final Wrapper servlet;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Values values;
  private final Wrappers wrappers;

  Snapshot(
      Ticket ticket, Wrapper servlet, HttpServletRequest request, HttpServletResponse response, Values values,
      Wrappers wrappers) {
    this.ticket = ticket;
    this.settings = ticket.peer.settings;
    this.context = ticket.application.context;
    this.servlet = servlet;
    this.request = request;
    this.response = response;
    this.values = values;
    this.wrappers = wrappers;
  }

  Map<String, Object> call(String route) {
    boolean isBodyRead = ticket.request.getCoyoteRequest().getBytesRead() > 0;
    Object mapping = Reflection.call(request, "getHttpServletMapping");
    return Json.object(
        "servlet", servlet.getName(),
        "route", route,
        "path", Settings.pathOf(request),
        "type", request.getDispatcherType().name(),
        "method", request.getMethod(),
        "protocol", request.getProtocol(),
        "uri", request.getRequestURI(),
        "url", request.getRequestURL().toString(),
        "contextPath", request.getContextPath(),
        "servletPath", request.getServletPath(),
        "pathInfo", request.getPathInfo(),
        "query", request.getQueryString(),
        "mapping", mapping == null ? null : Values.describeMapping(mapping),
        "endpoints", endpoints(),
        "headerNames", listOf(request.getHeaderNames()),
        "headers", headers(),
        "hasWrappedHeaders", wrappers.override(HEADER_METHODS),
        "cookies", cookies(),
        "locale", request.getLocale().toLanguageTag(),
        "locales", locales(),
        "contentType", request.getContentType(),
        "contentLength", request.getContentLengthLong(),
        "isBodyRead", isBodyRead,
        "hasWrappedBody", wrappers.override("getInputStream"),
        "parameters", isBodyRead || !mayNeedEncoding() ? parametersIfSound() : null,
        "hasWrappedParameters", wrappers.override(PARAMETER_METHODS),
        "state", state());
  }

  /** What can change while Node runs. It is sent again with each answer. */
  Map<String, Object> state() {
    values.startSnapshot();
    Set<String> attributeNames = new LinkedHashSet<>(listOf(request.getAttributeNames()));
    attributeNames.addAll(settings.shared);
    return Json.object(
        "characterEncoding", request.getCharacterEncoding(),
        "user", user(),
        "session", describeSession(),
        "requestedSession", Json.object(
            "id", request.getRequestedSessionId(),
            "isValid", request.isRequestedSessionIdValid(),
            "isFromCookie", request.isRequestedSessionIdFromCookie(),
            "isFromUrl", request.isRequestedSessionIdFromURL()),
        "attributes", attributes(attributeNames, request::getAttribute),
        "contextAttributes", contextAttributes(),
        "response", describeResponse());
  }

  private Object endpoints() {
    return Json.object(
        "remoteAddr", request.getRemoteAddr(),
        "remoteHost", request.getRemoteHost(),
        "remotePort", request.getRemotePort(),
        "scheme", request.getScheme(),
        "secure", request.isSecure(),
        "serverName", request.getServerName(),
        "serverPort", request.getServerPort(),
        "localAddr", request.getLocalAddr(),
        "localName", request.getLocalName(),
        "localPort", request.getLocalPort());
  }

  /** Each is a name, the answer of getHeader and that of getHeaders. A later one beats an earlier spelling. */
  private Object headers() {
    List<Object> answers = new ArrayList<>();
    Map<String, Object> listed = new LinkedHashMap<>();
    for (String name : listOf(request.getHeaderNames())) {
      try {
        String first = request.getHeader(name);
        listed.put(name.toLowerCase(Locale.ROOT), first);
        answers.add(Arrays.asList(name, first, listOf(request.getHeaders(name))));
      } catch (RuntimeException rejected) {
        // Spring Security's firewall throws when a bad value is read. It throws again if Node asks for this one.
      }
    }
    for (String name : unlistedNames(HEADER_METHODS)) {
      String first = request.getHeader(name);
      boolean isKnown = Objects.equals(first, listed.get(name.toLowerCase(Locale.ROOT)));
      if (!isKnown) answers.add(Arrays.asList(name, first, listOf(request.getHeaders(name))));
    }
    return answers;
  }

  private Set<String> unlistedNames(String[] methods) {
    Set<String> names = wrappers.constantsOf(methods);
    names.addAll(settings.unlisted);
    return names;
  }

  private Object cookies() {
    Cookie[] cookies = request.getCookies();
    if (cookies == null) return null;
    List<Object> pairs = new ArrayList<>();
    for (Cookie cookie : cookies) pairs.add(Arrays.asList(cookie.getName(), cookie.getValue()));
    return pairs;
  }

  private Object locales() {
    List<String> tags = new ArrayList<>();
    for (Locale locale : listOf(request.getLocales())) tags.add(locale.toLanguageTag());
    return tags;
  }

  /** To parse such parameters now would use up the body, or settle an encoding that the servlet may yet set. */
  private boolean mayNeedEncoding() {
    String type = String.valueOf(ticket.request.getContentType()).toLowerCase(Locale.ROOT);
    if (type.contains("application/x-www-form-urlencoded") || type.contains("multipart/")) return true;
    String query = request.getQueryString();
    return query != null && query.contains("%") && ticket.request.getConnector().getUseBodyEncodingForURI();
  }

  private Object parametersIfSound() {
    try {
      return parameters();
    } catch (RuntimeException malformed) {
      // Node gets the exception if it asks.
      return null;
    }
  }

  /** Each is a name and its values in the map, then the answers of getParameter and getParameterValues. */
  Object parameters() {
    Map<String, String[]> map = request.getParameterMap();
    Set<String> names = new LinkedHashSet<>(map.keySet());
    names.addAll(listOf(request.getParameterNames()));
    for (String name : unlistedNames(PARAMETER_METHODS)) if (request.getParameter(name) != null) names.add(name);
    boolean isWrapped = wrappers.override(PARAMETER_METHODS) || wrappers.override("getParameterMap");
    List<Object> answers = new ArrayList<>();
    for (String name : names) {
      List<String> mapped = listOf(map.get(name));
      answers.add(isWrapped
          ? Arrays.asList(name, mapped, request.getParameter(name), listOf(request.getParameterValues(name)))
          : Arrays.asList(name, mapped));
    }
    return answers;
  }

  private Object user() {
    Principal principal = request.getUserPrincipal();
    boolean hasNoRoles = principal == null && !wrappers.override("isUserInRole");
    return Json.object(
        "name", request.getRemoteUser(),
        "principal", principal == null ? null : Collections.singletonList(principal.getName()),
        "authType", request.getAuthType(),
        "roles", hasNoRoles ? null : roles(principal));
  }

  private Object roles(Principal principal) {
    Set<String> names = new LinkedHashSet<>(Arrays.asList("*", "**"));
    names.addAll(Arrays.asList(context.findSecurityRoles()));
    names.addAll(Arrays.asList(servlet.findSecurityReferences()));
    names.addAll(settings.roles);
    addCarriedRoles(principal, names);
    addCarriedRoles(ticket.request.getPrincipal(), names);
    Map<String, Object> answers = new LinkedHashMap<>();
    for (String name : names) {
      try {
        answers.put(name, request.isUserInRole(name));
      } catch (RuntimeException unanswerable) {
        // Shiro's and other wrappers throw for some names. So will Node, for a role that has no answer.
      }
    }
    return answers;
  }

  /** Tomcat's principals have getRoles(), and Spring Security's getAuthorities(). */
  private static void addCarriedRoles(Principal principal, Set<String> names) {
    for (String getter : Arrays.asList("getRoles", "getAuthorities")) {
      Object carried = Reflection.call(principal, getter);
      if (carried instanceof Object[]) carried = Arrays.asList((Object[]) carried);
      if (!(carried instanceof Collection)) continue;
      for (Object role : (Collection<?>) carried) {
        Object name = role instanceof String ? role : Reflection.call(role, "getAuthority");
        if (name == null) continue;
        names.add(name.toString());
        if (name.toString().startsWith("ROLE_")) names.add(name.toString().substring("ROLE_".length()));
      }
    }
  }

  HttpSession session() {
    HttpSession session = request.getSession(false);
    if (session == null) throw new IllegalStateException("the session has been invalidated");
    return session;
  }

  /** getSession() would count as an access, and keep the session alive though the servlet may never ask for it. */
  private HttpSession peekSession() {
    String id = request.getRequestedSessionId();
    if (id == null || wrappers.override("getSession")) return request.getSession(false);
    try {
      Session found = context.getManager().findSession(id);
      return found != null && found.isValid() ? found.getSession() : request.getSession(false);
    } catch (IOException storeFailed) {
      return request.getSession(false);
    }
  }

  private Object describeSession() {
    HttpSession session = peekSession();
    if (session == null) return null;
    try {
      return Json.object(
          "id", session.getId(),
          "creationTime", session.getCreationTime(),
          "lastAccessedTime", session.getLastAccessedTime(),
          "maxInactiveInterval", session.getMaxInactiveInterval(),
          "isNew", session.isNew(),
          "attributes", attributes(listOf(session.getAttributeNames()), session::getAttribute));
    } catch (IllegalStateException invalidatedMeanwhile) {
      return null;
    }
  }

  /** A context often holds caches, which would be copied for every request. So a collection has to be shared. */
  private Object contextAttributes() {
    ServletContext servletContext = context.getServletContext();
    List<Object> pairs = new ArrayList<>();
    for (String name : listOf(servletContext.getAttributeNames())) {
      boolean isShared = settings.shared.contains(name);
      if (!isShared && name.startsWith("org.apache.")) continue;
      Object value = servletContext.getAttribute(name);
      if (value == null) continue;
      boolean crosses = isShared || value instanceof String || value instanceof Number || value instanceof Boolean;
      Object opaque = Arrays.asList("opaque", "it holds a " + value.getClass().getName());
      pairs.add(Arrays.asList(name, crosses || value instanceof Date ? values.toNode(name, value, isShared) : opaque));
    }
    return pairs;
  }

  private Object attributes(Collection<String> names, Function<String, Object> read) {
    List<Object> pairs = new ArrayList<>();
    for (String name : names) {
      Object value = read.apply(name);
      if (value != null) pairs.add(Arrays.asList(name, values.toNode(name, value, settings.shared.contains(name))));
    }
    return pairs;
  }

  private Object describeResponse() {
    List<String> headers = new ArrayList<>();
    for (String name : new LinkedHashSet<>(response.getHeaderNames())) {
      for (String value : response.getHeaders(name)) Collections.addAll(headers, name, value);
    }
    // Tomcat's own methods would count as an access to the session.
    boolean keepsUrls =
        request.isRequestedSessionIdFromCookie() && !wrappers.override("encodeURL", "encodeRedirectURL");
    return Json.object(
        "status", response.getStatus(),
        "headers", headers,
        "contentType", response.getContentType(),
        "characterEncoding", response.getCharacterEncoding(),
        "locale", response.getLocale().toLanguageTag(),
        "bufferSize", response.getBufferSize(),
        "isCommitted", response.isCommitted(),
        "encodeURL", keepsUrls ? null : samples(response::encodeURL),
        "encodeRedirectURL", keepsUrls ? null : samples(response::encodeRedirectURL));
  }

  /** What is appended to a URL inside the application, to one outside, and to the usual static files. */
  private Object samples(Function<String, String> encode) {
    String path = context.getEncodedPath() + SAMPLE_PATH;
    String inside = suffixOf(path, encode);
    Map<String, Object> byEnding = new LinkedHashMap<>();
    if (inside.contains("?")) for (String ending : FILE_ENDINGS) byEnding.put(ending, suffixOf(path + ending, encode));
    return Json.object("inside", inside, "outside", suffixOf(SAMPLE_URL, encode), "byEnding", byEnding);
  }

  private static String suffixOf(String url, Function<String, String> encode) {
    String encoded = encode.apply(url);
    return encoded != null && encoded.startsWith(url) ? encoded.substring(url.length()) : "";
  }

  private static <T> List<T> listOf(Enumeration<T> items) {
    return items == null ? new ArrayList<>() : Collections.list(items);
  }

  private static List<String> listOf(String[] items) {
    return items == null ? null : Arrays.asList(items);
  }
}
