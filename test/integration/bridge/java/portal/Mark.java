package portal;

import jakarta.servlet.*;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.*;
import java.io.IOException;

/** Adds its name to the request's trail. As "front" it answers by itself, and as "eager" it reads the form. */
@WebFilter(filterName = "annotated", urlPatterns = "/*")
public class Mark implements Filter {
  private String name;

  @Override
  public void init(FilterConfig config) {
    name = config.getFilterName();
  }

  @Override
  public void destroy() {}

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException, ServletException {
    Object trail = request.getAttribute("trail");
    request.setAttribute("trail", trail == null ? name : trail + ">" + name);
    if (name.equals("eager")) request.getParameter("token");
    if (name.equals("front")) response.getWriter().print("the front controller");
    else chain.doFilter(request, response);
  }
}
