package portal;

import jakarta.servlet.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.security.Principal;

/** A login of the application's own. Like most such filters, it does not list what its request wrapper adds. */
public class Login implements Filter {
  private String tenantHeader;

  @Override
  public void init(FilterConfig config) {
    tenantHeader = config.getInitParameter("tenantHeader");
  }

  @Override
  public void destroy() {}

  @Override
  public void doFilter(ServletRequest plain, ServletResponse plainResponse, FilterChain chain) throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) plain;
    HttpServletResponse response = (HttpServletResponse) plainResponse;
    if ("ann".equals(request.getHeader("Token"))) request.getSession().setAttribute("user", "ann");
    String user = request.getSession(false) == null ? null : (String) request.getSession().getAttribute("user");
    if (user == null) {
      response.sendError(401);
      return;
    }
    StringWriter collected = new StringWriter();
    chain.doFilter(new HttpServletRequestWrapper(request) {
      @Override public String getRemoteUser() { return user; }
      @Override public Principal getUserPrincipal() { return () -> user; }
      @Override public boolean isUserInRole(String role) { return !role.equals("staff"); }
      @Override public String getHeader(String name) {
        return name.equals("X-User") ? user : name.equals(tenantHeader) ? "acme" : super.getHeader(name);
      }
      @Override public String getParameter(String name) {
        String value = super.getParameter(name);
        return value == null ? (name.equals("theme") ? "dark" : null) : value.replace("<", "&lt;");
      }
    }, new HttpServletResponseWrapper(response) {
      @Override public PrintWriter getWriter() { return new PrintWriter(collected); }
      @Override public void addCookie(Cookie cookie) { cookie.setPath("/wrapped"); super.addCookie(cookie); }
      @Override public void sendRedirect(String location) throws IOException { super.sendRedirect(location + "?wrapped"); }
    });
    response.setHeader("X-After", response.getStatus() + " " + request.getAttribute("outcome"));
    if (!response.isCommitted()) response.getWriter().print("[" + collected + "]");
  }
}
