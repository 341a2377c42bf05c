package talk;

import jakarta.websocket.*;
import jakarta.websocket.server.*;

/** {@link Selection} leaves it out. */
@ServerEndpoint("/hidden")
public class Hidden {
  @OnMessage
  public String echo(String text) {
    return text;
  }
}
