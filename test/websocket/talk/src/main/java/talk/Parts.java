package talk;

import java.io.IOException;
import java.nio.ByteBuffer;
import jakarta.websocket.*;

public class Parts extends Endpoint {
  private int size;

  @Override
  public void onOpen(Session session, EndpointConfig config) {
    session.addMessageHandler(String.class, (String text) -> session.getAsyncRemote().sendText(text.toUpperCase()));
    session.addMessageHandler(new MessageHandler.Partial<ByteBuffer>() {
      @Override
      public void onMessage(ByteBuffer part, boolean last) {
        size += part.remaining();
        if (last) session.getAsyncRemote().sendText("size " + size);
      }
    });
  }
}
