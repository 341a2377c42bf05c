package webxml.bridge;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What one webxml process has taken over, and what its options name. */
final class Settings {
  final String contextPath;
  /** By name. The answer to a report adds those that only Tomcat knew of. */
  final Set<String> servlets;
  /** Names and class names of the filters that a route passes over. */
  final Set<String> frontControllers;
  final Set<String> shared;
  final List<String> roles;
  final List<String> unlisted;
  /** To look for guards starts each DispatcherServlet, so it is done only if something may be taken out of one. */
  final boolean wantsGuards;
  private final Set<String> routes;

  Settings(Map<String, Object> fields) {
    contextPath = (String) fields.get("contextPath");
    servlets = ConcurrentHashMap.newKeySet();
    servlets.addAll(Json.strings(fields.get("servlets")));
    frontControllers = new HashSet<>(Json.strings(fields.get("frontControllers")));
    shared = new HashSet<>(Json.strings(fields.get("shared")));
    roles = Json.strings(fields.get("roles"));
    unlisted = Json.strings(fields.get("unlisted"));
    wantsGuards = (Boolean) fields.get("wantsGuards");
    routes = new HashSet<>(Json.strings(fields.get("routes")));
  }

  boolean hasRoutes() {
    return !routes.isEmpty();
  }

  /** The path as the wrappers show it, since that is what a front controller would have routed by. */
  static String pathOf(HttpServletRequest request) {
    Object servletPath = request.getAttribute(RequestDispatcher.INCLUDE_SERVLET_PATH);
    boolean isIncluded = request.getDispatcherType() == DispatcherType.INCLUDE && servletPath != null;
    Object pathInfo = isIncluded ? request.getAttribute(RequestDispatcher.INCLUDE_PATH_INFO) : request.getPathInfo();
    return (isIncluded ? servletPath : request.getServletPath()) + (pathInfo == null ? "" : pathInfo.toString());
  }

  /** An exact pattern comes first, then the longest prefix, then an extension. Null if none matches. */
  String routeOf(HttpServletRequest request) {
    if (routes.isEmpty()) return null;
    String path = pathOf(request);
    if (routes.contains(path) && !path.endsWith("/*")) return path;
    for (int end = path.length(); end >= 0; end = path.lastIndexOf('/', end - 1)) {
      String prefix = path.substring(0, end) + "/*";
      if (routes.contains(prefix)) return prefix;
    }
    int dot = path.lastIndexOf('.');
    String extension = dot > path.lastIndexOf('/') ? "*" + path.substring(dot) : null;
    return routes.contains(extension) ? extension : null;
  }
}
