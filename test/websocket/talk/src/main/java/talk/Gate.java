package talk;

import java.io.IOException;
import jakarta.servlet.*;
import jakarta.servlet.http.*;

public class Gate extends HttpFilter {
  @Override
  protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    response.setHeader("X-Gate", "seen");
    String path = request.getServletPath();
    if (request.getParameter("deny") != null) {
      response.sendError(403);
    } else if (path.equals("/journal")) {
      response.getWriter().print(Journal.take());
    } else if (path.equals("/logout")) {
      request.getSession().invalidate();
    } else if (path.equals("/alias")) {
      request.getRequestDispatcher("/echo").forward(request, response);
    } else {
      if (request.getParameter("session") != null) request.getSession().setAttribute("colour", "teal");
      chain.doFilter(request, response);
    }
  }
}
