package webxml.bridge;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.Servlet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleEvent;
import org.apache.catalina.LifecycleListener;
import org.apache.catalina.Wrapper;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.util.ServerInfo;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;

/** The bridge inside one running application. Its filters are left alone until the first ticket for it arrives. */
final class Application implements LifecycleListener {
  private static final String FILTER_NAME = "webxml-bridge";
  private static final Map<Context, Application> RUNNING = new ConcurrentHashMap<>();

  final Context context;
  private final Set<Settings> prepared = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private final Map<Servlet, Wrapper> wrappers = Collections.synchronizedMap(new IdentityHashMap<>());
  /** The original filter of each configuration in which a FrontController stands. */
  private final Map<Object, Filter> replaced = new IdentityHashMap<>();
  private boolean isMapped;

  private Application(Context context) {
    this.context = context;
  }

  static void register(Context context) {
    Application application = new Application(context);
    FilterDef definition = new FilterDef();
    definition.setFilterName(FILTER_NAME);
    definition.setFilterClass(ServletStandIn.class.getName());
    definition.setFilter(new ServletStandIn(application));
    definition.setAsyncSupported("true");
    context.addFilterDef(definition);
    context.addLifecycleListener(application);
    RUNNING.put(context, application);
  }

  static Application of(Context context) {
    return context.getState().isAvailable() ? RUNNING.get(context) : null;
  }

  @Override
  public synchronized void lifecycleEvent(LifecycleEvent event) {
    if (!Lifecycle.BEFORE_STOP_EVENT.equals(event.getType())) return;
    RUNNING.remove(context, this);
    context.removeLifecycleListener(this);
    // Tomcat destroys the filter that it finds there, annotations included.
    replaced.forEach((config, filter) -> Reflection.set(config, "filter", filter));
  }

  void prepareFor(Settings settings) {
    if (prepared.contains(settings)) return;
    synchronized (this) {
      if (!isMapped) mapStandIn();
      for (FilterDef definition : frontControllers(settings)) wrapFrontController(definition);
      prepared.add(settings);
    }
  }

  /** Filters that are mapped by servlet name run last, and by now the application has added all of its own. */
  private void mapStandIn() {
    FilterMap mapping = new FilterMap();
    mapping.setFilterName(FILTER_NAME);
    mapping.addServletName("*");
    for (DispatcherType type : DispatcherType.values()) mapping.setDispatcher(type.name());
    context.addFilterMap(mapping);
    isMapped = true;
  }

  private List<FilterDef> frontControllers(Settings settings) {
    List<FilterDef> found = new ArrayList<>();
    for (FilterDef definition : context.findFilterDefs()) {
      if (FrontController.isPassedOver(definition, settings)) found.add(definition);
    }
    return found;
  }

  private void wrapFrontController(FilterDef definition) {
    Object config = ((StandardContext) context).findFilterConfig(definition.getFilterName());
    if (replaced.containsKey(config)) return;
    Filter original = (Filter) Reflection.get(config, "filter");
    replaced.put(config, original);
    Reflection.set(config, "filter", new FrontController(this, definition, original));
  }

  /** The servlet at the end of a chain. A request does not tell it during an include or a dispatch by name. */
  Wrapper servletOf(FilterChain chain) {
    Servlet servlet = (Servlet) Reflection.get(chain, "servlet");
    Wrapper known = wrappers.get(servlet);
    if (known != null) return known;
    for (Container child : context.findChildren()) {
      if (((Wrapper) child).getServlet() != servlet) continue;
      wrappers.put(servlet, (Wrapper) child);
      return (Wrapper) child;
    }
    // A SingleThreadModel servlet has many instances.
    return (Wrapper) context.findChild(servlet.getServletConfig().getServletName());
  }

  /** What really runs here, however it was registered. */
  Map<String, Object> report(Settings settings) {
    List<Object> servlets = new ArrayList<>();
    for (Container child : context.findChildren()) servlets.add(describe((Wrapper) child, settings));
    List<Object> filters = new ArrayList<>();
    for (FilterDef definition : context.findFilterDefs()) {
      if (!definition.getFilterName().equals(FILTER_NAME)) filters.add(describe(definition, settings));
    }
    String host = context.getParent().getName();
    return Json.object("version", ServerInfo.getServerNumber(), "host", host, "servlets", servlets, "filters", filters);
  }

  private Object describe(Wrapper servlet, Settings settings) {
    Map<String, Object> params = new LinkedHashMap<>();
    for (String name : servlet.findInitParameters()) params.put(name, servlet.findInitParameter(name));
    return Json.object(
        "name", servlet.getName(),
        "className", servlet.getServletClass(),
        "patterns", Arrays.asList(servlet.findMappings()),
        "params", params,
        "loadOnStartup", servlet.getLoadOnStartup(),
        "guards", settings.wantsGuards ? SpringGuards.of(context, servlet) : Collections.emptyList());
  }

  private Object describe(FilterDef filter, Settings settings) {
    List<String> patterns = new ArrayList<>();
    for (FilterMap mapping : context.findFilterMaps()) {
      if (!mapping.getFilterName().equals(filter.getFilterName())) continue;
      patterns.addAll(Arrays.asList(mapping.getURLPatterns()));
      if (mapping.getMatchAllUrlPatterns() || mapping.getURLPatterns().length == 0) patterns.add("/*");
    }
    return Json.object(
        "name", filter.getFilterName(),
        "className", filter.getFilterClass(),
        "patterns", patterns,
        "isPassedOver", FrontController.isPassedOver(filter, settings));
  }
}
