package probe;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSessionAttributeListener;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;

/** A listener that writes each event into the journal. Its twin is Hear.ts. */
public class Hear implements ServletContextListener, ServletRequestListener, HttpSessionListener,
    HttpSessionAttributeListener {
  public void contextInitialized(ServletContextEvent event) {
    Journal.add(event.getServletContext(), "context");
  }

  public void contextDestroyed(ServletContextEvent event) {}

  public void requestInitialized(ServletRequestEvent event) {
    Journal.add(event.getServletContext(), "begin " + ((HttpServletRequest) event.getServletRequest()).getRequestURI());
  }

  public void requestDestroyed(ServletRequestEvent event) {
    Journal.add(event.getServletContext(), "end");
  }

  public void sessionCreated(HttpSessionEvent event) {
    note(event, "session");
  }

  public void sessionDestroyed(HttpSessionEvent event) {
    note(event, "session ends with " + event.getSession().getAttribute("a"));
  }

  public void attributeAdded(HttpSessionBindingEvent event) {
    note(event, "added " + event.getName() + "=" + event.getValue());
  }

  public void attributeReplaced(HttpSessionBindingEvent event) {
    note(event, "replaced " + event.getName() + "=" + event.getValue());
  }

  public void attributeRemoved(HttpSessionBindingEvent event) {
    note(event, "removed " + event.getName() + "=" + event.getValue());
  }

  private static void note(HttpSessionEvent event, String entry) {
    Journal.add(event.getSession().getServletContext(), entry);
  }
}
