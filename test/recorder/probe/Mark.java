package probe;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A filter that leaves its name, and what it saw, in a response header. Its twin is Mark.ts. */
public class Mark implements Filter {
  private String name = "uninitialised";
  private String steps;

  @Override
  public void init(FilterConfig config) {
    name = config.getFilterName();
    steps = config.getInitParameter("steps");
  }

  @Override
  public void doFilter(ServletRequest plainRequest, ServletResponse plainResponse, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) plainRequest;
    HttpServletResponse response = (HttpServletResponse) plainResponse;
    Script script = new Script(request, response);
    script.follow(request.getHeader("Probe-Mark-Steps"), request.getDispatcherType() == DispatcherType.REQUEST);
    script.follow(steps, true);
    if (script.ended) return;
    response.addHeader("Probe-Mark", script.seen.isEmpty() ? name : name + " " + Json.of(script.seen));
    chain.doFilter(request, response);
  }

  @Override
  public void destroy() {}
}
