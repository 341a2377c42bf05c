package shop;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

public class Account extends HttpServlet {
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.setHeader("X-Runtime", "Java");
    response.setContentType("text/plain;charset=UTF-8");
    request.getSession().setAttribute("customer", request.getRemoteUser());
    response.getWriter().println("Order at " + response.encodeURL(request.getContextPath() + "/orders/new"));
  }
}
