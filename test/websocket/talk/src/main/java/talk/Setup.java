package talk;

import jakarta.servlet.*;
import jakarta.servlet.annotation.WebListener;
import jakarta.websocket.DeploymentException;
import jakarta.websocket.server.*;

@WebListener
public class Setup implements ServletContextListener {
  @Override
  public void contextInitialized(ServletContextEvent event) {
    ServerContainer container =
        (ServerContainer) event.getServletContext().getAttribute("jakarta.websocket.server.ServerContainer");
    try {
      container.addEndpoint(ServerEndpointConfig.Builder.create(Parts.class, "/added").build());
    } catch (DeploymentException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
