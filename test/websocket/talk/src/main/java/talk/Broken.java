package talk;

import jakarta.websocket.*;
import jakarta.websocket.server.*;

@ServerEndpoint("/broken")
public class Broken {
  @OnOpen
  public void open() {
    throw new IllegalStateException("cannot open");
  }

  @OnError
  public void onError(Throwable thrown) {
    Journal.note(thrown.getMessage());
  }
}
