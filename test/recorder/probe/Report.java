package probe;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A servlet that follows the request's steps and reports what it saw. Its twin is Report.ts. */
public class Report extends HttpServlet {
  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.addHeader("Probe-Servlet", getServletName());
    Script script = new Script(request, response);
    // A dispatch must not repeat the action that caused it.
    script.follow(request.getHeader("Probe-Steps"), request.getDispatcherType() == DispatcherType.REQUEST);
    script.follow(getInitParameter("steps"), true);
    if (!script.ended && !script.seen.isEmpty()) script.write("<probe>" + Json.of(script.seen) + "</probe>");
  }
}
