package shop;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

public class Orders extends HttpServlet {
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.setHeader("X-Runtime", "Java");
    response.setContentType("text/plain;charset=UTF-8");
    response.getWriter().println(request.getSession().getAttribute("customer") + " orders " + request.getParameter("item"));
  }
}
