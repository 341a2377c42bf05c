package webxml.bridge;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.apache.tomcat.util.descriptor.web.FilterDef;

/** Stands in for a filter that answers requests itself, and passes it over for a route that has moved. */
final class FrontController implements Filter {
  private final Application application;
  private final FilterDef definition;
  private final Filter original;

  FrontController(Application application, FilterDef definition, Filter original) {
    this.application = application;
    this.definition = definition;
    this.original = original;
  }

  static boolean isPassedOver(FilterDef definition, Settings settings) {
    return settings.hasRoutes()
        && (settings.frontControllers.contains(definition.getFilterName())
            || settings.frontControllers.contains(definition.getFilterClass()));
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Ticket ticket = Ticket.of(request, application);
    boolean mayPass = ticket != null && !ticket.isNamedDispatch && isPassedOver(definition, ticket.peer.settings);
    String route = mayPass ? ticket.peer.settings.routeOf((HttpServletRequest) request) : null;
    if (route == null) {
      original.doFilter(request, response, chain);
      return;
    }
    // Even if a later filter changes the path, no Java servlet may run without this filter.
    ticket.claimedRoutes.put(chain, route);
    try {
      chain.doFilter(request, response);
    } finally {
      ticket.claimedRoutes.remove(chain);
    }
  }

  @Override
  public void init(FilterConfig config) {}

  @Override
  public void destroy() {}
}
