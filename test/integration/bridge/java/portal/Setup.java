package portal;

import jakarta.servlet.*;
import java.util.EnumSet;

/** Registers a filter in code, after all others and by servlet name. */
public class Setup implements ServletContextListener {
  @Override
  public void contextInitialized(ServletContextEvent event) {
    event.getServletContext().addFilter("added", Mark.class).addMappingForServletNames(EnumSet.of(DispatcherType.REQUEST), true, "probe");
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {}
}
