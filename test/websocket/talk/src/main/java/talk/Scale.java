package talk;

import jakarta.websocket.*;
import jakarta.websocket.server.*;

@ServerEndpoint("/scale/by/{factor}")
public class Scale {
  @OnMessage(maxMessageSize = 4)
  public double scale(@PathParam("factor") int factor, int number) {
    return factor * number;
  }

  @OnError
  public void onError(Session session, Throwable thrown) {
    Journal.note(thrown.getClass().getSimpleName());
  }
}
