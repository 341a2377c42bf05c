package talk;

import java.io.IOException;
import jakarta.websocket.*;
import jakarta.websocket.server.*;

@ServerEndpoint(value = "/mirror", encoders = Point.Codec.class, decoders = {Point.Codec.class})
public class Mirror {
  @OnMessage
  public Point mirror(Point point) {
    return new Point(point.y(), point.x());
  }

  @OnError
  public void onError(Session session, Throwable thrown) throws IOException {
    if (thrown instanceof DecodeException) session.getBasicRemote().sendText(thrown.getMessage());
  }
}
