package portal;

import jakarta.servlet.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

/** It is never ported. It fills the session, shows it with its Java types, and dispatches. */
public class Legacy extends HttpServlet {
  @Override
  public void init() {
    getServletContext().setAttribute("motto", "tea first");
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    response.setContentType("text/plain;charset=UTF-8");
    PrintWriter out = response.getWriter();
    String action = String.valueOf(request.getPathInfo());
    if (action.equals("/fill")) fill(request.getSession());
    else if (action.equals("/forward")) request.getRequestDispatcher("/open/forwarded?q=1").forward(request, response);
    else if (action.equals("/throw")) throw new IllegalArgumentException("Java is out of tea");
    else if (action.equals("/session")) {
      for (String name : new TreeSet<>(Collections.list(request.getSession().getAttributeNames()))) {
        if (!name.matches("deep|large|org.*")) out.println(name + " " + describe(request.getSession().getAttribute(name)));
      }
    } else if (action.equals("/connection")) {
      out.println(String.join(" ", request.getRemoteAddr(), request.getRemoteHost(), request.getScheme(),
          "" + request.isSecure(), "" + request.getServerPort(), "" + request.getLocalPort(), "" + request.getRemotePort()));
    } else {
      for (String name : new TreeSet<>(Collections.list(request.getHeaderNames()))) {
        out.println(name + " " + Collections.list(request.getHeaders(name)));
      }
      out.println(new TreeSet<>(Collections.list(request.getAttributeNames())) + " " + request.getContentLength());
    }
  }

  private static void fill(HttpSession session) {
    session.setAttribute("long", 1L);
    session.setAttribute("double", 1.0);
    session.setAttribute("date", new Date(0));
    session.setAttribute("list", new LinkedList<>(List.of(1L, 2L)));
    session.setAttribute("map", new TreeMap<>(Map.of("a", (short) 1)));
    session.setAttribute("cart", new Cart());
    session.setAttribute("secret", new Cart());
    session.setAttribute("large", "x".repeat(1 << 20));
    List<Object> deep = new ArrayList<>();
    for (int depth = 0; depth < 40; depth++) deep = new ArrayList<>(List.of(deep));
    session.setAttribute("deep", deep);
  }

  private static String describe(Object value) {
    Object items = value instanceof Map ? ((Map<?, ?>) value).values() : value;
    List<String> inside = new ArrayList<>();
    if (items instanceof Collection) for (Object item : (Collection<?>) items) inside.add(describe(item));
    Object shown = value instanceof Date ? ((Date) value).getTime() : inside.isEmpty() ? value : inside;
    return value.getClass().getSimpleName() + " " + shown;
  }
}
