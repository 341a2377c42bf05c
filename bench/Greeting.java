package bench;

import jakarta.servlet.GenericServlet;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

public class Greeting extends GenericServlet {
  @Override
  public void service(ServletRequest request, ServletResponse response) throws IOException {
    response.setContentType("text/plain;charset=UTF-8");
    response.getWriter().write("Hello " + request.getParameter("name"));
  }
}
