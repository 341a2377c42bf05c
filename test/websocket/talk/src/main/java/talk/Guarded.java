package talk;

import java.io.IOException;
import jakarta.websocket.*;
import jakarta.websocket.server.*;

@ServerEndpoint(value = "/guarded", configurator = Door.class)
public class Guarded {
  @OnOpen
  public void open(EndpointConfig config, Session session) throws IOException {
    session.getBasicRemote().sendText(config.getUserProperties().get("colour") + " " + session.getUserProperties().get("colour"));
  }
}
