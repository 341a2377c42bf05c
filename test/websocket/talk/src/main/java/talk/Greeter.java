package talk;

import java.io.IOException;
import java.util.TreeMap;
import jakarta.websocket.*;
import jakarta.websocket.server.*;

public abstract class Greeter {
  @OnOpen
  public void greet(Session session, @PathParam("name") String name, @PathParam("absent") String absent)
      throws IOException {
    session.getBasicRemote().sendText(getClass().getSimpleName() + " [" + name + "] " + absent + " "
        + new TreeMap<>(session.getRequestParameterMap()) + " " + session.getQueryString() + " "
        + session.getRequestURI().getScheme() + " " + session.getRequestURI().getPath() + " "
        + session.getOpenSessions().size() + " " + session.getUserPrincipal());
  }
}
