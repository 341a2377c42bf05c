package webxml.bridge;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.catalina.Wrapper;

/** The last filter of every chain. For a servlet or a route that has moved, it calls Node in the servlet's place. */
public final class ServletStandIn implements Filter {
  private final Application application;

  ServletStandIn(Application application) {
    this.application = application;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Ticket ticket = Ticket.of(request, application);
    if (ticket == null || !runOnNode(ticket, (HttpServletRequest) request, (HttpServletResponse) response, chain)) {
      chain.doFilter(request, response);
    }
  }

  private boolean runOnNode(Ticket ticket, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Settings settings = ticket.peer.settings;
    String route = ticket.claimedRoutes.get(chain);
    if (route == null && !ticket.isNamedDispatch) route = settings.routeOf(request);
    ticket.isNamedDispatch = false;
    Wrapper servlet = application.servletOf(chain);
    if (route == null && !settings.servlets.contains(servlet.getName())) return false;
    return new Call(ticket, servlet, request, response).run(route);
  }

  @Override
  public void init(FilterConfig config) {}

  @Override
  public void destroy() {}
}
