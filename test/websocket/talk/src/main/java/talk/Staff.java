package talk;

import jakarta.websocket.*;
import jakarta.websocket.server.*;

@ServerEndpoint("/staff/desk")
public class Staff {
  @OnMessage
  public String who(String ignored, Session session) {
    return session.getUserPrincipal().getName();
  }
}
