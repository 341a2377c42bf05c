package portal;

import jakarta.servlet.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

/** Takes the steps in the Steps header, or in an attribute after a dispatch. ports/portal/Probe.mjs is its port. */
public class Probe extends HttpServlet {
  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    response.addHeader("X-Runtime", "Java");
    boolean isFirst = request.getDispatcherType() == DispatcherType.REQUEST;
    String steps = isFirst ? request.getHeader("Steps") : "look";
    if (request.getDispatcherType() == DispatcherType.ERROR) steps = "failure";
    response.setContentType("text/plain;charset=UTF-8");
    for (String step : (steps == null ? "look" : steps).split("\\|")) {
      String[] words = (step + " - -").split(" ");
      Object said = take(words[0], words[1], words[2], request, response);
      if (said != null) response.getWriter().println(words[0] + ": " + said);
    }
  }

  @SuppressWarnings("unchecked")
  private Object take(String step, String first, String second, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    switch (step) {
      case "look":
        return String.join(" ", request.getDispatcherType().name(), request.getMethod(), request.getRequestURL(),
            request.getServletPath(), request.getPathInfo(), request.getQueryString(), request.getRemoteAddr(),
            request.getLocale().toLanguageTag(), request.getRemoteUser(), request.getAuthType(),
            request.getParameter("q"), (String) request.getAttribute("trail"), getInitParameter("greeting"));
      case "headers":
        List<String> names = Collections.list(request.getHeaderNames());
        Collections.sort(names);
        return String.join(",", names);
      case "header": return request.getHeader(first) + " " + String.join(",", Collections.list(request.getHeaders(first)));
      case "parameter": return "" + request.getParameter(first);
      case "encoding": request.setCharacterEncoding(first); return null;
      case "attribute": return "" + request.getAttribute(first);
      case "note": request.setAttribute(first, second); return null;
      case "context": return "" + getServletContext().getAttribute(first);
      case "role": return request.isUserInRole(first);
      case "user": return "" + request.getRemoteUser();
      case "line": return request.getReader().readLine();
      case "parts":
        List<String> parts = new ArrayList<>();
        for (Part part : request.getParts()) {
          parts.add(part.getName() + " " + part.getSubmittedFileName() + " " + part.getSize() + " " + new String(part.getInputStream().readAllBytes(), "UTF-8").substring(0, 3));
        }
        return String.join(",", parts);
      case "count":
        Integer count = (Integer) request.getSession().getAttribute("count");
        request.getSession().setAttribute("count", count == null ? 1 : count + 1);
        return null;
      case "get": return "" + request.getSession().getAttribute(first);
      case "set": request.getSession().setAttribute(first, second); return null;
      case "remove": request.getSession().removeAttribute(first); return null;
      case "grow":
        HttpSession session = request.getSession();
        session.setAttribute("long", (Long) session.getAttribute("long") + 1);
        session.setAttribute("double", (Double) session.getAttribute("double") + 1);
        ((List<Long>) session.getAttribute("list")).add(3L);
        ((Map<String, Short>) session.getAttribute("map")).put("b", (short) 2);
        session.setAttribute("date", new Date(((Date) session.getAttribute("date")).getTime() + 1000));
        return null;
      case "buy":
        Cart cart = (Cart) request.getSession().getAttribute("cart");
        cart.setOwner(cart.getOwner() + "!");
        cart.getItems().add(new Cart.Item(first, 2));
        return cart.getItems().size();
      case "session": return request.getSession(false) != null;
      case "rename": return !request.getSession().getId().equals(request.changeSessionId());
      case "invalidate": request.getSession().invalidate(); return null;
      case "login":
        try {
          request.login(first, second);
          return request.getRemoteUser();
        } catch (ServletException refused) {
          return "refused";
        }
      case "logout": request.logout(); return null;
      case "authenticate": return request.authenticate(response) ? "true" : null;
      case "link": return response.encodeURL(first);
      case "cookie":
        Cookie cookie = new Cookie(first, second);
        cookie.setHttpOnly(true);
        response.addCookie(cookie);
        return null;
      case "status": response.setStatus(Integer.parseInt(first)); return null;
      case "flush": response.flushBuffer(); return response.isCommitted();
      case "redirect": response.sendRedirect(first); return null;
      case "error": response.sendError(Integer.parseInt(first), "no tea"); return null;
      case "throw": throw new IllegalArgumentException("out of tea");
      case "forward": request.getRequestDispatcher(first).forward(request, response); return null;
      case "include": request.getRequestDispatcher(first).include(request, response); return null;
      case "named": getServletContext().getNamedDispatcher(first).forward(request, response); return null;
      case "failure":
        Throwable thrown = (Throwable) request.getAttribute("jakarta.servlet.error.exception");
        return request.getAttribute("jakarta.servlet.error.status_code") + " " + (thrown == null ? null : thrown.getMessage());
      default: throw new ServletException("Java has no step " + step);
    }
  }
}
