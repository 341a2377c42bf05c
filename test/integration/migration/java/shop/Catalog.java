package shop;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

public class Catalog extends HttpServlet {
  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.setHeader("X-Runtime", "Java");
    if (request.getPathInfo() == null) {
      response.sendRedirect(request.getContextPath() + "/catalog/all");
    } else if (request.getPathInfo().equals("/gone")) {
      response.sendError(410);
    } else {
      response.setContentType("text/plain;charset=UTF-8");
      response.getWriter().println(request.getRequestURL() + " " + request.getParameter("q") + " for " + request.getRemoteAddr());
    }
  }
}
