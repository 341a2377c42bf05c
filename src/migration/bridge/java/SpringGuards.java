package webxml.bridge;

import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.catalina.Context;
import org.apache.catalina.Wrapper;

/** The interceptors and the method security inside a running DispatcherServlet, which a route would leave behind. */
final class SpringGuards {
  private static final Pattern METHOD_SECURITY = Pattern.compile(
      ".*\\.(?:(?:Pre|Post)(?:Authorize|Filter)|Secured|RolesAllowed|DenyAll)"
          + "|org\\.apache\\.shiro\\..*\\.Requires\\w+");

  private final List<Object> guards = new ArrayList<>();

  static List<Object> of(Context context, Wrapper wrapper) {
    SpringGuards found = new SpringGuards();
    ClassLoader outer = context.bind(false, null);
    try {
      if (isDispatcherServlet(context, wrapper)) found.searchServlet(wrapper);
    } catch (ServletException | ClassNotFoundException | LinkageError doesNotStart) {
      // A servlet that cannot start has no handlers, and Tomcat answers its paths with an error.
    } finally {
      context.unbind(false, outer);
    }
    return found.guards;
  }

  private static boolean isDispatcherServlet(Context context, Wrapper wrapper) throws ClassNotFoundException {
    if (wrapper.getServletClass() == null) return false;
    Class<?> type = context.getLoader().getClassLoader().loadClass(wrapper.getServletClass());
    while (type != null && !type.getName().equals("org.springframework.web.servlet.DispatcherServlet")) {
      type = type.getSuperclass();
    }
    return type != null;
  }

  private void searchServlet(Wrapper wrapper) throws ServletException {
    Servlet servlet = wrapper.allocate();
    try {
      for (Object mapping : itemsOf(Reflection.get(servlet, "handlerMappings"))) searchMapping(mapping);
    } finally {
      wrapper.deallocate(servlet);
    }
  }

  private void searchMapping(Object mapping) {
    for (String field : Arrays.asList("adaptedInterceptors", "mappedInterceptors")) {
      if (!Reflection.hasField(mapping.getClass(), field)) continue;
      for (Object interceptor : itemsOf(Reflection.get(mapping, field))) addInterceptor(interceptor);
    }
    Map<?, ?> handlers = (Map<?, ?>) Reflection.call(mapping, "getHandlerMethods");
    if (handlers != null) handlers.forEach(this::addMethod);
  }

  private void addInterceptor(Object interceptor) {
    boolean isMapped =
        interceptor.getClass().getName().equals("org.springframework.web.servlet.handler.MappedInterceptor");
    Object inner = isMapped ? Reflection.call(interceptor, "getInterceptor") : interceptor;
    if (Reflection.hasField(inner.getClass(), "requestInterceptor")) {
      inner = Reflection.get(inner, "requestInterceptor");
    }
    List<String> none = Collections.emptyList();
    List<String> included = isMapped ? patternsOf(Reflection.get(interceptor, "includePatterns")) : none;
    List<String> excluded = isMapped ? patternsOf(Reflection.get(interceptor, "excludePatterns")) : none;
    add("interceptor", inner.getClass().getName().replaceAll("\\$\\$.*", ""), included, excluded);
  }

  private static List<String> patternsOf(Object patterns) {
    List<String> texts = new ArrayList<>();
    for (Object each : itemsOf(patterns)) {
      texts.add((String) (each instanceof String ? each : Reflection.call(each, "getPatternString")));
    }
    return texts;
  }

  private void addMethod(Object info, Object handler) {
    Method method = (Method) Reflection.call(handler, "getMethod");
    Class<?> type = (Class<?>) Reflection.call(handler, "getBeanType");
    if (!isSecured(type, method)) return;
    Object patterns = Reflection.call(info, "getPatternValues");
    if (patterns == null) patterns = Reflection.call(Reflection.call(info, "getPatternsCondition"), "getPatterns");
    add("method", type.getName() + "." + method.getName(), patternsOf(patterns), Collections.emptyList());
  }

  /** The annotation may stand on the method or its class, and on those that they inherit from. */
  private static boolean isSecured(Class<?> type, Method method) {
    if (type == null) return false;
    if (hasGuard(type.getAnnotations(), 2)) return true;
    for (Method each : type.getDeclaredMethods()) {
      boolean isSame =
          each.getName().equals(method.getName()) && each.getParameterCount() == method.getParameterCount();
      if (isSame && hasGuard(each.getAnnotations(), 2)) return true;
    }
    for (Class<?> each : type.getInterfaces()) if (isSecured(each, method)) return true;
    return isSecured(type.getSuperclass(), method);
  }

  private static boolean hasGuard(Annotation[] annotations, int levelsLeft) {
    for (Annotation annotation : annotations) {
      Class<?> type = annotation.annotationType();
      if (METHOD_SECURITY.matcher(type.getName()).matches()) return true;
      if (levelsLeft > 0 && hasGuard(type.getAnnotations(), levelsLeft - 1)) return true;
    }
    return false;
  }

  private void add(String kind, String name, List<String> included, List<String> excluded) {
    Object guard = Json.object("kind", kind, "name", name, "included", included, "excluded", excluded);
    if (!guards.contains(guard)) guards.add(guard);
  }

  private static Collection<?> itemsOf(Object items) {
    if (items == null) return Collections.emptyList();
    return items instanceof Collection ? (Collection<?>) items : Arrays.asList((Object[]) items);
  }
}
